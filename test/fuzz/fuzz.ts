import { outcome, schemaLibraries } from "#major"
import { Effect, Option } from "effect"
import {
  HumanSpan,
  HumanTime,
  Instant,
  OpeningHours,
  TimeCodec,
  TimeOfDay,
  TimePattern,
  TimeRange,
  TimeValue
} from "effect-time"
import { CopperSpice, Qt3, Qt6, Qt6_5 } from "effect-time/qt"
import { isDeepStrictEqual } from "node:util"
import { TEXTS } from "../support/inputs.js"
import { abs, epoch, epochMicros, MAX_MICROS, span, timeAt } from "../support/models.js"
import { type Random, random } from "../support/random.js"
import { damagedRecord, damagedText, number, type Target } from "./damage.js"
import { HOURS_TARGETS } from "./hoursTargets.js"

const ALWAYS_OPEN = OpeningHours.parseUnsafe("24/7", { zone: "UTC" })

/** Whether a value is what the models build from its own fields: in range, with no `-0` and nothing more. */
const isCanonical = (value): boolean => {
  if (Array.isArray(value)) return value.every(isCanonical)
  if (typeof value === "string") return value !== "" && !/NaN|undefined/.test(value)
  switch (value._tag) {
    case undefined:
      // A form that its schema has taken must be one that can be saved.
      if ("zone" in value) return isCanonical(Effect.runSync(OpeningHours.updateFromForm(ALWAYS_OPEN, value)))
      return isCanonical(value.start) && isCanonical(value.end) && Instant.isLessThanOrEqualTo(value.start, value.end)
    case "OpeningHours":
      return (
        OpeningHours.isOpeningHours(value) &&
        OpeningHours.periods(value, epoch(0), epoch(8 * 864e8)).every(({ start, end }) =>
          Instant.isLessThan(start, end)
        )
      )
    case "TimeOfDay": {
      const { hour, minute, second, millisecond, microsecond, nanosecond } = value
      return isDeepStrictEqual(
        value,
        timeAt(((hour * 60 + minute) * 60 + second) * 1e9 + millisecond * 1e6 + microsecond * 1e3 + nanosecond)
      )
    }
    case "TimeValue": {
      const micros = BigInt(value.seconds) * 1_000_000n + BigInt(value.microseconds)
      return abs(micros) <= MAX_MICROS && isDeepStrictEqual(value, span(micros))
    }
    case "Instant":
      return isDeepStrictEqual(value, epoch(epochMicros(value)))
    case "TimeRange":
      return (
        isCanonical(value.start) &&
        isCanonical(value.end) &&
        (value.allDay === false || isDeepStrictEqual([value.start, value.end], [timeAt(0), timeAt(0)]))
      )
    case "Some":
      return isCanonical(value.value)
    default:
      return value._tag === "None" || value._tag === "TimePattern"
  }
}

const isWellFormed = (error, tags: Array<string>) =>
  tags.includes(error._tag) &&
  error.message.length < 900 &&
  !/\p{Cc}/u.test(error.message) &&
  !(error.position < 0 || error.position > (error.input ?? error.pattern)?.length)

const threeForms =
  (module, name: string) =>
  (...input) => {
    const result = outcome(module[name](...input))
    let unsafe
    try {
      unsafe = module[`${name}Unsafe`](...input)
    } catch (error) {
      unsafe = error
    }
    const optional = Option.getOrNull(module[`${name}Option`](...input))
    if (
      !isDeepStrictEqual({ ...unsafe }, { ...result }) ||
      !isDeepStrictEqual(optional, result instanceof Error ? null : result)
    )
      throw new Error("The forms disagree")
    return result
  }

const PARSE = ["TimeParseError"]
const text = (seeds: Array<string>) => (r: Random) => [damagedText(r, seeds)]
const typed = (seeds: Array<string>) => (r: Random) => [
  damagedText(r, seeds),
  r.pick([undefined, undefined, { locale: r.pick(["da", "zh-TW", "blo", "oc"]) }, { hourCycle: "h24" }])
]
const someTime = (r: Random) => timeAt(r.int(0, 864e11 - 1))
const someSpan = (r: Random) => span(r.int(-1e6, 3e12))

