/**
 * A fast path for `HumanTime.parse`. It caches what the scanner made of a text's *template*, which is the text without
 * its digits: `9:05 pm` and `4:30 pm` have the same one. It knows no word or mark of its own, and leaves every error to the scanner.
 */
import { boundedCache } from "../../base/boundedCache.js"
import { isError } from "../../base/outcome.js"
import { digitAt } from "../../base/scanning.js"
import { fromClock, type TimeOfDay } from "../../values/timeOfDay/record.js"
import { LOCALE_CACHE_SIZE } from "../locale.js"
import { type Cursor, cursorOn } from "./cursor.js"
import { expectEnd, hourOf, needsDayPeriod } from "./resolve.js"
import { scanTime } from "./scan.js"

interface Template {
  /** A text with this template. */
  readonly sample: string
  /** The digits make one number. Divided by this it gives the hour as written, and the remainder is the minute. */
  readonly divisor: number
  /** The hour of the day for each hour as written. Nothing, for one that is the scanner's business. */
  readonly hours: ReadonlyArray<number | undefined>
}

const MAX_LENGTH = 32
const TEMPLATES_PER_LOCALE = 128

/** The digits of a sample. They differ, so the scanner's result shows which became the hour and which the minute. */
const SAMPLE_DIGITS = "1234"

const buildTemplate = (text: string, locale: string | undefined): Template => {
  let count = 0
  const sample = text.replace(/\d/g, () => SAMPLE_DIGITS[count++] ?? "0")
  const digits = SAMPLE_DIGITS.slice(0, count)
  const cursor = cursorOn(sample, { locale }) as Cursor
  const found = scanTime(cursor, "alone")
  expectEnd(cursor, "time")

  const minuteDigits = found.minute > 0 ? String(found.minute) : ""
  const isHourAndMinute = `${found.hour}${minuteDigits}` === digits && cursor.text.replace(/\D/g, "") === digits
  if (cursor.error || found.shift !== 0 || !isHourAndMinute) return { sample, divisor: 1, hours: [] }
  const hours = Array.from({ length: 24 }, (_, hour) => {
    const trial = { ...cursor }
    // With a minute, "noon" is refused, as is all else that holds only on the hour.
    const meant = hourOf(trial, { ...found, hour, minute: 1 })
    // The sample cannot show whether a text has a leading zero.
    return trial.error || needsDayPeriod(cursor, { ...found, hour }) ? undefined : meant
  })
  return { sample, divisor: 10 ** minuteDigits.length, hours }
}

/** A locale's templates, by their hashes. */
const templatesOf = /* @__PURE__ */ boundedCache(LOCALE_CACHE_SIZE, (locale: string | undefined) => {
  const cursor = cursorOn("", { locale })
  return isError(cursor) ? cursor : new Map<number, Template>()
})

/** The same for all digits. */
const templateCodeAt = (text: string, index: number): number => (digitAt(text, index) < 0 ? text.charCodeAt(index) : -1)

const haveSameTemplate = (a: string, b: string): boolean => {
  for (let index = 0; index < a.length; index++) if (templateCodeAt(a, index) !== templateCodeAt(b, index)) return false
  return a.length === b.length
}

/** The time that the scanner would give, or else nothing. */
export const parseByTemplate = (text: string, locale: string | undefined): TimeOfDay | undefined => {
  const templates = templatesOf(locale)
  if (isError(templates) || typeof text !== "string" || text.length > MAX_LENGTH) return undefined
  let hash = 0
  let number = 0
  for (let index = 0; index < text.length; index++) {
    const code = templateCodeAt(text, index)
    hash = (Math.imul(hash, 31) + code) & 0xfffffff
    if (code < 0) number = number * 10 + digitAt(text, index)
  }

  let template = templates.get(hash)
  if (!template || !haveSameTemplate(template.sample, text)) {
    if (templates.size >= TEMPLATES_PER_LOCALE) templates.clear()
    templates.set(hash, (template = buildTemplate(text, locale)))
  }
  const written = Math.floor(number / template.divisor)
  const minute = number - written * template.divisor
  const hour = template.hours[written]
  return hour === undefined || minute > 59 ? undefined : fromClock(hour, minute, 0, 0)
}
