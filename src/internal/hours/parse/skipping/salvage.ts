/** For `interpret`: pairs as much of a text as it can, and notes each part that it leaves out or corrects. */
import { isError } from "../../../base/outcome.js"
import type { HoursCursor } from "../cursor.js"
import { touchesSkip } from "../lists.js"
import { pairLines, type ParseOptions, validateWritten } from "../parse.js"
import { scanLines } from "../scan.js"
import type { WrittenHours, WrittenRule } from "../tokens.js"
import { corrected, type Correction } from "./corrections.js"
import { blanked, isWithin, known, type Skip } from "./extents.js"
import { judgeNeighbours, leftOverIn, markSkips, type Verdict } from "./neighbours.js"
import { namesDays, unknownWordsAt } from "./unknownWords.js"
import { wholeRuleAt } from "./wholeRules.js"

/** Each skip scans the text again, so their number is limited. */
const MAX_SKIPS = 40

export interface Salvaged {
  readonly written: WrittenHours
  readonly skipped: ReadonlyArray<Skip>
  readonly corrections: ReadonlyArray<Correction>
}

/** The index in the cursor's text of its error. */
const errorIndexOf = ({ error, typed, text }: HoursCursor): number => {
  const at = typed.origins?.findIndex((origin) => origin >= error!.position) ?? error!.position
  return at < 0 ? text.length : at
}

const isUnexplained = ({ dayTokens, ranges, word }: WrittenRule): boolean =>
  dayTokens.length > 0 && ranges.length === 0 && !word && touchesSkip(dayTokens)

/** Reads the text without the parts that were skipped so far. It gives the rules, or says what to skip next. */
const attempt = (
  original: HoursCursor,
  options: ParseOptions,
  skipped: ReadonlyArray<Skip>
): WrittenHours | Verdict => {
  const cursor = { ...original, text: skipped.reduce(blanked, original.text) }
  const scanned = { original: original.text, text: cursor.text, skipped, lines: scanLines(cursor) }
  if (cursor.error) return unknownWordsAt(cursor, errorIndexOf(cursor), scanned.lines.at(-1)?.tokens ?? [])

  const scene = { ...scanned, lines: markSkips(scanned) }
  const paired = pairLines(cursor, scene.lines, true)
  if (isError(paired)) {
    const at = errorIndexOf(cursor)
    const line = scene.lines.findLast(({ tokens }) => tokens[0]!.at <= at) ?? scene.lines[0]!
    return leftOverIn(scene, line) ?? wholeRuleAt(cursor, at, line.tokens)
  }
  const verdict = judgeNeighbours(scene, paired.rules)
  if (verdict) return verdict

  const needsHolidays = (rule: WrittenRule): boolean => rule.holidaysAt !== undefined && !options.holidays
  const rules = paired.rules.map((rule): WrittenRule =>
    isUnexplained(rule) && !needsHolidays(rule) ? { ...rule, word: "closed", isUnexplained: true } : rule
  )
  const written = { ...paired, rules }
  const invalid = validateWritten(cursor, written, options)
  return invalid ? invalid[2] && known(invalid[2]) : written
}

/** Nothing, if no hours are left or their meaning is unclear. `given` are the parts that the caller has given up. */
export const salvage = (
  cursor: HoursCursor,
  options: ParseOptions,
  given: ReadonlyArray<Skip>
): Salvaged | undefined => {
  const { text, corrections } = corrected(cursor)
  const original = { ...cursor, text }
  for (const skipped = [...given]; skipped.length <= MAX_SKIPS;) {
    const found = attempt(original, options, skipped)
    if (found === undefined || found === "unclear") return undefined
    if ("rules" in found) {
      const all = [...skipped, ...found.rules.filter((rule) => rule.isUnexplained).map(known)]
      // Times without days are for every day only if nothing that was skipped names their days.
      const lacksDays = found.rules.some(({ days, word }) => !days && word !== "closed")
      if (lacksDays && all.some((skip) => namesDays(original, skip))) return undefined
      if (all.length > 0 && found.rules.every(({ word }) => word === "closed")) return undefined
      const kept = corrections.filter(({ at }) => !all.some((skip) => isWithin(at, skip)))
      return { written: found, skipped: all, corrections: kept }
    }
    if (skipped.reduce(blanked, text).slice(found.start, found.end).trim() === "") return undefined
    skipped.push(found)
  }
  return undefined
}
