/** What RFC 9557 lets follow an instant: a time zone in brackets, and then tags such as `[u-ca=hebrew]`. */
import type { TimeParseError } from "../base/errors.js"
import { parseError } from "../base/scanning.js"

const ANNOTATION = /\[(!)?(?:([a-z_][a-z\d_-]*)=([A-Za-z\d]+(?:-[A-Za-z\d]+)*)|([^[\]=]+))\]/y

/** `Europe/Berlin`, `Etc/GMT+1`, `+02:00`, or Java's `GMT+02:00`. */
const ZONE_NAME = /^(?:(?:GMT|UTC?)?[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?|[A-Za-z._][\w.+-]*(?:\/[A-Za-z._][\w.+-]*)*)$/

/** Checks the annotations from `start` to the end of the text. By default, a time zone need only look like one. */
export const validateAnnotations = (
  text: string,
  start: number,
  validateZone = (zone: string): TimeParseError | undefined =>
    ZONE_NAME.test(zone) ? undefined : parseError(text, start + 1, "the name of a time zone")
): TimeParseError | undefined => {
  const calendars = new Set<string>()
  let isCalendarCritical = false
  for (let at = start; at < text.length;) {
    ANNOTATION.lastIndex = at
    if (at === start && text[at] !== "[") return parseError(text, at, "the end of the text after the offset")
    const [whole, isCritical, key, value, zone] = ANNOTATION.exec(text) ?? []
    if (!whole || (zone && at > start)) return parseError(text, at, "[zone], and then any [key=value]")
    // A calendar does not change the instant.
    if (isCritical && key && key !== "u-ca") return parseError(text, at, "no critical tag but the calendar")
    if (key === "u-ca") {
      isCalendarCritical ||= isCritical !== undefined
      // Section 3.3
      if (calendars.add(value!.toLowerCase()).size > 1 && isCalendarCritical)
        return parseError(text, at, "one calendar, since a tag for it is critical")
    }
    const invalidZone = zone ? validateZone(zone) : undefined
    if (invalidZone) return invalidZone
    at += whole.length
  }
  return undefined
}
