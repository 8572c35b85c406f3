/**
 * The second half of scanning: which days go with which times. A *shape* has a letter for each list of a rule: D for
 * days, T for times, C for "closed", O for "open", and "-" for a dash.
 */
import { fail } from "../../text/human/cursor.js"
import type { HoursCursor } from "./cursor.js"
import { daysOf, type List, listsOf } from "./lists.js"
import type { Content, Line, Piece, WrittenRule } from "./tokens.js"

const LETTERS: Readonly<Record<Content["kind"], string>> = { days: "D", times: "T", closed: "C", open: "O", dash: "-" }

const shapeOf = (lists: ReadonlyArray<List>): string => lists.map((list) => LETTERS[list[0]!.content.kind]).join("")

const followsJoint = (list: List): boolean => list[0]!.joint !== ""

/** The lists of each rule of a line. */
type Pairing = Array<ReadonlyArray<List>>

const GRAMMAR_SHAPE = /^D?(?:T[OC]?|[OC])?$/

/** The grammar has the days first, and a comma between two rules. */
const byGrammar = (lists: ReadonlyArray<List>): Pairing | undefined => {
  const rules: Array<Array<List>> = []
  for (const list of lists) {
    if (rules.length === 0 || followsJoint(list)) rules.push([list])
    else rules.at(-1)!.push(list)
  }
  const shapes = rules.map(shapeOf)
  return shapes.every((shape) => GRAMMAR_SHAPE.test(shape)) && !shapes.slice(0, -1).includes("D") ? rules : undefined
}

const TYPED_SHAPES = ["DT", "TD", "DC", "CD", "D-", "DTC", "DO", "OD"]
const WHOLE_LINE_SHAPES = ["D", "T", "C", "O", "TC"]

/** Where a list can be cut in two, the first part for one rule and the rest for the next. */
const cutsIn = (list: List): Array<number> => [...list.keys()].filter((at) => at > 0 && list[at]!.joint === ",")

/**
 * The one way in which all lists make rules, or the number of ways if it is not one. `isLoose` allows a comma within a
 * rule, as in `Mon-Fri, 9-17`, and times for every day before the first comma.
 */
