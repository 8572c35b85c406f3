/** OpenStreetMap's grammar, as far as we read it, to tell whether a text spells it to the letter. */
import type { HoursCursor } from "./cursor.js"
import type { DaysPart, Line, Piece } from "./tokens.js"

/** Each piece as it is written, without its spaces. */
const SPELLING: Readonly<Record<DaysPart["level"] | "times" | "closed" | "open", RegExp>> = {
  years: /^[-+,\d]+$/,
  dates: /^(?:(?:(?:\d{4})?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:\d\d)?|\d\d)(?:-|$)){1,2}$/,
  weekdays: /^(?:(?:Mo|Tu|We|Th|Fr|Sa|Su)(?:-|$|\[.*\]$)){1,2}$/,
  holidays: /^PH$/,
  times: /^(?:\d\d:\d\d-\d\d:\d\d|24\/7)$/,
  closed: /^(?:off|closed)$/,
  open: /^open$/
}

export const isSpelledToTheLetter = ({ typed }: HoursCursor, lines: ReadonlyArray<Line>): boolean => {
  const { input, origins } = typed
  const placeOf = (at: number): number => (origins ? (origins[at] ?? input.length) : at)
  const written = (at: number, end: number): string => input.slice(placeOf(at), placeOf(end)).replace(/\s+/g, "")
  let previous: Piece | undefined
  for (const line of lines) {
    for (const piece of line.pieces) {
      const { content } = piece
      if (content.kind === "dash") return false
      if (!SPELLING[content.kind === "days" ? content.level : content.kind].test(written(piece.at, piece.end)))
        return false
      const joint = written(previous?.end ?? 0, piece.at)
      const mayHaveColon = previous?.content.kind === "days" && /years|dates/.test(previous.content.level)
      const isRightJoint =
        piece === line.pieces[0]
          ? joint === (previous ? ";" : "")
          : joint === "" || joint === "," || (joint === ":" && mayHaveColon)
      if (!isRightJoint) return false
      previous = piece
    }
  }
  return written(previous?.end ?? 0, typed.text.length) === ""
}
