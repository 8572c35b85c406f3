// Each release in the git history writes instants in every form that it has, and today's code reads them.
import { Effect, Exit, Schema } from "effect"
import * as today from "effect-time"
import fc from "fast-check"
import { describe, expect, it } from "vitest"
import { anyMicros, epoch, MAX_EPOCH_MICROS, MAX_MICROS, span } from "../support/models.js"
import { COMMITS, loadRelease } from "./releases.js"

const EDGES = [0n, 1n, 1_782_900_000_123_456n, MAX_EPOCH_MICROS, MAX_EPOCH_MICROS + 999n, MAX_MICROS]
const COUNTS = [...EDGES, ...EDGES.map((count) => -count), ...fc.sample(anyMicros, { seed: 51, numRuns: 300 })]

const CODECS = /^(?:fileTime|ntp|rfc)|Timestamp/

/** A codec that a library has, or else the one that the changelog puts in its place. */
const codecOf = ({ TimeCodec }, name: string) => TimeCodec[name] ?? TimeCodec[name.replace(/Number$/, "")]

/** Each way to store an instant or a period, as a function from a library to its schema. */
const schemasOf = ({ TimeSchema, TimeCodec }): Array<[string, (library) => any]> =>
  [
    ...Object.keys(TimeSchema)
      .filter((name) => /Instant|Period/.test(name))
      .map((name) => [
        name,
        (l) => (name.endsWith("Local") ? l.TimeSchema[name]({ zone: "UTC" }) : l.TimeSchema[name])
      ]),
    ...Object.keys(TimeCodec)
      .filter((name) => CODECS.test(name))
      .map((name) => [name, (l) => l.TimeSchema.fromCodec(codecOf(l, name))])
  ].flatMap(([name, of]: any): any => [
    [name, of],
    [`${name} as JSON`, (l) => Schema.toCodecJson(of(l))],
    [`the values of ${name} as JSON`, (l) => Schema.toCodecJson(Schema.toType(of(l)))]
  ])

const microsOf = ({ seconds, microseconds }) => BigInt(seconds) * 1_000_000n + BigInt(microseconds)

// The two oldest releases stored an instant only as its record or through a codec, which stored.test.ts has.
describe.each(COMMITS.slice(2))("release %s", (commit) => {
  it("stored nothing that today's schemas read as another instant, or refuse", async () => {
    const release = await loadRelease(commit)
    let count = 0
    for (const [name, of] of schemasOf(release)) {
      const [then, now] = [of(release), of(today)]
      for (const micros of COUNTS) {
        const isPeriod = name.includes("Period")
        const value = isPeriod ? { start: span(micros), end: span(micros) } : span(micros)
        const stored = Effect.runSyncExit(Schema.encodeEffect(then)(value) as any)
        if (!Exit.isSuccess(stored)) continue
        count++
        const [before, after]: any = [then, now].map((schema) => Schema.decodeUnknownSync(schema)(stored.value))
        expect(isPeriod ? after.end : after, `${name} ${micros}`).toEqual(
          epoch(microsOf(isPeriod ? before.end : before))
        )
      }
    }
    expect(count).toBeGreaterThan(1000)
  })
})
