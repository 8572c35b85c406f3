import { outcome } from "#major"
import { TimeCodec, TimeValue } from "effect-time"
import { abs, divideRounded, fraction, MAX_MICROS, span } from "../support/models.js"
import type { Random } from "../support/random.js"
import { type Case, comparisons, type Peer } from "./peer.js"

const integer = (r: Random, limits: Array<number>) => r.pick([1, 1, -1]) * r.int(0, r.pick(limits))

const seconds = (r: Random) => String(integer(r, [0, 2, 1000, 2e9, 2e9, 9e12, 4e15]))
const pair = (r: Random) => [
  seconds(r),
  String(
    r.chance(0.15) ? r.pick([0, 1, -1, 999_999, -999_999, 1e6, -1e6, 5e5]) : integer(r, [999_999, 999_999, 1e7, 1e13])
  )
]
const real = (r: Random) =>
  String(
    r.pick([integer(r, [10]), integer(r, [64]) / 8, integer(r, [1e5]) / 1000, (r.next() - 0.5) * 10 ** r.int(-8, 9)])
  )

const generators: Array<(r: Random) => Case> = [
  (r) => ["make", ...pair(r)],
  (r) => ["add", ...pair(r), ...pair(r)],
  (r) => ["subtract", ...pair(r), ...pair(r)],
  (r) => ["multiply", ...pair(r), real(r)],
  (r) => {
    const a = pair(r)
    return ["compare", ...a, ...r.pick([a, pair(r), [a[0], pair(r)[1]]])]
  },
  (r) => [r.pick(["increment", "decrement"]), ...pair(r)],
  (r) => [r.pick(["toMillis", "toMicros", "toTimespec", "toTimeval"]), ...pair(r)],
  (r) => ["print", ...pair(r)],
  (r) =>
    r.pick([
      ["fromSeconds", real(r)],
      ["fromSeconds", `${seconds(r)}.${r.pick([r.digits(7), "9999997"])}`],
      ["fromMillis", seconds(r)]
    ]),
  (r) =>
    r.pick([
      ["fromTimespec", seconds(r), String(r.int(0, 999_999_999))],
      ["fromTimeval", seconds(r), String(r.int(0, 999_999))]
    ])
]

const value = (whole: string, micros: string) => TimeValue.makeUnsafe(BigInt(whole), BigInt(micros))
const show = (result) => `${result.seconds} ${result.microseconds}`

const operations = {
  make: (a, b) => show(value(a, b)),
  add: (a, b, c, d) => show(TimeValue.add(value(a, b), value(c, d))),
  subtract: (a, b, c, d) => show(TimeValue.subtract(value(a, b), value(c, d))),
  multiply: (a, b, factor) => show(TimeValue.multiply(value(a, b), Number(factor))),
  compare: (a, b, c, d) => comparisons(TimeValue, value(a, b), value(c, d)),
  increment: (a, b) => show(TimeValue.add(value(a, b), TimeValue.micros(1))),
  decrement: (a, b) => show(TimeValue.subtract(value(a, b), TimeValue.micros(1))),
  toMillis: (a, b) => String(TimeValue.toMicros(value(a, b)) / 1000n),
  toMicros: (a, b) => String(TimeValue.toMicros(value(a, b))),
  toTimespec: (a, b) => Object.values(TimeCodec.timespec.encode(value(a, b))).join(" "),
  toTimeval: (a, b) => Object.values(TimeCodec.timeval.encode(value(a, b))).join(" "),
  print: (a, b) => TimeValue.format(value(a, b)),
  fromSeconds: (amount) => show(outcome(TimeValue.fromSeconds(Number(amount)))),
  fromMillis: (amount) => show(outcome(TimeValue.fromMillis(BigInt(amount)))),
  fromTimespec: (a, b) => show(outcome(TimeCodec.timespec.decode({ tv_sec: Number(a), tv_nsec: Number(b) }))),
  fromTimeval: (a, b) => show(outcome(TimeCodec.timeval.decode({ tv_sec: Number(a), tv_usec: Number(b) })))
}

const countOf = (text: string, perSecond = 1_000_000n) =>
  text
    .split(" ")
    .map(BigInt)
    .reduce((whole, part) => whole * perSecond + part)

/** Each kind is recognised only if our answer is the one that `bigint` gives, or the same value in another form. */
const explain = ([operation, ...fields]: Case, theirs: string, ours: string) => {
  switch (operation) {
    case "multiply": {
      const [over, under] = fraction(Number(fields[2]))
      const exact = divideRounded(countOf(`${fields[0]} ${fields[1]}`) * over, under)
      if (ours !== show(span(exact))) return undefined
      if (abs(exact) > MAX_MICROS) return "beyond 2^53 seconds"
      // ACE multiplies in `long double`, which has 64 bits.
      return abs(countOf(theirs) - exact) <= 1n + abs(exact) / 2n ** 62n ? "lost microseconds" : undefined
    }
    case "fromSeconds": {
      const [over, under] = fraction(Number(fields[0]))
      if (ours !== show(span(divideRounded(over * 1_000_000n, under)))) return undefined
      if (countOf(theirs) === countOf(ours)) return "a million microseconds"
      return abs(countOf(theirs) - countOf(ours)) === 1n ? "lost microseconds" : undefined
    }
    case "toMillis":
    case "toMicros":
      return String(BigInt.asUintN(64, BigInt(ours))) === theirs ? "an unsigned count wraps" : undefined
    case "toTimespec":
    case "toTimeval": {
      const perSecond = operation === "toTimespec" ? 1_000_000_000n : 1_000_000n
      return theirs.includes(" -") && !ours.includes(" -") && countOf(theirs, perSecond) === countOf(ours, perSecond)
        ? "a negative fraction"
        : undefined
    }
    case "print":
      return ours === `${theirs}.000000` ? "no point for whole seconds" : undefined
    default:
      return undefined
  }
}

export const ace: Peer = {
  name: "ace",
  library: "ACE",
  generate: (r) => r.pick(generators)(r),
  ours: ([operation, ...fields]) => operations[operation](...fields),
  explain
}
