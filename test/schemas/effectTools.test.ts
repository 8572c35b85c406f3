import { asKey, loadConfig, outcome, standardSchema } from "#major"
import { Config, Effect, HashMap, Metric, Option, Schema } from "effect"
import { Stopwatch, TimeConfig, TimeOfDay, TimeRange, TimeSchema, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { clock, span } from "../support/models.js"

it.each([
  ["timeOfDay", "T093000.5", clock(9, 30, 0, 500)],
  ["timeOfDay", " 9:30 pm\r", clock(21, 30)],
  ["timeValue", "1 hour, 30 minutes", span(5400e6)],
  ["timeRange", "220000.5-06:00", TimeRange.make(clock(22, 0, 0, 500), clock(6))],
  ["timeRange", "9am to 5pm", TimeRange.make(clock(9), clock(17))]
])("TimeConfig.%s reads %j", (name, text, value) => {
  expect(outcome(loadConfig(TimeConfig[name]("AT"), { AT: text }))).toEqual(value)
})

it.each([
  ["timeOfDay", "25:00", "hours from 0 to 23"],
  ["timeValue", "1:30", "ambiguous"],
  ["timeRange", "9-5", "ambiguous"]
])(
  "TimeConfig.%s names the setting and the cause, and takes a default only when it is missing",
  (name, text, cause) => {
    const config = Config.withDefault(TimeConfig[name]("CUTOFF"), "default")
    const error = String(Effect.runSync(Effect.flip(loadConfig(config, { CUTOFF: text }))))
    expect(error).toContain("CUTOFF")
    expect(error).toContain(cause)
    expect(outcome(loadConfig(config, {}))).toBe("default")
  }
)

it("is a Standard Schema for form libraries", async () => {
  const { validate } = standardSchema(Schema.Struct({ at: TimeSchema.TimeOfDayFromHuman() }))["~standard"]
  expect(await validate({ at: "9am" })).toEqual({ value: { at: clock(9) } })
  expect(await validate({ at: "9:60" })).toEqual({
    issues: [{ path: ["at"], message: 'Invalid time "9:60": expected minutes from 00 to 59 at position 2' }]
  })
})

it("has values that are keys of a HashMap", () => {
  const map = HashMap.make([asKey(TimeOfDay.literal("09:00")), "open"], [asKey(TimeValue.hours(1)), "hour"])
  expect([clock(9), span(3600e6), clock(10)].map((key) => Option.getOrNull(HashMap.get(map, asKey(key))))).toEqual([
    "open",
    "hour",
    null
  ])
})

it("records a stopwatch reading in a Metric", async () => {
  const timer = Metric.timer(`latency ${crypto.randomUUID()}`)
  const state = await Effect.gen(function* () {
    const [took] = yield* Stopwatch.timed(TestTime.advance("1500 micros"))
    yield* Metric.update(timer, TimeValue.toDuration(took))
    return yield* Metric.value(timer)
  }).pipe(Effect.provide(TestTime.layer()), Effect.runPromise)
  expect([state.count, state.sum]).toEqual([1, 1.5])
})
