/**
 * Decides which days of one line go with which times. A *signature* spells a rule with one letter for each of its lists:
 * D for days, T for times, C for "closed", O for "open", and "-" for a dash. "Mon-Fri 9-12, 2-5" is DT.
 */
import { fail } from "../../text/human/cursor.js"
import { areInOrder } from "../../text/human/typedRange.js"
import type { HoursCursor } from "./cursor.js"
import { isHolidays, isWeekdays, type List, listsOf, touchesSkip } from "./lists.js"
import type { Content, Token } from "./tokens.js"

const LETTERS: Readonly<Record<Content["kind"], string>> = {
  days: "D",
  times: "T",
  closed: "C",
  open: "O",
  dash: "-",
  except: "X"
}

export const signatureOf = (lists: ReadonlyArray<List>): string =>
  lists.map((list) => LETTERS[list[0]!.content.kind]).join("")

export const followsSeparator = (list: List): boolean => list[0]!.separator !== ""

/** The lists of each rule of a line. */
export type Pairing = Array<ReadonlyArray<List>>

const OSM_SIGNATURE = /^D?(?:T[OC]?|[OC])?$/

/** OpenStreetMap's grammar puts the days first, and a comma between two rules. Other text gives nothing. */
export const pairStrictly = (lists: ReadonlyArray<List>): Pairing | undefined => {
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
/** Tried only if no pairing is found without them, since "closed 12-1pm" is rare. */
const WITH_BREAKS = [...TYPED_SIGNATURES, "CT", "DCT"]
/** Tried last: days whose times were skipped, as in "Mon 9-5, Sat by appointment". */
const WITH_LONE_DAYS = [...WITH_BREAKS, "D"]
const WHOLE_LINE_SIGNATURES = ["D", "T", "C", "O", "TC", "CT"]

/** Whether days need no times from before them: more weekdays follow, as in "Sat Sun 10-1", or skipped words do. */
const needsNoEarlierTimes = (days: List | undefined, next: List | undefined): boolean =>
  days?.[0]!.content.kind === "days" &&
  (days.at(-1)!.precedesSkip === true ||
    (!!next && isWeekdays(days.at(-1)!) && isWeekdays(next[0]!) && !followsSeparator(next)))

/**
 * The commas at which a list may be shared by two rules, as "9-5, 10-2" is in "Mon 9-5, 10-2 Sat". A morning and its
 * afternoon stay together unless the days after them would have no times otherwise.
 */
const cutsIn = (lists: ReadonlyArray<List>, index: number): Array<number> => {
  const list = lists[index]!
  const isOneDay = ({ content: a }: Token, { content: b }: Token): boolean =>
    a.kind === "times" &&
    b.kind === "times" &&
    areInOrder(a.range, b.range) &&
    needsNoEarlierTimes(lists[index + 1], lists[index + 2])
  return [...list.keys()].filter((at) => at > 0 && list[at]!.separator === "," && !isOneDay(list[at - 1]!, list[at]!))
}

/**
 * Returns the pairing if there is exactly one. Otherwise it returns 0 for none and 2 for several. `isLoose` allows a
 * comma within a rule, as in "Mon-Fri, 9-17", and times without days before the first comma, as in "9-17, Sun closed".
 */
const onlyPairing = (
  lists: ReadonlyArray<List>,
  isLoose: boolean,
  allowed: ReadonlyArray<string>
): Pairing | number => {
  const letters = signatureOf(lists)
  const fits = (signature: string, first: number): boolean =>
    letters.startsWith(signature, first) &&
    (signature !== "D" || touchesSkip(lists[first]!)) &&
    lists
      .slice(first + 1, first + signature.length)
      .every(([token]) => token!.separator === "" || (isLoose && token!.separator === "," && !/CT|DTC/.test(signature)))
  const startsWithTimes = isLoose && letters[0] === "T" && followsSeparator(lists[1]!)

  // `ways[first]` counts the pairings of the lists from index `first` to the end. `steps[first]` is the first rule of
  // such a pairing: how many lists it takes, and where it cuts the last of them, if it does.
  const ways = [...lists.map(() => 0), 1]
  const steps: Array<{ readonly length: number; readonly cut: number | undefined }> = []
  for (let first = lists.length - 1; first >= 0; first--) {
    const signatures = allowed.filter((signature) => fits(signature, first))
    for (const { length } of first === 0 && startsWithTimes ? [...signatures, "T"] : signatures) {
      const last = first + length - 1
      for (const cut of [undefined, ...(length > 1 ? cutsIn(lists, last) : [])]) {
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

/** Drops each "open" that stands beside times, as in "Mon 9-5, open Tue 9-1". The next list gets its separator. */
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

/** Splits lists where a bracket closes, as after "Thu" in "2pm-9pm (Mon, Thu), Tue closed". */
const splitAtBrackets = (lists: ReadonlyArray<List>, text: string): Array<List> =>
  lists.flatMap((list) => {
    const starts = [...list.keys()].filter(
      (at) => at === 0 || text.slice(list[at - 1]!.end, list[at]!.at).includes(")")
    )
    return starts.map((start, index) => list.slice(start, starts[index + 1]))
  })

const pairLists = (lists: ReadonlyArray<List>): Pairing | number =>
  WHOLE_LINE_SIGNATURES.includes(signatureOf(lists)) && !lists.slice(1).some(followsSeparator)
    ? [lists]
    : onlyPairing(lists, false, TYPED_SIGNATURES) ||
      onlyPairing(lists, true, TYPED_SIGNATURES) ||
      onlyPairing(lists, true, WITH_BREAKS)

/** Tries the lists as they are, then with weekdays joined that have only spaces between them, then with lone days. */
const findPairing = (text: string, tokens: ReadonlyArray<Token>, lists: ReadonlyArray<List>): Pairing | number => {
  const plain = pairLists(lists)
  if (plain === 2) return pairLists(splitAtBrackets(lists, text)) || plain
  if (plain) return plain
  const joined = withoutNeedlessOpen(listsOf(tokens, text))
  return pairLists(joined) || (joined.some(touchesSkip) ? onlyPairing(joined, true, WITH_LONE_DAYS) : 0)
}

const NO_TIMES = 'times or "off" for these days'

export const pairLeniently = (cursor: HoursCursor, tokens: ReadonlyArray<Token>): Pairing => {
  const lists = withoutNeedlessOpen(listsOf(tokens))
  const letters = signatureOf(lists)
  const pairing = findPairing(cursor.text, tokens, lists)
  if (typeof pairing !== "number") {
    // In "We-Su 10-14, 17-23, Apr-Sep" and "9-17, PH", the days after the comma are unlikely to belong to the times before it.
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
