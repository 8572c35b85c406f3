/** Adds up the decimal amounts of a span's text, exactly. */
import { COMMA, DOT, ZERO } from "../../base/characters.js"
import { codeAt, digitAt } from "../../base/scanning.js"
import { type Exact, ofFraction, sumOf } from "./arithmetic.js"
import { ofMicros, timeValue } from "./record.js"

/** `digits / 10^decimals` of a unit. */
export interface Term {
  readonly digits: bigint
  readonly decimals: number
  readonly unitNanos: number
}

export const totalOf = (terms: ReadonlyArray<Term>, sign: 1 | -1): Exact => {
  const decimals = Math.max(...terms.map((term) => term.decimals))
  let nanos = 0n
  for (const term of terms) nanos += term.digits * BigInt(term.unitNanos) * 10n ** BigInt(decimals - term.decimals)
  return ofFraction(BigInt(sign) * nanos, 10n ** BigInt(decimals + 3))
}

/** Whole seconds are added up as small integers, which is quickest, as far as those go. */
const MAX_SECONDS = 2 ** 30

const isDigit = (code: number): boolean => code >= ZERO && code <= ZERO + 9

/** A place in a text, the number last read there, the sum so far and the first error. */
export class Tally {
  readonly text: string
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

  private seconds: number = 0
  private micros: number = 0
  /** The terms that are no safe count of microseconds. */
  private others: Array<Term> | undefined = undefined

  constructor(text: string) {
    this.text = text
  }

  /** Gives `false`, for a reader to return. */
  fail(at: number, expected: string): false {
    this.errorAt = at
    this.expected = expected
    return false
  }

  /** Takes digits, and a fraction after a point or a comma if one may follow. */
  takeNumber(mayHaveFraction: boolean): boolean {
    const { text } = this
    let at = (this.start = this.at)
    let digits = 0
    let code = codeAt(text, at)
    for (; isDigit(code); code = codeAt(text, ++at)) digits = digits * 10 + (code - ZERO)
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

  /** Adds the last number, as a count of a unit. */
  add(unitNanos: number, sign: 1 | -1): void {
    const seconds = this.seconds + sign * this.digits * (unitNanos / 1e9)
    if (this.decimals === 0 && unitNanos >= 1e9 && seconds < MAX_SECONDS && seconds > -MAX_SECONDS)
      this.seconds = seconds | 0
    else this.addFinely(unitNanos, sign)
  }

  private addFinely(unitNanos: number, sign: 1 | -1): void {
    const { decimals, point } = this
    const scaled = this.digits * (unitNanos / 1e3)
    let power = 1
    for (let count = 0; count < decimals; count++) power *= 10
    const micros = scaled / power
    const sum = this.micros + sign * micros
    const isExact = unitNanos >= 1e3 && decimals <= 15 && Number.isSafeInteger(scaled) && Number.isInteger(micros)
    if (isExact && Number.isSafeInteger(sum)) this.micros = sum
    else {
      const digits = BigInt(this.text.slice(this.start, point) + this.text.slice(point + 1, point + 1 + decimals))
      ;(this.others ??= []).push({ digits: BigInt(sign) * digits, decimals, unitNanos })
    }
  }

  total(): Exact {
    const { seconds, micros, others } = this
    if (others) {
      const whole = BigInt(seconds) * 1_000_000n + BigInt(micros)
      return totalOf([...others, { digits: whole, decimals: 0, unitNanos: 1e3 }], 1)
    }
    if (micros === 0) return timeValue(seconds, 0)
    return seconds === 0 ? ofMicros(micros) : sumOf(timeValue(seconds, 0), ofMicros(micros), 1)
  }
}
