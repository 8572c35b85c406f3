/** The dates of a zone as periods. */
import type { InvalidTimeError, TimeZoneError } from "../base/errors.js"
import { invalid, isError, orThrow, raise } from "../base/outcome.js"
import { earlier, epochSecondOf, isBefore } from "../values/instant/record.js"
import { formatDate, newYearOf, parseWholeDate } from "./dates.js"
import { localDayAt, zoneNamed } from "./zones.js"
import type { TimePeriod } from "../values/timePeriod/record.js"
import { firstInstantOf } from "./calendarDays.js"

const MAX_DATES = 1_000_000

export const periodOfDate = (date: string, zoneName: string): TimePeriod | InvalidTimeError | TimeZoneError => {
  const day = parseWholeDate(date)
  if (day === undefined) return invalid("date", date, "a date as YYYY-MM-DD")
  const zone = zoneNamed(zoneName)
  if (isError(zone)) return zone
  return { start: firstInstantOf(day, zone), end: firstInstantOf(day + 1, zone) }
}

export const splitAtDates = (period: TimePeriod, zoneName: string): Array<{ date: string; period: TimePeriod }> => {
  const zone = orThrow(zoneNamed(zoneName))
  const [first, last] = [localDayAt(epochSecondOf(period.start), zone), localDayAt(epochSecondOf(period.end), zone)]
  if (first < newYearOf(0) || isBefore(firstInstantOf(newYearOf(10_000), zone), period.end) || last - first > MAX_DATES)
    raise(invalid("period", period, "one of at most 1,000,000 dates, in the years 0 to 9999"))
  const parts: Array<{ date: string; period: TimePeriod }> = []
  for (let day = first, { start } = period; isBefore(start, period.end); day++) {
    const end = earlier(firstInstantOf(day + 1, zone), period.end)
    // The zone has skipped this date, or has been set back into it after the next one began.
    if (!isBefore(start, end)) continue
    parts.push({ date: formatDate(day), period: { start, end } })
    start = end
  }
  return parts
}
