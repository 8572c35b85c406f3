import type { TimeParseError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { cursorOn } from "./cursor.js"
import type { ParseOptions } from "./formats.js"
import { scanWhole } from "./resolve.js"
import { parseByTemplate } from "./templates.js"

export const parseHuman = (input: string, options: ParseOptions | undefined): TimeOfDay | TimeParseError => {
  const known = options?.hourCycle === undefined ? parseByTemplate(input, options?.locale) : undefined
  if (known) return known
  const cursor = cursorOn(input, options)
  return isError(cursor) ? cursor : scanWhole(cursor)
}
