import { withWarnings } from "#major"
import { Data, Effect, Equal, Exit, HashMap, HashSet, Option } from "effect"
import { OpeningHours, readable, TimePattern, TimeRange } from "effect-time"
import { expect, it } from "vitest"
import { clock, epoch, instant, span } from "../support/models.js"

const due = instant("2026-07-01T10:00:00Z", 5)
const DUE = "2026-07-01T10:00:00.000005Z"

it.each([
  [due, DUE],
  [epoch(10n ** 20n), "+275760-09-13T00:00:00Z"],
  [span(5400e6), "1h 30m"],
  [clock(9, 5), "09:05:00"],
  [TimeRange.allDay, "00:00-24:00"],
  [TimePattern.literal("HH:mm"), "HH:mm"],
  [OpeningHours.parseUnsafe("Mon-Fri 9am-5pm", { zone: "UTC" }), "Mo-Fr 09:00-17:00"],
  [
    { start: due, end: due },
    { start: DUE, end: DUE }
  ],
  [
    [[due], null, 5n],
    [[DUE], null, 5n]
  ],
  [new Map([[due, new Set([due])]]), new Map([[DUE, new Set([DUE])]])],
  [Option.some({ due }), Option.some({ due: DUE })],
  [
    { ...due, microsecond: 1000 },
    { ...due, microsecond: 1000 }
  ]
])("shows case %#", (value, shown) => expect(readable(value)).toStrictEqual(shown))

it("copies, and leaves the original and other instances as they are", () => {
  const [date, url] = [new Date(0), new URL("https://example.com")]
  const job = Object.freeze({ due, tags: ["a"], date, url })
  const copy = readable(job)
  expect([job.due, copy.due, copy.tags === job.tags]).toEqual([due, DUE, false])
  expect([copy.date === date, copy.url === url]).toEqual([true, true])
})

it("looks into Effect's own data, which stays usable", () => {
  class Late extends Data.TaggedError("Late")<{ due: unknown }> {}
  expect(readable(new Late({ due }))).toBeInstanceOf(Late)
  expect(readable(new Late({ due })).due).toBe(DUE)
  expect(Equal.equals(readable(Exit.succeed(due)), Exit.succeed(DUE))).toBe(true)
  expect(HashMap.get(readable(HashMap.make([due, due])) as any, DUE)).toEqual(Option.some(DUE))
  expect(HashSet.has(readable(HashSet.make(due)) as any, DUE)).toBe(true)
})

it("keeps a cycle, calls no getter, and takes __proto__ for a key", () => {
  const job: any = JSON.parse('{ "__proto__": { "a": 1 } }')
  job.self = job
  Object.defineProperty(job, "trap", { get: () => expect.unreachable() })
  const copy = readable(job)
  expect([copy.self === copy, copy.a, Object.keys(copy)]).toEqual([true, undefined, ["__proto__", "self"]])
})

it("puts the text into a log", () => {
  const lines: Array<string> = []
  Effect.runSync(withWarnings(Effect.logWarning(readable(due)), lines))
  expect(lines).toEqual([DUE])
})
