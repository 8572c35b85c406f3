import { NodeHttpServer } from "@effect/platform-node"
import { Clock, Effect, Layer } from "effect"
import { TestTime } from "effect-time/testing"
import { HttpClient, HttpServer, HttpServerResponse } from "effect/http"
import { afterEach, expect, it, vi } from "vitest"

afterEach(() => void vi.useRealTimers())

it.each([false, true])(
  "Effect's client gets the answer of Effect's server, which sleeps (fake timers: %s)",
  async (areFaked) => {
    if (areFaked) vi.useFakeTimers()
    const Server = HttpServer.serve(Effect.delay(Effect.succeed(HttpServerResponse.text("done")), "1 minute"))
    const request = Effect.flatMap(HttpClient.get("/"), (response) => response.text)
    const test = Effect.zip(TestTime.run(Effect.timeout(request, "1 hour")), Clock.currentTimeMillis)
    for (let round = 0; round < Number(process.env.REPEAT ?? 2); round++) {
      const layer = Server.pipe(
        Layer.provideMerge(NodeHttpServer.layerTest),
        Layer.provideMerge(TestTime.layer({ now: new Date(0) }))
      )
      expect(await Effect.runPromise(Effect.provide(test, layer))).toEqual(["done", 60_000])
    }
  }
)
