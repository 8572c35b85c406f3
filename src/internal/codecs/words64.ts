/** Times in one 64-bit integer. */
import { orThrow } from "../base/outcome.js"
import { atEpochMicros, epochMicrosOf } from "../values/instant/arithmetic.js"
import { afterSecond, epochSecondOf, type Instant, microsOfSecond } from "../values/instant/record.js"
import { bigMicrosOf, ofBigMicros, ofParts } from "../values/timeValue/arithmetic.js"
import { floorSeconds, microsPastSecond, type TimeValue } from "../values/timeValue/record.js"
import { type BoundedCodec, boundedCodec } from "./codec.js"
import { int64Of } from "./fields.js"

interface WordFormat<Value extends TimeValue | Instant> {
  readonly name: string
  readonly value: Value["_tag"]
  readonly range: string
  readonly signed: boolean
  readonly read: (word: bigint) => Value
  /** The word for a value, which need not fit 64 bits. */
  readonly write: (value: Value) => bigint
}

const isWord = (word: bigint, signed: boolean): boolean =>
  word === (signed ? BigInt.asIntN(64, word) : BigInt.asUintN(64, word))

export const fitsInt64 = (value: TimeValue): boolean => isWord(bigMicrosOf(value), true)

export const INT64_RANGE = "microseconds that fit 64 signed bits"

const wordCodec = <Value extends TimeValue | Instant>(
  { range, signed, read, write, ...description }: WordFormat<Value>,
  fits = (value: Value): boolean => isWord(write(value), signed)
): BoundedCodec<Value, bigint> =>
  boundedCodec<Value, bigint>({
    ...description,
    encoded: "bigint",
    acceptedForms: "a bigint, a safe integer, decimal text or a Long",
    range,
    fits,
    read: (input: unknown) => {
      const word = int64Of(input, !signed)
      if (word === undefined) return undefined
      return isWord(word, signed) ? read(word) : `expected ${signed ? "a signed" : "an unsigned"} 64-bit integer`
    },
    write
  })

/** The nearest microsecond to a binary fraction, but never the next second. */
const microsOfFraction = (word: bigint, bits: number): number =>
  Math.min(Math.round((Number(BigInt.asUintN(bits, word)) * 1e6) / 2 ** bits), 999_999)

const fixedPoint = (seconds: number, micros: number, bits: number): bigint =>
  (BigInt(seconds) << BigInt(bits)) + BigInt(Math.round((micros * 2 ** bits) / 1e6))

/**
 * A signed 64-bit count of microseconds. Like the other 64-bit codecs, it also decodes a safe integer, decimal text and a
 * `Long`.
 *
 * @category spans
 * @example
 * const word = yield* TimeCodec.micros64.encode(TimeValue.seconds(-1.5))
 * word // => -1_500_000n
 */
export const micros64: BoundedCodec<TimeValue, bigint> = /* @__PURE__ */ wordCodec({
  name: "micros64",
  value: "TimeValue",
  range: INT64_RANGE,
  signed: true,
  read: (word) => ofBigMicros(word) as TimeValue,
  write: bigMicrosOf
})

/**
 * Signed 44.20 fixed point: a count of 2^−20 seconds. Both ways round to the nearest, never into the next second, and
 * every microsecond comes back.
 *
 * @category spans
 * @example
 * const word = yield* TimeCodec.fixed44x20.encode(TimeValue.seconds(1.5))
 * word // => 0x18_0000n
 */
export const fixed44x20: BoundedCodec<TimeValue, bigint> = /* @__PURE__ */ wordCodec({
  name: "fixed44x20",
  value: "TimeValue",
  range: "from -2^43 to under 2^43 seconds",
  signed: true,
  read: (word) => orThrow(ofParts(Number(word >> 20n), microsOfFraction(word, 20))),
  write: (value) => fixedPoint(floorSeconds(value), microsPastSecond(value), 20)
})

const MICROS_FROM_1601 = 11_644_473_600_000_000n

/**
 * Windows `FILETIME`: an unsigned count of 100 ns since 1601-01-01 UTC. Decoding cuts off its last digit.
 *
 * @category instants
 * @example
 * const word = yield* TimeCodec.fileTime.encode(Instant.parseUnsafe("2026-07-01T10:00Z"))
 * word // => 134_273_736_000_000_000n
 */
export const fileTime: BoundedCodec<Instant, bigint> = /* @__PURE__ */ wordCodec({
  name: "fileTime",
  value: "Instant",
  range: "an instant from 1601 to 60056",
  signed: false,
  read: (word) => atEpochMicros(word / 10n - MICROS_FROM_1601),
  write: (value) => (epochMicrosOf(value) + MICROS_FROM_1601) * 10n
})

const SECONDS_FROM_1900 = 2_208_988_800
/** 1968-01-20T03:14:08Z, the first second of era 0 whose top bit is set. */
const FIRST_NTP_SECOND = -61_505_152

/**
 * An NTP timestamp: 32.32 fixed point since 1900. The top bit tells the era, as in RFC 4330, so it spans 1968 to 2104.
 * Zero is the first instant of the era that starts in 2036; where your protocol uses it for "unknown", test for that
 * first. Rounds as `fixed44x20` does.
 *
 * @category instants
 * @example
 * const instant = yield* TimeCodec.ntp.decode(1n << 32n)
 * const text = yield* TimeCodec.rfc3339.encode(instant)
 * text // => "2036-02-07T06:28:17Z"
 */
export const ntp: BoundedCodec<Instant, bigint> = /* @__PURE__ */ wordCodec(
  {
    name: "ntp",
    value: "Instant",
    range: "an instant from 1968-01-20T03:14:08Z to before 2104-02-26T09:42:24Z",
    signed: false,
    read: (word) => afterSecond(FIRST_NTP_SECOND + Number((word >> 32n) ^ 0x8000_0000n), microsOfFraction(word, 32)),
    write: (value) =>
      BigInt.asUintN(64, fixedPoint(epochSecondOf(value) + SECONDS_FROM_1900, microsOfSecond(value), 32))
  },
  (value) => epochSecondOf(value) >= FIRST_NTP_SECOND && epochSecondOf(value) < FIRST_NTP_SECOND + 2 ** 32
)
