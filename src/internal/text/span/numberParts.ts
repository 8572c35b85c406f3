import { hasIntl, NUMBER_PARTS } from "../locale.js"

/**
 * As `format.formatToParts`, which Hermes lacks on iOS. There it splits the text at its digits, which is right for English:
 * "1,500 hours" has two integer parts, a group mark between them, and the rest.
 */
export const numberPartsOf = (format: Intl.NumberFormat, count: number | bigint): Array<Intl.NumberFormatPart> => {
  if (hasIntl(NUMBER_PARTS)) return format.formatToParts(count)
  const pieces = format.format(count).split(/(\p{Nd}+)/u)
  return pieces.map((value, index) => ({
    type: index % 2 === 1 ? "integer" : index > 0 && index < pieces.length - 1 ? "group" : "literal",
    value
  }))
}
