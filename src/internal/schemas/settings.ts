/** How a setting is read: in the strict form if it is one, else as typed, since people write these by hand. */
import type { TimeParseError } from "../base/errors.js"
import { isError } from "../base/outcome.js"
import type { TimeOfDay } from "../values/timeOfDay/record.js"
import { readIso } from "../values/timeOfDay/text.js"
import type { TimeRange } from "../values/timeRange/record.js"
import { readRange } from "../values/timeRange/text.js"
import { readHuman } from "../text/human/read.js"
import { readHumanRange } from "../text/human/ranges.js"

export const readTimeSetting = (text: string): TimeOfDay | TimeParseError => {
  const strict = readIso(text)
  return isError(strict) ? readHuman(text, undefined) : strict
}

export const readRangeSetting = (text: string): TimeRange | TimeParseError => {
  const strict = readRange(text)
  return isError(strict) ? readHumanRange(text, undefined) : strict
}
