// Independent models of the values, in `bigint`, and generators for them. Nothing here calls the library.
import fc from "fast-check"
import { scaled } from "./scaled.js"

export const MAX_MICROS = (2n ** 53n - 1n) * 1_000_000n + 999_999n
export const DAY_NANOS = 86_400_000_000_000n

export const abs = (n: bigint) => (n < 0n ? -n : n)

/** The TimeValue record of a count of microseconds, saturated. */
export const span = (count: bigint | number): any => {
  const micros = BigInt(count)
  const kept = micros > MAX_MICROS ? MAX_MICROS : micros < -MAX_MICROS ? -MAX_MICROS : micros
  return { _tag: "TimeValue", seconds: Number(kept / 1_000_000n), microseconds: Number(kept % 1_000_000n) }
}

/** A `Date` holds instants up to this far from 1970, either way. */
export const MAX_EPOCH_MICROS = 8_640_000_000_000_000_000n

/** The Instant record of a count of microseconds since 1970, saturated. */
export const epoch = (count: bigint | number): any => {
  const micros = BigInt(count)
  const kept = micros > MAX_EPOCH_MICROS ? MAX_EPOCH_MICROS : micros < -MAX_EPOCH_MICROS ? -MAX_EPOCH_MICROS : micros
  const rest = ((kept % 1000n) + 1000n) % 1000n
  return { _tag: "Instant", epochMilliseconds: Number((kept - rest) / 1000n), microsecond: Number(rest) }
}

export const epochMicros = ({ epochMilliseconds, microsecond }) =>
  BigInt(epochMilliseconds) * 1000n + BigInt(microsecond)

export const instant = (iso: string, micros = 0) => epoch(BigInt(Date.parse(iso)) * 1000n + BigInt(micros))

export const clock = (hour: number, minute = 0, second = 0, millisecond = 0, microsecond = 0, nanosecond = 0): any => ({
  _tag: "TimeOfDay",
  hour,
  minute,
  second,
  millisecond,
  microsecond,
  nanosecond
})

/** The TimeOfDay record of a count of nanoseconds, wrapped into the day. */
export const timeAt = (count: bigint | number) => {
  const nanos = ((BigInt(count) % DAY_NANOS) + DAY_NANOS) % DAY_NANOS
  const field = (unit: bigint, limit: bigint) => Number((nanos / unit) % limit)
  return clock(
    field(3_600_000_000_000n, 24n),
    field(60_000_000_000n, 60n),
    field(1_000_000_000n, 60n),
    field(1_000_000n, 1000n),
    field(1000n, 1000n),
    field(1n, 1000n)
  )
}

/** A double as an exact fraction, from its bits. */
export const fraction = (value: number): [bigint, bigint] => {
  const bits = new BigUint64Array(new Float64Array([value]).buffer)[0]
  const exponent = (bits >> 52n) & 0x7ffn
  const mantissa = (bits & (2n ** 52n - 1n)) | (exponent === 0n ? 0n : 2n ** 52n)
  const power = (exponent === 0n ? 1n : exponent) - 1075n
  const signed = bits >> 63n ? -mantissa : mantissa
  return power >= 0n ? [signed << power, 1n] : [signed, 1n << -power]
}

/** The quotient, halves away from zero. */
export const divideRounded = (a: bigint, b: bigint) =>
  a / b + (2n * abs(a % b) >= abs(b) ? (a < 0n === b < 0n ? 1n : -1n) : 0n)

const near = (centres: Array<bigint>, radius: bigint) =>
  fc
    .tuple(fc.constantFrom(...centres), fc.constantFrom(1n, -1n), fc.bigInt(-radius, radius))
    .map(([centre, sign, offset]) => sign * (centre + offset))

export const anyMicros = fc
  .oneof(
    fc.bigInt(-MAX_MICROS, MAX_MICROS),
    fc.bigInt(-(2n ** 54n), 2n ** 54n),
    fc.bigInt(-(10n ** 11n), 10n ** 11n),
    fc.bigInt(-3_000_000n, 3_000_000n),
    fc.bigInt(-20n, 20n).map((n) => n * 500_000n),
    near([0n, 1_000_000n, 2n ** 52n, 2n ** 53n, MAX_MICROS, MAX_MICROS - 999_999n], 3n),
    near([MAX_MICROS], 3_000_000n)
  )
  .filter((micros) => abs(micros) <= MAX_MICROS)

export const anyNumber = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer({ min: -100_000, max: 100_000 }).map((n) => n / 1000),
  fc.integer({ min: -40, max: 40 }).map((n) => n / 4),
  fc.maxSafeInteger()
)

export const anyNanos = fc
  .tuple(
    fc.bigInt(0n, DAY_NANOS - 1n),
    fc.constantFrom(1n, 1000n, 1_000_000n, 100_000_000n, 1_000_000_000n, 30_000_000_000n, 600_000_000_000n)
  )
  .map(([nanos, step]) => nanos - (nanos % step))

export const anyTime = anyNanos.map(timeAt)

export const ROUNDING_MODES = [
  "ceil",
  "floor",
  "expand",
  "trunc",
  "halfCeil",
  "halfFloor",
  "halfExpand",
  "halfTrunc",
  "halfEven"
] as const

export const forAll = (arbitraries: Array<fc.Arbitrary<any>>, check: (...values: Array<any>) => void, numRuns = 1000) =>
  fc.assert(
    fc.property(fc.tuple(...arbitraries), (values) => void check(...values)),
    { seed: 20_260_329, numRuns: scaled(numRuns) }
  )
