// Run by Jest with its default settings, on Effect 3.
const { Cause, Effect, Schema } = require("effect")
const { SystemClock, TimeOfDay, TimeParseError, TimeSchema } = require("effect-time/v3")
const { TestTime } = require("effect-time/v3/testing")
const sinon = require("sinon")

test("there is one copy of Effect, and one of the library", () => {
  const error = Effect.runSync(Effect.flip(require("effect-time/TimeOfDay").parse("25:00")))
  expect(error).toBeInstanceOf(TimeParseError)
  expect(error).toBeInstanceOf(Cause.YieldableError)
  expect(Schema.decodeUnknownSync(TimeSchema.TimeOfDayFromString)("12:00")).toEqual(TimeOfDay.noon)
})

test("simulated time runs", async () => {
  const later = Effect.andThen(TestTime.advance("12 hours"), SystemClock.timeOfDay)
  expect(await Effect.runPromise(Effect.provide(later, TestTime.layer()))).toEqual(TimeOfDay.noon)
})

const withJest = (now) => {
  jest.useFakeTimers({ now })
  return { tickAsync: jest.advanceTimersByTimeAsync, restore: jest.useRealTimers }
}

test.each([
  ["Jest", withJest],
  ["Sinon", (now) => sinon.useFakeTimers({ now, toFake: ["setTimeout", "clearTimeout", "Date"] })]
])("the fake timers of %s drive the live clock", async (_, fake) => {
  const timers = fake(1000)
  const woke = []
  for (const sleep of [Effect.sleep, SystemClock.sleep]) {
    const nap = Effect.andThen(sleep("5 minutes"), SystemClock.now)
    void Effect.runPromise(Effect.provide(nap, SystemClock.layer)).then((now) => woke.push(now.epochMilliseconds))
  }
  await timers.tickAsync(300_000)
  timers.restore()
  expect(woke).toEqual([301_000, 301_000])
})
