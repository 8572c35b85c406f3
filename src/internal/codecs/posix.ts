/** Seconds and a fraction that always counts forward, so that −1.5 s is −2 s and half a second. */
import { ofParts } from "../values/timeValue/arithmetic.js"
import { isError } from "../base/outcome.js"
import { floorSeconds, microsPastSecond, type TimeValue, VALUE_RANGE } from "../values/timeValue/record.js"
import { type Codec, codec, type ErrorReason } from "./codec.js"
import { decodeFields } from "./fields.js"

const decodePair = (input: object, seconds: string, fraction: string, perMicro: number): TimeValue | ErrorReason => {
  // The least value has a fraction, so its seconds here are one below the safe integers.
  const fields = decodeFields(
    input,
    { [seconds]: [-(2 ** 53), 2 ** 53 - 1], [fraction]: [0, 1e6 * perMicro - 1] },
    "refused"
  )
  if (typeof fields === "string") return fields
  const given = (input as Record<string, unknown>)[seconds]
  const isExact = Number.isSafeInteger(fields[seconds]) || String(given) === String(fields[seconds])
  const value = ofParts(fields[seconds]!, Math.floor(fields[fraction]! / perMicro))
  return isError(value) || !isExact ? `out of range, expected ${VALUE_RANGE}` : value
}

/**
 * POSIX `struct timeval`. `tv_usec` is never negative. For one that holds an instant, use `Instant.fromEpoch` and
 * `sinceEpoch`.
 *
 * @category spans
 * @example
 * TimeCodec.timeval.encode(TimeValue.seconds(-1.5)) // => { tv_sec: -2, tv_usec: 500_000 }
 */
export const timeval: Codec<TimeValue, { readonly tv_sec: number; readonly tv_usec: number }> = /* @__PURE__ */ codec({
  name: "timeval",
  value: "TimeValue",
  encoded: "object",
  read: (input: object) => decodePair(input, "tv_sec", "tv_usec", 1),
  write: (value: TimeValue) => ({ tv_sec: floorSeconds(value), tv_usec: microsPastSecond(value) })
})

/**
 * POSIX `struct timespec`. `tv_nsec` is never negative, and decoding cuts off its last three digits.
 *
 * @category spans
 * @example
 * TimeValue.format(yield* TimeCodec.timespec.decode({ tv_sec: 1, tv_nsec: 999_999_999 })) // => "1.999999"
 */
export const timespec: Codec<TimeValue, { readonly tv_sec: number; readonly tv_nsec: number }> = /* @__PURE__ */ codec({
  name: "timespec",
  value: "TimeValue",
  encoded: "object",
  read: (input: object) => decodePair(input, "tv_sec", "tv_nsec", 1e3),
  write: (value: TimeValue) => ({ tv_sec: floorSeconds(value), tv_nsec: microsPastSecond(value) * 1e3 })
})

/**
 * The pair that `process.hrtime()` returns, with the sign rule and the rounding of `timespec`.
 *
 * @category spans
 * @example
 * TimeCodec.hrtime.encode(TimeValue.seconds(1.5)) // => [1, 500_000_000]
 */
export const hrtime: Codec<TimeValue, [seconds: number, nanos: number]> = /* @__PURE__ */ codec({
  name: "hrtime",
  value: "TimeValue",
  encoded: "object",
  read: (input: object) =>
    Array.isArray(input) && input.length === 2
      ? decodePair({ seconds: input[0], nanos: input[1] }, "seconds", "nanos", 1e3)
      : "expected [seconds, nanos]",
  write: (value: TimeValue): [number, number] => [floorSeconds(value), microsPastSecond(value) * 1e3]
})
