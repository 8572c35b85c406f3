/** Converts the changes on the local clock to instants. */
import { localDayAt, localToEpochSecond, type Zone } from "../../calendar/zones.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import type { Direction, Timetable } from "./chunk.js"
import { LocalChanges } from "./localChanges.js"

/** A position between two changes, in epoch seconds. */
export interface Changes {
  readonly isOpen: boolean
  /** The change ahead, or an infinity if there is none. One beyond the limit may be missed, or be none. */
  readonly at: number
  /** Moves beyond the change ahead. */
  pass(): void
}

export class RuleChanges implements Changes {
  isOpen: boolean
  at: number

  private readonly zone: Zone
  private readonly localChanges: LocalChanges
  /** A local change that has been read ahead, and comes next. */
  private peeked: number | undefined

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
