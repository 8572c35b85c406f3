/** The `grpc-timeout` header. */
import { TimeParseError } from "../base/errors.js"
import { parseError } from "../base/scanning.js"
import { bigMicrosOf, ofBigMicros } from "../values/timeValue/arithmetic.js"
import { isNegative, type TimeValue } from "../values/timeValue/record.js"
import { type BoundedCodec, boundedCodec } from "./codec.js"

/** From the coarsest to the finest. */
const NANOS_PER_UNIT = { H: 3_600_000_000_000n, M: 60_000_000_000n, S: 1_000_000_000n, m: 1_000_000n, u: 1000n, n: 1n }

type Unit = keyof typeof NANOS_PER_UNIT

/** An amount has at most eight digits. */
const AMOUNT_LIMIT = 100_000_000

const HEADER = /^(\d{0,8})([HMSmun]?)/

const parseTimeout = (text: string): TimeValue | TimeParseError => {
  const [found, amount, unit] = HEADER.exec(text)!
  if (!amount) return parseError(text, 0, "one to eight digits")
  if (!unit) return parseError(text, amount.length, "a unit (H, M, S, m, u or n) after at most eight digits")
  if (found.length < text.length) return parseError(text, found.length, "the end of the header")
  return ofBigMicros((BigInt(amount) * NANOS_PER_UNIT[unit as Unit]) / 1000n) as TimeValue
}

/** Uses the coarsest unit that is exact. If that takes too many digits, rounds down to the finest unit that fits. */
const encodeTimeout = (span: TimeValue): string => {
  const nanos = bigMicrosOf(span) * 1000n
  const fitting = Object.entries(NANOS_PER_UNIT).filter(([, size]) => nanos / size < AMOUNT_LIMIT)
  const [unit, size] = fitting.find(([, one]) => nanos % one === 0n) ?? fitting.at(-1)!
  return `${nanos / size}${unit}`
}

/**
 * gRPC's `grpc-timeout` header: up to eight digits and a unit. Both directions round down, so it never passes on more
 * time than it was given.
 *
 * @category spans
 * @example
 * const header = yield* TimeCodec.grpcTimeout.encode(TimeValue.seconds(1.5))
 * header // => "1500m"
 */
export const grpcTimeout: BoundedCodec<TimeValue, string> = /* @__PURE__ */ boundedCodec({
  name: "grpcTimeout",
  value: "TimeValue",
  encoded: "string",
  range: "from 0 to under 100,000,000 hours",
  fits: (span) => !isNegative(span) && span.seconds < AMOUNT_LIMIT * 3600,
  read: parseTimeout,
  write: encodeTimeout
})
