/** The times on the local clock at which hours open and close, one after another, forward or backward. */
import { countBefore } from "../../base/search.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { SECONDS_PER_DAY } from "../../values/units.js"
import { type Chunk, type Direction, restOfChunk, type Timetable } from "./chunk.js"

export class LocalChanges {
  /** Whether it is open where the walk starts. Each change then toggles that. */
  readonly startsOpen: boolean
  /** The day of the last real change, which the caller keeps. Long after it, the walk skips ahead (see `skipRepeats`). */
  quietSince: number

  private readonly timetable: Timetable
  private readonly direction: Direction
  private readonly lastDay: number
  private chunk: Chunk
  private index: number

  /** Walks from the start of `day`, or backward from its end. It may stop once it is beyond `lastDay`. */
  constructor(timetable: Timetable, day: number, direction: Direction, lastDay: number) {
    this.timetable = timetable
    this.direction = direction
    this.lastDay = lastDay
    this.quietSince = day
    this.chunk = timetable.chunkOf(day)
    const midnight = (day - this.chunk.firstDay) * MINUTES_PER_DAY
    const changesBefore = countBefore(this.chunk.changeMinutes, (change) =>
      direction > 0 ? change <= midnight : change < midnight + MINUTES_PER_DAY
    )
    this.startsOpen = changesBefore % 2 === 1
    this.index = direction > 0 ? changesBefore : changesBefore - 1
  }

  /** The next change, in seconds on the local clock; infinite if there is none. */
  next(): number {
    const { direction } = this
    for (;;) {
      const { firstDay, days, changeMinutes } = this.chunk
      if (this.index < 0 || this.index >= changeMinutes.length) {
        if (this.nextChunk()) continue
        return direction * Infinity
      }
      const minute = changeMinutes[this.index]!
      this.index += direction
      const isAtEndOfChunk = minute === (direction > 0 ? days * MINUTES_PER_DAY : 0)
      if (isAtEndOfChunk) {
        if (!this.nextChunk()) return direction * Infinity
        // A period that continues in the next chunk appears to close in one and to open in the other. Skip both.
        if (this.chunk.changeMinutes[this.index] === (direction > 0 ? 0 : this.chunk.days * MINUTES_PER_DAY)) {
          this.index += direction
          continue
        }
      }
      return firstDay * SECONDS_PER_DAY + minute * 60
    }
  }

  /** Returns whether there is a chunk left to read. */
  private nextChunk(): boolean {
    const { direction, chunk } = this
    const adjacent = direction > 0 ? chunk.firstDay + chunk.days : chunk.firstDay - 1
    if ((adjacent - this.lastDay) * direction > 0) return false
    const day = this.timetable.skipRepeats(this.quietSince, adjacent, direction)
    if (day === undefined) return false
    // A timetable may go over from days to years in the middle of a walk.
    this.chunk = restOfChunk(this.timetable.chunkOf(day), day, direction)
    this.index = direction > 0 ? 0 : this.chunk.changeMinutes.length - 1
    return true
  }
}
