/** The one generator under every query: the instants at which hours open and close, forward or backward. */
import { localToEpochSecond, localDayAt, type Zone } from "../../calendar/zones.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { MAX_DATE_MILLIS, SECONDS_PER_DAY } from "../../values/units.js"
import { LocalChanges } from "./localChanges.js"
import { minutesPastMidnight, type Opening } from "../model/record.js"
import type { Direction, Timetable } from "./chunk.js"

/**
 * A position between two changes, in epoch seconds: `isOpen` is the state there, and `at` the change ahead. It converts
 * the changes on the local clock to instants.
 */
export class Changes {
  isOpen: boolean
  /** Infinite if there is no change ahead. One beyond the limit may be missed. */
  at: number

  private readonly zone: Zone
  private readonly localChanges: LocalChanges
  /** A local change that has been read ahead, and comes next. */
  private peeked: number | undefined

  /** Starts just beyond the second `from`, so a change at that second is behind it. */
  constructor(timetable: Timetable, from: number, direction: Direction, limit?: number) {
    const zone = (this.zone = timetable.zone)
    // Backward it starts a day late, since a clock that has been set back may have reached tomorrow already.
    const firstDay = localDayAt(from, zone) + (direction > 0 ? 0 : 1)
    const lastDay = limit === undefined ? direction * Infinity : localDayAt(limit, zone) + direction
    this.localChanges = new LocalChanges(timetable, firstDay, direction, lastDay)
    this.peeked = undefined
    this.isOpen = this.localChanges.startsOpen
    this.at = this.nextInstant()
    while ((this.at - from) * direction <= 0) this.pass()
  }

  /** Moves beyond the change ahead. */
  pass(): void {
    this.isOpen = !this.isOpen
    this.at = this.nextInstant()
  }

  private nextInstant(): number {
    const { zone, localChanges } = this
    const { quietSince } = localChanges
    for (;;) {
      const local = this.peeked ?? localChanges.next()
      this.peeked = undefined
      if (!Number.isFinite(local)) return local
      localChanges.quietSince = Math.floor(local / SECONDS_PER_DAY)
      const offset = zone.offsetAt(local - SECONDS_PER_DAY)
      if (offset === zone.offsetAt(local + SECONDS_PER_DAY)) return local - offset

      // There is a DST transition nearby. If the clock jumps from 02:00 to 03:00, hours of 02:10-02:50 open and close at
      // one instant, which is no change at all.
      const instant = localToEpochSecond(local, zone)
      const following = localChanges.next()
      if (!Number.isFinite(following) || localToEpochSecond(following, zone) !== instant) {
        this.peeked = following
        return instant
      }
      localChanges.quietSince = quietSince
    }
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
  // Forward, the next change is an opening if it is closed now. Backward, it is one if it is open now.
  const isOpeningAhead = direction > 0 ? !changes.isOpen : changes.isOpen
  if (isOpeningAhead !== opens && Number.isFinite(changes.at)) changes.pass()
  return Math.abs(changes.at) * 1e3 <= MAX_DATE_MILLIS ? changes.at : undefined
}

const holds = (openings: ReadonlyArray<Opening>, minute: number): boolean =>
  openings.some(({ start, end }) => minute >= start && minute < end)

/** A fast path that needs no `Changes`: away from a DST transition, today's and yesterday's openings decide it. */
export const isOpenAt = (timetable: Timetable, second: number): boolean => {
  const { zone } = timetable
  const offset = zone.offsetAt(second)
  // Only a clock that has been set back can have reached further than it shows.
  if (zone.offsetAt(second - SECONDS_PER_DAY) !== offset) return new Changes(timetable, second, 1, second).isOpen
  const day = Math.floor((second + offset) / SECONDS_PER_DAY)
  const minute = Math.floor((second + offset) / 60) - day * MINUTES_PER_DAY
  return holds(timetable.openingsOn(day), minute) || minute < minutesPastMidnight(timetable.openingsOn(day - 1))
}
