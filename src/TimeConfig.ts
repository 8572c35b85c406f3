/** Times as settings, through Effect's `Config`. Bad text is a `ConfigError` with the setting's name and our message. */
import type * as Config from "effect/Config"
import { parseRangeSetting, parseTimeSetting } from "./internal/schemas/settings.js"
import type { OpeningHours } from "./internal/hours/model/record.js"
import type { ParseOptions } from "./internal/hours/parse/parse.js"
import { openingHoursFromString } from "./internal/schemas/hours.js"
import * as definitions from "./internal/schemas/definitions.js"
import type { TimeOfDay } from "./internal/values/timeOfDay/record.js"
import type { TimeRange } from "./internal/values/timeRange/record.js"
import type { TimeValue } from "./internal/values/timeValue/record.js"
import { parseSpan } from "./internal/values/timeValue/parse.js"
import { configOf } from "./internal/effect4/configOf.js"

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
 * A span, as `TimeValue.parse` reads it. A bare number is seconds.
 *
 * @category settings
 * @example
 * // With GRACE="90 min" in the environment:
 * const value = yield* TimeConfig.timeValue("GRACE")
 * value // => TimeValue.hours(1.5)
 */
export const timeValue = (name?: string): Config.Config<TimeValue> =>
  configOf<TimeValue>({ ...definitions.timeValueFromString(), decode: parseSpan }, name)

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
 * Opening hours, as `OpeningHours.parse` reads them.
 *
 * @category settings
 * @example
 * // With HOURS="Mon-Fri 9am-5pm" in the environment:
 * const value = yield* TimeConfig.openingHours("HOURS", { zone: "Europe/Berlin", strict: true })
 * OpeningHours.format(value) // => "Mo-Fr 09:00-17:00"
 */
export const openingHours = (name: string | undefined, options: ParseOptions): Config.Config<OpeningHours> =>
  configOf<OpeningHours>(openingHoursFromString(options), name)
