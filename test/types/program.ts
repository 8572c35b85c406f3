// The table in signatures.ts as a program that compiles only if every signature means what the table says.
import { INSTANTS, OTHERS, SPANS } from "./signatures.js"

const expanded = (expression: string): Array<string> => {
  const [choices, list] = /\{(\S+)\}/.exec(expression) ?? []
  return list ? list.split(",").flatMap((choice) => expanded(expression.replace(choices, choice))) : [expression]
}

export const expressions = [...INSTANTS, ...SPANS, ...OTHERS].flatMap(expanded)

const HOLE = /\b[IS]\b/g
const RIGHT = { I: "instant", S: "span" }

const filled = (expression: string, wrongAt = -1, wrong = "") =>
  expression.replace(HOLE, (hole, at) => (at === wrongAt ? wrong : RIGHT[hole]))

/** The expression once for each of its holes and each value that does not belong there. */
const mistakes = (expression: string, wrong: Record<string, Array<string>>) =>
  [...expression.matchAll(HOLE)].flatMap((hole) => wrong[hole[0]].map((value) => filled(expression, hole.index, value)))

const PRELUDE = `import { type DateTime, type Config, type Duration, Effect, type Option, type Schedule, type Stream } from "effect"
import { Daily, HumanSpan, Instant, OpeningHours, Stopwatch, SystemClock, TimeBudget, TimeCodec, TimeConfig, TimeOfDay, TimePeriod, TimeRange, TimeSchema, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
type Out<T> = [T] extends [Option.Option<infer A>] ? A
  : [T] extends [Config.Config<infer A>] ? A
  : [T] extends [Effect.Effect<infer A, any, any>] ? Out<A>
  : [T] extends [Stream.Stream<infer A, any, any>] ? A
  : [T] extends [Schedule.Schedule<infer A, any, any, any>] ? A
  : [T] extends [readonly [unknown, unknown]] ? T
  : [T] extends [ReadonlyArray<infer A>] ? A
  : T
declare const out: <T>(value: T) => Out<T>
declare const isInstant: <T>(value: T, ...differs: Same<Out<T>, Expected> extends true ? [] : [never]) => T
declare const isSpan: <T>(value: T, ...differs: Same<Out<T>, TimeValue.TimeValue> extends true ? [] : [never]) => T
declare const instant: Expected, span: TimeValue.TimeValue, date: Date, dateTime: DateTime.Utc, duration: Duration.Duration
declare const time: TimeOfDay.TimeOfDay, range: TimeRange.TimeRange, hours: OpeningHours.OpeningHours
declare const zoned: import("temporal-polyfill").Temporal.ZonedDateTime, lapse: import("temporal-polyfill").Temporal.Duration
declare const text: string, input: never, work: Effect.Effect<string>
// @ts-expect-error The check itself can fail.
isSpan(Effect.succeed(date))`

const onlyTakesOurs = /^TimeValue\.(?!fromDuration)|TimeCodec.*\(S\)|sleepWhileSteady/

const withTemporal = (expression: string) =>
  onlyTakesOurs.test(expression)
    ? ""
    : `void (${expression.replace(HOLE, (hole) => (hole === "I" ? "zoned" : "lapse"))})`

/** As in Effect, a wait takes a number of milliseconds. */
const isWait = /^(?:SystemClock\.(?:sleep|ticks)|TimeBudget|TestTime|TimeValue\.fromDuration)|TestTime\.RunOptions/

const withNumbers = (expression: string) =>
  mistakes(expression, { I: [], S: ["5", "5n"] }).map((line) => (isWait.test(line) ? `void (${line})` : refused(line)))

const refused = (line: string) => `// @ts-expect-error\nvoid (${line})`

/** A constructor takes only a field's own type. */
const constructorLines = () => {
  const fields = [
    "TimeSchema.InstantFromString",
    "TimeSchema.InstantFromIso.check(Schema.makeFilter(() => true))",
    'TimeSchema.InstantFromDate.annotate({ title: "at" })',
    "Schema.optional(TimeSchema.InstantFromEpochMillis)",
    "Schema.optionalKey(TimeSchema.InstantFromEpochSeconds)",
    "Schema.NullOr(TimeSchema.fromCodec(TimeCodec.rfc3339))"
  ]
  return [
    'import { Schema } from "effect"',
    ...fields.flatMap((field, index) => [
      `export class Lease${index} extends Schema.Class<Lease${index}>("Lease")({ at: ${field} }) {}`,
      `void new Lease${index}({ at: instant })`,
      refused(`new Lease${index}({ at: span })`),
      refused(`Schema.Struct({ at: ${field} }).make({ at: "tomorrow" })`)
    ]),
    refused("Schema.Struct({ limit: TimeSchema.TimeValueFromString }).make({ limit: instant })"),
    refused('Schema.Struct({ at: TimeSchema.TimeOfDayFromHuman() }).make({ at: "noon" })'),
    refused("((own: Schema.Codec<Instant.Instant, string>): typeof TimeSchema.InstantFromString => own)")
  ]
}

/**
 * Each source of an instant has exactly the type `Expected`, and each parameter that takes a span refuses that type. So
 * it refuses every source, and the same holds in reverse. The values are exported, to test the compiler's declarations too.
 */
export const signatureProgram = (major: number) => {
  const wrong = {
    I: ["duration", "5", "span"],
    S: ["date", "dateTime", "instant"]
  }
  const exported = (check: string, table: Array<string>) =>
    table
      .flatMap(expanded)
      .map((expression, index) => `export const ${check}${index} = ${check}(${filled(expression)})`)
  const lines = [
    major === 3 ? PRELUDE.replace("infer A, any, any, any", "infer A, any, any") : PRELUDE,
    "type Expected = Instant.Instant",
    ...exported("isInstant", INSTANTS),
    ...exported("isSpan", SPANS),
    ...OTHERS.flatMap(expanded).map((expression) => `void (${filled(expression)})`),
    // Temporal's values go wherever a `Date` or a `Duration` does.
    ...expressions.map((expression) => withTemporal(expression)),
    ...expressions
      .flatMap((expression) => mistakes(expression, wrong))
      .map((line) => `// @ts-expect-error\nvoid (${line})`),
    ...expressions.flatMap(withNumbers),
    ...(major === 4 ? constructorLines() : []),
    refused("Effect.sleep(instant)"),
    refused("Effect.timeout(work, instant)")
  ]
  return lines.join("\n")
}
