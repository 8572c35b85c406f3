// An `HttpApi` keeps the context that it was built in, and lays it over each request's.
import { Effect, Layer, Schema } from "effect"
import { HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup } from "effect/http-api"
import { TimeBudget } from "effect-time"
import { TestTime } from "effect-time/testing"
import { expect, it } from "vitest"
import { millisLeft } from "./support.js"

const Api = HttpApi.make("api").add(
  HttpApiGroup.make("time").add(HttpApiEndpoint.get("left", "/left", { success: Schema.String }))
)

const seenByHandler = async (under, handler = millisLeft) => {
  const group = HttpApiBuilder.group(Api, "time", (handlers) =>
    handlers.handle("left", () => Effect.map(handler, String))
  )
  const api = Layer.provide(HttpApiBuilder.layer(Api), group)
  const perRequest = HttpRouter.middleware(TimeBudget.timeout(500) as any, { global: true })
  const app = Layer.mergeAll(Layer.effectContext(under(Layer.build(api))), perRequest).pipe(
    Layer.provideMerge(Layer.mergeAll(TestTime.layer(), HttpServer.layerServices))
  )
  const web = HttpRouter.toWebHandler(app as any, { disableLogger: true })
  const seen = await (await web.handler(new Request("http://localhost/left"), undefined as any)).json()
  await web.dispose()
  return seen
}

it("a handler sees its request's budget, also if the API was built under detached", async () => {
  expect(await seenByHandler((build) => build)).toBe("500")
  expect(await seenByHandler(TimeBudget.detached)).toBe("500")
  expect(await seenByHandler((build) => TimeBudget.timeout(TimeBudget.detached(build), 10))).toBe("500")
})

it("if the API was built under a limit, a handler sees only the limits that are set inside it", async () => {
  expect(await seenByHandler(TimeBudget.timeout(10))).toBe("undefined")
  expect(await seenByHandler(TimeBudget.timeout(10), TimeBudget.timeout(millisLeft, 200) as any)).toBe("200")
})
