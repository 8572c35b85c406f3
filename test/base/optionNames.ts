// The options of each public function, and a valid value for each.
import { Argument } from "./calls.js"

const UNITS = "largestUnit smallestUnit mode"
const DAILY = "zone disambiguation weekdays"
const HOURS = "zone holidays holidaysComplete onHolidays locale strict"

/** The functions, the position of their options, and the names of those. */
export const OPTIONS: Array<[functions: RegExp, position: number, names: string]> = [
  [/^Time(OfDay|Value)\.round$/, 1, "unit increment mode"],
  [/^Instant\.round$/, 1, "unit increment mode zone"],
  [/^TimeOfDay\.formatWith/, 0, "precision"],
  [/^TimeOfDay\.parseWith/, 0, "allowEndOfDay allowLeapSecond"],
  [/^TimeOfDay\.withFields/, 1, "hour minute second millisecond microsecond nanosecond"],
  [/^TimeValue\.toParts/, 1, `${UNITS} maxUnits`],
  [/^TimeValue\.formatUnitsWith/, 0, `${UNITS} maxUnits`],
  [/^TimeValue\.formatClockWith/, 0, `${UNITS} precision compact`],
  [/^TimeValue\.parseWith/, 0, "twoParts bareUnit"],
  [/^TimeRange\.slots/, 2, "step"],
  [/^TimePattern\.(make|literal)/, 1, "locale zoneAbbreviation"],
  [/^HumanSpan\.format$/, 1, `${UNITS} maxUnits locale style hoursPerDay daysPerWeek`],
  [/^HumanSpan\.formatRelative/, 1, `${UNITS} locale style hoursPerDay`],
  [/^HumanSpan\.parse/, 1, "locale twoParts bareUnit hoursPerDay daysPerWeek"],
  [/^HumanTime\.format/, 1, "locale style hourCycle"],
  [/^HumanTime\.parse(?!Ends)/, 1, "locale hourCycle"],
  [/^HumanTime\.parseEnds/, 2, "locale hourCycle"],
  [/^OpeningHours\.(parse|interpret)/, 1, HOURS],
  [/^OpeningHours\.make/, 0, "zone week exceptions"],
  [/^OpeningHours\.update(Unsafe)?$/, 1, "week exceptions holidays holidaysComplete onHolidays closures"],
  [/^OpeningHours\.formatWith/, 0, "portable"],
  [/^OpeningHours\.describe(HiddenRules)?$/, 1, "locale closed holidays nthWeekday"],
  [/^OpeningHours\.(addOpenTime|openTimeBetween)/, 3, "except"],
  [/^OpeningHours\.describe(Day|Status)/, 2, "locale open closed until allDay"],
  [/^OpeningHours\.groupSlots/, 1, "from length step buffer busy seats bookings"],
  [/^OpeningHours\.slots/, 1, "from length step buffer busy align zone capacity notBefore window"],
  [/^OpeningHours\.(from|migrate)SchemaOrg/, 1, "zone holidays holidaysComplete onHolidays"],
  [/^OpeningHours\.fromGooglePlaces/, 1, "zone"],
  [/^Daily\.sleepUntil/, 1, DAILY],
  [/^Daily\.next/, 1, `${DAILY} after`],
  [/^Daily\.previous/, 1, `${DAILY} before`],
  [/^Daily\.stream/, 1, `${DAILY} since`],
  [/^Instant\.parseWith|InstantFromLocal/, 0, "zone disambiguation"],
  [/^Daily\.run/, 2, `${DAILY} since jitter`],
  [/^Daily\.onDate/, 2, "zone disambiguation"],
  [/\.layerWith/, 0, "zone"],
  [/^Stopwatch\.startWith/, 0, "elapsed paused"],
  [/^TestTime\.layer/, 0, "now zone"],
  [/^TestTime\.run/, 1, "stuckAfter maxWakes idleFor"],
  [/^TimeConfig\.timeValue/, 1, "bareUnit"],
  [/^TimeConfig\.openingHours/, 1, HOURS],
  [/^TimeSchema\.OpeningHoursFromString/, 0, HOURS],
  [/^TimeSchema\.TimeOfDayFromHuman/, 0, "locale hourCycle"],
  [/^TimeSchema\.TimeValueFromHuman/, 0, "locale twoParts bareUnit hoursPerDay daysPerWeek"],
  [/^Qt\w+\.(format|parse)/, 2, "locale zoneAbbreviation"],
  [/^Qt\w+\.encode$/, 1, "littleEndian"],
  [/^Qt\w+\.encodeInto/, 2, "littleEndian offset"],
  [/^Qt\w+\.decode/, 1, "littleEndian offset"]
]

const VALUES: Array<[names: string, value: unknown]> = [
  ["zone closed open until allDay zoneAbbreviation", "UTC"],
  ["unit largestUnit smallestUnit bareUnit", "hour"],
  ["allowEndOfDay allowLeapSecond strict holidaysComplete portable littleEndian paused compact", true],
  ["holidays except busy bookings closures", []],
  ["from after before since notBefore now", new Date(0)],
  ["length step buffer jitter elapsed", "2 hours"],
  ["onHolidays", "usual"],
  ["mode", "floor"],
  ["locale", "de"],
  ["style", "short"],
  ["hourCycle", "h23"],
  ["twoParts", "hours:minutes"],
  ["disambiguation", "later"],
  ["weekdays", ["monday"]],
  ["align", "clock"],
  ["window", "start"],
  ["week exceptions", {}],
  ["nthWeekday", () => ""]
]

/** All other options take a number. The `holidays` of `describe` are a label. */
export const validValueOf = (functionName: string, option: string) =>
  functionName.includes(".describe") && option === "holidays"
    ? "Holidays"
    : (VALUES.find(([names]) => names.split(" ").includes(option))?.[1] ?? 2)

/** These have always refused any key that they do not know. */
export const refusesOtherKeys = (name: string) =>
  /make|update|OpenTime|openTime|startWith/.test(name) && !name.startsWith("TimePattern")

/** Runs a good call from calls.ts with some options changed. An option that is `undefined` is left out. */
export const callWithOptions = (fn, call, position: number, change: object) => {
  const { args, use = (result) => result } = Array.isArray(call) ? ({ args: call } as any) : call
  const given = args.map((argument) => (argument instanceof Argument ? argument.value : argument))
  given[position] = Object.fromEntries(Object.entries({ ...given[position], ...change }).filter(([, value]) => value))
  return use(fn(...given))
}

/** Keys that programs have beside our options. Each is one edit from an option, which could not have this value. */
export const UNRELATED_KEYS = [
  { tenantId: 7 },
  { code: "DE" },
  { model: "Fiesta" },
  { node: { id: 1 } },
  { local: true },
  { local: "yes" },
  { holiday: true },
  { stop: true },
  { stop: () => {} },
  { done: true },
  { done: "yes" },
  { zones: ["UTC"] },
  { units: "metric" },
  { styles: { color: "red" } },
  { weekday: "monday" },
  { form: { id: 1 } },
  { bus: "main" },
  { row: [1, 2] },
  { close: () => {} },
  { tz: 60 }
]
