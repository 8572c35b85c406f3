/** Reading by a pattern: the scan only fills fields, and one last step resolves the hour from them. */
import type { TimeParseError } from "../../base/errors.js"
import { quote } from "../../base/quote.js"
import { codeAt, digitAt, endOfDigits, pad, parseError, validateText } from "../../base/scanning.js"
import { fromClock, type TimeOfDay } from "../../values/timeOfDay/record.js"
import type { Leniency, Step } from "./steps.js"

const UNSET = -1

interface Fields {
  hour: number
  hour12: number
  minute: number
  second: number
  /** 0 for AM, 12 for PM. */
  period: number
  periodAt: number
  nanos: number
  /** The nanoseconds in the last digit of the fraction that has been read so far. */
  resolution: number
}

const POWERS_OF_TEN = [1, 10, 100, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9]

const SPACE = /\p{Zs}/u

const maxOf = (step: Step): number => {
  switch (step.kind) {
    case "hour":
      return 23
    case "hour12":
      return 12
    case "minute":
    case "second":
      return 59
    default:
      return POWERS_OF_TEN[step.maxDigits]! - 1
  }
}

const expectation = (step: Step): string => {
  if (step.kind === "fraction") return `a fraction of the second, up to ${maxOf(step)}`
  const name = step.kind === "millis" ? "milliseconds" : step.kind === "hour12" ? "hours" : `${step.kind}s`
  return `${name} from ${pad(step.kind === "hour12" ? 1 : 0, step.minDigits)} to ${maxOf(step)}`
}

const matchesText = (text: string, at: number, expected: string, anySpace: boolean): boolean => {
  for (let index = 0; index < expected.length; index++) {
    if (codeAt(text, at + index) === expected.charCodeAt(index)) continue
    if (!anySpace || !SPACE.test(expected[index]!) || !SPACE.test(text.charAt(at + index))) return false
  }
  return true
}

const matchesWord = (text: string, at: number, word: string, anySpace: boolean): boolean =>
  matchesText(text, at, word, anySpace) ||
  matchesText(text.slice(at, at + word.length).toUpperCase(), 0, word.toUpperCase(), anySpace)

const periodAt = (text: string, at: number, step: Step, anySpace: boolean): Step["periods"][number] | undefined =>
  step.periods.find(([word]) => matchesWord(text, at, word, anySpace))

const numberAt = (text: string, at: number, width: number): number => {
  let value = 0
  for (let index = at; index < at + width; index++) value = value * 10 + digitAt(text, index)
  return value
}

const AMBIGUOUS = -1

/** How many of the `available` digits at `at` are this step's. */
const widthOf = (text: string, at: number, available: number, step: Step, leniency: Leniency): number => {
  if (leniency.digits === "shared") {
    const own = available - step.digitsAfter
    const varies = step.minDigits < step.maxDigits && step.spareDigitsAfter > 0
    if (varies && own > step.minDigits && own < step.maxDigits + step.spareDigitsAfter) return AMBIGUOUS
    return Math.min(Math.max(own, step.minDigits), step.maxDigits, available)
  }
  const width = Math.min(available, step.maxDigits)
  return leniency.digits === "inRange" && numberAt(text, at, width) > maxOf(step) ? width - 1 : width
}

const isAllowed = (value: number, width: number, step: Step, leniency: Leniency): boolean => {
  if (value > maxOf(step) || (value === 0 && step.kind === "hour12" && !leniency.hourZero)) return false
  // CopperSpice lets either kind of hour go on to 23.
  return width >= step.minDigits || (leniency.unpadded && value * 10 > (step.kind === "hour12" ? 23 : maxOf(step)))
}

const agrees = (known: number, value: number): boolean => known === UNSET || known === value

/** Records a number; false if an earlier field said otherwise. */
const record = (fields: Fields, step: Step, value: number, width: number): boolean => {
  let known: number
  switch (step.kind) {
    case "hour":
      known = fields.hour
      fields.hour = value
      return agrees(known, value) && agrees(fields.hour12, value % 12)
    case "hour12":
      known = fields.hour12
      fields.hour12 = value % 12
      return agrees(known, value % 12) && agrees(fields.hour % 12, value % 12)
    case "minute":
      known = fields.minute
      fields.minute = value
      return agrees(known, value)
    case "second":
      known = fields.second
      fields.second = value
      return agrees(known, value)
    default:
      return recordFraction(
        fields,
        value * POWERS_OF_TEN[9 - (step.kind === "millis" ? 3 : width)]!,
        POWERS_OF_TEN[9 - step.maxDigits]!
      )
  }
}

/** Two fractions agree if the longer begins with the shorter. */
const recordFraction = (fields: Fields, nanos: number, resolution: number): boolean => {
  const coarser = Math.max(resolution, fields.resolution)
  const agreed = Math.floor(nanos / coarser) === Math.floor(fields.nanos / coarser)
  fields.nanos = Math.max(nanos, fields.nanos)
  fields.resolution = Math.min(resolution, fields.resolution)
  return agreed
}

const resolve = (text: string, fields: Fields): TimeOfDay | TimeParseError => {
  const hour = fields.hour === UNSET ? Math.max(fields.hour12, 0) + Math.max(fields.period, 0) : fields.hour
  return agrees(fields.period, hour < 12 ? 0 : 12)
    ? fromClock(hour, Math.max(fields.minute, 0), Math.max(fields.second, 0), fields.nanos)
    : parseError(text, fields.periodAt, `${hour < 12 ? "AM" : "PM"}, to agree with hour ${hour},`)
}

const CONTRADICTION = "a value that agrees with the earlier fields"

export const parseSteps = (
  text: string,
  steps: ReadonlyArray<Step>,
  leniency: Leniency
): TimeOfDay | TimeParseError => {
  const invalidText = validateText(text)
  if (invalidText) return invalidText
  const fields: Fields = {
    hour: UNSET,
    hour12: UNSET,
    minute: UNSET,
    second: UNSET,
    period: UNSET,
    periodAt: 0,
    nanos: 0,
    resolution: 1e9
  }
  let at = 0
  // Kept between steps, so that a long run of digits is walked once.
  let digitsEnd = 0
  for (const step of steps) {
    if (step.kind === "text") {
      if (!matchesText(text, at, step.text, leniency.anySpace)) return parseError(text, at, quote(step.text))
      at += step.text.length
    } else if (step.kind === "period") {
      const found = periodAt(text, at, step, leniency.anySpace)
      if (!found) return parseError(text, at, `${quote(step.text)} or ${quote(step.pmText)}`)
      if (!agrees(fields.period, found[1])) return parseError(text, at, CONTRADICTION)
      fields.period = found[1]
      fields.periodAt = at
      at += found[0].length
    } else {
      if (digitsEnd <= at) digitsEnd = endOfDigits(text, at)
      const width = widthOf(text, at, digitsEnd - at, step, leniency)
      if (width === AMBIGUOUS) return parseError(text, at, "digits that can be split among the fields in only one way")
      const value = numberAt(text, at, width)
      if (!isAllowed(value, width, step, leniency)) return parseError(text, at, expectation(step))
      if (!record(fields, step, value, width)) return parseError(text, at, CONTRADICTION)
      at += width
    }
  }
  return at < text.length ? parseError(text, at, "the end of the time") : resolve(text, fields)
}
