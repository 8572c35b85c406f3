import type { InvalidTimeError } from "../../base/errors.js"
import { isError } from "../../base/outcome.js"
import { nanosOfDay } from "../../values/timeOfDay/record.js"
import { rangeFromNanos, lengthOf, startOf, type TimeRange } from "../../values/timeRange/record.js"
import { formatRange } from "../../values/timeRange/text.js"
import { NANOS_PER_DAY, NANOS_PER_MILLI, NANOS_PER_MINUTE, NANOS_PER_SECOND } from "../../values/units.js"
import { type FormatOptions, humanFormat } from "./formats.js"
import { parseHumanRange } from "./ranges.js"

/** Empty where the runtime lacks `formatRange`, or refuses an end before the start, as older ones do. */
const intlRange = (format: Intl.DateTimeFormat, startMillis: number, endMillis: number): string => {
  try {
    return format.formatRange(startMillis, endMillis)
  } catch {
    return ""
  }
}

/** The most natural text for a range that reads back as that range. */
export const formatHumanRange = (range: TimeRange, options: FormatOptions | undefined): string | InvalidTimeError => {
  const format = humanFormat(options)
  if (isError(format)) return format
  const step = options?.style === "medium" ? NANOS_PER_SECOND : NANOS_PER_MINUTE
  const cut = (nanos: number): number => nanos - (nanos % step)
  const [start, end] = [cut(startOf(range)), cut(startOf(range) + lengthOf(range))]
  const shown = rangeFromNanos(start, end - start)
  const readsBack = (text: string): boolean => {
    const back = parseHumanRange(text, options)
    return !isError(back) && startOf(back) === startOf(shown) && lengthOf(back) === lengthOf(shown)
  }
  // Both ends are given on one date, since over midnight `Intl` would print the dates too.
  const viaIntl = intlRange(format.intl, start / NANOS_PER_MILLI, (end % NANOS_PER_DAY) / NANOS_PER_MILLI)
  if (readsBack(viaIntl)) return viaIntl
  const apart = `${format.write(shown.start)} – ${format.write(shown.end)}`
  const isEmpty = !shown.allDay && nanosOfDay(shown.start) === nanosOfDay(shown.end)
  if (isEmpty || readsBack(apart)) return apart
  const plain = formatRange(shown).replace("-", " – ")
  // Only "11:00 – 10:00" is still ambiguous, and "11:00 – 34:00" is not.
  return readsBack(plain) ? plain : plain.replace(/(?<= )\d\d/, (hour) => String(Number(hour) + 24))
}
