import { isBoolean } from "effect/Predicate"
import { assertOptions, isCount, type OptionChecks } from "../../base/options.js"
import { pad } from "../../base/scanning.js"
import { assertTag } from "../../base/arguments.js"
import { invalid, raise } from "../../base/outcome.js"
import { formatFraction } from "../timeOfDay/text.js"
import {
  type ClockOptions,
  DAY,
  HOUR,
  MICROSECOND,
  MINUTE,
  SECOND,
  split,
  unitOfZero,
  UNITS_OPTIONS,
  type UnitSelection,
  unitSelectionOf,
  type UnitsOptions
} from "./parts.js"
import { isNegative, type TimeValue } from "./record.js"
import { isRoundingMode, isUnitName } from "../rounding.js"

interface Magnitude {
  readonly sign: "" | "-"
  readonly hours: number
  readonly minutes: number
  readonly seconds: number
  readonly micros: number
}

export const signOf = (value: TimeValue): "" | "-" => (isNegative(assertTag(value, "TimeValue")) ? "-" : "")

const magnitudeOf = (value: TimeValue): Magnitude => {
  const sign = signOf(value)
  const total = Math.abs(value.seconds)
  const ofHour = total % 3600
  return {
    sign,
    // Subtract first: the quotient of a large total could round up to the next hour.
    hours: (total - ofHour) / 3600,
    minutes: Math.floor(ofHour / 60),
    seconds: ofHour % 60,
    micros: Math.abs(value.microseconds)
  }
}

const counted = (count: number, unit: string): string => (count > 0 ? count + unit : "")

export const formatDecimal = (value: TimeValue): string =>
  `${signOf(value)}${Math.abs(value.seconds)}.${pad(Math.abs(value.microseconds), 6)}`

export const formatIsoSpan = (value: TimeValue): string => {
  const { sign, hours, minutes, seconds, micros } = magnitudeOf(value)
  const larger = counted(hours, "H") + counted(minutes, "M")
  const rest = seconds + micros > 0 || larger === "" ? `${seconds}${formatFraction(micros * 1e3)}S` : ""
  return `${sign}PT${larger}${rest}`
}

const SYMBOLS = ["d", "h", "m", "s", "ms", "us"]

const formatUnitsIn = (value: TimeValue, selection: UnitSelection): string => {
  const parts = split(value, selection)
  let text = ""
  for (let unit = selection.largest; unit <= selection.smallest; unit++) {
    if (parts.counts[unit] !== 0) text += `${text && " "}${parts.counts[unit]}${SYMBOLS[unit]}`
  }
  return text === "" ? `0${SYMBOLS[unitOfZero(selection)]}` : parts.isNegative ? `-${text}` : text
}

export const unitsFormatter = (options: UnitsOptions | undefined): ((value: TimeValue) => string) => {
  assertOptions(options, UNITS_OPTIONS)
  const selection = unitSelectionOf(options, DAY, MICROSECOND)
  return (value) => formatUnitsIn(value, selection)
}

export const formatUnitSpan: (value: TimeValue) => string = /* @__PURE__ */ unitsFormatter(undefined)

/** What stands before each unit of a clock. Days have a dot after them, as in .NET. */
const MARKS = ["", ".", ":", ":", ".", ""]

/** A stopwatch's display. */
interface DisplayOptions extends ClockOptions {
  readonly precision?: number | undefined
  readonly compact?: boolean | undefined
}

const MAX_PRECISION = 6

const isPrecision = (digits: number): boolean => isCount(digits) && digits <= MAX_PRECISION

const CLOCK_OPTIONS: OptionChecks<DisplayOptions> = {
  largestUnit: isUnitName,
  smallestUnit: isUnitName,
  mode: isRoundingMode,
  precision: isPrecision,
  compact: isBoolean
}

const clockSelectionOf = (options: DisplayOptions | undefined): UnitSelection => {
  const selection = { ...unitSelectionOf(options, HOUR, SECOND), maxUnits: Infinity }
  if (selection.largest > SECOND) raise(invalid("largestUnit", options?.largestUnit, "day, hour, minute or second"))
  const precision = options?.precision
  if (precision === undefined) return selection
  if (!isPrecision(precision)) raise(invalid("precision", precision, "an integer from 0 to 6"))
  if (selection.smallest !== SECOND)
    raise(invalid("smallestUnit", options?.smallestUnit, "second or none, with precision"))
  return precision === 0
    ? selection
    : { ...selection, smallest: MICROSECOND, stepMicros: 10 ** (MAX_PRECISION - precision) }
}

export const clockFormatter = (options: DisplayOptions | undefined): ((value: TimeValue) => string) => {
  const selection = clockSelectionOf(assertOptions(options, CLOCK_OPTIONS))
  const { largest, smallest } = selection
  const { precision, compact = false } = options ?? {}
  if (!isBoolean(compact)) raise(invalid("compact", compact, "true or false"))
  // "1.12" would look like a fraction of a day.
  const last = largest === DAY && smallest === HOUR ? MINUTE : smallest
  // A compact clock keeps two fields, since "7" alone could be anything.
  const latestFirst = compact ? Math.min(last, SECOND) - 1 : largest
  return (value) => {
    const parts = split(value, selection)
    let first = largest
    while (first < latestFirst && parts.counts[first] === 0) first++
    let text = (parts.isNegative ? "-" : "") + pad(parts.counts[first]!, compact || first === DAY ? 1 : 2)
    for (let unit = first + 1; unit <= last; unit++)
      text += MARKS[unit] + pad(parts.counts[unit]!, unit > SECOND ? 3 : 2)
    return precision ? text.slice(0, text.length - MAX_PRECISION + precision) : text
  }
}

export const formatClockSpan = (value: TimeValue): string => {
  const { sign, hours, minutes, seconds, micros } = magnitudeOf(value)
  return `${sign}${pad(hours, 2)}:${pad(minutes, 2)}:${pad(seconds, 2)}${formatFraction(micros * 1e3)}`
}
