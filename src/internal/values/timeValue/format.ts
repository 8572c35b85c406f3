import { assertOptions } from "../../base/options.js"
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

export const clockFormatter = (options: ClockOptions | undefined): ((value: TimeValue) => string) => {
  assertOptions(options, { largestUnit: isUnitName, smallestUnit: isUnitName, mode: isRoundingMode })
  const selection = { ...unitSelectionOf(options, HOUR, SECOND), maxUnits: Infinity }
  const { largest, smallest } = selection
  if (largest > SECOND) raise(invalid("largestUnit", options?.largestUnit, "day, hour, minute or second"))
  // "1.12" would look like a fraction of a day.
  const last = largest === DAY && smallest === HOUR ? MINUTE : smallest
  return (value) => {
    const parts = split(value, selection)
    let text = (parts.isNegative ? "-" : "") + pad(parts.counts[largest]!, largest === DAY ? 1 : 2)
    for (let unit = largest + 1; unit <= last; unit++)
      text += MARKS[unit] + pad(parts.counts[unit]!, unit > SECOND ? 3 : 2)
    return text
  }
}

export const formatClockSpan = (value: TimeValue): string => {
  const { sign, hours, minutes, seconds, micros } = magnitudeOf(value)
  return `${sign}${pad(hours, 2)}:${pad(minutes, 2)}:${pad(seconds, 2)}${formatFraction(micros * 1e3)}`
}
