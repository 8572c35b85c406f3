/** OpenStreetMap's grammar, as far as we support it, to tell whether a text follows it exactly. */
import { isError } from "../../base/outcome.js"
import { positionOf } from "../../base/typedText.js"
import { type HoursCursor, hoursCursorOn } from "./cursor.js"
import { scanLines } from "./scan.js"
import type { DaysPart, Line, Token } from "./tokens.js"

/** Each token as it is written, without its spaces. */
const SPELLING: Readonly<Record<DaysPart["level"] | "times" | "closed" | "open", RegExp>> = {
  years: /^[-+,\d]+$/,
  dates: /^(?:(?:(?:\d{4})?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:\d\d)?|\d\d)(?:-|$)){1,2}$/,
  weekdays: /^(?:(?:Mo|Tu|We|Th|Fr|Sa|Su)(?:-|$|\[.*\]$)){1,2}$/,
  holidays: /^PH$/,
  times: /^(?:\d\d:\d\d-\d\d:\d\d|24\/7)$/,
  closed: /^(?:off|closed)$/,
  open: /^open$/
}

export const isExactOsmSyntax = ({ typed }: HoursCursor, lines: ReadonlyArray<Line>): boolean => {
  const written = (at: number, end: number): string =>
    typed.input.slice(positionOf(typed, at), positionOf(typed, end)).replace(/\s+/g, "")
  let previous: Token | undefined
  for (const line of lines) {
    for (const token of line.tokens) {
      const { content } = token
      if (content.kind === "dash" || content.kind === "except" || content.kind === "unknown") return false
      if (!SPELLING[content.kind === "days" ? content.level : content.kind].test(written(token.at, token.end)))
        return false
      // "24/7" is no item of a list.
      const before = token === line.tokens[0] ? undefined : previous?.content
      if (
        content.kind === "times" &&
        before?.kind === "times" &&
        [content, before].some(({ range }) => range.clock === "allDay")
      )
        return false
      const separator = written(previous?.end ?? 0, token.at)
      const mayHaveColon = previous?.content.kind === "days" && /years|dates/.test(previous.content.level)
      const isRightSeparator =
        token === line.tokens[0]
          ? separator === (previous ? ";" : "")
          : separator === "" || separator === "," || (separator === ":" && mayHaveColon)
      if (!isRightSeparator) return false
      previous = token
    }
  }
  return written(previous?.end ?? 0, typed.text.length) === ""
}

export const isExactOsmText = (text: string): boolean => {
  const cursor = hoursCursorOn(text, undefined)
  return !isError(cursor) && isExactOsmSyntax(cursor, scanLines(cursor)) && !cursor.error
}
