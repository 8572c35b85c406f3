import { outcome } from "#major"
import { Effect } from "effect"
import { Daily, SystemClock } from "effect-time"
import { Temporal } from "temporal-polyfill"
import { clock, epoch, epochMicros } from "../support/models.js"

const MODES = ["compatible", "earlier", "later", "reject"] as const

export const transitionsOf = (zone: string) => {
  const found: Array<Temporal.ZonedDateTime> = []
  let next = Temporal.Instant.from("1970-01-01T00:00Z").toZonedDateTimeISO(zone).getTimeZoneTransition("next")
  for (; next && next.year <= 2037; next = next.getTimeZoneTransition("next")) found.push(next)
  return found
}

const temporalAt = (local: Temporal.PlainDateTime, zone: string, disambiguation) => {
  try {
    return local.toZonedDateTime(zone, { disambiguation }).epochNanoseconds / 1000n
  } catch {
    return "rejected"
  }
}

const ourAnswer = (effect) => {
  const result = outcome(effect)
  return result._tag === "TimeZoneError" ? "rejected" : epochMicros(result)
}

const stoppedAt = (micros: bigint, zone: string) =>
  Effect.provideService(SystemClock.SystemClock, {
    now: Effect.succeed(epoch(micros)),
    zone: Effect.succeed(zone)
  } as any)

/**
 * Where `Daily` and Temporal differ around a transition: for the times on both edges and in the middle of what it skips
 * or repeats, and 02:30; on the five days around it; in each mode; asked from just before and from each occurrence.
 */
export const differencesAround = (transition: Temporal.ZonedDateTime) => {
  const zone = transition.timeZoneId
  const justBefore = transition.subtract({ seconds: 1 })
  const shift = (transition.offsetNanoseconds - justBefore.offsetNanoseconds) / 1e9
  const edge = transition.toPlainTime()
  const times = [
    edge,
    edge.subtract({ seconds: 1 }),
    justBefore.toPlainTime(),
    justBefore.toPlainTime().add({ seconds: 1 }),
    edge.subtract({ seconds: Math.trunc(shift / 2) }),
    Temporal.PlainTime.from("02:30")
  ]
  const days = [-2, -1, 0, 1, 2].map((count) => transition.toPlainDate().add({ days: count }))
  const differences: Array<string> = []

  for (const plainTime of new Map(times.map((time) => [time.toString(), time])).values()) {
    const time = clock(plainTime.hour, plainTime.minute, plainTime.second)
    const locals = days.map((day) => day.toPlainDateTime(plainTime))
    const later = locals.map((local) => temporalAt(local, zone, "later") as bigint)
    for (const disambiguation of MODES) {
      const expected = locals.map((local) => temporalAt(local, zone, disambiguation))
      const note = (what: string, ours, theirs) =>
        ours !== theirs && differences.push(`${zone} ${plainTime} ${disambiguation} ${what}: ${ours}, not ${theirs}`)
      days.forEach((day, index) =>
        note(`on ${day}`, ourAnswer(Daily.onDate(time, day, { zone, disambiguation })), expected[index])
      )

      // A rejected day counts as still to come until its later reading has passed.
      const instants = expected.map((instant, index) => (instant === "rejected" ? later[index] : instant))
      for (const now of [
        instants[0],
        instants[1] - 1n,
        instants[1],
        instants[2] - 1n,
        instants[2],
        instants[3] - 1n,
        transition.epochNanoseconds / 1000n
      ]) {
        note(
          `after ${now}`,
          ourAnswer(Daily.next(time, { disambiguation }).pipe(stoppedAt(now, zone))),
          expected[instants.findIndex((instant) => instant > now)]
        )
      }
    }
  }
  return differences
}
