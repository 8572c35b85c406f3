/** Closures are taken out of the open time last, and only here. So no rule and no edit can open one. */
import { countBefore } from "../../base/search.js"
import { transitionBetween } from "../../calendar/offsets.js"
import { localToEpochSecond, type Zone } from "../../calendar/zones.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import { mergeOpenings, type Opening, shiftOpenings, subtractOpenings } from "../model/record.js"
import type { Run } from "../years/selectors.js"
import type { Direction, Timetable } from "./chunk.js"
import { type Changes, RuleChanges } from "./ruleChanges.js"

/** The closures that have some of the time from one epoch second to another. */
export const closuresIn = ({ closures }: Timetable, start: number, end: number): ReadonlyArray<Run> =>
  closures.length === 0
    ? closures
    : closures.slice(
        countBefore(closures, (closure) => closure.end <= start),
        countBefore(closures, (closure) => closure.start < end)
      )

/** Whatever the zone, the openings of a day lie within this. */
export const reachOf = (day: number): Run => ({ start: (day - 1) * SECONDS_PER_DAY, end: (day + 3) * SECONDS_PER_DAY })

export const closuresNear = (timetable: Timetable, day: number): ReadonlyArray<Run> => {
  const { start, end } = reachOf(day)
  return closuresIn(timetable, start, end)
}

/** What is left of the openings that start on an epoch day, in epoch seconds. A DST transition may skip one. */
export const secondsOpenOn = (timetable: Timetable, day: number): Array<Run> => {
  const secondOf = (minute: number): number => localToEpochSecond(day * SECONDS_PER_DAY + minute * 60, timetable.zone)
  const runs = timetable.openingsOn(day).map(({ start, end }) => ({ start: secondOf(start), end: secondOf(end) }))
  return subtractOpenings(mergeOpenings(runs.filter(({ start, end }) => start < end)), closuresNear(timetable, day))
}

/** The latest minute that the zone's clock has shown by an epoch second. While an hour repeats, that is its last one. */
const minuteReached = (second: number, zone: Zone): number => {
  const [before, offset] = [zone.offsetAt(second - SECONDS_PER_DAY), zone.offsetAt(second)]
  const beforeSetBack =
    before > offset ? transitionBetween(zone.offsetAt, second - SECONDS_PER_DAY, second) - 1 + before : -Infinity
  return Math.floor(Math.max(second + offset, beforeSetBack) / 60)
}

/** In minutes since 1970. Local times cannot tell the two passes of a repeated hour apart, so it may grow. */
export const onLocalClock = ({ start, end }: Run, zone: Zone): Run => ({
  start: minuteReached(start, zone),
  end: minuteReached(end - 1, zone) + 1
})

/** What is left of the openings that start on an epoch day, in minutes from its midnight, for printing. */
export const openingsLeftOn = (timetable: Timetable, day: number): Array<Opening> => {
  const gaps = mergeOpenings(closuresNear(timetable, day).map((closure) => onLocalClock(closure, timetable.zone)))
  return subtractOpenings(timetable.openingsOn(day), shiftOpenings(gaps, -day * MINUTES_PER_DAY))
}

export class ChangesAroundClosures implements Changes {
  isOpen = false
  at: number

  private readonly timetable: Timetable
  private readonly direction: Direction
  private readonly limit: number | undefined
  private rules: Changes | undefined

  constructor(timetable: Timetable, from: number, direction: Direction, limit?: number) {
    this.timetable = timetable
    this.direction = direction
    this.limit = limit
    this.at = from
    this.pass()
  }

  pass(): void {
    const { direction, limit = direction * Infinity } = this
    const [isOpen, first] = this.stretchBeyond(this.at)
    let at = first
    while ((limit - at) * direction > 0) {
      const [isNextOpen, until] = this.stretchBeyond(at)
      if (isNextOpen !== isOpen) break
      at = until
    }
    this.isOpen = isOpen
    this.at = at
  }

  /** Whether it is open just beyond a second, and the first second at which that may change. */
  private stretchBeyond(from: number): [isOpen: boolean, until: number] {
    const { timetable, direction, limit } = this
    const { closures } = timetable
    const closure =
      direction > 0
        ? closures[countBefore(closures, ({ end }) => end <= from)]
        : closures[countBefore(closures, ({ start }) => start < from) - 1]
    const { start = direction * Infinity, end = start } = closure ?? {}
    const [near, far] = direction > 0 ? [start, end] : [end, start]
    if ((near - from) * direction <= 0) return [false, far]
    if (this.rules?.at === from) this.rules.pass()
    // The changes inside a closure are not walked through, since it may be long.
    if (!this.rules || (this.rules.at - from) * direction < 0)
      this.rules = new RuleChanges(timetable, from, direction, limit)
    return [this.rules.isOpen, (this.rules.at - near) * direction < 0 ? this.rules.at : near]
  }
}
