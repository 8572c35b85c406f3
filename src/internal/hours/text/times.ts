/** The times of one rule, as `HumanTime` reads them. */
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { type Cursor, cursorOn, fail, matchesAt, nextAt, takeMatch } from "../../text/human/cursor.js"
import { isEither, scanRange, takeListJoint, UNCLEAR } from "../../text/human/ranges.js"
import { expectEnd } from "../../text/human/resolve.js"
import { NANOS_PER_MINUTE } from "../../values/units.js"
import { ALL_DAY, MINUTES_PER_DAY, type Opening } from "../record.js"

const AROUND_THE_CLOCK = /24 ?(?:\/ ?(?:7|24)|x7|h(?:ours?|rs?)?)(?! *[-\d]|[a-z])|all day/y

/** As the grammar has them. These are on the 24-hour clock, even `11:00-10:00`. */
const TO_THE_LETTER = /\d\d:\d\d *- *\d\d:\d\d/y

/** Takes one range, and adds it to those of its list so far. */
export const scanOpening = (cursor: Cursor, openings: Array<Opening>): void => {
  if (takeMatch(cursor, AROUND_THE_CLOCK)) return void openings.push(...ALL_DAY)
  const at = nextAt(cursor)
  const range = scanRange(cursor, matchesAt(cursor, at, TO_THE_LETTER))
  const { first, last } = range
  const start = range.start / NANOS_PER_MINUTE
  const end = start + (range.length / NANOS_PER_MINUTE || MINUTES_PER_DAY)
  if (start % 1 !== 0 || end % 1 !== 0) fail(cursor, at, "whole minutes")
  if (first.hour === 24 && end < MINUTES_PER_DAY) fail(cursor, at, "a start before 24:00")
  // "11-12am" is as often a long day as the last hour of one.
  const mayBeLong = isEither(first) && last.period && end === MINUTES_PER_DAY
  // In "9-12, 1-5" the second range is hardly at night.
  const mayBeLater = isEither(first) && isEither(last) && !last.fullClock && start < (openings.at(-1)?.start ?? 0)
  if (mayBeLong || mayBeLater) fail(cursor, at, UNCLEAR)
  openings.push({ start, end })
}

export const readOpenings = (text: string): Array<Opening> | TimeParseError => {
  const cursor = cursorOn(text, undefined)
  if (isError(cursor)) return cursor
  const openings: Array<Opening> = []
  do scanOpening(cursor, openings)
  while (!cursor.error && takeListJoint(cursor))
  expectEnd(cursor, "range")
  return cursor.error ?? openings
}
