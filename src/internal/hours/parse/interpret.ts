/** Lists the likely meanings of typed hours, by trying the alternatives of their ambiguities. */
import type { InvalidTimeError, TimeParseError, TimeZoneError } from "../../base/errors.js"
import { misspeltOption } from "../../base/options.js"
import { isError } from "../../base/outcome.js"
import { MAX_TEXT_LENGTH } from "../../base/scanning.js"
import { positionOf } from "../../base/typedText.js"
import type { Ambiguity, AmbiguityKind } from "../../text/ambiguity.js"
import type { Extent } from "../../text/qualifiers.js"
import { isSame, type OpeningHours } from "../model/record.js"
import { findAmbiguities } from "./ambiguities/table.js"
import { type HoursCursor, hoursCursorOn } from "./cursor.js"
import { PARSE_OPTIONS, parseHours, type ParseOptions, resolveRules, withPlaceHolidays } from "./parse.js"
import { type ResolvedPlace, resolvePlace } from "./place.js"
import { isWithin, salvage, type Salvaged, without } from "./skipping/salvage.js"
import { closesSomeTimes, type WrittenHours } from "./tokens.js"
import type { Invalid } from "./validate.js"

/**
 * One meaning of a text. `assumptions` has each choice that was made, with the chosen meaning as its `text`. `skipped` has
 * each rule, label or note that was left out, as it was typed. A `position` is an index in the text.
 *
 * @category models
 * @example
 * const found: ReadonlyArray<OpeningHours.Interpretation> = yield* OpeningHours.interpret("Mon 9-5 (call ahead)", { zone: "UTC" })
 * found[0]!.assumptions // => [{ kind: "halfOfDay", position: 6, text: "09:00-17:00" }]
 * found[0]!.skipped // => [{ position: 8, text: "(call ahead)" }]
 */
export interface Interpretation {
  readonly hours: OpeningHours
  readonly assumptions: ReadonlyArray<{
    readonly kind: AmbiguityKind
    readonly position: number
    readonly text: string
  }>
  readonly skipped: ReadonlyArray<{ readonly position: number; readonly text: string }>
}

const MAX_INTERPRETATIONS = 8

const MAX_TRIALS = 32

/** The trials share the work of three longest texts. A rule that names years, or closes some times, counts as 100 characters. */
const trialsFor = ({ text, rules }: WrittenHours): number => {
  const costly = rules.filter((rule) => closesSomeTimes(rule) || rule.days?.years.length)
  return Math.min(MAX_TRIALS, Math.ceil((3 * MAX_TEXT_LENGTH) / (text.length + 100 * costly.length)))
}

/** Which alternative to take at each ambiguity, in the order in which they are found. Past its end, it is the first. */
interface Choices {
  readonly indexes: ReadonlyArray<number>
  readonly cost: number
}

const costOf = ({ costs }: Ambiguity, index: number): number => (costs ? costs[index]! - costs[0]! : index)

interface Trial {
  readonly result: OpeningHours | InvalidTimeError | Invalid
  readonly ambiguities: ReadonlyArray<Ambiguity>
  /** The doubtful rules that it has left out. */
  readonly leftOut: ReadonlyArray<Extent>
}

const trialOf = (written: WrittenHours, { indexes }: Choices, place: ResolvedPlace): Trial => {
  const rules = written.rules.map((rule) => ({ ...rule, ranges: rule.ranges.map((range) => ({ ...range })) }))
  const ambiguities: Array<Ambiguity> = []
  findAmbiguities({ ...written, rules }, (ambiguity) => {
    ambiguity.alternatives[indexes[ambiguities.length] ?? 0]![1]?.()
    ambiguities.push(ambiguity)
  })
  const leftOut = written.rules.filter(
    ({ at, doubtfulFrom }) => doubtfulFrom !== undefined && !rules.some((rule) => rule.at === at)
  )
  const hours = resolveRules(rules, place)
  return { result: "_tag" in hours ? withPlaceHolidays(hours, rules, place) : hours, ambiguities, leftOut }
}

