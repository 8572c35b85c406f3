import { HumanTime, TimeOfDay, TimeRange } from "effect-time"
import { Option } from "effect"
import { clock } from "../support/models.js"

const INTL_STYLES = [
  [{ timeStyle: "short" }, false],
  [{ timeStyle: "medium" }, true],
  // What `toLocaleTimeString` prints when it is given no style.
  [{ hour: "numeric", minute: "numeric", second: "numeric" }, true],
  [{ hour: "2-digit", minute: "2-digit" }, false]
] as const

/** Every text that a locale prints, for each hour, hour cycle and style, and that does not come back as its time. */
export const roundTripFailures = (locale: string) => {
  const failures: Array<string> = []
  for (const hourCycle of [undefined, "h11", "h12", "h23", "h24"] as const) {
    const printers: Array<[(time) => string, boolean]> = [
      [HumanTime.format({ locale, hourCycle }), false],
      [HumanTime.format({ locale, hourCycle, style: "medium" }), true]
    ]
    for (const [style, hasSeconds] of INTL_STYLES) {
      const { format } = new Intl.DateTimeFormat(locale, { ...style, hourCycle, timeZone: "UTC" })
      // Text that is the same for 09:00 and 21:00 cannot be read back by anyone.
      if (format(9 * 36e5) === format(21 * 36e5)) continue
      printers.push([(time) => format(Date.UTC(2026, 0, 1, time.hour, time.minute, time.second)), hasSeconds])
    }
    for (const [print, hasSeconds] of printers) {
      for (let hour = 0; hour < 24; hour++) {
        for (const [minute, second] of [
          [0, 0],
          [5, 9],
          [59, 48]
        ]) {
          const time = clock(hour, minute, hasSeconds ? second : 0)
          const text = print(time)
          // Where the locale has 12 hours, only the option says that "11:00" is on the 24-hour clock.
          const isTold = hour % 2 === 0 || (hour < 12 && hourCycle?.startsWith("h2"))
          const back = HumanTime.parseOption(text, isTold ? { locale, hourCycle } : { locale })
          if (Option.isNone(back) || !TimeOfDay.equals(back.value, time))
            failures.push(`${locale} ${hourCycle} ${text}`)
        }
      }
    }
  }
  return failures
}

/** The lists of ranges that `parseRanges` does not read back from `formatRange`. */
export const rangeRoundTripFailures = (locale: string) =>
  (["short", "medium"] as const).flatMap((style) => {
    const ranges = "09:00-17:30 09:00-11:00 17:30-21:00 00:00-12:00 18:00-24:00 10:00-02:00 11:00-10:00 00:00-24:00"
    const text = ranges
      .split(" ")
      .map((range) => HumanTime.formatRange(TimeRange.parseUnsafe(range), { locale, style }))
    const back = Option.getOrElse(HumanTime.parseRangesOption(text.join(", "), { locale }), () => [])
    return back.map(TimeRange.format).join(" ") === ranges ? [] : [`${locale}: ${text.join(", ")}`]
  })
