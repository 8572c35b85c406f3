/** The names of days and months: OpenStreetMap's, English, and those that `Intl` prints for a locale. */
import { boundedCache } from "../../base/boundedCache.js"
import { DAY_NAMES } from "../../calendar/dates.js"
import { type Entry, indexed, compactWord, wordVariants, type Words } from "../../text/human/words.js"
import { wordsOf } from "../../text/languages.js"
import { LOCALE_CACHE_SIZE } from "../../text/locale.js"

export const OSM_WEEKDAYS: ReadonlyArray<string> = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"]

export const MONTH_NAMES: ReadonlyArray<string> =
  /* @__PURE__ */ "January February March April May June July August September October November December".split(" ")

export interface Name extends Entry {
  readonly kind: "weekday" | "month"
  /** Monday and January are 1. */
  readonly number: number
  /** If not, it is the locale's. */
  readonly isEnglish: boolean
}

/** A date in a year whose January starts on a Monday, for `Intl` to name. */
export const sampleDate = (month: number, day: number): number => Date.UTC(2024, month - 1, day)

/** What people leave off a weekday: "segunda(-feira)", "月曜(日)". */
const OPTIONAL_ENDING = /-feira$|(?<=曜)日$/

const printed = (locale: string, kind: Name["kind"], count: number): Array<Name> =>
  // Some languages have one form of a month on its own, and another with a day.
  (["long", "short"] as const).flatMap((width) =>
    [{}, { day: "numeric" } as const].flatMap((day) => {
      const format = new Intl.DateTimeFormat(locale, { ...day, [kind]: width, calendar: "gregory", timeZone: "UTC" })
      return Array.from({ length: count }, (_, index) => index + 1).flatMap((number) => {
        const parts = format.formatToParts(kind === "month" ? sampleDate(number, 1) : sampleDate(1, number))
        const name = parts.find(({ type }) => type === kind)?.value ?? ""
        return [...new Set([name, name.replace(OPTIONAL_ENDING, "")].map(compactWord))]
          .filter((word) => !/^\d/.test(word))
          .map((word) => ({ word, kind, number, isEnglish: false }))
      })
    })
  )

const shortNames = (locale: string): Array<Name> =>
  (wordsOf(locale).dayNames ?? []).flatMap((week) =>
    week.map((name, index): Name => ({ word: compactWord(name), kind: "weekday", number: index + 1, isEnglish: false }))
  )

/** People leave accents off. But the Slovak "st" is Wednesday, and so is not "št", Thursday, without its accent. */
const withoutAccentsToo = (names: ReadonlyArray<Name>): Array<Name> => {
  const exact = new Set(names.map(({ word }) => word))
  return names.flatMap((name) =>
    wordVariants(name.word).flatMap((word) => (word === name.word || !exact.has(word) ? [{ ...name, word }] : []))
  )
}

/** Each name, and each start of it from `shortest` letters on: "th", "thu", "thur", "thurs". */
const abbreviations = (names: ReadonlyArray<string>, kind: Name["kind"], shortest: number): Array<Name> =>
  names.flatMap((name, index) =>
    Array.from({ length: name.length - shortest + 1 }, (_, more) => ({
      word: name.slice(0, shortest + more).toLowerCase(),
      kind,
      number: index + 1,
      isEnglish: true
    }))
  )

/** The empty locale has English alone. In other languages a single letter, as in "M-F", would mean something else. */
export const namesIn: (locale: string) => Words<Name> = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string) => {
    const plurals = DAY_NAMES.map((name) => `${name}s`)
    const isEnglish = /^(?:en\b|$)/.test(locale)
    return indexed<Name>([
      ...(isEnglish
        ? []
        : withoutAccentsToo([
            ...printed(locale, "weekday", 7),
            ...shortNames(locale),
            ...printed(locale, "month", 12)
          ])),
      ...abbreviations(plurals, "weekday", isEnglish ? 1 : 2),
      { word: "weds", kind: "weekday", number: 3, isEnglish: true },
      ...abbreviations(MONTH_NAMES, "month", 3)
    ])
  }
)
