/** How a setting is read: in the strict form if it is one, else as typed, since people write these by hand. */
import type { TimeParseError } from "../base/errors.js"
import { isError } from "../base/outcome.js"
import type { TimeOfDay } from "../values/timeOfDay/record.js"
import { parseIso } from "../values/timeOfDay/text.js"
import type { TimeRange } from "../values/timeRange/record.js"
import { parseRange } from "../values/timeRange/text.js"
import { parseHuman } from "../text/human/parse.js"
import { parseHumanRange } from "../text/human/ranges.js"

export const parseTimeSetting = (text: string): TimeOfDay | TimeParseError => {
  const strict = parseIso(text)
  return isError(strict) ? parseHuman(text, undefined) : strict
}

export const parseRangeSetting = (text: string): TimeRange | TimeParseError => {
  const strict = parseRange(text)
  return isError(strict) ? parseHumanRange(text, undefined) : strict
}
