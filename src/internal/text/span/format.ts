/** Spans in a language's words. It prints what `Intl.DurationFormat` does, from the parts of `Intl` that all runtimes have. */
import { assertTag } from "../../base/arguments.js"
import { boundedCache, once } from "../../base/boundedCache.js"
import { isPositiveCount, type OptionChecks } from "../../base/options.js"
import { invalid, orThrow, raise } from "../../base/outcome.js"
import {
  DAY,
  MICROSECOND,
  SECOND,
  type SpanUnit,
  split,
  unitOfZero,
  UNITS,
  type UnitSelection,
  unitSelectionOf,
  type UnitsOptions
} from "../../values/timeValue/parts.js"
import { isNegative, type TimeValue } from "../../values/timeValue/record.js"
import { hasWords } from "../languages.js"
import {
  DEFAULT_LOCALE,
  hasIntl,
  isKnownLocale,
  LOCALE_CACHE_SIZE,
  NUMBER_PARTS,
  orDefault,
  resolveLocale,
  validateIntl
} from "../locale.js"
import { numberPartsOf } from "./numberParts.js"
import {
  dayAndWeekOf,
  isDaysPerWeek,
  isHoursPerDay,
  splitIntoWorkingDays,
  type UnitCount,
  WEEK_UNIT
} from "./workingDays.js"
import { isRoundingMode, isUnitName, type OrPlural } from "../../values/rounding.js"
import { inLongUnit, LONG_UNITS, type LongUnit, longUnitNamed } from "./longUnits.js"

export type Style = "long" | "short" | "narrow"

export const STYLES: ReadonlyArray<Style> = ["long", "short", "narrow"]

const isStyle = (style: Style): boolean => STYLES.includes(style)

/**
 * `locale` is `en-US` if left out, whatever the machine's, and `style` is `long`. The units are as for
 * `TimeValue.formatUnitsWith`. A day has `hoursPerDay`, as for `parse`. With `daysPerWeek`, and no `largestUnit`, it
 * prints weeks too.
 *
 * @category models
 * @example
 * const options: HumanSpan.FormatOptions = { locale: "fr", largestUnit: "hour", maxUnits: 1 }
 * HumanSpan.parseUnsafe(HumanSpan.format(TimeValue.hours(41.4), options), options) // => TimeValue.hours(41)
 */
export interface FormatOptions extends UnitsOptions {
  readonly locale?: string | undefined
  readonly style?: "long" | "short" | "narrow" | undefined
  readonly hoursPerDay?: number | undefined
  readonly daysPerWeek?: number | undefined
}

/**
 * As `FormatOptions`, for a single unit from years to seconds.
 *
 * @category models
 * @example
 * const options: HumanSpan.RelativeOptions = { mode: "trunc" }
 * HumanSpan.formatRelative(TimeValue.minutes(-119), options) // => "1 hour ago"
 */
export interface RelativeOptions extends Omit<FormatOptions, "maxUnits" | "daysPerWeek" | "largestUnit"> {
  readonly largestUnit?: OrPlural<SpanUnit | LongUnit> | undefined
}

export const RELATIVE_OPTIONS: OptionChecks<RelativeOptions> = {
  locale: isKnownLocale,
  style: isStyle,
  largestUnit: (unit: string) => isUnitName(unit) || longUnitNamed(unit) !== undefined,
  smallestUnit: isUnitName,
  mode: isRoundingMode,
  hoursPerDay: isHoursPerDay
}

export const FORMAT_OPTIONS: OptionChecks<FormatOptions> = {
  locale: isKnownLocale,
  style: isStyle,
  largestUnit: isUnitName,
  smallestUnit: isUnitName,
  mode: isRoundingMode,
  maxUnits: isPositiveCount,
  hoursPerDay: isHoursPerDay,
  daysPerWeek: isDaysPerWeek
}

type Count = number | bigint

interface Formatters {
  readonly counted: (unit: number, count: Count) => string
  readonly list: (items: ReadonlyArray<string>) => string
  readonly relative: (unit: number, count: number) => string
}

/** Every unit but the largest has fewer than this. `Intl` is asked once for each such count's wording. */
const WORDINGS = 1000

type Part = Intl.NumberFormatPart | Intl.RelativeTimeFormatPart

/** Joins the parts of a formatted count. */
type Joiner = (parts: ReadonlyArray<Part>) => string

const withAllMarks: Joiner = (parts) => parts.map(({ value }) => value).join("")

/**
 * Runtimes lack some languages, or have other marks for them. There "1,500" would be one and a half to the next runtime.
 * So a comma or a point marks thousands only in the widely used languages of `text/languages.ts`.
 */
const withPortableMarks: Joiner = (parts) =>
  withAllMarks(parts.filter(({ type, value }) => type !== "group" || (value !== "," && value !== ".")))

const countFormatter = (locale: string, unit: string, unitDisplay: Style, join: Joiner): ((count: Count) => string) => {
  const format = once(() => new Intl.NumberFormat(orDefault(locale), { style: "unit", unit, unitDisplay }))
  const wordings: Array<string> = []
  return (count) => {
    if (count >= 0 && count < WORDINGS) return (wordings[count as number] ??= format().format(count))
    orThrow(validateIntl(locale, [NUMBER_PARTS]))
    const text = join(numberPartsOf(format(), count))
    // A word such as Arabic's "two hours" has no number to take the sign.
    return count < 0 && text === join(numberPartsOf(format(), -count)) ? `-${text}` : text
  }
}

