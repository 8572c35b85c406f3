/** The names of days and months: OpenStreetMap's, English, and those that `Intl` prints for a locale. */
import { boundedCache } from "../../base/boundedCache.js"
import { DAY_NAMES } from "../../calendar/dates.js"
import { type Entry, indexed, spell, type Words } from "../../text/human/words.js"
import { LOCALE_CACHE_SIZE } from "../../text/locale.js"
import { WEEK } from "../record.js"

export const OSM_WEEKDAYS: ReadonlyArray<string> = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"]

export const MONTH_NAMES: ReadonlyArray<string> =
  /* @__PURE__ */ "January February March April May June July August September October November December".split(" ")

export interface Name extends Entry {
  readonly number: number
}

export interface Names {
  /** Monday is 1. */
  readonly weekdays: Words<Name>
  readonly months: Words<Name>
}

/** A date in a year whose January starts on a Monday, for `Intl` to name. */
export const sampleDate = (month: number, day: number): number => Date.UTC(2024, month - 1, day)

const printed = (locale: string, part: "weekday" | "month", count: number): Array<Name> =>
  // Some languages have one form of a month on its own, and another with a day.
  (["long", "short"] as const).flatMap((width) =>
    [{}, { day: "numeric" } as const].flatMap((day) => {
      const format = new Intl.DateTimeFormat(locale, { ...day, [part]: width, calendar: "gregory", timeZone: "UTC" })
      return Array.from({ length: count }, (_, index) => {
        const parts = format.formatToParts(part === "month" ? sampleDate(index + 1, 1) : sampleDate(1, index + 1))
        const word = spell(parts.find(({ type }) => type === part)?.value ?? "")
        return { word: /^\d/.test(word) ? "" : word, number: index + 1 }
      })
    })
  )

/** A name, and each start of it from `shortest` letters on: "th", "thu", "thur", "thurs". */
const abbreviations = (name: string, shortest: number, number: number): Array<Name> =>
  Array.from({ length: name.length - shortest + 1 }, (_, more) => ({
    word: name.slice(0, shortest + more).toLowerCase(),
    number
  }))

/** The empty locale has English alone. A locale's own meaning of a word comes first. */
export const namesIn: (locale: string) => Names = /* @__PURE__ */ boundedCache(LOCALE_CACHE_SIZE, (locale: string) => ({
  weekdays: indexed([
    ...(locale ? printed(locale, "weekday", 7) : []),
    ...WEEK.flatMap((number) => abbreviations(`${DAY_NAMES[number - 1]}s`, 2, number)),
    { word: "weds", number: 3 }
  ]),
  months: indexed([
    ...(locale ? printed(locale, "month", 12) : []),
    ...MONTH_NAMES.flatMap((name, index) => abbreviations(name, 3, index + 1))
  ])
}))
