import { isError } from "../../base/outcome.js"
import { parseError } from "../../base/scanning.js"
import { parseIso } from "../../values/timeOfDay/text.js"
import type { Parser } from "./isoParsers.js"

/** What stands before and after the time, in the form of RFC 2822 and in that of C's `asctime`. */
const FORMS = [
  { before: /^ *(?:[A-Z][a-z]{2}, +)?\d+ +[A-Z][a-z]{2} +\d+ +/, after: /^(?: +[+-]\d\d(?:\d\d)?)? *$/ },
  { before: /^ *[A-Z][a-z]{2} +[A-Z][a-z]{2} +\d+ +/, after: /^ +\d+(?: +[+-]\d\d(?:\d\d)?)? *$/ }
]

/** As in Qt, this needs a whole date, of which only the shape is checked, and returns the time as it is written. */
export const rfc2822Parser =
  (zoneNames: boolean): Parser =>
  (text) => {
    for (const { before, after } of FORMS) {
      const start = before.exec(text)?.[0].length
      if (start === undefined) continue
      const end = start + (text[start + 5] === ":" ? 8 : 5)
      if (text[start + 2] !== ":" || end > text.length) return parseError(text, start, "HH:MM or HH:MM:SS")
      const time = parseIso(text.slice(start, end))
      if (isError(time)) return parseError(text, start + time.position, time.expected)
      const rest = zoneNames ? text.slice(end).replace(/ [A-Z]{1,4}$/, "") : text.slice(end)
      return after.test(rest)
        ? time
        : parseError(text, end, 'the rest of the date, and an offset such as "+0100" or none')
    }
    return parseError(text, 0, 'a date and a time, such as "Fri, 13 Feb 1987 13:24:51 +0100"')
  }
