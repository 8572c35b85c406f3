/**
 * Decides about the days and times next to skipped words, which may belong to those words: the "4-6pm" of "happy hour
 * 4-6pm" is no opening. Each rule below gives a further part to skip, or "unclear" where a guess could widen the hours.
 */
import { areInOrder, likelyMinutes, type Minutes, type TypedRange } from "../../../text/human/typedRange.js"
import { EVERY_DAY, overlap } from "../../model/record.js"
import { hasAllDaysOf, mayMeet } from "../../rules/daySets.js"
import { listsOf } from "../lists.js"
import { signatureOf } from "../pairLine.js"
import { closesSomeTimes, type Line, type Token, type WrittenRule } from "../tokens.js"
import { known, type Skip, wholeRule } from "./extents.js"
import { NEGATION } from "./unknownWords.js"

export type Verdict = Skip | "unclear" | undefined

/** A text with its skipped parts blanked, and what was scanned from it. */
export interface Scene {
  readonly original: string
  readonly text: string
  readonly skipped: ReadonlyArray<Skip>
  readonly lines: ReadonlyArray<Line>
}

/** The nearest skip that ends before an index, with nothing but `gap` between them. */
const skipBefore = ({ text, skipped }: Omit<Scene, "lines">, at: number, gap: RegExp): Skip | undefined =>
  skipped
    .filter(({ end }) => end <= at && gap.test(text.slice(end, at)))
    .reduce<Skip | undefined>((nearest, skip) => (nearest && nearest.end > skip.end ? nearest : skip), undefined)

/** The skip directly after a token that ends at an index. A token's end may lie past spaces, and so past the skip. */
const skipAfter = ({ text, skipped }: Omit<Scene, "lines">, end: number): Skip | undefined => {
  const at = text.slice(0, end).trimEnd().length
  return skipped.find(({ start }) => start >= at && /^[ :()]*$/.test(text.slice(at, start)))
}

