/** Where slots may start. No grid depends on the window that is asked about. */
import { transitionBetween } from "../../calendar/offsets.js"
import { localToEpochSecond, localDayAt, type Zone } from "../../calendar/zones.js"
import { SECONDS_PER_DAY } from "../../values/units.js"

/** Starts lie whole steps after `origin`, and before `until`. Both are epoch seconds. */
export interface GridSegment {
  readonly origin: number
  readonly until: number
}

/** Returns the segment that holds an epoch second. */
export type Grid = (second: number) => GridSegment

export const fromOpening =
  (opening: number): Grid =>
  () => ({ origin: opening, until: Infinity })

/** Real time, counted anew from each midnight. */
export const fromEachMidnight =
  (zone: Zone): Grid =>
  (second) => {
    const midnightOf = (day: number): number => localToEpochSecond(day * SECONDS_PER_DAY, zone)
    const date = localDayAt(second, zone)
    // A clock that has been set back may have reached tomorrow already.
    const day = midnightOf(date + 1) <= second ? date + 1 : date
    return { origin: midnightOf(day), until: midnightOf(day + 1) }
  }

/** The times that the clock shows. So a segment ends at midnight, and also at a DST transition. */
export const onTheClock =
  (zone: Zone): Grid =>
  (second) => {
    const offset = zone.offsetAt(second)
    const origin = localDayAt(second, zone) * SECONDS_PER_DAY - offset
    const midnight = origin + SECONDS_PER_DAY
    return {
      origin,
      until: zone.offsetAt(midnight) === offset ? midnight : transitionBetween(zone.offsetAt, second, midnight)
    }
  }
