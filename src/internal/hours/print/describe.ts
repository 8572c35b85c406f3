/** Opening hours as lines for people, through `Intl`. */
import { isFunction, isString } from "effect/Predicate"
import { boundedCache } from "../../base/boundedCache.js"
import type { InvalidTimeError } from "../../base/errors.js"
import type { OptionChecks } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { displayWordsOf } from "../../text/displayWords.js"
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
import { onLocalClock } from "../query/closures.js"
import { timetableOf } from "../query/timetable.js"
import type { Run } from "../years/selectors.js"
import { displayedRules } from "./displayedRules.js"
import { isWholeMonths, monthOf } from "./format.js"

/**
 * `locale` is `en-US` if left out. The other three replace its words. In a language that has none here, a line that
 * needs a word that you have not given is all English. `nth` counts from 1 at the start of a month, or from -1 at its end.
 *
 * @category models
 * @example
 * const options: OpeningHours.DescribeOptions = { locale: "de", closed: "zu" }
 * OpeningHours.describe(OpeningHours.parseUnsafe("24/7; Dec 25 off", { zone: "UTC" }), options)[1] // => "25. Dez. zu"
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
  /** The English locale with the same clock, for a line that lacks a word. */
  readonly english: string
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
      english: times.resolvedOptions().hour12 ? "en-US" : "en-GB",
      opening: ({ start, end }) => {
        const length = hours.format((end - start) / 60)
        if (start === 0 && end === MINUTES_PER_DAY) return length
        return `${time(start)}–${time(end)}${end - start >= MINUTES_PER_DAY ? ` (${length})` : ""}`
      }
    }
  }
)

/** All that a line needs. A word is missing if neither the language nor the options have it. */
interface Language {
  readonly write: Formatters
  readonly closed: string | undefined
  readonly holidays: string | undefined
  readonly nthWeekday: ((name: string, nth: number, weekday: number) => string) | undefined
}

const languageOf = (resolved: string, options: DescribeOptions = {}): Language => {
  const words = displayWordsOf(resolved)
  const { closed = words?.closed.toLowerCase(), holidays = words?.holidays, nthWeekday: given } = options
  const own: Language["nthWeekday"] =
    words &&
    ((name, nth, weekday) => words[nth > 0 ? "nth" : nth === -1 ? "last" : "fromEnd"](name, Math.abs(nth), weekday))
  return { write: formattersFor(resolved), closed, holidays, nthWeekday: given ? (name, nth) => given(name, nth) : own }
}

const lacksWordFor = (rule: Rule, { closed, holidays, nthWeekday }: Language): boolean =>
  (rule.openings.length === 0 && closed === undefined) ||
  (rule.holidays !== "ignored" && holidays === undefined) ||
  (rule.nthWeekdays.length > 0 && nthWeekday === undefined)

const lineOf = (rule: Rule, { write, closed, holidays, nthWeekday }: Language): string => {
  const days = [
    rule.years.map(({ from, to }) => between(String(from), to === LAST_YEAR ? "" : String(to))),
    rule.dates.map(write.dates),
    rule.holidays === "only" ? [holidays] : [],
    [
      ...runsOf(rule.weekdays).map(({ from, to }) => between(write.weekday(from), write.weekday(to))),
      ...rule.nthWeekdays.map(({ weekday, nth }) => nthWeekday!(write.weekday(weekday), nth, weekday)),
      ...(rule.holidays === "also" ? [holidays] : [])
    ]
  ]
  const named = days.flatMap((part) => part.join(", ") || []).join(" ") || between(write.weekday(1), write.weekday(7))
  return `${named} ${rule.adds ? "+ " : ""}${rule.openings.map(write.opening).join(", ") || closed}`
}

const languageFor = (options: DescribeOptions | undefined): Language | InvalidTimeError => {
  const { locale = DEFAULT_LOCALE } = options ?? {}
  const resolved = resolveLocale(locale)
  return isError(resolved) ? resolved : languageOf(resolved, options ?? {})
}

/** Whole days are named by their dates alone, and a part of one day by its date once. */
const closureLine = ({ start, end }: Run, { write, closed }: Language): string => {
  const dateAt = (minute: number): string => write.date(minute * 60_000, true)
  const [first, last] = [dateAt(start), dateAt(end - 1)]
  if (start % MINUTES_PER_DAY === 0 && end % MINUTES_PER_DAY === 0) return `${between(first, last)} ${closed}`
  return `${first} ${write.time(start)}–${first === last ? "" : `${dateAt(end)} `}${write.time(end)} ${closed}`
}

/** The lines of some of a record's rules, and then those of its closures. */
export const describeRules = (
  hours: OpeningHours,
  rules: ReadonlyArray<Rule>,
  options: DescribeOptions | undefined
): Array<string> | InvalidTimeError => {
  const language = languageFor(options)
  if (isError(language)) return language
  const orEnglish = (lacksWord: boolean): Language => (lacksWord ? languageOf(language.write.english) : language)
  const { closures, zone } = timetableOf(hours)
  return [
    ...rules.map((rule) => lineOf(rule, orEnglish(lacksWordFor(rule, language)))),
    ...closures.map((closure) => closureLine(onLocalClock(closure, zone), orEnglish(language.closed === undefined)))
  ]
}

export const describeHours = (
  hours: OpeningHours,
  options: DescribeOptions | undefined
): Array<string> | InvalidTimeError => {
  const rules = displayedRules(hours)
  if (rules.length > 0) return describeRules(hours, rules, options)
  const language = languageFor(options)
  return isError(language) ? language : [language.closed ?? "closed"]
}
