import { fork, withWarnings } from "#major"
import { Effect, pipe } from "effect"
import { Daily, Instant, SystemClock, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { Temporal } from "temporal-polyfill"
import { describe, expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { BOTH_CLOCKS, simulated } from "../../support/simulated.js"

/** Starts a job that notes the local date and time of each occurrence. */
const noting = (times, options = {}) =>
  Effect.gen(function* () {
    const runs: Array<string> = []
    const job = (at) => Effect.map(SystemClock.zone, (zone) => runs.push(Instant.format(at, zone).slice(0, 16)))
    yield* fork(Daily.run(job, times, options))
    yield* TestTime.advance(0)
    return runs
  })

describe.each(BOTH_CLOCKS)("on %s", (name, onClock) => {
  const START = { now: "2026-07-01T00:00Z" }

  it("runs 30 times in 30 days on a machine that sleeps each night", () =>
    onClock({ now: "2026-07-01T07:00Z" }, function* () {
      const runs = yield* noting(["12:00", "02:00", "03:00"])
      for (let day = 0; day < 30; day++)
        yield* Effect.andThen(TestTime.advance("8 hours"), TestTime.stepWall("16 hours"))
      yield* TestTime.advance("1 minute")
      expect([runs.length, new Set(runs).size]).toEqual([90, 90])
    }))

  it("with since, loses nothing in a stall of three days", () =>
    onClock(START, function* () {
      const runs = yield* noting("02:30", { since: new Date("2026-06-30T00:00Z") })
      yield* TestTime.stall("3 days")
      expect(runs.map((run) => run.slice(5, 10))).toEqual(["06-30", "07-01", "07-02", "07-03"])
    }))

  it("runs each date once from Tokyo to London, and back", () =>
    onClock(START, function* () {
      yield* TestTime.setZone("Asia/Tokyo")
      const runs = yield* noting("03:00")
      for (const [hours, zone] of [
        [19, "Europe/London"],
        [24, "Asia/Tokyo"],
        [24, "Asia/Tokyo"]
      ] as const) {
        yield* TestTime.advance({ hours })
        yield* TestTime.setZone(zone)
      }
      expect(runs).toEqual(["2026-07-02T03:00", "2026-07-03T03:00", "2026-07-04T03:00"])
    }))

  // All offsets and moves are whole quarters of an hour, and no zone changes its offset at one of the times.
  const ZONES = [
    "UTC",
    "Europe/Berlin",
    "Asia/Kathmandu",
    "America/New_York",
    "Pacific/Kiritimati",
    "Pacific/Pago_Pago"
  ]
  const TIMES = ["04:00", "19:30"]
  const QUARTER = 900_000

  /** The last date on which a time has come, as an epoch day. */
  const lastDay = (millis: number, zone: string, time: string) => {
    const local = Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(zone)
    return Date.parse(local.toPlainDate().toString()) / 864e5 - (local.toPlainTime().toString() < time ? 1 : 0)
  }

  it.each([false, true])(
    "agrees with a model through steps, stalls, suspends and zones (since: %s)",
    async (hasSince) => {
      const r = random(53)
      let total = 0
      const rounds = scaled(name === "TestTime" ? 300 : 40)
      for (let round = 0; round < rounds; round++) {
        let now = Date.UTC(2026, 2, r.int(1, 30))
        let zone = "UTC"
        const firstDays = TIMES.map((time) => lastDay(now, zone, time) + 1)
        const expected = new Set<string>()
        /** The clock has come from `before`. A jump of time gives one of the dates that it passes, and all else gives each. */
        const arrive = (before: [number, string], isJump: boolean) =>
          TIMES.forEach((time, index) => {
            const first = hasSince ? firstDays[index] : lastDay(...before, time) + 1
            const passed = Array.from({ length: lastDay(now, zone, time) - first + 1 }, (_, days) => first + days)
              .map((day) => `${new Date(day * 864e5).toISOString().slice(0, 10)}T${time}`)
              .filter((run) => !expected.has(run))
            for (const run of isJump && !hasSince ? passed.slice(0, 1) : passed) expected.add(run)
          })

        await onClock({ now: new Date(now) }, function* () {
          const runs = yield* noting(TIMES, hasSince ? { since: new Date(now) } : {})
          const steps: Array<string> = []
          for (let step = 0; step < 14; step++) {
            const kind = step % 2 === 1 ? "advance" : r.pick(["stall", "suspend", "back", "zone", "zone"])
            const before: [number, string] = [now, zone]
            const millis = QUARTER * r.int(1, kind === "advance" ? 120 : 300) * (kind === "back" ? -1 : 1)
            if (kind === "zone") yield* TestTime.setZone((zone = r.pick(ZONES)))
            else {
              now += millis
              yield* (kind === "advance" ? TestTime.advance : kind === "stall" ? TestTime.stall : TestTime.stepWall)(
                millis
              )
            }
            steps.push(`${kind} ${new Date(now).toISOString()} ${zone}`)
            arrive(before, kind === "stall" || kind === "suspend")
            if (kind === "advance") expect(runs.toSorted(), steps.join("\n")).toEqual([...expected].sort())
          }
          total += runs.length
        })
      }
      expect(total).toBeGreaterThan(5 * rounds)
    }
  )
})

it("with jitter, runs once a day, each time later by up to that span", () =>
  simulated({}, function* () {
    const delays: Array<number> = []
    const job = (at) => Effect.map(SystemClock.now, (now) => delays.push(TimeValue.toMinutes(Instant.until(at, now))))
    yield* fork(Daily.run(job, "03:00", { jitter: "10 minutes" }))
    yield* TestTime.advance("30 days")
    expect([delays.length, delays.every((minutes) => minutes >= 0 && minutes <= 10)]).toEqual([30, true])
    expect(Math.max(...delays) - Math.min(...delays)).toBeGreaterThan(2)
  }))

it("logs a run that fails, dies, throws or interrupts itself, and goes on", () =>
  simulated({}, function* () {
    const endings = [
      () => Effect.fail("no"),
      () => Effect.die("no"),
      () => JSON.parse("{"),
      () => Effect.interrupt,
      () => Effect.void
    ]
    const logs = []
    yield* fork(
      withWarnings(
        pipe(() => endings.shift()!(), Daily.run("12:00")),
        logs
      )
    )
    yield* TestTime.advance("5 days")
    expect(endings).toEqual([])
    expect(logs).toEqual([1, 2, 3, 4].map((day) => expect.stringContaining(`run of 1970-01-0${day}T12:00:00Z failed`)))
  }))

it("runs a time that came during another's run afterwards, and skips its own", () =>
  simulated({}, function* () {
    const starts: Array<string> = []
    const job = Effect.andThen(
      Effect.map(SystemClock.now, (now) => starts.push(Instant.format(now).slice(8, 16))),
      Effect.suspend(() => Effect.sleep(starts.length === 1 ? "25 hours" : 0))
    )
    yield* fork(Daily.run(job, ["02:00", "03:30"]))
    yield* TestTime.advance("52 hours")
    expect(starts).toEqual(["01T02:00", "02T03:00", "02T03:30", "03T02:00", "03T03:30"])
  }))

it.each([
  [{ zone: "Nowhere" }, "Unknown time zone"],
  [{ jitter: "24 hours" }, "under 24 hours"],
  [{ jitter: "-1 hour" }, "zero or more"],
  [{ jiter: "1 hour" }, '"jitter"']
])("fails for %j", (options: any, message) =>
  simulated({}, function* () {
    expect((yield* Effect.flip(Daily.run(Effect.void, "12:00", options))).message).toContain(message)
  })
)
