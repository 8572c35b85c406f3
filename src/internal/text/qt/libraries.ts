import { isError, orThrow } from "../../base/outcome.js"
import { parseError } from "../../base/scanning.js"
import { isoFormatter, formatClock } from "../../values/timeOfDay/text.js"
import { humanFormat } from "../human/formats.js"
import { parseHuman } from "../human/parse.js"
import { DEFAULT_LOCALE } from "../locale.js"
import { dialect, type NamedFormat, type QtDialect } from "./dialect.js"
import { copperSpiceParser, qt6Parser, parseQt3 } from "./isoParsers.js"
import { rfc2822Parser } from "./rfc2822.js"
import { copperSpiceStrings, qt3Strings, qt6Strings } from "./syntax.js"

/** A locale's form. The long one ends with the zone's abbreviation, where one is given. */
const localeFormat = (length: "short" | "medium" | "long"): Required<NamedFormat> => {
  const style = length === "short" ? "short" : "medium"
  const suffix = (zone: string | undefined): string => (length === "long" && zone ? ` ${zone}` : "")
  return {
    write: (time, options) =>
      orThrow(humanFormat({ locale: options?.locale, style })).write(time) + suffix(options?.zoneAbbreviation),
    read: (text, options) => {
      const zone = suffix(options?.zoneAbbreviation)
      const clock = text.endsWith(zone) ? text.slice(0, text.length - zone.length) : text
      const time = parseHuman(clock, { locale: options?.locale ?? DEFAULT_LOCALE, hourCycle: "h23" })
      return isError(time) ? parseError(text, time.position, time.expected) : time
    }
  }
}

const wholeSecondsBetween = (from: number, to: number): number => Math.floor(to / 1e3) - Math.floor(from / 1e3)

/**
 * `QTime` of Qt 2.3 and 3.3. Its null time is a valid midnight, and it cannot parse with a format or a locale.
 *
 * @category dialects
 * @example
 * Qt3.format(TimeOfDay.literal("14:13:09.042"), "h:m:s ap") // => "2:13:9 pm"
 * Qt3.isNull(TimeOfDay.midnight) // => true
 */
export const Qt3: QtDialect<0 | 1 | 2> & {
  readonly TextDate: 0
  readonly ISODate: 1
  readonly LocalDate: 2
} = /* @__PURE__ */ (() => {
  const clock: NamedFormat = { write: formatClock, read: parseQt3 }
  return {
    TextDate: 0,
    ISODate: 1,
    LocalDate: 2,
    ...dialect<0 | 1 | 2>({
      ...qt3Strings(),
      name: "Qt3",
      named: { 0: clock, 1: clock, 2: { write: localeFormat("medium").write } },
      nullTime: "midnight",
      secsTo: (from, to) => ((to - from) / 1e3) | 0
    })
  }
})()

type CopperSpiceFormat = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8

/**
 * `QTime` of CopperSpice 1.9. Its system and default locales are both the `locale` option.
 *
 * @category dialects
 * @example
 * CopperSpice.format(TimeOfDay.literal("14:13:09"), "H:m:s a") // => "14:13:9 pm"
 * TimeOfDay.format(yield* CopperSpice.parse("14:13,5", CopperSpice.ISODate)) // => "14:13:30"
 */
export const CopperSpice: QtDialect<CopperSpiceFormat> & {
  readonly TextDate: 0
  readonly ISODate: 1
  readonly SystemLocaleDate: 2
  readonly LocalDate: 2
  readonly LocaleDate: 3
  readonly SystemLocaleShortDate: 4
  readonly SystemLocaleLongDate: 5
  readonly DefaultLocaleShortDate: 6
  readonly DefaultLocaleLongDate: 7
  readonly RFC2822Date: 8
} = /* @__PURE__ */ (() => {
  const short = localeFormat("short")
  const long = localeFormat("long")
  return {
    TextDate: 0,
    ISODate: 1,
    SystemLocaleDate: 2,
    LocalDate: 2,
    LocaleDate: 3,
    SystemLocaleShortDate: 4,
    SystemLocaleLongDate: 5,
    DefaultLocaleShortDate: 6,
    DefaultLocaleLongDate: 7,
    RFC2822Date: 8,
    ...dialect<CopperSpiceFormat>({
      ...copperSpiceStrings(),
      name: "CopperSpice",
      named: {
        0: { write: formatClock, read: copperSpiceParser(false) },
        1: { write: formatClock, read: copperSpiceParser(true) },
        2: short,
        3: short,
        4: short,
        5: long,
        6: short,
        7: long,
        8: { write: formatClock, read: rfc2822Parser(true) }
      },
      nullTime: "invalid",
      secsTo: wholeSecondsBetween
    })
  }
})()

const qt6 = (name: string, version: "6.4" | "6.5"): typeof Qt6 => ({
  TextDate: 0,
  ISODate: 1,
  RFC2822Date: 8,
  ISODateWithMs: 9,
  ...dialect<0 | 1 | 8 | 9>({
    ...qt6Strings(version),
    name,
    named: {
      0: { write: formatClock, read: qt6Parser(false) },
      1: { write: formatClock, read: qt6Parser(true) },
      8: { write: formatClock, read: rfc2822Parser(false) },
      9: { write: isoFormatter(3), read: qt6Parser(true) }
    },
    nullTime: "invalid",
    secsTo: wholeSecondsBetween
  })
})

/**
 * `QTime` of Qt 6.4. It also reads what later versions print, where that has one meaning. It has no named
 * locale formats; what `QLocale` does for it, `HumanTime` does here.
 *
 * @category dialects
 * @example
 * Qt6.format(TimeOfDay.literal("14:13:09.042"), Qt6.ISODateWithMs) // => "14:13:09.042"
 * Qt6.encode(Option.none()) // => new Uint8Array([255, 255, 255, 255])
 */
export const Qt6: QtDialect<0 | 1 | 8 | 9> & {
  readonly TextDate: 0
  readonly ISODate: 1
  readonly RFC2822Date: 8
  readonly ISODateWithMs: 9
} = /* @__PURE__ */ qt6("Qt6", "6.4")

/**
 * `QTime` of Qt 6.5 to 6.11, which prints `zz` as it does `z`. `t` to `tttt` all print the option `zoneAbbreviation`.
 *
 * @category dialects
 * @example
 * Array.of(Qt6, Qt6_5).map((qt) => qt.format(TimeOfDay.literal("00:00:09.45"), "s.zz")) // => ["9.4545", "9.45"]
 */
export const Qt6_5: typeof Qt6 = /* @__PURE__ */ qt6("Qt6_5", "6.5")
