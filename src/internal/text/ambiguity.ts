/** A place in typed text that has more than one meaning. */

/** What is undecided at a place in the text. */
export type AmbiguityKind = "halfOfDay" | "addOrReplace" | "scope" | "day" | "allDayOrClosed" | "slip"

/** One meaning: in words, and as a change to what was scanned. Without `apply`, it is the text as written. */
export type Alternative = readonly [text: string, apply?: () => unknown]

export interface Ambiguity {
  readonly kind: AmbiguityKind
  /** An index in the cursor's text. */
  readonly at: number
  /** What to write instead. */
  readonly expected: string
  /** The likeliest first. */
  readonly alternatives: ReadonlyArray<Alternative>
  /** How unlikely each alternative is, if that is known. */
  readonly costs?: ReadonlyArray<number>
  /** Whether only `strict` refuses it. Without that option, the text keeps its meaning as written. */
  readonly isStrictOnly?: boolean
  /** The range of times that it is about, if it is about one. */
  readonly range?: object
}

/** Applies one of the alternatives, so that the search for further ambiguities can go on from that meaning. */
export type Decide = (ambiguity: Ambiguity) => void

export const applyLikeliest = ({ alternatives }: Ambiguity): unknown => alternatives[0]![1]?.()

/** The ambiguities that a parser must refuse, in the order in which they are found. */
export const ambiguitiesOf = (find: (decide: Decide) => void, strict: boolean | undefined): Array<Ambiguity> => {
  const found: Array<Ambiguity> = []
  find((ambiguity) => {
    if (ambiguity.isStrictOnly && !strict) return
    found.push(ambiguity)
    applyLikeliest(ambiguity)
  })
  return found
}

/** For an error's `expected`. */
export const explain = ({ expected, alternatives }: Ambiguity): string =>
  `${expected} (it could mean ${alternatives.map(([text]) => text).join(", or ")})`
