// Each option of each public function is misspelt in each way.
import { Effect } from "effect"
import { Daily, HumanSpan, OpeningHours, TimeOfDay, TimeRange, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { thrown } from "../support/forms.js"
import { Argument } from "./calls.js"
import { cases, settled } from "./outcomes.js"

const UNITS = "largestUnit smallestUnit mode"
const DAILY = "zone disambiguation weekdays"
const HOURS = "zone holidays locale strict"

/** The functions, the position of their options, and the names of those. */
const OPTIONS: Array<[functions: RegExp, position: number, names: string]> = [
  [/^Time(OfDay|Value)\.round$/, 1, "unit increment mode"],
  [/^Instant\.round$/, 1, "unit increment mode zone"],
  [/^TimeOfDay\.formatWith/, 0, "precision"],
  [/^TimeOfDay\.parseWith/, 0, "allowEndOfDay allowLeapSecond"],
  [/^TimeOfDay\.withFields/, 1, "hour minute second millisecond microsecond nanosecond"],
  [/^TimeValue\.toParts/, 1, `${UNITS} maxUnits`],
  [/^TimeValue\.formatUnitsWith/, 0, `${UNITS} maxUnits`],
  [/^TimeValue\.formatClockWith/, 0, UNITS],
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
  [/^OpeningHours\.update(Unsafe)?$/, 1, "week exceptions holidays"],
  [/^OpeningHours\.formatWith/, 0, "portable"],
  [/^OpeningHours\.describe$/, 1, "locale closed holidays nthWeekday"],
  [/^OpeningHours\.(addOpenTime|openTimeBetween)/, 3, "except"],
  [/^OpeningHours\.describe(Day|Status)/, 2, "locale open closed until allDay"],
  [/^OpeningHours\.groupSlots/, 1, "from length step buffer busy seats bookings"],
  [/^OpeningHours\.slots/, 1, "from length step buffer busy align zone capacity notBefore window"],
  [/^OpeningHours\.fromSchemaOrg/, 1, "zone holidays"],
  [/^OpeningHours\.fromGooglePlaces/, 1, "zone"],
  [/^Daily\.(at|schedule|sleepUntil)/, 1, DAILY],
  [/^Daily\.next/, 1, `${DAILY} after`],
  [/^Daily\.previous/, 1, `${DAILY} before`],
  [/^Daily\.stream/, 1, `${DAILY} since`],
  [/^Daily\.onDate/, 2, "zone disambiguation"],
  [/\.layerWith/, 0, "zone"],
  [/^Stopwatch\.startWith/, 0, "elapsed paused"],
  [/^TestTime\.layer/, 0, "now zone"],
  [/^TestTime\.run/, 1, "stuckAfter maxWakes idleFor"],
  [/^TimeConfig\.openingHours/, 1, HOURS],
  [/^TimeSchema\.OpeningHoursFromString/, 0, HOURS],
  [/^TimeSchema\.TimeOfDayFromHuman/, 0, "locale hourCycle"],
  [/^TimeSchema\.TimeValueFromHuman/, 0, "locale twoParts bareUnit hoursPerDay daysPerWeek"],
  [/^Qt\w+\.(format|parse)/, 2, "locale zoneAbbreviation"],
  [/^Qt\w+\.encode$/, 1, "littleEndian"],
  [/^Qt\w+\.encodeInto/, 2, "littleEndian offset"],
  [/^Qt\w+\.decode/, 1, "littleEndian offset"]
]

const misspellings = (name: string) => [
  name.slice(1),
  `${name}x`,
  `x${name.slice(1)}`,
  name[1]! + name[0] + name.slice(2),
  name.toUpperCase(),
  ...(name === "zone" ? ["timeZone", "timezone", "tz"] : [])
]

const valueOf = (argument: unknown) => (argument instanceof Argument ? argument.value : argument)

it.each(OPTIONS)(
  "%s names a misspelt option and the right one, and ignores other keys",
  async (functions, position, names) => {
    const matching = cases.filter(([name]) => functions.test(name))
    expect(matching).not.toEqual([])
    for (const [name, fn, call] of matching) {
      const { args, use = (result) => result } = Array.isArray(call) ? ({ args: call } as any) : call
      const callWith = (change: object) => {
        const given = args.map(valueOf)
        given[position] = Object.fromEntries(
          Object.entries({ ...given[position], ...change }).filter(([, value]) => value)
        )
        return settled(() => use(fn(...given)))
      }
      for (const option of names.split(" ")) {
        for (const key of misspellings(option)) {
          const result = await callWith({ [option]: undefined, [key]: "UTC" })
          if (name.endsWith("Option") && result._tag === "None") continue
          const message = String(result?.message).replaceAll("\\", "")
          expect(message, `${name} ${key}`).toMatch(new RegExp(`"${key}".*${option}`))
          if (!/^Time(Schema|Config)/.test(name)) expect(result._tag).toBe("InvalidTimeError")
        }
      }
      const refusesAllOthers = /make|update|OpenTime|openTime|startWith/.test(name) && !name.startsWith("TimePattern")
      if (!refusesAllOthers) expect((await callWith({ tenantId: 7 }))?.message, name).toBeUndefined()
    }
  }
)

it("ignores a near miss of an option that is given", () => {
  const options = { zone: "Asia/Tokyo", timeZone: "UTC", zones: ["UTC"], stict: undefined }
  expect(OpeningHours.parseUnsafe("24/7", options).zone).toBe("Asia/Tokyo")
})

it("names a misspelt option in a pipe too, and in a buffer", () => {
  const hours = OpeningHours.parseUnsafe("24/7", { zone: "UTC" })
  const [from, to] = [new Date(0), new Date(1e7)]
  const calls: Array<[string, () => unknown]> = [
    ["locale", () => HumanSpan.format({ locle: "de" } as any)(TimeValue.zero)],
    ["step", () => TimeRange.slots("1h", { stepp: "2h" } as any)(TimeRange.allDay)],
    ["except", () => OpeningHours.openTimeBetween(from, to, { exept: [] } as any)(hours)],
    ["after", () => OpeningHours.slots(hours, { from, to, length: "1h", buffer: { aftr: "1h" } as any })]
  ]
  for (const [name, call] of calls) expect(thrown(call).expected).toBe(`"${name}"`)
})

it("fails with a typed error where the Effect has that type of error", async () => {
  const error = await settled(() => Effect.flip(Daily.next(TimeOfDay.noon, { timeZone: "Asia/Tokyo" } as any)))
  expect(error.message).toBe('Invalid option "timeZone": expected "zone"')
})
