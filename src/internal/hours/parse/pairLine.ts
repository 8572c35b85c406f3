/**
 * Decides which days of one line go with which times. A *signature* spells a rule with one letter for each of its lists:
 * D for days, T for times, C for "closed", O for "open", and "-" for a dash, X for "except" and U for unknown words.
 * "Mon-Fri 9-12, 2-5" is DT.
 */
import { areInOrder } from "../../text/human/typedRange.js"
import { type List, listsOf } from "./lists.js"
import type { Content, Token } from "./tokens.js"

const LETTERS: Readonly<Record<Content["kind"], string>> = {
  days: "D",
  times: "T",
  closed: "C",
  open: "O",
  dash: "-",
  except: "X",
  unknown: "U"
}

export const signatureOf = (lists: ReadonlyArray<List>): string =>
  lists.reduce((letters, list) => letters + LETTERS[list[0]!.content.kind], "")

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
const DAYS_BEFORE_TIMES = TYPED_SIGNATURES.filter((signature) => signature !== "TD")
const WHOLE_LINE_SIGNATURES = ["D", "T", "C", "O", "TC", "CT"]

/** The commas at which a list may be shared by two rules, as "9-5, 10-2" is in "Mon 9-5, 10-2 Sat". */
const cutsIn = (list: List): Array<number> => [...list.keys()].filter((at) => at > 0 && list[at]!.separator === ",")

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

/** Drops each "open" that stands beside times, as in "Mon 9-5, open Tue 9-1". The next list gets its separator. */
export const withoutNeedlessOpen = (lists: ReadonlyArray<List>): Array<List> => {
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

export const pairLists = (lists: ReadonlyArray<List>): Pairing | number =>
  WHOLE_LINE_SIGNATURES.includes(signatureOf(lists)) && !lists.slice(1).some(followsSeparator)
    ? [lists]
    : onlyPairing(lists, false, TYPED_SIGNATURES) ||
      onlyPairing(lists, true, TYPED_SIGNATURES) ||
      onlyPairing(lists, true, WITH_BREAKS)

/** Whether the ranges of a list could be the openings of one day. */
export const isOneDay = (list: List): boolean =>
  list.every(({ content }, index) => {
    const before = list[index - 1]?.content
    return content.kind !== "times" || before?.kind !== "times" || areInOrder(before.range, content.range)
  })

export const hasSignature = (pairing: Pairing, signature: string): boolean =>
  pairing.some((rule) => signatureOf(rule) === signature)

/**
 * Tries the lists as they are, and then with weekdays joined that have only spaces between them. One direction comes
 * first: in "Mon 9-12, 2-6 Fri 10-2 Sat Sun closed", Friday does not take the times before it.
 */
export const findPairing = (
  text: string,
  tokens: ReadonlyArray<Token>,
  lists: ReadonlyArray<List>
): Pairing | number => {
  const plain = pairLists(lists)
  const isOneWay = typeof plain !== "number" && !(hasSignature(plain, "DT") && hasSignature(plain, "TD"))
  if (isOneWay) return plain
  const joined = withoutNeedlessOpen(listsOf(tokens, text))
  const daysFirst = joined.every(isOneDay) && onlyPairing(joined, false, DAYS_BEFORE_TIMES)
  if (typeof daysFirst === "object" && hasSignature(daysFirst, "DT")) return daysFirst
  return plain === 2 ? pairLists(splitAtBrackets(lists, text)) || plain : plain || pairLists(joined)
}
