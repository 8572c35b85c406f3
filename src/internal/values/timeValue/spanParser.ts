/** Adds up the decimal amounts of a span's text, exactly. */
import { COMMA, DOT, ZERO } from "../../base/characters.js"
import { codeAt, digitAt, endOfDigits } from "../../base/scanning.js"
import { type Unbounded, ofFraction } from "./arithmetic.js"
import { type Conventions, lengthOf } from "./conventions.js"
import { ofMicros } from "./record.js"

export interface Fraction {
  readonly numerator: bigint
  readonly denominator: bigint
}

/** An amount of a unit. */
export interface Term extends Fraction {
  readonly unitNanos: number
}

export const totalOf = (terms: ReadonlyArray<Term>, sign: 1 | -1): Unbounded => {
  let nanos = 0n
  let under = 1n
  for (const { numerator, denominator, unitNanos } of terms) {
    nanos = nanos * denominator + numerator * BigInt(unitNanos) * under
    under *= denominator
  }
  return ofFraction(BigInt(sign) * nanos, under * 1000n)
}

/** The index after the groups that follow the first digits: all of three, or in India of two before the last. */
const endOfGroups = (text: string, start: number, endOfFirst: number, groupMark: string): number => {
  let end = endOfFirst
  if (end === start || end - start > 3 || text[start] === "0") return end
  for (let at = end; text[at] === groupMark;) {
    const length = endOfDigits(text, at + 1) - at - 1
    if (length !== 2 && length !== 3) break
    at += length + 1
    if (length === 3) end = at
  }
  return end
}

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9

/** A place in a text, the number last read there, the sum so far and the first error. */
export class SpanParser {
  readonly text: string
  readonly conventions: Conventions
  at: number = 0
  errorAt: number = -1
  expected: string = ""

  /** Where the last number starts, and where its whole part ends. */
  start: number = 0
  point: number = 0
  /** Its digits without the point, which are exact as long as they are a safe integer. */
  digits: number = 0
  decimals: number = 0
  /** The code unit after it. */
  following: number = 0

  private micros: number = 0
  /** The terms that `micros` cannot hold exactly: those that are too large, or finer than a microsecond. */
  private others: Array<Term> | undefined = undefined

  constructor(text: string, conventions: Conventions) {
    this.text = text
    this.conventions = conventions
  }

  /** Returns `false`, for a reader to return. */
  fail(at: number, expected: string): false {
    this.errorAt = at
    this.expected = expected
    return false
  }

  /** Takes digits, and a fraction if one may follow. A point or a comma starts that, unless it is the `groupMark`. */
  takeNumber(mayHaveFraction: boolean, groupMark?: string): boolean {
    const { text } = this
    let at = (this.start = this.at)
    let digits = 0
    let code = codeAt(text, at)
    for (; isDigit(code); code = codeAt(text, ++at)) digits = digits * 10 + (code - ZERO)
    if (groupMark !== undefined && isDigit(codeAt(text, at + 1))) {
      for (const end = endOfGroups(text, this.start, at, groupMark); at < end; code = codeAt(text, ++at))
        if (isDigit(code)) digits = digits * 10 + (code - ZERO)
    }
    this.point = at
    this.decimals = 0
    if (mayHaveFraction && (code === DOT || code === COMMA) && digitAt(text, at + 1) >= 0) {
      while (isDigit((code = codeAt(text, ++at)))) digits = digits * 10 + (code - ZERO)
      this.decimals = at - this.point - 1
    }
    this.following = code
    this.digits = digits
    this.at = at
    return at > this.start || this.fail(at, "a number")
  }

  /** The last number, exactly. */
  fraction(): Fraction {
    const { text, start, point, decimals } = this
    const digits = text.slice(start, decimals > 0 ? point + 1 + decimals : point).replace(/\D/g, "")
    return { numerator: BigInt(digits), denominator: 10n ** BigInt(decimals) }
  }

  /** Adds the last number, as a count of a unit. */
  add(usualNanos: number, sign: 1 | -1): void {
    const unitNanos = lengthOf(usualNanos, this.conventions)
    const { decimals } = this
    const scaled = this.digits * (unitNanos / 1e3)
    let power = 1
    for (let count = 0; count < decimals; count++) power *= 10
    const micros = scaled / power
    const sum = this.micros + sign * micros
    const isExact = unitNanos >= 1e3 && decimals <= 15 && Number.isSafeInteger(scaled) && Number.isInteger(micros)
    if (isExact && Number.isSafeInteger(sum)) this.micros = sum
    else {
      const { numerator, denominator } = this.fraction()
      this.others = [...(this.others ?? []), { numerator: BigInt(sign) * numerator, denominator, unitNanos }]
    }
  }

  total(): Unbounded {
    const { micros, others } = this
    return others
      ? totalOf([...others, { numerator: BigInt(micros), denominator: 1n, unitNanos: 1e3 }], 1)
      : ofMicros(micros)
  }
}
