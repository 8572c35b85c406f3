/** The lines of a shop's card: whether it is open now, and the hours of one date. */
import { isString } from "effect/Predicate"
import { isPlainObject } from "../../base/dual.js"
import type { OptionChecks } from "../../base/options.js"
import { invalid, orThrow, raise } from "../../base/outcome.js"
import { MAX_DATE_DAYS, weekdayOf } from "../../calendar/dates.js"
import { DEFAULT_LOCALE, isKnownLocale, resolveLocale } from "../../text/locale.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { statusWordsOf, type Until } from "../../text/statusWords.js"
import { MILLIS_PER_DAY, SECONDS_PER_DAY } from "../../values/units.js"
import type { LocalHours } from "../model/record.js"
import { isOpenAt, nextChange } from "../query/changes.js"
import type { Timetable } from "../query/chunk.js"
import { openingsOnDay } from "../query/singleDay.js"
import { type Formatters, formattersFor } from "./describe.js"

/**
 * `locale` is `en-US` if left out. The other options replace its words. `until` is the word between the state and the
 * time, or a function that puts the two together. `allDay` stands for "24 hours".
 *
 * @category models
 * @example
 * const options: OpeningHours.StatusOptions = { until: (state, when) => `${state} · ${when}` }
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * OpeningHours.describeStatus(hours, new Date("2026-07-01T12:00Z"), options) // => "Open · 5 PM"
 */
export interface StatusOptions {
  readonly locale?: string | undefined
  readonly open?: string | undefined
  readonly closed?: string | undefined
  readonly until?: string | ((state: string, when: string) => string) | undefined
  readonly allDay?: string | undefined
}

export const STATUS_OPTIONS: OptionChecks<StatusOptions> = {
  locale: isKnownLocale,
  open: isString,
  closed: isString,
  until: isString,
  allDay: isString
}

interface Language {
  readonly write: Formatters
  readonly open: string
  readonly closed: string
  readonly until: Until
  readonly allDay: string
}

const assertText = (field: string, text: string): string =>
  typeof text === "string" ? text : raise(invalid(field, text, "a string"))

const languageOf = (options: StatusOptions = {}): Language => {
  if (!isPlainObject(options)) raise(invalid("options", options, "a plain object"))
  const locale = orThrow(resolveLocale(options.locale ?? DEFAULT_LOCALE))
  const write = formattersFor(locale)
  const words = statusWordsOf(locale)
  const { open = words[0], closed = words[1], until = words[2] } = options
  const { allDay = write.opening({ start: 0, end: MINUTES_PER_DAY }) } = options
  if (typeof until !== "function") assertText("until", until)
  return {
    write,
    open: assertText("open", open),
    closed: assertText("closed", closed),
    until: typeof until === "function" ? until : (state, when) => `${state} ${until} ${when}`,
    allDay: assertText("allDay", allDay)
  }
}

/** Nothing for today, a weekday for the next six days, and then a date. A year ahead, that needs its year too. */
const dayInWords = ({ weekday, date }: Formatters, day: number, today: number): Array<string> => {
  if (day === today) return []
  if (day - today <= 6) return [weekday(weekdayOf(day))]
  return [date(day * MILLIS_PER_DAY, day - today >= 365)]
}

export const statusAt = (timetable: Timetable, second: number, options: StatusOptions | undefined): string => {
  const { write, open, closed, until } = languageOf(options)
  const isOpen = isOpenAt(timetable, second)
  const state = isOpen ? open : closed
  const change = nextChange(timetable, second, 1, !isOpen)
  if (change === undefined) return state
  const [now, then] = [second, change].map((at) => at + timetable.zone.offsetAt(at)) as [number, number]
  const [today, day] = [Math.floor(now / SECONDS_PER_DAY), Math.floor(then / SECONDS_PER_DAY)]
  if (Math.abs(day) > MAX_DATE_DAYS) raise(invalid("now", second, "an instant that a Date can hold"))
  const time = write.time(Math.floor((then - day * SECONDS_PER_DAY) / 60))
  return until(state, [...dayInWords(write, day, today), time].join(" "))
}

export const dayInLine = (hours: LocalHours, epochDay: number, options: StatusOptions | undefined): string => {
  const { write, closed, allDay } = languageOf(options)
  const ranges = openingsOnDay(hours, epochDay).map((opening) =>
    opening.start === 0 && opening.end === MINUTES_PER_DAY ? allDay : write.opening(opening)
  )
  return ranges.length > 0 ? ranges.join(", ") : closed
}
