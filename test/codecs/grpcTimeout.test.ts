import { outcome } from "#major"
import { TimeCodec, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

const { decode, encode } = TimeCodec.grpcTimeout
const NANOS = { H: 3600n * 10n ** 9n, M: 60n * 10n ** 9n, S: 10n ** 9n, m: 10n ** 6n, u: 1000n, n: 1n }

it("never writes more time than it was given, and loses only what eight digits cannot hold", () => {
  const r = random(5)
  for (let round = 0; round < scaled(3000); round++) {
    const micros = BigInt(r.digits(r.int(1, 17))) / BigInt(r.pick([1, 7]))
    const [, amount, unit] = /^(\d{1,8})([HMSmun])$/.exec(outcome(encode(TimeValue.micros(micros))))!
    const lost = micros * 1000n - BigInt(amount) * NANOS[unit]
    expect(lost >= 0n && lost * 100n <= micros).toBe(true)
  }
})

it.each([
  ["1H", 36e8],
  ["2M", 12e7],
  ["00000003S", 3e6],
  ["4m", 4000],
  ["99999999u", 99_999_999],
  ["1999n", 1],
  ["0n", 0]
])("decodes %s", (header, micros) => expect(outcome(decode(header))).toEqual(TimeValue.micros(micros)))

it.each([
  ["", 0],
  ["S", 0],
  ["-1S", 0],
  ["5", 1],
  ["5s", 1],
  ["1.5S", 1],
  ["5 S", 1],
  ["123456789m", 8],
  ["5ms", 2],
  ["1S, 2S", 2]
])("refuses %j at position %i", (header, position) =>
  expect(outcome(decode(header))).toMatchObject({
    _tag: "TimeDecodeError",
    reason: expect.stringContaining(`position ${position}`)
  })
)

it("refuses to encode what no header can hold", () => {
  for (const span of [TimeValue.micros(-1), TimeValue.hours(1e8)])
    expect(outcome(encode(span))._tag).toBe("TimeOverflowError")
})
