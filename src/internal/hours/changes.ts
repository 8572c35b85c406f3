/** The one generator under every query: the instants at which hours open and close, forward or backward. */
import { firstReaching, localDayAt } from "../calendar/zones.js"
import { SECONDS_PER_DAY } from "../values/units.js"
import { MINUTES_PER_DAY } from "./record.js"
import { CALENDAR_DAYS } from "./selecting.js"
import type { Timetable } from "./timetable.js"

export type Direction = 1 | -1

const WEEK_DAYS = 9

/** Hours that change only within the time that summer time skips never change. This many years of it show that. */
const MAX_SKIPPED = 60

/** In epoch seconds. It stands between two changes: `isOpen` is the state there, and `at` the change ahead. */
export class Changes {
  isOpen: boolean
  /** Infinite if there is no change ahead. One beyond the limit may be missed. */
  at: number

  private readonly timetable: Timetable
  private readonly direction: Direction
  private readonly lastDay: number
  private day: number
  private edges: ReadonlyArray<number>
  private index: number
  private quietSince: number
  /** An edge that was read to see whether it cancels the one before. */
  private held: number | undefined

  /** Starts just beyond the second `from`, so a change at that second is behind it. */
  constructor(timetable: Timetable, from: number, direction: Direction, limit?: number) {
    this.timetable = timetable
    this.direction = direction
    // A clock that was set back may have reached tomorrow already.
    this.quietSince = this.day = localDayAt(from, timetable.zone) + (direction > 0 ? 0 : 1)
    this.lastDay = limit === undefined ? direction * Infinity : localDayAt(limit, timetable.zone) + direction
    this.edges = timetable.edgesOn(this.day)
    this.index = direction > 0 ? 0 : this.edges.length - 1
    this.held = undefined
    this.isOpen = false
    this.at = this.nextInstant()
    while ((this.at - from) * direction <= 0) this.pass()
  }

  /** Moves beyond the change ahead. */
  pass(): void {
    this.isOpen = !this.isOpen
    this.at = this.nextInstant()
  }

  private nextInstant(): number {
    const { zone, breaks } = this.timetable
    for (let skipped = 0; skipped < MAX_SKIPPED;) {
      const local = this.held ?? this.nextLocal()
      this.held = undefined
      if (!Number.isFinite(local)) return local
      const offset = zone.offsetAt(local - SECONDS_PER_DAY)
      if (offset === zone.offsetAt(local + SECONDS_PER_DAY)) return local - offset
      // Two edges that the clock skips together are no change.
      const instant = firstReaching(local, zone)
      const following = this.nextLocal()
      if (!Number.isFinite(following) || firstReaching(following, zone) !== instant) {
        this.held = following
        return instant
      }
      if (!breaks.some((day) => (day - this.day) * this.direction > 0)) skipped++
    }
    return this.direction * Infinity
  }

  /** The next edge, in seconds on the local clock. */
  private nextLocal(): number {
    const direction = this.direction
    const farMidnight = direction > 0 ? MINUTES_PER_DAY : 0
    for (;;) {
      while (this.index < 0 || this.index >= this.edges.length) if (!this.nextDay()) return direction * Infinity
      const minute = this.edges[this.index]!
      const local = this.day * SECONDS_PER_DAY + minute * 60
      this.index += direction
      if (minute === farMidnight) {
        if (!this.nextDay()) return direction * Infinity
        if (this.edges.length > 0 && this.edges[this.index] === MINUTES_PER_DAY - farMidnight) {
          this.index += direction
          continue
        }
      }
      this.quietSince = this.day
      return local
    }
  }

  private nextDay(): boolean {
    const direction = this.direction
    const timetable = this.timetable
    if ((this.day - this.quietSince) * direction > (timetable.isWeekly ? WEEK_DAYS : CALENDAR_DAYS)) {
      // Every kind of day has passed without a change, so there is none until the next break.
      const isAhead = (day: number): boolean => (day - this.quietSince) * direction > -2
      const nextBreak = direction > 0 ? timetable.breaks.find(isAhead) : timetable.breaks.findLast(isAhead)
      if (nextBreak === undefined) return false
      if ((nextBreak - this.day) * direction > 2) this.day = nextBreak - 2 * direction
      this.quietSince = this.day
    }
    if ((this.day - this.lastDay) * direction >= 0) return false
    this.day += direction
    this.edges = timetable.edgesOn(this.day)
    this.index = direction > 0 ? 0 : this.edges.length - 1
    return true
  }
}

/** The next opening or closing beyond a second, if there is one. */
export const nextChange = (
  timetable: Timetable,
  from: number,
  direction: Direction,
  opens: boolean
): number | undefined => {
  const changes = new Changes(timetable, from, direction)
  // Forward, the change ahead of a closed stretch is an opening. Backward, it is the closing that began the stretch.
  if (changes.isOpen === (opens === direction > 0) && Number.isFinite(changes.at)) changes.pass()
  return Math.abs(changes.at) <= Number.MAX_SAFE_INTEGER ? changes.at : undefined
}

/** Away from a change of the clock, the day's edges say it. A test holds both ways to one model. */
export const isOpenAt = (timetable: Timetable, second: number): boolean => {
  const { zone } = timetable
  const offset = zone.offsetAt(second)
  // Only a clock that has been set back can have reached further than it shows.
  if (zone.offsetAt(second - SECONDS_PER_DAY) !== offset) return new Changes(timetable, second, 1, second).isOpen
  const day = Math.floor((second + offset) / SECONDS_PER_DAY)
  const ofDay = second + offset - day * SECONDS_PER_DAY
  const edges = timetable.edgesOn(day)
  let passed = 0
  while (passed < edges.length && edges[passed]! * 60 <= ofDay) passed++
  return (passed & 1) === 1
}