const startsWithDigit = (item: string): boolean => item.charCodeAt(0) >= 48 && item.charCodeAt(0) <= 57

const listFormatter = (locale: string, style: Style): Formatters["list"] => {
  if (!hasIntl("ListFormat")) return (items) => items.join(style === "narrow" ? " " : ", ")
  const format = new Intl.ListFormat(orDefault(locale), { type: "unit", style })
  const separatorsByLength: Array<ReadonlyArray<string>> = []
  return (items) => {
    // A fast path reuses the separators that `Intl` printed before. But the word for "and" may depend on the letter after it.
    if (!items.every(startsWithDigit)) return format.format(items)
    const separators = (separatorsByLength[items.length] ??= format.format(items.map(() => "1")).split("1"))
    let text = separators[0]!
    for (let index = 0; index < items.length; index++) text += items[index]! + separators[index + 1]!
    return text
  }
}

const formattersOf = (locale: string, style: Style, join: Joiner): Formatters => {
  const names = [...LONG_UNITS, ...UNITS]
  const counters = names.map((unit) => countFormatter(locale, unit, style, join))
  const counted: Formatters["counted"] = (unit, count) => counters[unit + LONG_UNITS.length]!(count)
  const relative = once(() => new Intl.RelativeTimeFormat(orDefault(locale), { style }))
  return {
    counted,
    list: listFormatter(locale, style),
    relative: (unit, count) => {
      if (hasIntl("RelativeTimeFormat"))
        return join(relative().formatToParts(count, names[unit + LONG_UNITS.length] as Intl.RelativeTimeFormatUnit))
      return count < 0 ? `${counted(unit, -count)} ago` : `in ${counted(unit, count)}`
    }
  }
}

/** By the tag as it was given. Throws for a bad one. */
const formattersByStyle = /* @__PURE__ */ boundedCache(LOCALE_CACHE_SIZE, (tag: string) => {
  const locale = orThrow(resolveLocale(tag))
  const join = hasWords(tag) ? withAllMarks : withPortableMarks
  return STYLES.map((style) => once(() => formattersOf(locale, style, join)))
})

const localeOf = (options: FormatOptions | undefined): string =>
  options?.locale === undefined ? DEFAULT_LOCALE : orThrow(resolveLocale(options.locale))

const formattersFor = (options: FormatOptions | undefined, needs: "ListFormat" | "RelativeTimeFormat"): Formatters => {
  if (!hasIntl(needs)) orThrow(validateIntl(localeOf(options), [needs]))
  const style = options?.style ?? "long"
  return (
    formattersByStyle(options?.locale === undefined ? DEFAULT_LOCALE : options.locale)[STYLES.indexOf(style)]?.() ??
    raise(invalid("style", style, "long, short or narrow"))
  )
}

/** The units that are not zero, from the largest, each with its magnitude. */
const unitCountsOf = (
  value: TimeValue,
  selection: UnitSelection,
  hoursPerDay?: number,
  daysPerWeek?: number
): Array<UnitCount> => {
  if (hoursPerDay !== undefined || daysPerWeek !== undefined)
    return splitIntoWorkingDays(assertTag(value, "TimeValue"), selection, dayAndWeekOf(hoursPerDay, daysPerWeek))
  const { counts } = split(value, selection)
  const found: Array<UnitCount> = []
  for (let unit = selection.largest; unit <= selection.smallest; unit++)
    if (counts[unit] !== 0) found.push([unit, counts[unit]!])
  return found
}

export const formatHumanSpan = (value: TimeValue, options: FormatOptions | undefined): string => {
  const { counted, list } = formattersFor(options, "ListFormat")
  const usual = unitSelectionOf(options, DAY, MICROSECOND)
  const hasWeeks = options?.daysPerWeek !== undefined && options.largestUnit === undefined
  const selection = hasWeeks ? { ...usual, largest: WEEK_UNIT } : usual
  const items = unitCountsOf(value, selection, options?.hoursPerDay, options?.daysPerWeek).map(([unit, count], index) =>
    counted(unit, index === 0 && isNegative(value) ? -count : count)
  )
  return items.length > 0 ? list(items) : counted(unitOfZero(selection), 0)
}

export const wordForNow: (locale: string) => string = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string) =>
    hasIntl("RelativeTimeFormat")
      ? new Intl.RelativeTimeFormat(orDefault(locale), { numeric: "auto" }).format(0, "second")
      : "now"
)

export const formatRelativeSpan = (value: TimeValue, given: RelativeOptions | undefined): string => {
  const longUnit = longUnitNamed(given?.largestUnit)
  const options = (longUnit === undefined ? given : { ...given, largestUnit: "day" }) as FormatOptions | undefined
  const { relative } = formattersFor(options, "RelativeTimeFormat")
  const selection = { ...unitSelectionOf(options, DAY, SECOND), maxUnits: 1 }
  if (selection.smallest > SECOND) {
    const field = selection.largest > SECOND ? "largestUnit" : "smallestUnit"
    raise(invalid(field, options?.[field], "day, hour, minute or second"))
  }
  if (longUnit !== undefined && options?.hoursPerDay !== undefined)
    raise(invalid("hoursPerDay", options.hoursPerDay, "none, with a largestUnit above day"))
  const [ofDays] = unitCountsOf(value, selection, options?.hoursPerDay)
  const first =
    longUnit !== undefined && ofDays?.[0] === DAY ? inLongUnit(value, ofDays, longUnit, selection.mode) : ofDays
  return first ? relative(first[0], Number(first[1]) * (isNegative(value) ? -1 : 1)) : wordForNow(localeOf(options))
}
