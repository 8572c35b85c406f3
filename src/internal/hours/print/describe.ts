/** Opening hours as lines for people, through `Intl`. */
import { isFunction, isString } from "effect/Predicate"
import { boundedCache } from "../../base/boundedCache.js"
import type { InvalidTimeError } from "../../base/errors.js"
import type { OptionChecks } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { DEFAULT_LOCALE, isKnownLocale, LOCALE_CACHE_SIZE, resolveLocale } from "../../text/locale.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import {
  type Interval,
  isYearly,
  LAST_YEAR,
  type Opening,
  type OpeningHours,
  type Rule,
  runsOf
} from "../model/record.js"
import { sampleDate } from "../parse/names.js"
import { displayedRules } from "./displayedRules.js"
import { isWholeMonths, monthOf } from "./format.js"

/**
 * `locale` is `en-US` if left out. `Intl` has no words for the other three, which are English unless given. `nth` counts
 * from 1 at the start of a month, or from -1 at its end.
 *
 * @category models
 * @example
 * const options: OpeningHours.DescribeOptions = { locale: "de", closed: "geschlossen" }
 * OpeningHours.describe(OpeningHours.parseUnsafe("Dec 25 off", { zone: "UTC" }), options) // => ["25. Dez. geschlossen"]
 */
export interface DescribeOptions {
  readonly locale?: string | undefined
  readonly closed?: string | undefined
  readonly holidays?: string | undefined
  readonly nthWeekday?: ((weekday: string, nth: number) => string) | undefined
}

export const DESCRIBE_OPTIONS: OptionChecks<DescribeOptions> = {
  locale: isKnownLocale,
  closed: isString,
  holidays: isString,
  nthWeekday: isFunction
}

export interface Formatters {
  readonly weekday: (weekday: number) => string
  readonly dates: (dates: Interval<string>) => string
  /** A date with or without its year, from its milliseconds in UTC. */
  readonly date: (millis: number, withYear: boolean) => string
  readonly time: (minutes: number) => string
  readonly opening: (opening: Opening) => string
}

const between = (from: string, to: string): string => (from === to ? from : `${from}–${to}`)

export const formattersFor: (resolved: string) => Formatters = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string): Formatters => {
    const format = (options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat =>
      new Intl.DateTimeFormat(locale, { ...options, calendar: "gregory", timeZone: "UTC" })
    const weekdays = format({ weekday: "short" })
    const months = format({ month: "short" })
    const yearly = format({ month: "short", day: "numeric" })
    const dated = format({ year: "numeric", month: "short", day: "numeric" })
    const times = format({ timeStyle: "short" })
    const wholeHours = times.resolvedOptions().hour12 ? format({ hour: "numeric" }) : times
    const hours = new Intl.NumberFormat(locale, { style: "unit", unit: "hour", unitDisplay: "long" })
    const time = (minutes: number): string => (minutes % 60 === 0 ? wholeHours : times).format(minutes * 60_000)
    return {
      weekday: (weekday) => weekdays.format(sampleDate(1, weekday)),
      dates: (dates) => {
        const write = (date: string): string =>
          isYearly(dates)
            ? (isWholeMonths(dates) ? months : yearly).format(sampleDate(monthOf(date), Number(date.slice(-2))))
            : dated.format(Date.parse(date))
        return between(write(dates.from), write(dates.to))
      },
      date: (millis, withYear) => (withYear ? dated : yearly).format(millis),
      time,
      opening: ({ start, end }) => {
        const length = hours.format((end - start) / 60)
        if (start === 0 && end === MINUTES_PER_DAY) return length
        return `${time(start)}–${time(end)}${end - start >= MINUTES_PER_DAY ? ` (${length})` : ""}`
      }
    }
  }
)

const ORDINALS = ["1st", "2nd", "3rd", "4th", "5th"]

const inEnglish = (weekday: string, nth: number): string =>
  `${nth === -1 ? "last" : ORDINALS[Math.abs(nth) - 1] + (nth < 0 ? " last" : "")} ${weekday}`

export const describeHours = (
  hours: OpeningHours,
  options: DescribeOptions | undefined
): Array<string> | InvalidTimeError => {
  const {
    locale = DEFAULT_LOCALE,
    closed = "closed",
    holidays = "Public holidays",
    nthWeekday = inEnglish
  } = options ?? {}
  const resolved = resolveLocale(locale)
  if (isError(resolved)) return resolved
  const write = formattersFor(resolved)
  const line = (rule: Rule): string => {
    const days = [
      rule.years.map(({ from, to }) => between(String(from), to === LAST_YEAR ? "" : String(to))),
      rule.dates.map(write.dates),
      rule.holidays === "only" ? [holidays] : [],
      [
        ...runsOf(rule.weekdays).map(({ from, to }) => between(write.weekday(from), write.weekday(to))),
        ...rule.nthWeekdays.map(({ weekday, nth }) => nthWeekday(write.weekday(weekday), nth)),
        ...(rule.holidays === "also" ? [holidays] : [])
      ]
    ]
    const named = days.flatMap((part) => part.join(", ") || []).join(" ") || between(write.weekday(1), write.weekday(7))
    return `${named} ${rule.adds ? "+ " : ""}${rule.openings.map(write.opening).join(", ") || closed}`
  }
  const rules = displayedRules(hours)
  return rules.length > 0 ? rules.map(line) : [closed]
}