const SAME_LINE = /^[ :(]*$/

/** "11am-10pm closed Mondays" needs a comma, which people leave out. */
const withCommaAfterTimes = ({ separator, tokens }: Line): Line => {
  const lists = listsOf(tokens)
  if (!/^T(?:CD|DC)$/.test(signatureOf(lists)) || lists.some(([first]) => first!.separator))
    return { separator, tokens }
  return { separator, tokens: tokens.map((token) => (token === lists[1]![0] ? { ...token, separator: "," } : token)) }
}

/** Tells the tokens which of them stand next to skipped words, for the pairing to see. */
export const markSkips = (scene: Scene): Array<Line> =>
  scene.lines.map((line, index) => {
    const counts = (skip: Skip | undefined): boolean => skip !== undefined && skip.kind !== "contact"
    const tokens = line.tokens.map((token) => ({
      ...token,
      followsSkip: counts(skipBefore(scene, token.at, SAME_LINE)),
      precedesSkip: counts(skipAfter(scene, token.end))
    }))
    return index === 0 ? withCommaAfterTimes({ ...line, tokens }) : { ...line, tokens }
  })

/** The unknown words directly before a token. A note or a telephone number there says nothing about the token. */
const labelOf = (scene: Scene, at: number, gap = SAME_LINE): Skip | undefined => {
  const skip = skipBefore(scene, at, gap)
  return skip?.kind === "words" || skip?.kind === "label" ? skip : undefined
}

/** Scripts without spaces write a label without a colon. */
const isHeading = ({ original }: Scene, { kind, start }: Skip): boolean =>
  kind === "label" || (kind === "words" && original.charCodeAt(start) > 0x2e7f)

const precedesWords = (scene: Scene, token: Token): boolean => skipAfter(scene, token.end)?.kind === "words"

const tokensOf = ({ lines }: Scene, { ranges }: WrittenRule): Array<Token> =>
  lines
    .flatMap(({ tokens }) => tokens)
    .filter(({ content }) => content.kind === "times" && ranges.includes(content.range))

const isOpen = ({ word, ranges }: WrittenRule): boolean => word !== "closed" && ranges.length > 0

const meet = (a: WrittenRule, b: WrittenRule): boolean => mayMeet(a.days ?? EVERY_DAY, b.days ?? EVERY_DAY)

const touch = (a: TypedRange, b: TypedRange): boolean =>
  !(likelyMinutes(a).end < likelyMinutes(b).start || likelyMinutes(b).end < likelyMinutes(a).start)

/** Where a line cannot be paired: its times under a label, or else its "closed" or "except" before skipped words. */
export const leftOverIn = (scene: Scene, { tokens }: Line): Skip | undefined => {
  const isLabelled = ({ content, at }: Token, index: number): boolean =>
    content.kind === "times" &&
    labelOf(scene, at) !== undefined &&
    (tokens[index - 1]?.content.kind !== "days" || tokens[index - 2]?.content.kind === "times")
  const labelled = tokens.filter(isLabelled)
  const found =
    (labelled.length === 1 ? labelled[0] : undefined) ??
    tokens.find(
      ({ content, followsSkip, precedesSkip }) => !/days|times/.test(content.kind) && (followsSkip || precedesSkip)
    )
  return found && known(found)
}

type Check = (
  scene: Scene,
  rule: WrittenRule,
  earlier: ReadonlyArray<WrittenRule>,
  all: ReadonlyArray<WrittenRule>
) => Verdict

/** "Fri 10am-2pm closed in winter": without the skipped words, "closed" would close the only times that Friday has. */
const closedBelongsToWords: Check = (scene, rule, earlier) => {
  if (!closesSomeTimes(rule) || earlier.some((other) => isOpen(other) && meet(other, rule))) return undefined
  const last = scene.lines.flatMap(({ tokens }) => tokens).find(({ end }) => end === rule.end)!
  return last.content.kind === "closed" && (last.followsSkip || last.precedesSkip) ? known(last) : undefined
}

/** "Mon 9am-5pm", and then "6pm-8pm members only" on a line of its own. */
const lineOfTimesBelongsToWords: Check = (scene, rule, earlier) => {
  const own = tokensOf(scene, rule)
  const line = scene.lines.find(
    ({ tokens }) =>
      (earlier.length > 0 && !rule.days ? true : tokens[0] !== own[0]) &&
      tokens.every((token) => own.includes(token)) &&
      (labelOf(scene, tokens[0]!.at) !== undefined || precedesWords(scene, tokens.at(-1)!))
  )
  return line && isOpen(rule) && !haveLabelEach(scene, rule)
    ? known({ at: line.tokens[0]!.at, end: line.tokens.at(-1)!.end })
    : undefined
}

/** "morning 9-12 afternoon 2-5": every range has its label, so none is a mere note on the others. */
const haveLabelEach = (scene: Scene, rule: WrittenRule): boolean => {
  const { ranges } = rule
  const tokens = tokensOf(scene, rule)
  return (
    ranges.length > 1 &&
    ranges.every((range, index) => index === 0 || areInOrder(ranges[index - 1]!, range)) &&
    (tokens.every(({ at }, index) => ranges[index]!.isMeal || labelOf(scene, at)) ||
      tokens.every((token) => precedesWords(scene, token)))
  )
}

/** "Mon 9am-7pm happy hour 4pm-6pm". If the labelled range lies apart from the others, it may be an opening or not. */
const rangeBelongsToWords: Check = (scene, rule) => {
  const { ranges } = rule
  if (!isOpen(rule) || ranges.length < 2 || haveLabelEach(scene, rule)) return undefined
  const tokens = tokensOf(scene, rule)
  for (const [index, token] of tokens.entries()) {
    const label = labelOf(scene, token.at)
    // In "Mon walk-ins 9-12, 2-5" the words are about the whole list.
    const headsList = index === 0 && token.at > rule.at && tokens[1]!.separator && areInOrder(ranges[0]!, ranges[1]!)
    if (!label || headsList) continue
    const isAmongOthers = ranges.some((other, at) => at !== index && touch(other, ranges[index]!))
    return isAmongOthers || (index > 0 && label.kind === "label") ? known(token) : "unclear"
  }
  return undefined
}

/** "werktags 9-17": the unknown word may name the days, so the times are not for every day. */
const wordsMayBeDays: Check = (scene, rule, _, all) => {
  const label = isOpen(rule) && !rule.days ? labelOf(scene, rule.at) : undefined
  if (!label) return undefined
  const hasOtherHours = all.some((other) => other !== rule && isOpen(other))
  return isHeading(scene, label) ? (hasOtherHours ? wholeRule(rule) : undefined) : "unclear"
}

const UP_TO_RULE = /^[ :(,\n]*$/

/** The last heading before a rule. It holds for all rules up to the next one, also if the first of them was skipped. */
const headingOf = (scene: Scene, rule: WrittenRule, all: ReadonlyArray<WrittenRule>): Skip | undefined => {
  const withoutRules = { ...scene, skipped: scene.skipped.filter(({ kind }) => kind !== "rule") }
  return all
    .slice(0, all.indexOf(rule) + 1)
    .map(({ at }) => skipBefore(withoutRules, at, UP_TO_RULE))
    .findLast((skip) => skip && isHeading(scene, skip))
}

const ownLabelOf = (scene: Scene, rule: WrittenRule): Skip | undefined =>
  labelOf(scene, rule.at, /^[ :(\n]*$/) ?? labelOf(scene, rule.ranges[0]!.at)

const isDated = ({ days }: WrittenRule): boolean => !!days && (days.dates.length > 0 || days.holidays === "only")

const minutesOf = ({ ranges }: WrittenRule): Array<Minutes> => ranges.map(likelyMinutes)

const liesWithin = (a: WrittenRule, b: WrittenRule): boolean =>
  minutesOf(a).every((one) => minutesOf(b).some(({ start, end }) => start <= one.start && one.end <= end))

/** "Daily 9-5", and then "Private party: Dec 24 6pm-11pm". Under a label, a date may only shorten the usual hours. */
const dateBelongsToWords: Check = (scene, rule, earlier, all) => {
  if (!isOpen(rule) || !isDated(rule)) return undefined
  const usual = earlier.filter((one) => isOpen(one) && meet(one, rule))
  const heading = headingOf(scene, rule, all)
  const isUnderOtherHeading = usual.some((one) => headingOf(scene, one, all) !== heading)
  if (usual.length === 0 || usual.some((one) => liesWithin(rule, one))) return undefined
  return isUnderOtherHeading ? wholeRule(rule) : ownLabelOf(scene, rule) && "unclear"
}

/** "Mon-Fri 8am-6pm", and then "Children only: Mon-Fri 2pm-3pm". Times under a label do not replace the usual ones. */
const ruleBelongsToWords: Check = (scene, rule, earlier, all) => {
  if (!isOpen(rule) || !rule.days || isDated(rule)) return undefined
  const [heading, label] = [headingOf(scene, rule, all), ownLabelOf(scene, rule)]
  const isNoted = skipAfter(scene, rule.end)?.kind === "words"
  if (!heading && !label && !isNoted) return undefined
  for (const other of earlier.filter((one) => isOpen(one) && meet(one, rule))) {
    const otherHeading = headingOf(scene, other, all)
    const isApart = !overlap(minutesOf(other), minutesOf(rule))
    // "Lunch: Mon-Fri 11-2", and then "Dinner: Mon-Fri 5-10", are two shifts.
    if (isApart && (otherHeading ?? ownLabelOf(scene, other))) continue
    const undoes = hasAllDaysOf(rule.days, other.days ?? EVERY_DAY) && !isApart
    if (heading !== otherHeading || label?.kind === "label" || (undoes && (label || isNoted))) return wholeRule(rule)
    if (label) return "unclear"
  }
  return undefined
}

/** "Mon-Fri 9-5 (live music Fri)": days at the end of a note in brackets are a part of that note. */
const daysBelongToNote: Check = (scene, { at, end, ranges, word }) => {
  const label = ranges.length === 0 && !word ? skipBefore(scene, at, SAME_LINE) : undefined
  const isInBrackets = label && /\( *$/.test(scene.text.slice(0, label.start))
  return isInBrackets && !NEGATION.test(scene.original.slice(label.start, at)) ? known({ at, end }) : undefined
}

/** "Mon-Sat 12-15, Fri 18:00+": after a comma, times that cannot be read would only add to Friday's others. */
const daysBelongToTimes: Check = (scene, { at, end, ranges, word, separator }) => {
  const note = ranges.length === 0 && !word && separator === "," ? skipAfter(scene, end) : undefined
  return note && /^[\d:]+\+$/.test(scene.original.slice(note.start, note.end)) ? known({ at, end }) : undefined
}

/** "erster Samstag im Monat 9-12": unknown words on both sides of a weekday mostly pick some weeks. */
const dayIsBetweenWords: Check = (scene, rule) => {
  const [first, last] = [rule.dayTokens[0], rule.dayTokens.at(-1)]
  const isBetween =
    first &&
    isOpen(rule) &&
    rule.days!.weekdays.length === 1 &&
    labelOf(scene, first.at)?.kind === "words" &&
    precedesWords(scene, last!)
  return isBetween ? wholeRule(rule) : undefined
}

/** "10-17 Tue xyz": the word may close Tuesday, and then the times are for all other days. */
const dayAfterTimesMayBeClosed: Check = (scene, rule, _, all) => {
  const last = rule.dayTokens.at(-1)
  const isAlone = all.length === 1 && isOpen(rule) && last?.end === rule.end && rule.days!.weekdays.length === 1
  return isAlone && precedesWords(scene, last) ? "unclear" : undefined
}

const CHECKS = [
  closedBelongsToWords,
  lineOfTimesBelongsToWords,
  rangeBelongsToWords,
  wordsMayBeDays,
  dayIsBetweenWords,
  dateBelongsToWords,
  ruleBelongsToWords,
  daysBelongToNote,
  daysBelongToTimes,
  dayAfterTimesMayBeClosed
]

export const judgeNeighbours = (scene: Scene, rules: ReadonlyArray<WrittenRule>): Verdict => {
  for (const check of scene.skipped.length > 0 ? CHECKS : []) {
    for (const [index, rule] of rules.entries()) {
      const verdict = check(scene, rule, rules.slice(0, index), rules)
      if (verdict) return verdict
    }
  }
  return undefined
}
