// What the shared tests need from Effect 4, under the names that effect3.ts also has.
import { TimeSchema } from "effect-time"
import {
  Arbitrary,
  Cache,
  Clock,
  ConfigProvider,
  Context,
  Duration,
  Effect,
  Layer,
  Logger,
  Pool,
  Request,
  RequestResolver,
  Result,
  Schedule,
  Schema
} from "effect"
import { TestClock } from "effect/testing"

export const major = 4
export const fork = Effect.forkChild
export const forkDetached = Effect.forkDetach
export const yieldNow = Effect.yieldNow
export const timeoutTag = "TimeoutError"
export const testClock = { ...TestClock, layer: TestClock.layer() }
export const withLive = TestClock.withLive
export const withWarnings = (effect, into) =>
  Effect.provide(effect, Logger.layer([Logger.make(({ message }) => into.push(String(message)))]))
export const service = (name: string) => Context.Service<any, any>(name)
export const either = (a, b) => Schedule.min([a, b])
export const upTo = (schedule, times: number) => Schedule.upTo(schedule, { times })
export const countingSleeps = (effect, clock, counter) =>
  Effect.provideService(effect, Clock.Clock, {
    ...clock,
    sleep: (span) => ((counter.sleeps += Math.sign(Duration.toMillis(span))), clock.sleep(span))
  })
export const loadConfig = (config, values) => config.parse(ConfigProvider.fromEnv({ env: values }))
export const asKey = (value) => value
export const standardSchema = Schema.toStandardSchemaV1

/** The value of a synchronous Effect, or its typed error. A defect is thrown. */
export const outcome = (effect) => Result.merge(Effect.runSync(Effect.result(effect)))

export const schemaLibraries = [
  {
    name: "effect/Schema 4",
    Schema,
    TimeSchema,
    jsonSchema: (schema) => {
      const document = Schema.toJsonSchemaDocument(schema)
      return { ...document.schema, $defs: document.definitions }
    },
    samples: (schema, count) => Effect.runSync(Arbitrary.sampleEffect(Arbitrary.schema(schema), { count, seed: 1 })),
    issuesOf: (schema, input, parseOptions) =>
      Schema.toStandardSchemaV1(schema, { parseOptions })["~standard"].validate(input).issues,
    equivalence: Schema.toEquivalence,
    pretty: Schema.toFormatter
  }
]

export const catchAll = Effect.catch
export const makePool = (acquire) => Pool.makeWithTTL({ acquire, min: 0, max: 4, timeToLive: "1 hour" })
export const cacheGet = Cache.get
export const scopedLayer = Layer.effectDiscard

/** A function that asks for one key. All that are asked at once are answered by one call of `lookUp`. */
export const batched = (lookUp) => {
  const Get = Request.tagged<any>("Get")
  const resolver = RequestResolver.make<any>((entries) =>
    Effect.matchEffect(lookUp, {
      onFailure: (error) => Effect.forEach(entries, Request.fail(error), { discard: true }),
      onSuccess: (value) => Effect.forEach(entries, Request.succeed(value), { discard: true })
    })
  )
  return (key) => Effect.request(Get({ key }), resolver)
}
