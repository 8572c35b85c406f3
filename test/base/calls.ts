// One good call of every public function. Each span is two hours, and each instant and time is 02:00 on 1 January 1970.
import { loadConfig, schemaLibraries } from "#major"
import { DateTime, Effect, Schedule, Stream } from "effect"
import * as Library from "effect-time"
import * as Qt from "effect-time/qt"
import { TestTime } from "effect-time/testing"
import { epoch, span } from "../support/models.js"

const { OpeningHours, SystemClock, TimeCodec, TimeOfDay, TimePattern, TimeRange } = Library
const [{ Schema }] = schemaLibraries

/** An argument. A look-alike of the same kind may be taken in its place. One that is optional may be ignored. */
export class Argument {
  constructor(
    readonly kind: string,
    readonly value: unknown,
    readonly isOptional = false
  ) {}
}

const required = (kind: string, value: unknown) => new Argument(kind, value)
const optional = (value: unknown) => new Argument("other", value, true)
const other = (value: unknown) => required("other", value)

const zone = "UTC"
const twoHours = span(72e8)
const S = required("span", twoHours)
const I = required("instant", epoch(72e8))
const END = required("instant", epoch(9e10))
const T = required("time", TimeOfDay.literal("02:00"))
const R = required("range", TimeRange.literal("02:00-04:00"))
const H = required("hours", OpeningHours.parseUnsafe("02:00-04:00", { zone }))
const P = other({ start: I.value, end: epoch(9e10) })
const PS = other([P.value])
const N = other(2)
const Z = other(zone)
const PLACE = required("place", { zone })
const OPTIONS = optional({})
const PATTERN = other(TimePattern.makeUnsafe("HH:mm"))
const WORK = Effect.sleep("1 hour")
export const DATE = new Date(72e5)
export const DATE_TIME = ((DateTime as any).makeUnsafe ?? (DateTime as any).unsafeMake)(DATE)

/** The arguments, and perhaps what to do with the result. A name stands for its `Unsafe` and `Option` forms too. */
type Call = Array<unknown> | { args: Array<unknown>; use: (result: any) => unknown }

const all = (names: string, call: Call) => Object.fromEntries(names.split(" ").map((name) => [name, call]))
const using = (use: (result: any) => unknown, ...args: Array<unknown>) => ({ args, use })
const decoding = (text: string) => (schema) =>
  Schema.decodeUnknownEffect?.(schema)(text) ?? Schema.decodeUnknown(schema)(text)
const inLayer = (layer) => Effect.provide(SystemClock.timeOfDay, layer)
const thenNow = (effect) => Effect.all([effect, SystemClock.timeOfDay])

const COMPARISONS =
  "Equivalence Order equals isGreaterThan isGreaterThanOrEqualTo isLessThan isLessThanOrEqualTo max min"
const qt = {
  format: [T, optional("hh")],
  parse: [other("02:00:00"), optional(1)],
  ...all("secsTo msecsTo", [T, T]),
  isNull: [T],
  encode: [T, OPTIONS],
  encodeInto: [T, other(new Uint8Array(8)), OPTIONS],
  decode: [other(new Uint8Array(8)), OPTIONS]
}

export const MODULES = { ...Library, ...Qt, TestTime }

