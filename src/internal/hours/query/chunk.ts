/** What the queries need of a record: when it opens and closes on the local clock, a day, a week or a year at a time. */
import type { Zone } from "../../calendar/zones.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import type { Opening, Interval } from "../model/record.js"
import type { Run } from "../years/selectors.js"

export type Direction = 1 | -1

export type Openings = ReadonlyArray<Opening>

/** A day, a week or a year. */
export interface Chunk {
  readonly firstDay: number
  readonly days: number
  /**
   * The minutes from its start at which it opens and closes in turn. What is open at either end of the chunk has a
   * change there.
   */
  readonly changeMinutes: ReadonlyArray<number>
}

/** When the rules open, on the local clock. */
export interface RuleTimetable {
  readonly zone: Zone
  /** The openings that start on an epoch day, in order and apart. */
  openingsOn(day: number): Openings
  /** The chunk that holds an epoch day. */
  chunkOf(day: number): Chunk
  /**
   * A search has come from the day `since` to `day`, and found nothing. This returns the day to go on from: that one,
   * a further one if all between would only repeat what it has seen, or none if that goes for all further days.
   */
  skipRepeats(since: number, day: number, direction: Direction): number | undefined
}

export interface Timetable extends RuleTimetable {
  /** In epoch seconds, in order and apart. Only `closures.ts` takes them out of the open time. */
  readonly closures: ReadonlyArray<Run>
  /** Absent if the list of holidays is complete. */
  readonly holidayYears: Interval<number> | undefined
  /** The same hours if every day were a holiday. */
  asHolidays(): Timetable
}

/** The changes of some days in a row, after an overnight opening that runs `pastMidnight` minutes into the first. */
export const changeMinutesOf = (days: ReadonlyArray<Openings>, pastMidnight: number): Array<number> => {
  const changeMinutes = pastMidnight > 0 ? [0, pastMidnight] : []
  for (let day = 0; day < days.length; day++) {
    for (const opening of days[day]!) {
      const start = day * MINUTES_PER_DAY + opening.start
      const end = Math.min(day * MINUTES_PER_DAY + opening.end, days.length * MINUTES_PER_DAY)
      const last = changeMinutes.length - 1
      if (last < 0 || start > changeMinutes[last]!) changeMinutes.push(start, end)
      else changeMinutes[last] = Math.max(changeMinutes[last]!, end)
    }
  }
  // A copy has no spare room.
  return changeMinutes.slice()
}

/** The part of a chunk that a walk has ahead of it at the start of a day, or backward at its end. */
export const restOfChunk = (chunk: Chunk, day: number, direction: Direction): Chunk => {
  const [firstDay, end] = direction > 0 ? [day, chunk.firstDay + chunk.days] : [chunk.firstDay, day + 1]
  const days = end - firstDay
  if (days === chunk.days) return chunk
  const shift = (firstDay - chunk.firstDay) * MINUTES_PER_DAY
  const changeMinutes: Array<number> = []
  for (let index = 0; index < chunk.changeMinutes.length; index += 2) {
    const opens = Math.max(chunk.changeMinutes[index]! - shift, 0)
    const closes = Math.min(chunk.changeMinutes[index + 1]! - shift, days * MINUTES_PER_DAY)
    if (opens < closes) changeMinutes.push(opens, closes)
  }
  return { firstDay, days, changeMinutes }
}
