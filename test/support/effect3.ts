// What the shared tests need from Effect 3, under the names that effect4.ts also has.
import * as OldArrayFormatter from "@effect/schema/ArrayFormatter"
import { ArrayFormatter } from "effect/ParseResult"
import * as OldArbitrary from "@effect/schema/Arbitrary"
import * as OldEquivalence from "@effect/schema/Equivalence"
import * as OldJSONSchema from "@effect/schema/JSONSchema"
import * as OldPretty from "@effect/schema/Pretty"
import * as OldSchema from "@effect/schema/Schema"
import { TimeSchema } from "effect-time/v3"
import { TimeSchema as OldTimeSchema } from "effect-time/v3/effect-schema"
import {
  Arbitrary,
  Clock,
  ConfigProvider,
  Context,
  Data,
  Duration,
  Effect,
  Either,
  FastCheck,
  JSONSchema,
  Layer,
  Logger,
  Pool,
  Pretty,
  Request,
  RequestResolver,
  Schedule,
  Schema,
  TestClock,
  TestContext
} from "effect"

export const major = 3
export const fork = Effect.fork
export const forkDetached = Effect.forkDaemon
export const yieldNow = Effect.yieldNow()
export const timeoutTag = "TimeoutException"
export const testClock = { ...TestClock, layer: TestContext.TestContext }
export const withLive = (effect) => Effect.withClock(effect, Clock.make())
export const withWarnings = (effect, into) =>
  Effect.provide(
    effect,
    Logger.replace(
      Logger.defaultLogger,
      Logger.make(({ message }) => into.push(String(message)))
    )
  )
export const service = (name: string) => Context.GenericTag<any, any>(name)
export const either = Schedule.union
export const upTo = (schedule, times: number) => Schedule.intersect(schedule, Schedule.recurs(times))
export const countingSleeps = (effect, clock, counter) =>
  Effect.withClock(
    effect,
    Object.create(clock, {
      sleep: { value: (span) => ((counter.sleeps += Math.sign(Duration.toMillis(span))), clock.sleep(span)) }
    })
  )
export const loadConfig = (config, values) => ConfigProvider.fromMap(new Map(Object.entries(values))).load(config)
export const asKey = Data.struct
export const standardSchema = Schema.standardSchemaV1

/** The value of a synchronous Effect, or its typed error. A defect is thrown. */
export const outcome = (effect) => Either.merge(Effect.runSync(Effect.either(effect)))

const library = (name, Schema, TimeSchema, JSONSchema, Arbitrary, equivalence, Pretty, ArrayFormatter) => ({
  name,
  issuesOf: (schema, input, options) =>
    ArrayFormatter.formatErrorSync(Schema.decodeUnknownEither(schema)(input, options).left),
  Schema,
  TimeSchema,
  jsonSchema: (schema) => ({ ...JSONSchema.make(schema), $schema: undefined }),
  samples: (schema, numRuns) => FastCheck.sample(Arbitrary.make(schema), { numRuns, seed: 1 }),
  equivalence,
  pretty: Pretty.make
})

export const schemaLibraries = [
  library("effect/Schema 3", Schema, TimeSchema, JSONSchema, Arbitrary, Schema.equivalence, Pretty, ArrayFormatter),
  library(
    "@effect/schema",
    OldSchema,
    OldTimeSchema,
    OldJSONSchema,
    OldArbitrary,
    OldEquivalence.make,
    OldPretty,
    OldArrayFormatter
  )
]

export const catchAll = Effect.catchAll
export const makePool = (acquire) => Pool.makeWithTTL({ acquire, min: 0, max: 4, timeToLive: "1 hour" })
export const cacheGet = (cache, key) => cache.get(key)
export const scopedLayer = Layer.scopedDiscard

/** A function that asks for one key. All that are asked at once are answered by one call of `lookUp`. */
export const batched = (lookUp) => {
  const Get = Request.tagged<any>("Get")
  const resolver = RequestResolver.makeBatched((requests: Array<any>) =>
    Effect.matchEffect(lookUp, {
      onFailure: (error) => Effect.forEach(requests, Request.fail(error), { discard: true }),
      onSuccess: (value) => Effect.forEach(requests, Request.succeed(value), { discard: true })
    })
  )
  return (key) => Effect.request(Get({ key }), resolver)
}
