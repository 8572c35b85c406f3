import { DateTime } from "effect"
import { Instant } from "effect-time"
import { Temporal } from "temporal-polyfill"
import { expect, it } from "vitest"
import { thrown } from "../support/forms.js"
import { epoch, epochMicros, ROUNDING_MODES } from "../support/models.js"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

const ZONES =
  "Europe/Berlin America/St_Johns Australia/Lord_Howe Pacific/Chatham America/Havana Antarctica/Troll".split(" ")
const STEPS = { hour: [1, 2, 3, 12], minute: [1, 15, 20, 30], second: [1, 30], millisecond: [1, 250], microsecond: [8] }

it.each(["UTC", "Asia/Kathmandu", ...ZONES])(
  "agrees with Temporal in %s where the offset is steady, also before 1970",
  (zone) => {
    const r = random(350)
    for (let round = 0; round < scaled(400); round++) {
      const peer = Temporal.ZonedDateTime.from({
        year: r.pick([1969, 2026]),
        month: r.pick([1, 7]),
        day: 10,
        timeZone: zone
      })
        .add({ minutes: r.int(0, 1440) })
        .add({ microseconds: r.pick([0, 30e6, r.int(0, 6e7)]) })
      const unit = r.pick(Object.keys(STEPS))
      const [increment, mode] = [r.pick(STEPS[unit]), r.pick(ROUNDING_MODES)]
      const ours = Instant.round(epoch(peer.epochNanoseconds / 1000n), { unit, increment, mode, zone } as any)
      const theirs = peer.round({ smallestUnit: unit, roundingIncrement: increment, roundingMode: mode } as any)
      expect(epochMicros(ours), `${peer} ${increment} ${unit} ${mode}`).toBe(theirs.epochNanoseconds / 1000n)
    }
  }
)

it.each(ZONES)("beside the transitions of %s, gives the neighbours that a walk of the clock finds", (zone) => {
  const r = random(351)
  const first = Temporal.ZonedDateTime.from({ year: 2026, month: 1, day: 1, timeZone: zone }).getTimeZoneTransition(
    "next"
  )!
  for (const transition of [first, first.getTimeZoneTransition("next")!]) {
    const walk = Array.from({ length: 720 }, (_, index) => transition.add({ minutes: (index - 360) * 5 })).map(
      (one) => ({
        at: one.epochMilliseconds,
        shown: one.hour * 60 + one.minute
      })
    )
    for (const minutes of [15, 20, 30, 60, 120, 180, 720]) {
      const marks = walk.filter(({ shown }) => shown % minutes === 0).map(({ at }) => at)
      const step = minutes < 60 ? { unit: "minute", increment: minutes } : { unit: "hour", increment: minutes / 60 }
      for (let round = 0; round < scaled(100); round++) {
        const at = transition.epochMilliseconds + r.pick([r.int(-30, 30) * 3e5, r.int(-4e7, 4e7)])
        const [below, above] = [marks.findLast((mark) => mark <= at)!, marks.find((mark) => mark >= at)!]
        expect(
          ["floor", "ceil", "halfExpand"].map(
            (mode) => Instant.round(new Date(at), { ...step, mode, zone } as any).epochMilliseconds
          ),
          `${new Date(at).toISOString()} ${minutes}`
        ).toEqual([below, above, at - below < above - at ? below : above])
      }
    }
  }
})

it("rounds 01:55 before a repeated hour by five minutes", () => {
  const zone = "America/New_York"
  const rounded = Instant.round(new Date("2026-11-01T01:55-04:00"), { unit: "minute", increment: 15, zone })
  expect(Instant.format(rounded, zone)).toBe("2026-11-01T01:00:00-05:00")
})

it("uses the zone that it is given, or else the instant's own, or else UTC", () => {
  const text = "2026-07-01T10:20:00+05:45"
  const hourOf = (instant, zone?) => Instant.format(Instant.round(instant, { unit: "hours", zone }))
  for (const zoned of [
    Temporal.ZonedDateTime.from(`${text}[Asia/Kathmandu]`),
    Temporal.ZonedDateTime.from(`${text}[+05:45]`),
    ...[`${text}[Asia/Kathmandu]`, text].map((one) => (DateTime.makeZonedFromString(one) as any).value)
  ])
    expect([hourOf(zoned), hourOf(zoned, "UTC")]).toEqual(["2026-07-01T04:15:00Z", "2026-07-01T05:00:00Z"])
  expect(hourOf(new Date(text))).toBe("2026-07-01T05:00:00Z")
})

it("names a bad option", () => {
  expect(thrown(() => Instant.round(new Date(0), { unit: "minute", increment: 7 })).field).toBe("increment")
  expect(thrown(() => Instant.round(new Date(0), { unit: "hour", zone: "Mars" }))._tag).toBe("TimeZoneError")
})
