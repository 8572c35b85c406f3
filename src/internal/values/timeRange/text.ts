import { assertTag } from "../../base/arguments.js"
import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { parseError, validateText } from "../../base/scanning.js"
import type { TimeOfDay } from "../timeOfDay/record.js"
import { parseIso, formatIso } from "../timeOfDay/text.js"
import { NANOS_PER_DAY } from "../units.js"
import { lengthOf, rangeOf, startOf, type TimeRange } from "./record.js"

const formatEnd = (time: TimeOfDay): string => {
  const text = formatIso(time)
  return text.endsWith(":00") ? text.slice(0, 5) : text
}

export const formatRange = (range: TimeRange): string =>
  `${formatEnd(assertTag(range, "TimeRange").start)}-${startOf(range) + lengthOf(range) === NANOS_PER_DAY ? "24:00" : formatEnd(range.end)}`

export const parseRange = (text: string): TimeRange | TimeParseError => {
  const invalidText = validateText(text)
  if (invalidText) return invalidText
  const dash = text.indexOf("-")
  const start = parseIso(dash < 0 ? text : text.slice(0, dash))
  if (isError(start)) return parseError(text, start.position, start.expected)
  if (dash < 0) return parseError(text, text.length, '"-" and the end of the range')
  const endText = text.slice(dash + 1)
  const end = parseIso(endText, true)
  if (isError(end)) return parseError(text, dash + 1 + end.position, end.expected)
  // 24:00 is the only end that the strict reader refuses.
  return rangeOf(start, end, isError(parseIso(endText)))
}
