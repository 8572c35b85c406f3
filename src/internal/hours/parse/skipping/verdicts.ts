/** What unknown words do to the rules beside them. */
import { likelyMinutes, type Minutes } from "../../../text/human/typedRange.js"
import { picksWeeks, qualifiersOf } from "../../../text/qualifiers.js"
import { EVERY_DAY, overlap } from "../../model/record.js"
import { hasAllDaysOf, mayMeet } from "../../rules/daySets.js"
import type { HoursCursor } from "../cursor.js"
import type { DaysPart, Token, WrittenRule } from "../tokens.js"
import type { Sentence } from "./sentences.js"
import { areOtherDays, is, isHeading, isUnknown, textOf } from "./words.js"

/** A rule with the unknown words around it. */
interface Scene {
  readonly rule: WrittenRule
  /** The words directly before it, those after it in its sentence, and the last heading before it. */
  readonly label: Token | undefined
  readonly note: Token | undefined
  readonly heading: Token | undefined
  /** The words that touch its days. */
  readonly touching: ReadonlyArray<Token>
  /** Whether some words surely pick among its days, or are days themselves. */
  readonly picksDays: boolean
}

const isOpen = ({ word, ranges }: WrittenRule): boolean => word !== "closed" && ranges.length > 0

/** A label ends with a colon, and "last entry 17:30" with its time. Neither reaches into the days after it. */
const ENDS_ITSELF = /(?::|\d[:.h]\d\d\.?|[\d ][ap]m)$/

/** Whether words that touch days are "every other", "after the", the "Di" of "Di-Fr", or may be "from" before a date. */
const narrows = (cursor: HoursCursor, words: Token, days: Token): boolean => {
  const isBefore = words.at < days.at
  const isQualified = isBefore
    ? qualifiersOf(cursor, words)
        .slice(-2)
        .some((one) => one && one !== "every" && one !== "aboutTimes")
    : picksWeeks(cursor, words) || qualifiersOf(cursor, words).slice(0, 2).includes("ofMonth")
  const gap = isBefore ? cursor.text.slice(words.end, days.at) : cursor.text.slice(days.end, words.at)
  const isOneMonth = (days.content as DaysPart).days.dates.some(({ from, to }) => from.slice(0, -2) === to.slice(0, -2))
  return isQualified || gap === "-" || (isBefore && isOneMonth)
}

