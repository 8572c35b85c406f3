/**
 * The second half of scanning: which days go with which times. A *signature* has a letter for each list of a rule: D for
 * days, T for times, C for "closed", O for "open", and "-" for a dash.
 */
import { fail } from "../../text/human/cursor.js"
import type { HoursCursor } from "./cursor.js"
import { applyException, splitExceptions } from "./except.js"
import { daysOf, isHolidays, isWeekdays, type List, listsOf } from "./lists.js"
import type { Content, Line, Token, WrittenRule } from "./tokens.js"

const LETTERS: Readonly<Record<Content["kind"], string>> = {
  days: "D",
  times: "T",
  closed: "C",
  open: "O",
  dash: "-",
  except: "X"
}

const signatureOf = (lists: ReadonlyArray<List>): string => lists.map((list) => LETTERS[list[0]!.content.kind]).join("")

const followsSeparator = (list: List): boolean => list[0]!.separator !== ""

/** The lists of each rule of a line. */
type Pairing = Array<ReadonlyArray<List>>

const OSM_SIGNATURE = /^D?(?:T[OC]?|[OC])?$/

/** The grammar has the days first, and a comma between two rules. */
const pairStrictly = (lists: ReadonlyArray<List>): Pairing | undefined => {
  const rules: Array<Array<List>> = []
  for (const list of lists) {
    if (rules.length === 0 || followsSeparator(list)) rules.push([list])
    else rules.at(-1)!.push(list)
  }
  const signatures = rules.map(signatureOf)
  return signatures.every((signature) => OSM_SIGNATURE.test(signature)) && !signatures.slice(0, -1).includes("D")
    ? rules
    : undefined
}

const TYPED_SIGNATURES = ["DT", "TD", "DC", "CD", "D-", "DTC", "DO", "OD"]
/** Tried only if the others fit in no way: "closed 12-1pm". */
const WITH_BREAKS = [...TYPED_SIGNATURES, "CT", "DCT"]
const WHOLE_LINE_SIGNATURES = ["D", "T", "C", "O", "TC", "CT"]

/** Where a list can be cut in two, the first part for one rule and the rest for the next. */
const cutsIn = (list: List): Array<number> => [...list.keys()].filter((at) => at > 0 && list[at]!.separator === ",")

/**
 * The one way in which all lists make rules, or the number of ways if it is not one. `isLoose` allows a comma within a
 * rule, as in `Mon-Fri, 9-17`, and times for every day before the first comma.
 */
const onlyPairing = (
  lists: ReadonlyArray<List>,
  isLoose: boolean,
  allowed: ReadonlyArray<string>
): Pairing | number => {
  const letters = signatureOf(lists)
  const fits = (signature: string, first: number): boolean =>
    letters.startsWith(signature, first) &&
    lists
      .slice(first + 1, first + signature.length)
      .every(([token]) => token!.separator === "" || (isLoose && token!.separator === "," && !/CT|DTC/.test(signature)))
  const startsWithTimes = isLoose && letters[0] === "T" && followsSeparator(lists[1]!)

  // `ways[first]` counts the pairings of the lists from that one on. A step takes a rule, and may leave part of a list.
  const ways = [...lists.map(() => 0), 1]
  const steps: Array<{ readonly length: number; readonly cut: number | undefined }> = []
  for (let first = lists.length - 1; first >= 0; first--) {
    const signatures = allowed.filter((signature) => fits(signature, first))
    for (const { length } of first === 0 && startsWithTimes ? [...signatures, "T"] : signatures) {
      const last = first + length - 1
      for (const cut of [undefined, ...(length > 1 ? cutsIn(lists[last]!) : [])]) {
        const further = ways[cut === undefined ? last + 1 : last]!
        if (further > 0) steps[first] = { length, cut }
        ways[first] = Math.min(ways[first]! + further, 2)
      }
    }
  }
  if (ways[0] !== 1) return ways[0]!

  const rules: Pairing = []
  const left = [...lists]
  for (let first = 0; first < left.length;) {
    const { length, cut } = steps[first]!
    const last = first + length - 1
    rules.push([...left.slice(first, last), left[last]!.slice(0, cut)])
    if (cut !== undefined) left[last] = left[last]!.slice(cut)
    first = cut === undefined ? last + 1 : last
  }
  return rules
}

/** "Open" says nothing beside times. What stands before it then stands before the next list. */
const withoutNeedlessOpen = (lists: ReadonlyArray<List>): Array<List> => {
  const letters = signatureOf(lists)
  const isNeedless = (at: number): boolean =>
    letters[at] === "O" &&
    ((letters[at - 1] === "T" && !followsSeparator(lists[at]!)) ||
      (/^O(?:T|DO?T)/.test(letters.slice(at)) && !followsSeparator(lists[at + 1]!)))
  return lists.flatMap((list, at): Array<List> => {
    if (isNeedless(at)) return []
    const separator = isNeedless(at - 1) ? list[0]!.separator || lists[at - 1]![0]!.separator : list[0]!.separator
    return [list.with(0, { ...list[0]!, separator })]
  })
}

const NO_TIMES = 'times or "off" for these days'

