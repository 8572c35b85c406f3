/** A date and time with no offset, on the clock of a time zone. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../base/errors.js"
import { misspeltOption } from "../base/options.js"
import { invalid, isError } from "../base/outcome.js"
import { validateText } from "../base/scanning.js"
import { epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"
import { atNanos } from "../values/timeOfDay/record.js"
import { formatThousandths, formatUtcSecond, localSecond } from "./instants.js"
import { dateAndTimeOf, parseIsoInstant } from "./isoInstants.js"
import { type Disambiguation, DISAMBIGUATIONS, isDisambiguation, onDay } from "./occurrences.js"
import { isZoneName, type Zone, zoneNamed } from "./zones.js"

export interface LocalOptions {
  readonly zone: string
  readonly disambiguation?: Disambiguation | undefined
}

export interface LocalClock {
  readonly zone: Zone
  readonly disambiguation: Disambiguation
}

export const localClockOf = (options: LocalOptions): LocalClock | TimeZoneError | InvalidTimeError => {
  const zone =
    misspeltOption(options, { zone: isZoneName, disambiguation: isDisambiguation }) ?? zoneNamed(options?.zone)
  if (isError(zone)) return zone
  const { disambiguation = "compatible" } = options
  return isDisambiguation(disambiguation)
    ? { zone, disambiguation }
    : invalid("disambiguation", disambiguation, DISAMBIGUATIONS)
}

/** Text with an offset goes by that offset. */
export const parseLocalInstant = (
  text: string,
  { zone, disambiguation }: LocalClock
): Instant | TimeParseError | TimeZoneError | InvalidTimeError => {
  const local = validateText(text) ?? dateAndTimeOf(text)
  // A year of six digits needs an offset.
  return isError(local) || local.end < text.length || !/^\d/.test(text)
    ? parseIsoInstant(text)
    : onDay(atNanos(local.nanos), local.epochDay, zone, disambiguation)
}

/** As `<input type="datetime-local">` has it: with no seconds if they are zero. */
export const formatLocalInstant = (instant: Instant, zone: Zone): string | InvalidTimeError => {
  const local = localSecond(instant, zone.offsetAt(epochSecondOf(instant)))
  if (isError(local)) return local
  return (formatUtcSecond(local) + formatThousandths(microsOfSecond(instant)))
    .replace(/:00$/, "")
    .replace(/(?<=\.\d+?)0+$/, "")
}