export const CALLS: Record<string, Record<string, Call>> = {
  TimeOfDay: {
    ...all(`${COMPARISONS} millisUntil secondsUntil until untilNext`, [T, T]),
    ...all("add addWithDays subtract", [T, S]),
    ...all("addHours addMillis addMinutes addNanos addSeconds", [T, N]),
    ...all("between clamp", [T, other({ minimum: T.value, maximum: T.value })]),
    ...all("format toMillisOfDay toNanosOfDay toSecondsOfDay", [T]),
    ...all("fromMillisOfDay fromNanosOfDay fromSecondsOfDay", [N]),
    ...all("literal parse", [other("02:00")]),
    ...all("make isValid", [N, N, optional(2)]),
    isTimeOfDay: [T],
    formatWith: using((format) => format(T.value), OPTIONS),
    parseWith: using((parse) => parse("02:00"), OPTIONS),
    round: [T, other({ unit: "hour" })],
    withFields: [T, required("time", { hour: 2 })]
  },
  TimeValue: {
    ...all(`${COMPARISONS} add addChecked subtract subtractChecked ratio remainder`, [S, S]),
    ...all("abs negate format formatClock formatIso formatUnits fromDuration toDuration isTimeValue", [S]),
    ...all("toDays toHours toMinutes toSeconds toMillis toMicros toNanos toTimerMillis", [S]),
    ...all("days hours minutes seconds millis micros fromSeconds fromMillis fromMicros fromNanos", [N]),
    ...all("divide divideChecked multiply multiplyChecked", [S, N]),
    ...all("between clamp", [S, other({ minimum: twoHours, maximum: twoHours })]),
    ...all(
      "formatClockWith formatUnitsWith",
      using((format) => format(twoHours), OPTIONS)
    ),
    make: [N, optional(2)],
    parse: [other("2h")],
    parseWith: using((parse) => parse("2h"), OPTIONS),
    round: [S, other({ unit: "hour" })],
    sum: [other([twoHours])],
    toParts: [S, OPTIONS]
  },
  Instant: {
    ...all(COMPARISONS, [I, I]),
    ...all("isInstant make sinceEpoch toDate toDateTime", [I]),
    ...all("add subtract", [I, S]),
    addCalendar: [I, other({ days: 2 }), Z],
    withTime: [I, T, Z],
    startOfDay: [I, Z],
    calendarDaysUntil: [I, END, Z],
    ...all("between clamp", [I, other({ minimum: I.value, maximum: I.value })]),
    format: [I, optional(zone)],
    fromEpoch: [S],
    parse: [other("1970-01-01T02:00:00Z")],
    parseWith: using((parse) => parse("1970-01-01T02:00"), PLACE),
    round: [I, other({ unit: "hour" })],
    until: [I, END]
  },
  TimeRange: {
    ...all("Equivalence Order equals intersect overlaps subtract union", [R, R]),
    ...all("duration format isEmpty isTimeRange", [R]),
    ...all("clamp contains", [R, T]),
    ...all("literal parse", [other("02:00-04:00")]),
    make: [T, T],
    slots: [R, S]
  },
  TimePeriod: {
    ...all("merge total", [PS]),
    ...all("intersect subtract", [PS, PS]),
    make: [I, END],
    duration: [P],
    contains: [P, I],
    overlaps: [P, P],
    ...all("ofDate ofDateChecked", [other("1970-01-01"), other(zone)]),
    splitByDay: [P, other(zone)]
  },
  TimePattern: {
    ...all("make literal", [other("HH:mm"), OPTIONS]),
    format: [T, PATTERN],
    parse: [other("02:00"), PATTERN]
  },
  HumanSpan: { ...all("format formatRelative", [S, OPTIONS]), parse: [other("2h"), OPTIONS] },
  HumanTime: {
    format: [T, OPTIONS],
    formatRange: [R, OPTIONS],
    parse: [other("2am"), OPTIONS],
    parseEnds: [other("2am"), other("4am"), OPTIONS],
    ...all("parseRange parseRanges", [other("2am-4am"), OPTIONS])
  },
  OpeningHours: {
    ...all("Equivalence equals", [H, H]),
    ...all(
      "awaitOpen changes format holidaysKnownUntil isOpenNow isOpeningHours toGooglePlaces toForm toSchemaOrg toTable",
      [H]
    ),
    ...all("firstOpen isOpen nextClose nextOpen previousClose previousOpen", [H, I]),
    ...all("closeBetween isOpenThroughout periods", [H, I, END]),
    ...all("addOpenDays endOfOpenDay", [H, I, N]),
    addOpenTime: [H, I, S, OPTIONS],
    openTimeBetween: [H, I, END, OPTIONS],
    updateFromGooglePlaces: [H, other({ periods: [] }), other("1970-01-01")],
    commonPeriods: [other([H.value]), I, END],
    describe: [H, OPTIONS],
    describeHiddenRules: [H, OPTIONS],
    describeDay: [H, other("1970-01-01"), OPTIONS],
    describeStatus: [H, I, OPTIONS],
    groupSlots: [H, other({ from: I.value, to: END.value, length: twoHours, seats: 2 })],
    updateFromForm: [H, other({ zone, week: {} })],
    formatWith: using((format) => format(H.value), OPTIONS),
    fromGooglePlaces: [other([{ open: { day: 0, hour: 0, minute: 0 } }]), PLACE],
    ...all("fromSchemaOrg migrateSchemaOrg", [other("Mo-Su 02:00-04:00"), PLACE]),
    make: [other({ zone, week: {} })],
    ...all("parse interpret", [other("24/7"), PLACE]),
    periodsOn: [H, other("1970-01-01")],
    slots: [H, other({ from: I.value, to: END.value, length: twoHours })],
    update: [H, other({ week: { monday: [] } })]
  },
  Daily: {
    run: using((job) => Effect.timeoutOption(job, "1 day"), WORK, T, OPTIONS),
    ...all("next previous sleepUntil stream", [T, OPTIONS]),
    ...all("dateAt timeOfDayAt", [I, Z]),
    onDate: [T, required("date", "1970-01-01"), PLACE]
  },
  SystemClock: {
    deadline: [WORK, I],
    layerWith: using(inLayer, optional({ zone })),
    sleep: using(thenNow, S),
    sleepUntil: using(thenNow, I),
    ticks: [S],
    timeOfDayIn: [Z]
  },
  Stopwatch: {
    timed: [WORK],
    measure: [WORK, () => Effect.void],
    startWith: using((watch) => Effect.flatMap(watch, (one: any) => one.elapsed), other({ elapsed: twoHours }))
  },
  TimeBudget: {
    ...all("timeout reserving", [WORK, S]),
    deadline: [WORK, I],
    timeoutStream: [Stream.make(1), S],
    retry: [WORK, Schedule.recurs(1)],
    schedule: [Schedule.recurs(1)],
    detached: [WORK]
  },
  TestTime: {
    ...all("advance stall stepWall", using(thenNow, S)),
    hold: [WORK],
    run: [WORK, OPTIONS],
    layer: using(inLayer, OPTIONS),
    setWall: using(thenNow, I),
    setZone: using(thenNow, Z)
  },
  // A name is Effect's to judge.
  TimeConfig: {
    ...all("timeOfDay timeRange zone", []),
    timeValue: using((config) => loadConfig(config, { SPAN: "2h" }), "SPAN", OPTIONS),
    openingHours: using((config) => loadConfig(config, { HOURS: "24/7" }), "HOURS", PLACE)
  },
  TimeSchema: {
    OpeningHoursFromString: using(decoding("24/7"), PLACE),
    InstantFromLocal: using(decoding("1970-01-01T02:00"), PLACE),
    between: using(
      (refine) => decoding("2h")(refine(Library.TimeSchema.TimeValueFromString)),
      other({ minimum: twoHours })
    ),
    TimeOfDayFromHuman: using(decoding("2am"), OPTIONS),
    TimeOfDayFromPattern: using(decoding("02:00"), PATTERN),
    TimeValueFromHuman: using(decoding("2h"), OPTIONS),
    fromCodec: using(decoding("02:00"), other(TimeCodec.htmlInput))
  },
  ...Object.fromEntries(Object.keys(Qt).map((dialect) => [dialect, qt]))
}

const TAKES_A_TIME = "htmlInput plainTime postgresTime prismaTime protobufTimeOfDay spreadsheet".split(" ")

const TAKES_AN_INSTANT = /^(fileTime|ntp|postgresTimestamp|protobufTimestamp.*|rfc.*|httpDate)$/

for (const [name, codec] of Object.entries<any>(TimeCodec)) {
  // What `decode` takes differs with the format, and has its own tests.
  MODULES[name] = { encode: codec.encode }
  CALLS[name] = { encode: [TAKES_A_TIME.includes(name) ? T : TAKES_AN_INSTANT.test(name) ? I : S] }
}
