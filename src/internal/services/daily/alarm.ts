/**
 * Waiting for occurrences, through steps of the wall clock and changes of its time zone. What an alarm waits for is a
 * local date and not an instant, so a date comes once in whatever zone it is reached.
 */
import * as Effect from "effect/Effect"
import {
  firstDayAfter,
  firstWeekdayFrom,
  type Occurrence,
  occurrenceOn,
  type Plan
} from "../../calendar/occurrences.js"
import type { Zone } from "../../calendar/zones.js"
import { type Instant, isBefore } from "../../values/instant/record.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { firstNotGiven, type Given, withGiven } from "../clock/given.js"
import { hasEnded, sleepOrPoll, spanUntil } from "../clock/service.js"
import type { DailyError, DailyPlan } from "./options.js"

/** One of the times, and the date on which it is due next. */
class Alarm {
  private readonly time: TimeOfDay
  private readonly plan: Plan
  private given: Given = []
  private day: number
  /** The last zone in which that date was still ahead. */
  private zone: Zone

  constructor(time: TimeOfDay, plan: Plan, after: Instant, zone: Zone) {
    this.time = time
    this.plan = plan
    this.zone = zone
    this.day = this.firstNewDayAfter(after, zone)
  }

  /** Nothing, beyond the range of instants. */
  dueIn(zone: Zone): Occurrence | undefined {
    return occurrenceOn(this.time, this.day, zone, this.plan.disambiguation)
  }

  /** Notes that its date has been given, and goes on to the next. */
  ring(): void {
    const next = firstWeekdayFrom(this.day + 1, this.plan)
    this.given = withGiven(this.given, this.day, next)
    this.day = firstNotGiven(this.given, next)
  }

  /** Leaves out the dates that have passed, but for those that only a change of zone has put behind. */
  skipPassed(now: Instant, zone: Zone): void {
    this.day = Math.max(this.day, Math.min(this.firstNewDayAfter(now, zone), this.firstNewDayAfter(now, this.zone)))
    if (this.day >= this.firstNewDayAfter(now, zone)) this.zone = zone
  }

  /** After a step back or a change of zone, an earlier date that was never given may lie ahead. */
  lookBack(now: Instant, zone: Zone): void {
    const first = this.firstNewDayAfter(now, zone)
    if (first > this.day) return
    this.day = first
    this.zone = zone
  }

  private firstNewDayAfter(instant: Instant, zone: Zone): number {
    return firstNotGiven(this.given, firstDayAfter(instant, this.time, this.plan, zone))
  }
}

/** The first occurrence, with each alarm that is due at that instant. */
const firstDue = (
  alarms: ReadonlyArray<Alarm>,
  zone: Zone
): (Occurrence & { readonly alarms: Array<Alarm> }) | undefined => {
  let first: ReturnType<typeof firstDue>
  for (const alarm of alarms) {
    const due = alarm.dueIn(zone)
    if (!due) continue
    if (!first || isBefore(due.instant, first.instant)) first = { ...due, alarms: [alarm] }
    else if (!isBefore(first.instant, due.instant)) first.alarms.push(alarm)
  }
  return first
}

/**
 * Returns an Effect that waits for one more occurrence each time it is run. There is none once time has ended. With
 * `since`, the alarms only ever go on by one date.
 */
export const occurrenceWaiter = (
  plan: DailyPlan,
  since?: Instant
): Effect.Effect<Effect.Effect<Instant | undefined, DailyError>, DailyError> =>
  Effect.zipWith(plan.clock.now, plan.zone, (start, startZone) => {
    const alarms = plan.times.map((time) => new Alarm(time, plan, since ?? start, startZone))
    let seen = { now: start, zone: startZone }
    let haveRung: ReadonlyArray<Alarm> = []

    return Effect.gen(function* () {
      for (;;) {
        const [now, zone] = [yield* plan.clock.now, yield* plan.zone]
        if (hasEnded(now)) return undefined
        if (!since) {
          for (const alarm of haveRung) alarm.skipPassed(now, zone)
          if (isBefore(now, seen.now) || zone.id !== seen.zone.id) for (const alarm of alarms) alarm.lookBack(now, zone)
        }
        seen = { now, zone }
        haveRung = []

        const due = firstDue(alarms, zone)
        if (due?.rejection) return yield* Effect.fail(due.rejection)
        if (due && isBefore(now, due.instant)) {
          yield* sleepOrPoll(plan.clock, spanUntil(now, due.instant))
          continue
        }
        haveRung = due?.alarms ?? []
        for (const alarm of haveRung) alarm.ring()
        return due?.instant
      }
    })
  })
