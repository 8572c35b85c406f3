// Each option of each public function is misspelt in each way.
import { Effect } from "effect"
import { Daily, HumanSpan, OpeningHours, TimeOfDay, TimeRange, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { thrown } from "../support/forms.js"
import { callWithOptions, OPTIONS, refusesOtherKeys, UNRELATED_KEYS, validValueOf } from "./optionNames.js"
import { cases, settled } from "./outcomes.js"

const misspellings = (name: string) => [
  name.slice(1),
  `${name}x`,
  `x${name.slice(1)}`,
  name[1]! + name[0] + name.slice(2),
  name.toUpperCase(),
  ...(name === "zone" ? ["timeZone", "timezone", "tz"] : [])
]

it.each(OPTIONS)(
  "%s names a misspelt option and the right one, and ignores other keys",
  async (functions, position, names) => {
    const matching = cases.filter(([name]) => functions.test(name))
    expect(matching).not.toEqual([])
    for (const [name, fn, call] of matching) {
      const callWith = (change: object) => settled(() => callWithOptions(fn, call, position, change))
      for (const option of names.split(" ")) {
        for (const key of misspellings(option)) {
          const result = await callWith({ [option]: undefined, [key]: validValueOf(name, option) })
          const message = String(result?.message).replaceAll("\\", "")
          expect(message, `${name} ${key}`).toMatch(new RegExp(`"${key}".*${option}`))
          if (!/^Time(Schema|Config)/.test(name)) expect(result._tag).toBe("InvalidTimeError")
        }
      }
      if (refusesOtherKeys(name)) continue
      for (const keys of UNRELATED_KEYS)
        expect((await callWith(keys))?.message, `${name} ${Object.keys(keys)}`).toBeUndefined()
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
