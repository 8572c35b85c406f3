/** Regular expressions for JSON Schema. Each matches all that its parser reads, and as little else as is practical. */
import { CALENDAR, spanUnits } from "../values/timeValue/unitNames.js"

const SIXTY = "[0-5][0-9]"
const FRACTION = "(?:[.,][0-9]+)?"
/** Other scripts' digits, spaces and words are left to the decoder. */
const NOT_ASCII = "[^ -~]"

const isoTime = (hours: string, sixty: string, fraction: string): string =>
  `[Tt]?${hours}(?::${sixty}(?::${sixty}${fraction})?|${sixty}(?:${sixty}${fraction})?)?`

const anyTime = (): string => isoTime("(?:[01][0-9]|2[0-3])", SIXTY, FRACTION)

const anyCase = (word: string, joint: string = ""): string =>
  Array.from(word, (letter) => `[${letter}${letter.toUpperCase()}]`).join(joint)

export const isoShape = (): string => `^${anyTime()}$`

export const rangeShape = (): string =>
  `^${anyTime()}-(?:${anyTime()}|${isoTime("24", "00", "(?:[.,](?:0+|0{9}[0-9]+))?")})$`

export const spanShape = (): string => {
  const number = `(?:[0-9]+${FRACTION}|[.,][0-9]+)`
  const unit = [...spanUnits()].flatMap(([name, nanos]) => (nanos === CALENDAR ? [] : [anyCase(name)])).join("|")
  const forms = [
    number,
    `(?:[0-9]+\\.|${number} *[Dd](?:[Aa][Yy][Ss]?)?\\.?,? *[+-]?)?[0-9]+:${SIXTY}:${SIXTY}${FRACTION}`,
    `[0-9]+:${SIXTY}[.,][0-9]+`,
    `[Pp](?:[+-]?[0.,]+[YyMm]){0,2}(?:[+-]?${number}[WwDd]){0,2}(?:[Tt](?:[+-]?${number}[HhMmSs]){1,3})?`,
    `(?:${number} *(?:${unit})\\.?,? *(?:${anyCase("and")} +)?){1,8}`
  ]
  return `^ *(?:[+-] *)?(?:${forms.join("|")}) *$|${NOT_ASCII}`
}

export const humanShape = (): string => {
  const names = ["noon", "midday", "midnight"].map((word) => anyCase(word, "[. ]*")).join("|")
  return `^(?! *(?:2[5-9]|[3-9][0-9]):)(?![ -9]*:[6-9][0-9])[\\s\\S]*(?:[0-9]|${names}|${NOT_ASCII})`
}
