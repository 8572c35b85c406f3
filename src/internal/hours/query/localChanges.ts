/** The times on the local clock at which hours open and close, one after another, forward or backward. */
import { countBefore } from "../../base/search.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import { MINUTES_PER_DAY } from "../model/record.js"
import type { Direction, Page, Timetable } from "./timetable.js"

export class LocalEdges {
  /** Whether it is open where the walk starts. Each edge then turns that over. */
  readonly startsOpen: boolean
  /** The day of the last real change, which the caller keeps. Long after it, the walk skips what only repeats. */
  quietSince: number

  private readonly timetable: Timetable
  private readonly direction: Direction
  private readonly lastDay: number
  private page: Page
  private index: number

  /** Walks from the start of `day`, or backward from its end. It may stop once it is beyond `lastDay`. */
  constructor(timetable: Timetable, day: number, direction: Direction, lastDay: number) {
    this.timetable = timetable
    this.direction = direction
    this.lastDay = lastDay
    this.quietSince = day
    this.page = timetable.pageOf(day)
    const midnight = (day - this.page.firstDay) * MINUTES_PER_DAY
    const edgesBefore = countBefore(this.page.edges, (edge) =>
      direction > 0 ? edge <= midnight : edge < midnight + MINUTES_PER_DAY
    )
    this.startsOpen = edgesBefore % 2 === 1
    this.index = direction > 0 ? edgesBefore : edgesBefore - 1
  }

  /** The next edge, in seconds on the local clock; infinite if there is none. */
  next(): number {
    const { direction } = this
    for (;;) {
      const { firstDay, days, edges } = this.page
      if (this.index < 0 || this.index >= edges.length) {
        if (this.turnPage()) continue
        return direction * Infinity
      }
      const minute = edges[this.index]!
      this.index += direction
      const isAtEndOfPage = minute === (direction > 0 ? days * MINUTES_PER_DAY : 0)
      if (isAtEndOfPage) {
        if (!this.turnPage()) return direction * Infinity
        // A period that goes on in the next page has an edge in each, and neither is real.
        if (this.page.edges[this.index] === (direction > 0 ? 0 : this.page.days * MINUTES_PER_DAY)) {
          this.index += direction
          continue
        }
      }
      return firstDay * SECONDS_PER_DAY + minute * 60
    }
  }

  /** Says whether there is a page left to read. */
  private turnPage(): boolean {
    const { direction, page } = this
    const adjacent = direction > 0 ? page.firstDay + page.days : page.firstDay - 1
    if ((adjacent - this.lastDay) * direction > 0) return false
    const day = this.timetable.skipRepeats(this.quietSince, adjacent, direction)
    if (day === undefined) return false
    this.page = this.timetable.pageOf(day)
    this.index = direction > 0 ? 0 : this.page.edges.length - 1
    return true
  }
}
