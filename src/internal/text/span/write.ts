/** Spans in a language's words. It prints what `Intl.DurationFormat` does, from the parts of `Intl` that all runtimes have. */
import { boundedCache, once } from "../../base/boundedCache.js"
import { invalid, orThrow, raise } from "../../base/outcome.js"
import {
  DAY,
  layoutOf,
  MICROSECOND,
  SECOND,
  split,
  unitOfZero,
  UNITS,
  type UnitsOptions
} from "../../values/timeValue/parts.js"
import type { TimeValue } from "../../values/timeValue/record.js"
import { DEFAULT_LOCALE, LOCALE_CACHE_SIZE, orDefault, resolveLocale } from "../locale.js"

export type Style = "long" | "short" | "narrow"

export const STYLES: ReadonlyArray<Style> = ["long", "short", "narrow"]

/**
 * `locale` is `en-US` if left out, whatever the machine's, and `style` is `long`. The units are as for
 * `TimeValue.formatUnitsWith`.
 *
 * @example
 * const options: HumanSpan.FormatOptions = { locale: "fr", largestUnit: "hour", maxUnits: 1 }
 * HumanSpan.parseUnsafe(HumanSpan.format(TimeValue.hours(41.4), options), options) // => TimeValue.hours(41)
 */
export interface FormatOptions extends UnitsOptions {
  readonly locale?: string | undefined
  readonly style?: "long" | "short" | "narrow" | undefined
}

/**
 * As `FormatOptions`, for a single unit from days to seconds.
 *
 * @example
 * const options: HumanSpan.RelativeOptions = { mode: "trunc" }
 * HumanSpan.formatRelative(TimeValue.minutes(-119), options) // => "1 hour ago"
 */
export interface RelativeOptions extends Omit<FormatOptions, "maxUnits"> {}

type Count = number | bigint

interface Writers {
  readonly counted: ReadonlyArray<(count: Count) => string>
  readonly list: (items: ReadonlyArray<string>) => string
  readonly relative: () => Intl.RelativeTimeFormat
}

/** Every unit but the largest has fewer than this. `Intl` is asked once for each such count's wording. */
const WORDINGS = 1000

const countWriter = (locale: string, unit: string, unitDisplay: Style): ((count: Count) => string) => {
  const format = once(() => new Intl.NumberFormat(orDefault(locale), { style: "unit", unit, unitDisplay }))
  const wordings: Array<string> = []
  return (count) => {
    if (count >= 0 && count < WORDINGS) return (wordings[count as number] ??= format().format(count))
    const text = format().format(count)
    // A word such as Arabic's "two hours" has no number to take the sign.
    return count < 0 && text === format().format(-count) ? `-${text}` : text
  }
}

const startsWithDigit = (item: string): boolean => item.charCodeAt(0) >= 48 && item.charCodeAt(0) <= 57

const listWriter = (locale: string, style: Style): Writers["list"] => {
  const format = new Intl.ListFormat(orDefault(locale), { type: "unit", style })
  const jointsByLength: Array<ReadonlyArray<string>> = []
  return (items) => {
    // The word for "and" may depend on the letter after it.
    if (!items.every(startsWithDigit)) return format.format(items)
    const joints = (jointsByLength[items.length] ??= format.format(items.map(() => "1")).split("1"))
    let text = joints[0]!
    for (let index = 0; index < items.length; index++) text += items[index]! + joints[index + 1]!
    return text
  }
}

const writersByStyle = /* @__PURE__ */ boundedCache(LOCALE_CACHE_SIZE, (locale: string) =>
  STYLES.map((style) =>
    once((): Writers => ({
      counted: UNITS.map((unit) => countWriter(locale, unit, style)),
      list: listWriter(locale, style),
      relative: once(() => new Intl.RelativeTimeFormat(orDefault(locale), { style }))
    }))
  )
)

const localeOf = (options: FormatOptions | undefined): string =>
  options?.locale === undefined ? DEFAULT_LOCALE : orThrow(resolveLocale(options.locale))

const writersFor = (options: FormatOptions | undefined): Writers => {
  const style = options?.style ?? "long"
  return (
    writersByStyle(localeOf(options))[STYLES.indexOf(style)]?.() ??
    raise(invalid("style", style, "long, short or narrow"))
  )
}

export const writeHumanSpan = (value: TimeValue, options: FormatOptions | undefined): string => {
  const { counted, list } = writersFor(options)
  const layout = layoutOf(options, DAY, MICROSECOND)
  const { isNegative, counts } = split(value, layout)
  const items: Array<string> = []
  for (let unit = layout.largest; unit <= layout.smallest; unit++) {
    const count = counts[unit]!
    if (count !== 0) items.push(counted[unit]!(isNegative && items.length === 0 ? -count : count))
  }
  return items.length > 0 ? list(items) : counted[unitOfZero(layout)]!(0)
}

export const wordForNow: (locale: string) => string = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string) => new Intl.RelativeTimeFormat(orDefault(locale), { numeric: "auto" }).format(0, "second")
)

export const writeRelative = (value: TimeValue, options: RelativeOptions | undefined): string => {
  const { relative } = writersFor(options)
  const layout = { ...layoutOf(options, DAY, SECOND), maxUnits: 1 }
  if (layout.smallest > SECOND) {
    const field = layout.largest > SECOND ? "largestUnit" : "smallestUnit"
    raise(invalid(field, options?.[field], "day, hour, minute or second"))
  }
  const { isNegative, counts } = split(value, layout)
  const unit = counts.findIndex((count) => count !== 0)
  return unit < 0
    ? wordForNow(localeOf(options))
    : relative().format(Number(counts[unit]) * (isNegative ? -1 : 1), UNITS[unit] as Intl.RelativeTimeFormatUnit)
}
