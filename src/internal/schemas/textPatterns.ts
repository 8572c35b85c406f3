/** Regular expressions for JSON Schema. Each matches all that its parser reads, and as little else as is practical. */

const SIXTY = "[0-5][0-9]"
const FRACTION = "(?:[.,][0-9]+)?"
/** Other scripts' digits, spaces and words are left to the decoder. */
const NOT_ASCII = "[^ -~]"

const isoTime = (hours: string, sixty: string, fraction: string): string =>
  `[Tt]?${hours}(?::${sixty}(?::${sixty}${fraction})?|${sixty}(?:${sixty}${fraction})?)?`

const anyTime = (): string => isoTime("(?:[01][0-9]|2[0-3])", SIXTY, FRACTION)

const anyCase = (word: string, separator: string = ""): string =>
  Array.from(word, (letter) => `[${letter}${letter.toUpperCase()}]`).join(separator)

export const isoPattern = (): string => `^${anyTime()}$`

export const rangePattern = (): string =>
  `^${anyTime()}-(?:${anyTime()}|${isoTime("24", "00", "(?:[.,](?:0+|0{9}[0-9]+))?")})$`

/** Short, since it stands in every API document that has a span: a digit, only these marks, and no minute over 59. */
export const spanPattern = (): string => `^(?!.*:[6-9][0-9])[ A-Za-z+,.:-]*[0-9][ 0-9A-Za-z+,.:-]*$|${NOT_ASCII}`

export const humanPattern = (): string => {
  const names = ["noon", "midday", "midnight"].map((word) => anyCase(word, "[. ]*")).join("|")
  return `^(?! *(?:2[5-9]|[3-9][0-9]):)(?![ -9]*:[6-9][0-9])[\\s\\S]*(?:[0-9]|${names}|${NOT_ASCII})`
}