const PATTERNS = TEXTS.pattern.map((source) => TimePattern.makeUnsafe(source))

const codecInput = (name: string) => (r: Random) => {
  const encoded = TimeCodec[name].encode(
    /^(?:plainTime|protobufTimeOfDay|postgresTime|prismaTime|spreadsheet|htmlInput)$/.test(name)
      ? someTime(r)
      : /^(?:fileTime|ntp|rfc|httpDate)|Timestamp/.test(name)
        ? epoch(r.int(-1e6, 3e12))
        : span(r.int(["gtfsTime", "grpcTimeout"].includes(name) ? 0 : -1e6, 3e12))
  )
  const good = typeof encoded.pipe === "function" ? outcome(encoded) : encoded
  if (good instanceof Date || r.chance(0.1)) {
    const driver = r.pick([
      { months: 0, days: 1, microseconds: 5n },
      { hours: 2, milliseconds: 0.5 },
      { low: 5, high: 1 }
    ])
    return [r.pick([new Date(r.pick([0, -2_209_161_600_000]) + r.int(-1e6, 2e8)), number(r), damagedRecord(r, driver)])]
  }
  if (typeof good === "string")
    return [damagedText(r, [good, good, ...TEXTS.interval, ...TEXTS.instant, ...TEXTS.protobuf])]
  if (typeof good === "bigint") return [r.pick([good, -good, 1n]) ^ (BigInt(r.int(0, 2 ** 32)) << BigInt(r.int(0, 34)))]
  return [typeof good === "number" ? number(r) : damagedRecord(r, good)]
}

const damagedTable = (r: Random) => {
  const table = { zone: "UTC", week: {}, exceptions: { "12-24": [] } }
  return [r.chance(0.3) ? damagedRecord(r, table) : { ...table, week: { friday: [damagedText(r, TEXTS.humanRanges)] } }]
}

const schemaTargets = ({ name, Schema, TimeSchema }): Array<Target> =>
  Object.entries({
    TimeOfDay: (r) => [damagedRecord(r, someTime(r))],
    TimeValue: (r) => [damagedRecord(r, someSpan(r))],
    TimeRange: (r) => [
      r.chance(0.5)
        ? damagedRecord(r, TimeRange.allDay)
        : { ...TimeRange.allDay, allDay: r.chance(0.5), end: damagedRecord(r, someTime(r)) }
    ],
    TimeValueFromParts: (r) => [damagedRecord(r, { seconds: 1, microseconds: 5 })],
    InstantFromString: (r) => [damagedText(r, TEXTS.instant)],
    Instant: (r) => [damagedRecord(r, someSpan(r))],
    TimePeriodFromStrings: (r) => [{ start: damagedText(r, TEXTS.instant), end: damagedText(r, TEXTS.instant) }],
    OpeningHoursFromTable: damagedTable,
    OpeningHoursForm: damagedTable,
    TimeOfDayFromMillis: (r) => [number(r)],
    TimeValueFromMillis: (r) => [number(r)],
    TimeValueFromMicros: (r) => [number(r)]
  }).map(([schema, input]): Target => {
    // A defect is thrown, where a refusal is None.
    return [`${name} ${schema}`, [], input, Schema.decodeUnknownOption(TimeSchema[schema])]
  })