const pairLeniently = (cursor: HoursCursor, tokens: ReadonlyArray<Token>): Pairing => {
  const lists = withoutNeedlessOpen(listsOf(tokens))
  const letters = signatureOf(lists)
  const tryAll = (some: ReadonlyArray<List>): Pairing | number =>
    WHOLE_LINE_SIGNATURES.includes(signatureOf(some)) && !some.slice(1).some(followsSeparator)
      ? [some]
      : onlyPairing(some, false, TYPED_SIGNATURES) ||
        onlyPairing(some, true, TYPED_SIGNATURES) ||
        onlyPairing(some, true, WITH_BREAKS)
  const pairing =
    tryAll(lists) || (letters.includes("DD") ? tryAll(withoutNeedlessOpen(listsOf(tokens, cursor.text))) : 0)
  if (typeof pairing !== "number") {
    // In "We-Su 10-14, 17-23, Apr-Sep" and "9-17, PH", the days after the comma are hardly for just those times.
    const isMixed = pairing.some((rule) => signatureOf(rule) === "DT")
    const stray = pairing.find(
      (rule) => signatureOf(rule) === "TD" && followsSeparator(rule[1]!) && (isMixed || isHolidays(rule[1]![0]!))
    )
    if (stray) fail(cursor, stray[1]!.at(-1)!.end, NO_TIMES)
    return pairing
  }

  const last = lists.at(-1)!
  if (pairing > 0) {
    const list = lists.slice(1, -1).find((one) => one.length > 1) ?? lists[0]!
    fail(cursor, list[0]!.at, 'a ";" or a new line after each rule (these days and times pair in more than one way)')
  } else if (letters.includes("DD")) {
    const { at } = lists[letters.indexOf("DD") + 1]![0]!
    fail(cursor, at, 'times or "off" (more days here are ambiguous; dates come before weekdays)')
  } else if (letters.endsWith("D")) fail(cursor, last.at(-1)!.end, NO_TIMES)
  else fail(cursor, last[0]!.at, letters.endsWith("T") ? "the days of these times" : "the days that this is for")
  return []
}

const ruleOfLists = (
  cursor: HoursCursor,
  lists: ReadonlyArray<List>,
  separator: WrittenRule["separator"]
): WrittenRule => {
  let days: WrittenRule["days"]
  let dayTokens: List = []
  let holidaysAt: number | undefined
  let word: WrittenRule["word"]
  const ranges: WrittenRule["ranges"] = []
  for (const list of lists) {
    if (list[0]!.content.kind === "days") days = daysOf(cursor, (dayTokens = list))
    for (const { content, at } of list) {
      if (content.kind === "times") ranges.push(content.range)
      else if (content.kind !== "days") word = content.kind === "open" ? "open" : "closed"
      else if (content.level === "holidays") holidaysAt ??= at
    }
  }
  return { at: lists[0]![0]!.at, end: lists.at(-1)!.at(-1)!.end, separator, days, dayTokens, holidaysAt, ranges, word }
}

const rulesOf = (cursor: HoursCursor, pairing: Pairing, { separator }: Line): Array<WrittenRule> =>
  pairing.map((lists, index) =>
    ruleOfLists(cursor, lists, index === 0 ? separator : followsSeparator(lists[0]!) ? "," : "")
  )

/** The rules as the grammar has them, if it has them. */
export const pairByGrammar = (cursor: HoursCursor, lines: ReadonlyArray<Line>): Array<WrittenRule> | undefined => {
  const pairings = lines.map(({ tokens }) => pairStrictly(listsOf(tokens)))
  if (pairings.includes(undefined)) return undefined
  const rules: Array<WrittenRule> = []
  lines.forEach((line, index) => rules.push(...rulesOf(cursor, pairings[index]!, line)))
  return rules
}

const lettersOf = (tokens: ReadonlyArray<Token>): string => signatureOf(listsOf(tokens))

/** The rules as people write them. */
export const pairAsTyped = (cursor: HoursCursor, lines: ReadonlyArray<Line>): Array<WrittenRule> => {
  const rules: Array<WrittenRule> = []
  const signatureAfterBreak = (index: number): string =>
    lines[index]?.separator === "\n" ? lettersOf(lines[index].tokens) : ""
  for (let index = 0; index < lines.length && !cursor.error; index++) {
    const line = lines[index]!
    let { tokens } = line
    // A line of days alone takes the next line's times.
    if (/^O?D$/.test(lettersOf(tokens)) && /^(?:O?T|C|-)/.test(signatureAfterBreak(index + 1)))
      tokens = [...tokens, ...lines[++index]!.tokens]
    // So does a season as a heading take the next line's weekdays.
    if (
      tokens.every(({ content }) => content.kind === "days" && content.last) &&
      signatureAfterBreak(index + 1) &&
      isWeekdays(lines[index + 1]!.tokens[0]!)
    )
      tokens = [...tokens, ...lines[++index]!.tokens]
    const [plain, exceptions] = splitExceptions(cursor, tokens)
    const found = cursor.error ? [] : rulesOf(cursor, pairLeniently(cursor, plain), line)
    if (!cursor.error) for (const exception of exceptions) applyException(cursor, found, exception)

    // A line of times alone adds to the days before it.
    const [first, before] = [found[0], rules.at(-1)]
    const isTimesAlone = found.length === 1 && !first!.days && !first!.word
    if (isTimesAlone && /^O?TO?D/.test(signatureAfterBreak(index + 1)))
      fail(cursor, first!.at, "the days of these times (they could be those above or those below)")
    if (isTimesAlone && line.separator === "\n" && before?.ranges.length && before.word !== "closed")
      before.ranges.push(...first!.ranges)
    else rules.push(...found)
  }
  return rules
}
