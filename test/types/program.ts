// The table in signatures.ts as a program that compiles only if every signature means what the table says.
import { readFileSync } from "node:fs"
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

const onlyTakesOurs = /^TimeValue\.(?!fromDuration)|^HumanSpan|^TimeOfDay|TimeCodec|Instant\.toDate|sleepWhileSteady/

const withTemporal = (expression: string) =>
  onlyTakesOurs.test(expression)
    ? ""
    : `void (${expression.replace(HOLE, (hole) => (hole === "I" ? "zoned" : "lapse"))})`

const refused = (line: string) => `// @ts-expect-error\nvoid (${line})`

/** With strict types, a constructor takes only a field's own type. Without them it takes anything, as it was released. */
const constructorLines = (isStrict: boolean) => {
  const wrong = (line: string) => (isStrict ? refused(line) : `void (${line})`)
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
      wrong(`new Lease${index}({ at: span })`),
      wrong(`Schema.Struct({ at: ${field} }).make({ at: "tomorrow" })`)
    ]),
    wrong("Schema.Struct({ limit: TimeSchema.TimeValueFromString }).make({ limit: instant })"),
    wrong('Schema.Struct({ at: TimeSchema.TimeOfDayFromHuman() }).make({ at: "noon" })'),
    wrong("((own: Schema.Codec<Instant.Instant, string>): typeof TimeSchema.InstantFromString => own)")
  ]
}

/**
 * Each source of an instant has exactly the type `Expected`, and with strict types each parameter that takes a span
 * refuses that type. So it refuses every source, and the same holds in reverse. Without strict types, an instant is
 * exactly a `TimeValue`, as it was released. The values are exported, to test the compiler's declarations too.
 */
export const signatureProgram = (major: number, isStrict: boolean) => {
  const wrong = {
    I: ["duration", "5", ...(isStrict ? ["span"] : [])],
    S: ["date", "dateTime", ...(isStrict ? ["instant"] : [])]
  }
  const exported = (check: string, table: Array<string>) =>
    table
      .flatMap(expanded)
      .map((expression, index) => `export const ${check}${index} = ${check}(${filled(expression)})`)
  const lines = [
    isStrict ? 'import "effect-time/strict-types"' : "",
    major === 3 ? PRELUDE.replace("infer A, any, any, any", "infer A, any, any") : PRELUDE,
    `type Expected = ${isStrict ? "Instant.StrictInstant" : "TimeValue.TimeValue"}`,
    ...exported("isInstant", INSTANTS),
    ...exported("isSpan", SPANS),
    ...OTHERS.flatMap(expanded).map((expression) => `void (${filled(expression)})`),
    // Temporal's values go wherever a `Date` or a `Duration` does. The exported types do not name them.
    ...expressions
      .filter((expression) => !expression.includes(" satisfies "))
      .map((expression) => withTemporal(expression)),
    ...expressions
      .flatMap((expression) => mistakes(expression, wrong))
      .map((line) => `// @ts-expect-error\nvoid (${line})`),
    ...(major === 4 ? constructorLines(isStrict) : []),
    ...(isStrict
      ? ["// @ts-expect-error\nEffect.sleep(instant)", "// @ts-expect-error\nEffect.timeout(work, instant)"]
      : [])
  ]
  return lines.join("\n")
}

/** higherOrder.ts for a major of Effect. With a version, it has only the parts that name that release. */
export const higherOrderProgram = (major: number, version = "") =>
  readFileSync(new URL("higherOrder.ts", import.meta.url), "utf8")
    .split(/^(?=\/\/ Releases: )/m)
    .filter((part, index) => index === 0 || part.split("\n")[0].includes(version))
    .join("")
    .replaceAll("Order.flip", major === 3 ? "Order.reverse" : "Order.flip")
