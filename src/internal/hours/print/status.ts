/** The lines of a shop's card: whether it is open now, and the hours of one date. */
import { isString } from "effect/Predicate"
import { isPlainObject } from "../../base/dual.js"
import type { OptionChecks } from "../../base/options.js"
import { invalid, orThrow, raise } from "../../base/outcome.js"
import { MAX_DATE_DAYS, weekdayOf } from "../../calendar/dates.js"
import { type DisplayWords, displayWordsOf, ENGLISH_WORDS, type When, withWord } from "../../text/displayWords.js"
import { DEFAULT_LOCALE, isKnownLocale, resolveLocale } from "../../text/locale.js"
import { MINUTES_PER_DAY } from "../../text/minutes.js"
import { MILLIS_PER_DAY, SECONDS_PER_DAY } from "../../values/units.js"
import type { Timetable } from "../query/chunk.js"
import { openingsLeftOn } from "../query/closures.js"
import { assertDaysKnown, isKnownOpenAt, nextKnownChange } from "../query/knownHolidays.js"
import { type Formatters, formattersFor } from "./describe.js"

/**
 * `locale` is `en-US` if left out. The other options replace its words. `until` is the word between the state and the
 * time, or a function that puts the two together. `allDay` stands for "24 hours". In a language that has no words here, a
 * line that needs a word that you have not given is all English.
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

/** A word is missing if neither the language nor the options have it. */
interface Language {
  readonly write: Formatters
  readonly open: string | undefined
  readonly closed: string | undefined
  readonly closedNow: string | undefined
  readonly until: DisplayWords["until"] | undefined
  readonly allDay: string
}

const languageOf = (options: StatusOptions = {}): Language => {
  if (!isPlainObject(options)) raise(invalid("options", options, "a plain object"))
  const locale = orThrow(resolveLocale(options.locale ?? DEFAULT_LOCALE))
  const { open, closed, until, allDay } = options
  for (const [field, text] of Object.entries({ until: typeof until === "function" ? "" : until, open, closed, allDay }))
    if (text !== undefined && typeof text !== "string") raise(invalid(field, text, "a string"))
  const [write, words] = [formattersFor(locale), displayWordsOf(locale)]
  return {
    write,
    open: open ?? words?.open,
    closed: closed ?? words?.closed,
    closedNow: closed ?? words?.closedNow ?? words?.closed,
    until:
      typeof until === "function"
        ? (state, { text }) => until(state, text)
        : until === undefined
          ? words?.until
          : withWord(until),
    allDay: allDay ?? write.opening({ start: 0, end: MINUTES_PER_DAY })
  }
}

/** No day for today, a weekday for the next six days, and then a date. A year ahead, that needs its year too. */
const whenOf = (write: Formatters, day: number, daysAhead: number, minutes: number): When => {
  const time = write.time(minutes)
  if (daysAhead === 0) return { time, text: time }
  const name = daysAhead <= 6 ? write.weekday(weekdayOf(day)) : write.date(day * MILLIS_PER_DAY, daysAhead >= 365)
  return { [daysAhead <= 6 ? "weekday" : "date"]: name, time, text: `${name} ${time}` }
}

export const statusAt = (timetable: Timetable, second: number, options: StatusOptions | undefined): string => {
  const { write, open, closedNow, until } = languageOf(options)
  const isOpen = isKnownOpenAt(timetable, second)
  const state = isOpen ? open : closedNow
  const change = nextKnownChange(timetable, second, 1, !isOpen)
  if (state === undefined || (change !== undefined && !until))
    return statusAt(timetable, second, { locale: write.english })
  if (change === undefined) return state
  const [now, then] = [second, change].map((at) => at + timetable.zone.offsetAt(at)) as [number, number]
  const [today, day] = [Math.floor(now / SECONDS_PER_DAY), Math.floor(then / SECONDS_PER_DAY)]
  if (Math.abs(day) > MAX_DATE_DAYS) raise(invalid("now", second, "an instant that a Date can hold"))
  const minutes = Math.floor((then - day * SECONDS_PER_DAY) / 60)
  const closesAtMidnight = isOpen && day === today + 1 && minutes === 0
  return until!(state, whenOf(write, day, closesAtMidnight ? 0 : day - today, minutes))
}

export const dayInLine = (timetable: Timetable, epochDay: number, options: StatusOptions | undefined): string => {
  const { write, closed = ENGLISH_WORDS.closed, allDay } = languageOf(options)
  assertDaysKnown(timetable, epochDay, epochDay)
  const ranges = openingsLeftOn(timetable, epochDay).map((opening) =>
    opening.start === 0 && opening.end === MINUTES_PER_DAY ? allDay : write.opening(opening)
  )
  return ranges.length > 0 ? ranges.join(", ") : closed
}
