import { boundedCache } from "../../base/boundedCache.js"
import type { InvalidTimeError } from "../../base/errors.js"
import type { OptionChecks } from "../../base/options.js"
import { invalid, isError } from "../../base/outcome.js"
import { secondsOfDay, type TimeOfDay } from "../../values/timeOfDay/record.js"
import { DEFAULT_LOCALE, ENGLISH_PERIODS, isKnownLocale, LOCALE_CACHE_SIZE, resolveLocale } from "../locale.js"

export type HourCycle = "h11" | "h12" | "h23" | "h24"

/**
 * `locale` adds that locale's forms to the built-in ones. Where it or `hourCycle` has 12 hours, `2:30` is ambiguous,
 * and `02:30` is not. `hourCycle: "h24"` lets `24:30` be half past midnight.
 *
 * @category models
 * @example
 * const options: HumanTime.ParseOptions = { locale: "fi" }
 * TimeOfDay.format(yield* HumanTime.parse("2.30 ip.", options)) // => "14:30:00"
 */
export interface ParseOptions {
  readonly locale?: string | undefined
  readonly hourCycle?: HourCycle | undefined
}

/**
 * `locale` is `en-US` if left out, whatever the machine's. `style` is `short`, without seconds, unless it is `medium`.
 * `hourCycle` is the locale's own unless given.
 *
 * @category models
 * @example
 * const options: HumanTime.FormatOptions = { locale: "de", style: "medium" }
 * HumanTime.format(TimeOfDay.literal("14:30:15"), options) // => "14:30:15"
 */
export interface FormatOptions extends ParseOptions {
  readonly style?: "short" | "medium" | undefined
}

const isHourCycle = (hourCycle: unknown): boolean => ["h11", "h12", "h23", "h24"].includes(hourCycle as string)

const isStyle = (style: unknown): boolean => style === "short" || style === "medium"

export const PARSE_OPTIONS: OptionChecks<ParseOptions> = { locale: isKnownLocale, hourCycle: isHourCycle }

export const FORMAT_OPTIONS: OptionChecks<FormatOptions> = {
  locale: isKnownLocale,
  hourCycle: isHourCycle,
  style: isStyle
}

export const validateHourCycle = (hourCycle: unknown): InvalidTimeError | undefined =>
  hourCycle === undefined || isHourCycle(hourCycle)
    ? undefined
    : invalid("hourCycle", hourCycle, "h11, h12, h23 or h24")

/** Whether a formatter prints the same for morning and evening, as fr-CM's 12-hour ones do. */
export const lacksDayPeriod = (format: Intl.DateTimeFormat): boolean =>
  format.format(Date.UTC(1970, 0, 1, 9)) === format.format(Date.UTC(1970, 0, 1, 21))

export interface HumanFormat {
  readonly intl: Intl.DateTimeFormat
  readonly write: (time: TimeOfDay) => string
}

const formatFor = /* @__PURE__ */ boundedCache(LOCALE_CACHE_SIZE, (key: string): HumanFormat => {
  const [locale, timeStyle, hourCycle] = key.split(" ") as [string, "short" | "medium", HourCycle?]
  const intl = new Intl.DateTimeFormat(locale, { timeStyle, hourCycle, timeZone: "UTC" })
  const write = (time: TimeOfDay): string => intl.format(secondsOfDay(time) * 1e3)
  return {
    intl,
    write: lacksDayPeriod(intl) ? (time) => `${write(time)} ${ENGLISH_PERIODS[time.hour < 12 ? 0 : 1]}` : write
  }
})

export const humanFormat = (options: FormatOptions | undefined): HumanFormat | InvalidTimeError => {
  const { locale = DEFAULT_LOCALE, style = "short", hourCycle } = options ?? {}
  const resolved = resolveLocale(locale)
  if (isError(resolved)) return resolved
  if (!isStyle(style)) return invalid("style", style, "short or medium")
  return validateHourCycle(hourCycle) ?? formatFor(`${resolved} ${style}${hourCycle ? ` ${hourCycle}` : ""}`)
}

export const hourCycleOf: (locale: string) => HourCycle = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string) => formatFor(`${locale} short`).intl.resolvedOptions().hourCycle ?? "h23"
)