/** `scanned` are the tokens as they were before unknown words absorbed any. */
export const scenesOf = (
  cursor: HoursCursor,
  sentences: ReadonlyArray<Sentence>,
  scanned: ReadonlyArray<Token>,
  rules: ReadonlyArray<WrittenRule>
): Array<Scene> => {
  const tokens = sentences.flatMap((sentence) => sentence.tokens)
  const starts = new Set(sentences.map((sentence) => sentence.tokens[0]))
  const wordsAt = (index: number): Token | undefined => (isUnknown(tokens[index]) ? tokens[index] : undefined)
  const goesOnAt = (index: number): boolean => index < tokens.length && !starts.has(tokens[index])
  const touchesAt = (index: number): boolean =>
    goesOnAt(index) && /^[ (-]*$/.test(cursor.text.slice(tokens[index - 1]!.end, tokens[index]!.at))
  const inside = ({ at, end }: Token): Array<Token> => scanned.filter((token) => token.at >= at && token.at < end)
  const hasDays = (words: Token): boolean =>
    inside(words).some((token) => is(token, /days/) && !/^(?:..?|may)$/.test(textOf(cursor, token)))
  // "Mi 17-20" after a comma is a rule of its own, and shares nothing with the next. "Week 1-20" is none.
  const isRule = (words: Token): boolean =>
    /\d:\d\d/.test(textOf(cursor, words)) ||
    (!/week/.test(textOf(cursor, words)) && inside(words).some((token) => is(token, /times|closed/)))
  const areAboutTimes = (words: Token): boolean => /^(?:aboutTimes,?)+$/.test(qualifiersOf(cursor, words).join())

  let heading: Token | undefined
  return rules.map((rule) => {
    const start = tokens.findIndex(({ at }) => at >= rule.at)
    const first = is(tokens[start - 1], /open/) ? start - 1 : start
    const last = tokens.findLastIndex(({ at }) => at < rule.end)
    const before = wordsAt(first - 1)
    const isOwn = before && (starts.has(before) || touchesAt(first))
    if (isOwn && isHeading(cursor, before, rule.at)) heading = before
    const note =
      touchesAt(last + 1) && !(touchesAt(last + 2) && is(tokens[last + 2], /days/)) ? wordsAt(last + 1) : undefined

    // In "9-5 Sat happy hour 5-6, 7-10 Sun" the words stand between two rules, and may own the first times.
    const touching = isOwn && !starts.has(before) && !before.separator && is(tokens[start], /times/) ? [before] : []
    const isForFewDays = (rule.days?.weekdays.length ?? 0) <= 2
    let picksDays =
      !!note && ((isForFewDays && !hasDays(note) && picksWeeks(cursor, note)) || textOf(cursor, note) === "unknown")
    for (const days of rule.dayTokens) {
      const index = tokens.findLastIndex(({ at }) => at === days.at)
      for (const [words, gapAt] of [
        [wordsAt(index - 1), index],
        [wordsAt(index + 1), index + 1]
      ] as const) {
        if (!words || !goesOnAt(gapAt)) continue
        const isApart =
          (gapAt === index && ENDS_ITSELF.test(textOf(cursor, words))) || (isOpen(rule) && areAboutTimes(words))
        const touches = touchesAt(gapAt) && !isApart
        if (touches) touching.push(words)
        picksDays ||= areOtherDays(cursor, words) && (touches || !isRule(words))
        picksDays ||= touches && (hasDays(words) || narrows(cursor, words, days))
      }
    }
    return { rule, label: isOwn || before?.separator ? before : undefined, note, heading, touching, picksDays }
  })
}

const minutesOf = ({ ranges }: WrittenRule): Array<Minutes> => ranges.map(likelyMinutes)

const liesWithin = (a: WrittenRule, b: WrittenRule): boolean =>
  minutesOf(a).every((one) => minutesOf(b).some(({ start, end }) => start <= one.start && one.end <= end))

/** Whether a rule is for something else than an earlier one, as "Cafe: Mon-Fri 11-1" is after "Mon-Fri 9-7". */
const isForSomethingElse = ({ rule, label, note, heading }: Scene, earlier: Scene): boolean => {
  const [{ days = EVERY_DAY }, { days: usual = EVERY_DAY }] = [rule, earlier.rule]
  const hasOtherHeading = heading !== earlier.heading
  if (!(hasOtherHeading || label || note) || !isOpen(earlier.rule) || !mayMeet(days, usual)) return false
  // Under another heading, a date may only shorten the usual hours, or close them.
  if (days.dates.length > 0 || days.holidays === "only") return hasOtherHeading && !liesWithin(rule, earlier.rule)
  if (!isOpen(rule)) return hasOtherHeading
  // "Lunch: Mon-Fri 11-2", and then "Dinner: Mon-Fri 5-10", are two shifts.
  if (earlier.label && !overlap(minutesOf(rule), minutesOf(earlier.rule))) return false
  return hasOtherHeading || hasAllDaysOf(days, usual)
}

/** A doubtful rule is an ambiguity. If one is unclear, the text has no interpretation. */
export type Verdict = "kept" | "doubtful" | "left out" | "unclear"

/** "werktags 9-17": the words may name the days, so the times are not for every day. */
const judgeWithoutDays = (cursor: HoursCursor, { rule, label }: Scene, all: ReadonlyArray<Scene>): Verdict => {
  if (!label || !isOpen(rule)) return "kept"
  if (all.some((other) => other.rule.days && isOpen(other.rule))) return "left out"
  return isHeading(cursor, label, rule.at) || /\. *$/.test(cursor.text.slice(label.at, rule.at)) ? "kept" : "unclear"
}

const judgeFirst = (
  cursor: HoursCursor,
  { rule, label, touching, picksDays }: Scene,
  all: ReadonlyArray<Scene>
): Verdict => {
  if (picksDays) return "left out"
  if (!isOpen(rule)) return "kept"
  // "Tours: Sat 11-12. Daily 10-18": it may be an exception to the later rule, or be for something else.
  const isWider = ({ days = EVERY_DAY }: WrittenRule): boolean =>
    hasAllDaysOf(days, rule.days!) && !hasAllDaysOf(rule.days!, days)
  if (label && all.some((later) => isOpen(later.rule) && isWider(later.rule))) return "unclear"
  // "10-17 xyz Tue" and "周一停业 9-17": the words may close the day, and then the times are for all others.
  const mayClose = ({ at }: Token): boolean => at > rule.ranges[0]!.at || (at > rule.at && cursor.text[at]! >= "\u1100")
  return all.length === 1 && rule.days!.weekdays.length <= 2 && touching.some(mayClose) ? "unclear" : "kept"
}

export const judge = (cursor: HoursCursor, scene: Scene, all: ReadonlyArray<Scene>): Verdict => {
  if (!scene.rule.days) return judgeWithoutDays(cursor, scene, all)
  const earlier = all.slice(0, all.indexOf(scene))
  if (!earlier.some(({ rule }) => isOpen(rule))) return judgeFirst(cursor, scene, all)
  const isDoubtful =
    scene.picksDays || scene.touching.length > 0 || earlier.some((one) => isForSomethingElse(scene, one))
  return isDoubtful ? "doubtful" : "kept"
}
