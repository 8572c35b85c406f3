import { boundedCache } from "../base/boundedCache.js"
import type { InvalidTimeError } from "../base/errors.js"
import { invalid, isError } from "../base/outcome.js"
import { MAX_TEXT_LENGTH } from "../base/scanning.js"

/** Stands in for a locale that is not given or that `Intl` lacks, where `Intl` itself would take the machine's. */
export const DEFAULT_LOCALE = "en-US"

/** For any part of `Intl`, since each has its own set of locales. */
export const orDefault = (locale: string): Array<string> => [locale, DEFAULT_LOCALE]

export const LOCALE_CACHE_SIZE = 64

const invalidLocale = (locale: unknown): InvalidTimeError => invalid("locale", locale, 'a BCP 47 tag such as "en-GB"')

const resolveTag = /* @__PURE__ */ boundedCache(LOCALE_CACHE_SIZE, (tag: string): string | InvalidTimeError => {
  try {
    return new Intl.DateTimeFormat(orDefault(tag), { hour: "numeric", timeZone: "UTC" }).resolvedOptions().locale
  } catch {
    return invalidLocale(tag)
  }
})

/** The tag of the data that `Intl` uses for `locale`. Many tags share one, so what is learnt is kept under this. */
export const resolveLocale = (locale: string): string | InvalidTimeError =>
  typeof locale === "string" && locale.length <= MAX_TEXT_LENGTH ? resolveTag(locale) : invalidLocale(locale)

export const isEnglishLocale = (resolved: string): boolean => /^en\b/.test(resolved)

/** Whether a locale is given, and is not English. */
export const isForeignLocale = (resolved: string | undefined): boolean =>
  resolved !== undefined && !isEnglishLocale(resolved)

/** Whether `Intl` has data for a valid tag. If not, English stands in. */
export const isSupportedLocale: (tag: string) => boolean = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (tag: string) =>
    Intl.NumberFormat.supportedLocalesOf(tag).length > 0 && Intl.DateTimeFormat.supportedLocalesOf(tag).length > 0
)

/** Whether a value names a locale that `Intl` has. "yes" and "app" are valid tags, and name none. */
export const isKnownLocale = (tag: string): boolean => !isError(resolveLocale(tag)) && isSupportedLocale(tag)

export const NUMBER_PARTS = "NumberFormat.prototype.formatToParts"

type IntlPart = "PluralRules" | "ListFormat" | "RelativeTimeFormat" | typeof NUMBER_PARTS

/** Some runtimes, such as React Native's Hermes, lack parts of `Intl`. English does without them. */
export const hasIntl = (part: IntlPart): boolean =>
  typeof (part === NUMBER_PARTS ? Intl.NumberFormat.prototype.formatToParts : Intl[part]) === "function"

export const validateIntl = (resolved: string, parts: ReadonlyArray<IntlPart>): InvalidTimeError | undefined => {
  const missing = isEnglishLocale(resolved) ? [] : parts.filter((part) => !hasIntl(part))
  return missing.length === 0
    ? undefined
    : invalid(
        "locale",
        resolved,
        `English, since this runtime lacks Intl.${missing.join(" and Intl.")} (add a polyfill)`
      )
}

export type DayPeriods = readonly [am: string, pm: string]

export const ENGLISH_PERIODS: DayPeriods = ["AM", "PM"]

/** A resolved locale's words for the two halves of the day; English where it has none. */
export const dayPeriodsOf: (locale: string) => DayPeriods = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string) => {
    const format = new Intl.DateTimeFormat(locale, { hour: "numeric", hourCycle: "h12", timeZone: "UTC" })
    const [am, pm] = [9, 21].map(
      (hour) => format.formatToParts(Date.UTC(1970, 0, 1, hour)).find((part) => part.type === "dayPeriod")?.value
    )
    return am && pm && am !== pm ? [am, pm] : ENGLISH_PERIODS
  }
)

/** For these languages, some versions of `Intl` print these words, and others AM and PM or an abbreviation. */
const RUNTIME_DEPENDENT_PERIODS: Readonly<Record<string, DayPeriods>> = {
  ko: ["오전", "오후"],
  ps: ["غ.م.", "غ.و."],
  fa: ["قبل‌ازظهر", "بعدازظهر"]
}

/** The words that other runtimes may have printed for a resolved locale. */
export const otherDayPeriodsOf = (locale: string): ReadonlyArray<DayPeriods> => {
  const own = RUNTIME_DEPENDENT_PERIODS[locale.split("-")[0]!]
  return own ? [own, ENGLISH_PERIODS] : []
}

export const uses24HourClock: (resolved: string) => boolean = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (resolved: string) =>
    !new Intl.DateTimeFormat(resolved, { hour: "numeric", timeZone: "UTC" }).resolvedOptions().hour12
)
