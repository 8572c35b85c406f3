import * as Context from "effect/Context"
import type * as Effect from "effect/Effect"

/** Effect 4 makes a tag with `Context.Service` and Effect 3 with `Context.GenericTag`. */
const makeTag = (key: string): unknown => {
  const constructors: Readonly<Record<string, unknown>> = { ...Context }
  return ((constructors.GenericTag ?? constructors.Service) as (key: string) => unknown)(key)
}

/**
 * A service's tag, typed as the one thing that it is in both majors: an Effect that gives the service. Each major's
 * adapter exports the same object with that major's own tag type.
 */
export const serviceKey = <Identifier, Service>(name: string): Effect.Effect<Service, never, Identifier> =>
  makeTag(`effect-time/${name}`) as Effect.Effect<Service, never, Identifier>

/** `Context.add`, for a tag made by `serviceKey`. */
export const withService =
  <Identifier, Service>(key: Effect.Effect<Service, never, Identifier>, service: Service) =>
  <Others>(context: Context.Context<Others>): Context.Context<Others | Identifier> =>
    Context.add(context, key as never, service as never) as never