export const TARGETS: Array<Target> = [
  ["TimeOfDay.parse", PARSE, text(TEXTS.iso), threeForms(TimeOfDay, "parse")],
  [
    "TimeOfDay.parseWith",
    PARSE,
    text([...TEXTS.iso, "24:00:00", "23:59:60"]),
    (input) => outcome(TimeOfDay.parseWith({ allowEndOfDay: true, allowLeapSecond: true })(input))
  ],
  [
    "TimeOfDay.make",
    ["InvalidTimeError"],
    (r) => Array.from({ length: r.int(0, 4) }, () => number(r)),
    threeForms(TimeOfDay, "make")
  ],
  ["TimeValue.parse", PARSE, text(TEXTS.span), threeForms(TimeValue, "parse")],
  [
    "TimeValue.make",
    ["InvalidTimeError", "TimeOverflowError"],
    (r) => [number(r), number(r)],
    threeForms(TimeValue, "make")
  ],
  ["TimeRange.parse", PARSE, text(TEXTS.range), threeForms(TimeRange, "parse")],
  ["HumanTime.parse", PARSE, typed(TEXTS.human), threeForms(HumanTime, "parse")],
  ["HumanTime.parseRange", PARSE, typed(TEXTS.humanRange), threeForms(HumanTime, "parseRange")],
  ["HumanTime.parseRanges", PARSE, typed(TEXTS.humanRanges), threeForms(HumanTime, "parseRanges")],
  [
    "HumanTime.parseEnds",
    PARSE,
    (r) => [damagedText(r, TEXTS.human), ...typed(TEXTS.human)(r)],
    threeForms(HumanTime, "parseEnds")
  ],
  [
    "TimeValue.parseWith",
    PARSE,
    (r) => [
      damagedText(r, [...TEXTS.span, "1:30"]),
      { twoParts: r.pick(["hours:minutes", "minutes:seconds"]), bareUnit: "day" }
    ],
    (input, options) => outcome(TimeValue.parseWith(options)(input))
  ],
  [
    "HumanSpan.parse",
    PARSE,
    (r) => [
      damagedText(r, [...TEXTS.span, ...TEXTS.humanSpan]),
      {
        locale: r.pick([undefined, "de", "ar", "sw"]),
        ...(r.chance(0.3) && { twoParts: "hours:minutes", bareUnit: "hour", hoursPerDay: r.pick([8, 7.5, number(r)]) })
      }
    ],
    (...input) => outcome(HumanSpan.parse(...input))
  ],
  ...HOURS_TARGETS,
  ["TimePattern.make", ["TimePatternError"], text(TEXTS.pattern), threeForms(TimePattern, "make")],
  [
    "TimePattern.parse",
    PARSE,
    (r) => {
      const pattern = Option.getOrElse(TimePattern.makeOption(damagedText(r, TEXTS.pattern)), () => r.pick(PATTERNS))
      return [damagedText(r, [TimePattern.format(someTime(r), pattern)]), pattern]
    },
    threeForms(TimePattern, "parse")
  ],
  ...Object.entries({ Qt3, CopperSpice, Qt6, Qt6_5 }).flatMap(([name, qt]: [string, any]): Array<Target> => [
    [
      `${name}.parse`,
      ["TimeParseError", "TimePatternError"],
      (r) => {
        const format = String(damagedText(r, [...TEXTS.pattern, "H:m:s.zz"])).slice(0, 1024)
        return r.chance(0.4)
          ? [damagedText(r, [qt.format(someTime(r), format)]), format]
          : [damagedText(r, [...TEXTS.iso, ...TEXTS.rfc2822, "24:00,0"]), r.pick([0, 1, 1, 5, 8, 9])]
      },
      (...input) => outcome(qt.parse(...input))
    ],
    [
      `${name}.decode`,
      ["TimeDecodeError"],
      (r) => [
        Uint8Array.from({ length: r.int(0, 8) }, () => r.pick([0, 5, 255, r.int(0, 255)])),
        { offset: r.chance(0.1) ? number(r) : r.int(0, 3), littleEndian: r.chance(0.5) }
      ],
      (...input) => outcome(qt.decode(...input))
    ]
  ]),
  ...Object.keys(TimeCodec).map((name): Target => [
    `TimeCodec.${name}`,
    ["TimeDecodeError"],
    codecInput(name),
    (input) => outcome(TimeCodec[name].decode(input))
  ]),
  ...schemaLibraries.flatMap(schemaTargets)
]

/** The cases that end in anything but a canonical value or the target's typed error, and how many were accepted. */
export const fuzz = ([, errors, generate, run]: Target, cases: number, seed: number) => {
  const source = random(seed)
  const failures: Array<unknown> = []
  let accepted = 0
  for (let index = 0; index < cases && failures.length < 5; index++) {
    const input = generate(source)
    try {
      const result: any = run(...input)
      if (!(result instanceof Error ? isWellFormed(result, errors) : isCanonical(result)))
        failures.push({ input, result })
      if (!(result instanceof Error) && result._tag !== "None") accepted++
    } catch (error) {
      failures.push({ input, error })
    }
  }
  return { failures, accepted }
}
