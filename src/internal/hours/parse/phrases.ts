/** The words of opening hours in `text/languages.ts`, indexed for the scanner. */
import { boundedCache } from "../../base/boundedCache.js"
import { type Entry, indexed, wordVariants, type Words } from "../../text/human/words.js"
import { wordsOf } from "../../text/languages.js"
import { isEnglishLocale, LOCALE_CACHE_SIZE } from "../../text/locale.js"

const MEANINGS = [
  "closed",
  "daily",
  "allDay",
  "open",
  "filler",
  "toDay",
  "weekdays",
  "weekend",
  "holidays",
  "except",
  "meal"
] as const

export interface Phrase extends Entry {
  readonly meaning: (typeof MEANINGS)[number]
}

const phrasesOf = (locale: string): Array<Phrase> =>
  MEANINGS.flatMap((meaning) =>
    (wordsOf(locale)[meaning] ?? []).flatMap(wordVariants).map((word) => ({ word, meaning }))
  )

interface WeekInfo {
  readonly weekend: ReadonlyArray<number>
}

const FRIDAY = 5

/** Why "weekdays" and "weekends" may not be Monday to Friday and the other two days, in a resolved locale. */
export const weekendProblemIn = (tag: string): string | undefined => {
  const locale: { weekInfo?: WeekInfo; getWeekInfo?: () => WeekInfo } =
    typeof Intl.Locale === "function" ? (new Intl.Locale(tag) as object) : {}
  const weekend = (locale.getWeekInfo?.() ?? locale.weekInfo)?.weekend
  if (weekend) return weekend.includes(FRIDAY) ? "the weekend of this locale includes Friday" : undefined
  return isEnglishLocale(tag) ? undefined : "this runtime lacks the week info of Intl.Locale"
}

/** English, and the language of a locale, if it is not empty. */
export const phrasesIn: (locale: string) => Words<Phrase> = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string) => indexed([...phrasesOf(locale), ...phrasesOf("en")])
)
