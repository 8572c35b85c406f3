import { Effect, Layer } from "effect"
import { HttpRouter, HttpServer } from "effect/http"
import { HttpApi, HttpApiBuilder, HttpApiEndpoint, HttpApiGroup, HttpApiMiddleware, OpenApi } from "effect/http-api"
import { TimeSchema } from "effect-time"
import { expect, it } from "vitest"

const Table = TimeSchema.OpeningHoursFromTable
const save = HttpApiEndpoint.put("save", "/hours", { payload: Table, success: Table })
const api = HttpApi.make("shop")
  .add(HttpApiGroup.make("hours").add(save))
  .middleware(HttpApiMiddleware.ProblemDetails)
  .annotate(HttpApi.ParseOptions, { errors: "all" })

it("is the payload of an HttpApi endpoint, which reports every error", async () => {
  const group = HttpApiBuilder.group(api, "hours", (all) =>
    all.handle("save", ({ payload }) => Effect.succeed(payload))
  )
  const { handler, dispose } = HttpRouter.toWebHandler(
    HttpApiBuilder.layer(api).pipe(
      Layer.provide(group),
      Layer.provide([HttpApiMiddleware.layerProblemDetails({ includeDetails: true }), HttpServer.layerServices])
    ),
    { disableLogger: true }
  )
  const put = (week) =>
    handler(
      new Request("http://localhost/hours", {
        method: "PUT",
        headers: { "content-type": "application/json" },
        body: JSON.stringify({ zone: "UTC", week })
      })
    )

  expect(await (await put({ monday: ["9am-5pm"] })).json()).toMatchObject({ week: { monday: ["09:00-17:00"] } })
  const refused = await put({ mondy: [], friday: ["9-5"] })
  expect([refused.status, await refused.text()]).toEqual([400, expect.stringMatching(/mondy[^]*friday/)])
  await dispose()
})

it("is described in OpenAPI", () => {
  expect(JSON.stringify(OpenApi.fromApi(api))).toContain('"wednesday":{"type":"array"')
})
