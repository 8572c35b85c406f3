import * as Context from "effect/Context"
import * as Effect from "effect/Effect"
import * as Option from "effect/Option"

/** Effect 4 makes a tag with `Context.Service` and Effect 3 with `Context.GenericTag`. */
const makeTag = (key: string): unknown => {
  const constructors: Readonly<Record<string, unknown>> = { ...Context }
  return ((constructors.GenericTag ?? constructors.Service) as (key: string) => unknown)(key)
}

/**
 * A service's tag, typed as the one thing that it is in both majors: an Effect that returns the service. Each major's
 * adapter exports the same object with that major's own tag type.
 */
export const serviceKey = <Identifier, Service>(name: string): Effect.Effect<Service, never, Identifier> =>
  makeTag(`effect-time/${name}`) as Effect.Effect<Service, never, Identifier>

/** `Effect.flatMap` on a tag made by `serviceKey`. On Effect 4 the tag's own `use` does that in one step of the fiber. */
export const useService = <Identifier, Service, A>(
  key: Effect.Effect<Service, never, Identifier>,
  use: (service: Service) => Effect.Effect<A>
): Effect.Effect<A, never, Identifier> =>
  (key as { use?: (use: unknown) => Effect.Effect<A, never, Identifier> }).use?.(use) ?? Effect.flatMap(key, use)

/** The service of a tag made by `serviceKey`, if the running fiber has it. */
export const serviceIfAny = <Service>(
  key: Effect.Effect<Service, never, unknown>
): Effect.Effect<Service | undefined> =>
  Effect.map(Effect.serviceOption(key as never) as Effect.Effect<Option.Option<Service>>, Option.getOrUndefined)

/** `Context.add`, for a tag made by `serviceKey`. */
export const withService =
  <Identifier, Service>(key: Effect.Effect<Service, never, Identifier>, service: Service) =>
  <Others>(context: Context.Context<Others>): Context.Context<Others | Identifier> =>
    Context.add(context, key as never, service as never) as never