/** The choices that differ from these in one later ambiguity. So each combination comes up exactly once. */
const variationsOf = ({ indexes, cost }: Choices, ambiguities: ReadonlyArray<Ambiguity>): Array<Choices> =>
  ambiguities.slice(indexes.length).flatMap((ambiguity, skipped) =>
    ambiguity.alternatives.slice(1).map((_, other) => ({
      indexes: [...indexes, ...Array<number>(skipped).fill(0), other + 1],
      cost: cost + costOf(ambiguity, other + 1)
    }))
  )

/** Parts that touch are one, as a day and the comment that stood in place of its times. */
const skippedParts = (cursor: HoursCursor, extents: ReadonlyArray<Extent>): Interpretation["skipped"] => {
  const merged: Array<Extent> = []
  for (const { at, end } of extents.toSorted((a, b) => a.at - b.at)) {
    const last = merged.at(-1)
    if (last && /^[ :,-]*$/.test(cursor.text.slice(last.end, at)))
      merged[merged.length - 1] = { at: last.at, end: Math.max(last.end, end) }
    else merged.push({ at, end })
  }
  return merged.map(({ at, end }) => {
    const position = positionOf(cursor.typed, at)
    return { position, text: cursor.typed.input.slice(position, positionOf(cursor.typed, end)).trimEnd() }
  })
}

const interpretationOf = (
  cursor: HoursCursor,
  salvaged: Salvaged,
  hours: OpeningHours,
  { ambiguities, leftOut }: Trial,
  { indexes }: Choices
): Interpretation => {
  const skipped = [...salvaged.skipped, ...leftOut]
  const corrections = salvaged.corrections.filter(({ at }) => !skipped.some((part) => isWithin(at, part)))
  return {
    hours,
    assumptions: [
      ...corrections.map(({ at, text }) => ({ kind: "slip" as const, position: positionOf(cursor.typed, at), text })),
      ...ambiguities.map(({ kind, at, alternatives }, index) => ({
        kind,
        position: positionOf(cursor.typed, at),
        text: alternatives[indexes[index] ?? 0]![0]
      }))
    ].sort((a, b) => a.position - b.position),
    skipped: skippedParts(cursor, skipped)
  }
}

const FIRST_CHOICES: Choices = { indexes: [], cost: 0 }

/** A best-first search, which never lists all combinations. */
const search = (
  cursor: HoursCursor,
  options: ParseOptions,
  place: ResolvedPlace
): Array<Interpretation> | InvalidTimeError => {
  const found: Array<Interpretation> = []
  let salvaged = salvage(cursor, options)
  let pending = [FIRST_CHOICES]
  const trials = salvaged ? trialsFor(salvaged.written) : 0
  for (let left = trials; salvaged && left > 0 && pending.length > 0 && found.length < MAX_INTERPRETATIONS; left--) {
    const choices = pending.shift()!
    const trial = trialOf(salvaged.written, choices, place)
    const { result, ambiguities } = trial
    if (isError(result)) return result
    if (!("_tag" in result) && choices === FIRST_CHOICES) {
      // The record cannot hold one rule, so start again without it.
      const [, , rule] = result
      salvaged = rule && without(cursor, options, salvaged, rule)
      pending = [FIRST_CHOICES]
      continue
    }
    if ("_tag" in result && !found.some(({ hours }) => isSame(hours, result)))
      found.push(interpretationOf(cursor, salvaged, result, trial, choices))
    pending = [...pending, ...variationsOf(choices, ambiguities)].sort((a, b) => a.cost - b.cost).slice(0, MAX_TRIALS)
  }
  return found
}

export const interpretHours = (
  input: string,
  options: ParseOptions
): [Interpretation, ...Array<Interpretation>] | TimeParseError | TimeZoneError | InvalidTimeError => {
  const misspelt = misspeltOption(options, PARSE_OPTIONS)
  if (misspelt) return misspelt
  const hours = parseHours(input, { ...options, strict: true })
  if (!isError(hours)) return [{ hours, assumptions: [], skipped: [] }]
  const place = resolvePlace(options)
  if (isError(place)) return place
  const cursor = hoursCursorOn(input, options.locale)
  const found = isError(cursor) ? [] : search(cursor, options, place)
  if (isError(found)) return found
  const [first, ...others] = found
  return first ? [first, ...others] : hours
}
