/** Times as settings, through Effect's `Config`. Bad text is a `ConfigError` with the setting's name and our message. */
import type * as Config from "effect/Config"
import { assertOptions } from "./internal/base/options.js"
import { parseRangeSetting, parseTimeSetting } from "./internal/schemas/settings.js"
import type { OpeningHours } from "./internal/hours/model/record.js"
import type { ParseOptions } from "./internal/hours/parse/parse.js"
import { openingHoursFromString, parseOrPrinted } from "./internal/schemas/hours.js"
import * as definitions from "./internal/schemas/definitions.js"
import type { TimeOfDay } from "./internal/values/timeOfDay/record.js"
import type { TimeRange } from "./internal/values/timeRange/record.js"
import type { TimeValue } from "./internal/values/timeValue/record.js"
import { configOf } from "./internal/effect4/configOf.js"
import { zoneName } from "./internal/schemas/names.js"
import { isUnitName, type OrPlural } from "./internal/values/rounding.js"
import { conventionsOf } from "./internal/values/timeValue/conventions.js"
import { parseSpanBy } from "./internal/values/timeValue/parse.js"
import type { SpanUnit } from "./internal/values/timeValue/parts.js"

/**
 * A time of day, in ISO form or as `HumanTime.parse` reads it.
 *
 * @category settings
 * @example
 * // With OPENS="9:30 am" in the environment:
 * const value = yield* TimeConfig.timeOfDay("OPENS")
 * value // => TimeOfDay.literal("09:30")
 */
export const timeOfDay = (name?: string): Config.Config<TimeOfDay> =>
  configOf<TimeOfDay>({ ...definitions.timeOfDayFromString(), decode: parseTimeSetting }, name)

/**
 * A span, as `TimeValue.parse` reads it. A bare number is an error, unless `bareUnit` names its unit.
 *
 * @category settings
 * @example
 * // With GRACE="90 min" in the environment:
 * const grace = yield* TimeConfig.timeValue("GRACE")
 * // With TIMEOUT_MS="5000" in the environment:
 * const timeout = yield* TimeConfig.timeValue("TIMEOUT_MS", { bareUnit: "millisecond" })
 * Array.of(grace, timeout) // => [TimeValue.hours(1.5), TimeValue.seconds(5)]
 */
export const timeValue = (
  name?: string,
  options?: { readonly bareUnit?: OrPlural<SpanUnit> | undefined }
): Config.Config<TimeValue> => {
  const conventions = conventionsOf(undefined, assertOptions(options, { bareUnit: isUnitName })?.bareUnit)
  return configOf<TimeValue>(
    { ...definitions.timeValueFromString(), decode: (text) => parseSpanBy(text, conventions) },
    name
  )
}

/**
 * The name of a time zone, which is checked.
 *
 * @category settings
 * @example
 * // With SHOP_ZONE="Asia/Tokyo" in the environment:
 * const zone = yield* TimeConfig.zone("SHOP_ZONE")
 * zone // => "Asia/Tokyo"
 */
export const zone = (name?: string): Config.Config<string> => configOf<string>(zoneName(), name)

/**
 * A range, in ISO form or as `HumanTime.parseRange` reads it.
 *
 * @category settings
 * @example
 * // With QUIET="10pm to 6am" in the environment:
 * const value = yield* TimeConfig.timeRange("QUIET")
 * value // => TimeRange.parseUnsafe("22:00-06:00")
 */
export const timeRange = (name?: string): Config.Config<TimeRange> =>
  configOf<TimeRange>({ ...definitions.timeRangeFromString(), decode: parseRangeSetting }, name)

/**
 * Opening hours, as `OpeningHours.parse` reads them. Unless `strict` is given, it also reads all that `format` prints.
 *
 * @category settings
 * @example
 * // With HOURS="Mon-Fri 9am-5pm" in the environment:
 * const value = yield* TimeConfig.openingHours("HOURS", { zone: "Europe/Berlin" })
 * OpeningHours.format(value) // => "Mo-Fr 09:00-17:00"
 */
export const openingHours = (name: string | undefined, options: ParseOptions): Config.Config<OpeningHours> =>
  configOf<OpeningHours>(
    { ...openingHoursFromString(options), decode: (text) => parseOrPrinted(text, options, {}) },
    name
  )
