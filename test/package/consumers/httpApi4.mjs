// An error crosses an HttpApi of Effect 4 to its client, which prints what it got.
import { Effect, Layer, Schema } from "effect"
import { TimeOfDay, TimeParseError, TimeSchema } from "effect-time"
import { FetchHttpClient, HttpRouter, HttpServer } from "effect/http"
import {
  HttpApi,
  HttpApiBuilder,
  HttpApiClient,
  HttpApiEndpoint,
  HttpApiGroup,
  HttpApiSchema,
  OpenApi
} from "effect/http-api"
import assert from "node:assert/strict"

const Booking = Schema.Struct({
  hours: TimeSchema.OpeningHours,
  slot: TimeSchema.TimePeriodFromStrings,
  notice: TimeSchema.TimeValueFromString
})
const spec = OpenApi.fromApi(
  HttpApi.make("bookings").add(
    HttpApiGroup.make("bookings").add(HttpApiEndpoint.post("book", "/book", { payload: Booking }))
  )
)
const { hours, slot, notice } = spec.paths["/book"].post.requestBody.content["application/json"].schema.properties
assert.deepEqual([hours.$ref, slot.$ref], ["#/components/schemas/OpeningHours", "#/components/schemas/TimePeriod"])
assert.match(JSON.stringify(notice), /^(?=.*"description")(?=.*"examples")(?=.*"pattern").{0,600}$/)

const read = HttpApiEndpoint.post("read", "/read", {
  payload: Schema.Struct({ text: Schema.String }),
  success: TimeSchema.TimeOfDayFromString,
  error: [TimeSchema.InvalidTimeError, TimeSchema.TimeParseError].map((schema) =>
    schema.pipe(HttpApiSchema.status(422))
  )
})
const api = HttpApi.make("times").add(HttpApiGroup.make("times").add(read))
const times = HttpApiBuilder.group(api, "times", (handlers) =>
  handlers.handle("read", ({ payload }) => TimeOfDay.parse(payload.text))
)
const { handler, dispose } = HttpRouter.toWebHandler(
  HttpApiBuilder.layer(api).pipe(Layer.provide(times), Layer.provide(HttpServer.layerServices)),
  { disableLogger: true }
)

const error = await HttpApiClient.make(api, { baseUrl: "http://localhost" }).pipe(
  Effect.flatMap((client) => Effect.flip(client.times.read({ payload: { text: "14:73" } }))),
  Effect.provide(FetchHttpClient.layer),
  Effect.provideService(FetchHttpClient.Fetch, (url, init) => handler(new Request(url, init))),
  Effect.runPromise
)
console.log(error instanceof TimeParseError, error.position, error.message)
await dispose()
