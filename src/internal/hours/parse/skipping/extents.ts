/** The parts of a text that `interpret` leaves out. */
import type { WrittenRule } from "../tokens.js"

/** Indexes in the cursor's text, from `start` up to, but without, `end`. */
export interface Extent {
  readonly start: number
  readonly end: number
}

/**
 * `words` are unknown words, and with a colon at their end they are a `label`. A `note` has a number in it, or stands
 * in brackets or quotes. `contact` has a telephone number or an address. `known` is made of days or times, and
 * `rule` is a whole rule.
 */
export interface Skip extends Extent {
  readonly kind: "words" | "label" | "note" | "contact" | "known" | "rule"
}

export const known = (part: { readonly at: number; readonly end: number }): Skip => ({
  start: part.at,
  end: part.end,
  kind: "known"
})

export const wholeRule = (rule: WrittenRule): Skip => ({ ...known(rule), kind: "rule" })

/** The text with spaces in place of a part, so that every index stays as it was. */
export const blanked = (text: string, { start, end }: Extent): string =>
  text.slice(0, start) + " ".repeat(end - start) + text.slice(end)

export const isWithin = (at: number, { start, end }: Extent): boolean => at >= start && at < end
