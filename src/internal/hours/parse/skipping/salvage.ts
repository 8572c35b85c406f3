/** For `interpret`: scans a text once, pairs what is known in it, and notes each part that it leaves out or corrects. */
import { isError } from "../../../base/outcome.js"
import { positionOf } from "../../../base/typedText.js"
import type { Extent } from "../../../text/qualifiers.js"
import type { HoursCursor } from "../cursor.js"
import { pairLines, type ParseOptions, validateWritten } from "../parse.js"
import { scanLines } from "../scan.js"
import type { Line, Token, WrittenHours, WrittenRule } from "../tokens.js"
import { corrected, type Correction } from "./corrections.js"
import { asidesIn, marksIn, type Sentence, sentencesOf, withoutLabelledTimes } from "./sentences.js"
import { areOtherDays, is, isUnknown, skipUnknown } from "./words.js"
import { judge, scenesOf } from "./verdicts.js"

export interface Salvaged {
  readonly written: WrittenHours
  readonly skipped: ReadonlyArray<Extent>
  readonly corrections: ReadonlyArray<Correction>
}

export const isWithin = (index: number, { at, end }: Extent): boolean => index >= at && index < end

/** After a part that cannot be paired, the rest is paired again. So the number of such parts is limited. */
const MAX_BAD_PARTS = 8

/** The lines without their unknown words. A comma before such words counts for the token after them. */
const knownLines = (sentences: ReadonlyArray<Sentence>): Array<Line> => {
  const lines: Array<Line> = []
  for (const { separator, tokens } of sentences) {
    if (separator)
      lines.push({
        separator: lines.at(-1)?.tokens.length === 0 && lines.pop()!.separator === ";" ? ";" : separator,
        tokens: []
      })
    const known = lines.at(-1)!.tokens
    for (const [index, token] of tokens.entries()) {
      const inherited = isUnknown(tokens[index - 1]) ? tokens[index - 1]!.separator : ""
      if (!isUnknown(token)) known.push({ ...token, separator: known.length === 0 ? "" : token.separator || inherited })
    }
  }
  return lines.filter(({ tokens }) => tokens.length > 0)
}

/** Whether a comma and days follow the times of a rule, in a line that puts its days first. */
const startsRule = (tokens: ReadonlyArray<Token>, index: number): boolean =>
  is(tokens[0], /days/) &&
  tokens[index]!.separator === "," &&
  is(tokens[index - 1], /times|closed/) &&
  is(tokens[index], /days|closed/)

/** Leaves out each rule or line that cannot be paired, with the lines of times after it, and adds it to `skipped`. */
const pairOthers = (cursor: HoursCursor, given: Array<Line>, skipped: Array<Extent>): WrittenHours | undefined => {
  for (let [lines, count] = [given, 0]; count <= MAX_BAD_PARTS && lines.length > 0; count++) {
    const paired = pairLines({ ...cursor }, lines, true)
    if (!isError(paired)) return paired
    const isReached = ({ at }: Token): boolean => positionOf(cursor.typed, at) <= paired.position
    const index = Math.max(
      0,
      lines.findLastIndex(({ tokens }) => isReached(tokens[0]!))
    )
    const { tokens } = lines[index]!
    const start = Math.max(
      0,
      tokens.findLastIndex((token, at) => isReached(token) && startsRule(tokens, at))
    )
    const end = tokens.findIndex((_, at) => at > start && startsRule(tokens, at))
    const bad = tokens.splice(start, end < 0 ? tokens.length : end - start)
    for (let next = index + 1; lines[next]?.tokens.every((token) => is(token, /times/)); next++)
      bad.push(...lines[next]!.tokens.splice(0))
    skipped.push({ at: bad[0]!.at, end: bad.at(-1)!.end })
    lines = lines.filter((line) => line.tokens.length > 0)
  }
  return undefined
}

/** The same without a rule, and without all that are then invalid. Nothing, if no hours are left. */
export const without = (
  cursor: HoursCursor,
  options: ParseOptions,
  salvaged: Salvaged,
  rule?: WrittenRule
): Salvaged | undefined => {
  const written = { ...salvaged.written, rules: salvaged.written.rules.filter(({ at }) => at !== rule?.at) }
  const rest = { ...salvaged, written, skipped: rule ? [...salvaged.skipped, rule] : salvaged.skipped }
  const invalid = validateWritten(cursor, written, options)
  if (invalid) return invalid[2] && without(cursor, options, rest, invalid[2])
  const isSureToOpen = written.rules.some(({ word, doubtfulFrom }) => word !== "closed" && doubtfulFrom === undefined)
  return isSureToOpen ? rest : undefined
}

/** Nothing, if no hours are left or their meaning is unclear. */
export const salvage = (original: HoursCursor, options: ParseOptions): Salvaged | undefined => {
  const { text, corrections } = corrected(original)
  const cursor = { ...original, text }
  const lines = scanLines({ ...cursor }, skipUnknown)
  const scanned = lines.flatMap(({ tokens }) => tokens)
  const asides = [...asidesIn(cursor, scanned), ...lines.flatMap((line) => marksIn(cursor, line))]
  const outside = lines
    .map(({ separator, tokens }) => ({
      separator,
      tokens: tokens.filter(({ at }) => !asides.some((aside) => isWithin(at, aside)))
    }))
    .filter(({ tokens }) => tokens.length > 0)
  const sentences = withoutLabelledTimes(cursor, sentencesOf(cursor, outside))
  const badLines: Array<Extent> = []
  const written = sentences && pairOthers(cursor, knownLines(sentences), badLines)
  if (!written) return undefined

  const unknown = sentences.flatMap(({ tokens }) => tokens.filter(isUnknown))
  const rules: Array<WrittenRule> = []
  const scenes = scenesOf(cursor, sentences, scanned, written.rules)
  for (const scene of scenes) {
    const verdict = judge(cursor, scene, scenes)
    if (verdict === "unclear") return undefined
    if (verdict === "left out") badLines.push(scene.rule)
    else
      rules.push(
        verdict === "doubtful" ? { ...scene.rule, doubtfulFrom: scene.touching[0]?.at ?? scene.rule.at } : scene.rule
      )
  }
  const salvaged = without(cursor, options, {
    written: { ...written, rules },
    skipped: [...asides, ...unknown, ...badLines],
    corrections
  })
  // Times without days are for every day only if nothing that was left out may have had their days.
  const daily = salvaged?.written.rules.find(({ days, word }) => !days && word !== "closed")
  const mayHaveDays = (token: Token): boolean => token.at < daily!.at && areOtherDays(cursor, token)
  return daily && (salvaged!.skipped.length > asides.length + unknown.length || unknown.some(mayHaveDays))
    ? undefined
    : salvaged
}