const onlyPairing = (lists: ReadonlyArray<List>, isLoose: boolean): Pairing | number => {
  const letters = shapeOf(lists)
  const fits = (shape: string, first: number): boolean =>
    letters.startsWith(shape, first) &&
    lists
      .slice(first + 1, first + shape.length)
      .every(([piece]) => piece!.joint === "" || (isLoose && piece!.joint === "," && shape !== "DTC"))
  const startsWithTimes = isLoose && letters[0] === "T" && followsJoint(lists[1]!)

  // `ways[first]` counts the pairings of the lists from that one on. A step takes a rule, and may leave part of a list.
  const ways = [...lists.map(() => 0), 1]
  const steps: Array<{ readonly length: number; readonly cut: number | undefined }> = []
  for (let first = lists.length - 1; first >= 0; first--) {
    const shapes = TYPED_SHAPES.filter((shape) => fits(shape, first))
    for (const { length } of first === 0 && startsWithTimes ? [...shapes, "T"] : shapes) {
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
  const letters = shapeOf(lists)
  const isNeedless = (at: number): boolean =>
    letters[at] === "O" &&
    ((letters[at - 1] === "T" && !followsJoint(lists[at]!)) ||
      (/^O(?:T|DO?T)/.test(letters.slice(at)) && !followsJoint(lists[at + 1]!)))
  return lists.flatMap((list, at): Array<List> => {
    if (isNeedless(at)) return []
    const joint = isNeedless(at - 1) ? list[0]!.joint || lists[at - 1]![0]!.joint : list[0]!.joint
    return [list.with(0, { ...list[0]!, joint })]
  })
}

const NO_TIMES = 'times or "off" for these days'

const isHolidays = ([piece]: List): boolean => piece!.content.kind === "days" && piece!.content.level === "holidays"

const byPeople = (cursor: HoursCursor, written: ReadonlyArray<List>): Pairing => {
  const lists = withoutNeedlessOpen(written)
  const letters = shapeOf(lists)
  if (WHOLE_LINE_SHAPES.includes(letters) && !lists.slice(1).some(followsJoint)) return [lists]
  const pairing = onlyPairing(lists, false) || onlyPairing(lists, true)
  if (typeof pairing !== "number") {
    // In "We-Su 10-14, 17-23, Apr-Sep" and "9-17, PH", the days after the comma are hardly for just those times.
    const isMixed = pairing.some((rule) => shapeOf(rule) === "DT")
    const stray = pairing.find(
      (rule) => shapeOf(rule) === "TD" && followsJoint(rule[1]!) && (isMixed || isHolidays(rule[1]!))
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

const ruleOfLists = (cursor: HoursCursor, lists: ReadonlyArray<List>, joint: WrittenRule["joint"]): WrittenRule => {
  let days: WrittenRule["days"]
  let holidaysAt: number | undefined
  let word: WrittenRule["word"]
  const ranges: WrittenRule["ranges"] = []
  for (const list of lists) {
    if (list[0]!.content.kind === "days") days = daysOf(cursor, list)
    for (const { content, at } of list) {
      if (content.kind === "times") ranges.push(content.range)
      else if (content.kind !== "days") word = content.kind === "open" ? "open" : "closed"
      else if (content.level === "holidays") holidaysAt ??= at
    }
  }
  return { at: lists[0]![0]!.at, end: lists.at(-1)!.at(-1)!.end, joint, days, holidaysAt, ranges, word }
}

const rulesOf = (cursor: HoursCursor, pairing: Pairing, { joint }: Line): Array<WrittenRule> =>
  pairing.map((lists, index) => ruleOfLists(cursor, lists, index === 0 ? joint : followsJoint(lists[0]!) ? "," : ""))

/** The rules as the grammar has them, if it has them. */
export const pairByGrammar = (cursor: HoursCursor, lines: ReadonlyArray<Line>): Array<WrittenRule> | undefined => {
  const pairings = lines.map(({ pieces }) => byGrammar(listsOf(pieces)))
  if (pairings.includes(undefined)) return undefined
  const rules: Array<WrittenRule> = []
  lines.forEach((line, index) => rules.push(...rulesOf(cursor, pairings[index]!, line)))
  return rules
}

const lettersOf = (pieces: ReadonlyArray<Piece>): string => shapeOf(listsOf(pieces))

/** The rules as people write them. */
export const pairAsTyped = (cursor: HoursCursor, lines: ReadonlyArray<Line>): Array<WrittenRule> => {
  const rules: Array<WrittenRule> = []
  const shapeAfterBreak = (index: number): string =>
    lines[index]?.joint === "\n" ? lettersOf(lines[index].pieces) : ""
  for (let index = 0; index < lines.length && !cursor.error; index++) {
    const line = lines[index]!
    let { pieces } = line
    // A line of days alone takes the next line's times.
    if (/^O?D$/.test(lettersOf(pieces)) && /^(?:O?T|C|-)/.test(shapeAfterBreak(index + 1)))
      pieces = [...pieces, ...lines[++index]!.pieces]
    const found = rulesOf(cursor, byPeople(cursor, listsOf(pieces)), line)

    // A line of times alone adds to the days before it.
    const [first, before] = [found[0], rules.at(-1)]
    const isTimesAlone = found.length === 1 && !first!.days && !first!.word
    if (isTimesAlone && /^O?TO?D/.test(shapeAfterBreak(index + 1)))
      fail(cursor, first!.at, "the days of these times (they could be those above or those below)")
    if (isTimesAlone && line.joint === "\n" && before?.ranges.length && before.word !== "closed")
      before.ranges.push(...first!.ranges)
    else rules.push(...found)
  }
  return rules
}
