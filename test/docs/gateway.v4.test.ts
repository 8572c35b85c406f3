// docs/examples/gateway.ts over real HTTP on the loopback address, on the machine's clock.
import { NodeHttpServer } from "@effect/platform-node"
import { Effect, Layer, ManagedRuntime } from "effect"
import { FetchHttpClient, HttpClientRequest, HttpRouter } from "effect/http"
import { SystemClock, TimeBudget, TimeCodec, TimeValue } from "effect-time"
import { TestTime } from "effect-time/testing"
import { EventEmitter, once } from "node:events"
import { createServer } from "node:http"
import { afterAll, beforeAll, expect, it } from "vitest"
import { gateway, passOnBudget } from "../../docs/examples/gateway.js"
import { ending } from "../services/budget/support.js"
import { outcome } from "../support/effect4.js"
import { simulated } from "../support/simulated.js"

/** Each request to the backend is an event under its path, and the test answers it. */
const requests = new EventEmitter()
const backend = createServer((request, response) => {
  const limit = outcome(TimeCodec.grpcTimeout.decode(request.headers["grpc-timeout"] as string))
  requests.emit(request.url!, response, TimeValue.toMillis(limit))
})
const front = createServer()
const urlOf = (server) => `http://127.0.0.1:${server.address().port}`
const ask = (path: string, limit: string) => fetch(urlOf(front) + path, { headers: { "grpc-timeout": limit } })

let runtime

beforeAll(async () => {
  await once(backend.listen(0, "127.0.0.1"), "listening")
  runtime = ManagedRuntime.make(
    HttpRouter.serve(gateway(urlOf(backend)), { disableLogger: true, disableListenLog: true }).pipe(
      Layer.provide(NodeHttpServer.layer(() => front, { host: "127.0.0.1", port: 0 })),
      Layer.provide([SystemClock.layer, FetchHttpClient.layer])
    ) as any
  )
  await runtime.runPromise(Effect.void)
})

afterAll(async () => {
  backend.close().closeAllConnections()
  front.closeAllConnections()
  await runtime.dispose()
})

it("a client with 100 ms does not harm another that waits for the same cached lookup", async () => {
  const lookups: Array<any> = []
  requests.on("/rates", (response, limit) => lookups.push({ response, limit }))
  const hasty = ask("/rates", "100m")
  await Promise.race([once(requests, "/rates"), hasty])
  const patient = ask("/rates", "5S")
  expect((await hasty).status).toBe(504)

  // If the first client had left before the second came, the cache starts the lookup anew.
  requests.on("/rates", (response) => response.end("1.08"))
  for (const { response } of lookups) response.end("1.08")
  expect(await (await patient).text()).toBe("1.08")
  expect(Math.min(...lookups.map(({ limit }) => limit))).toBeGreaterThan(1000)

  const count = lookups.length
  expect([await (await ask("/rates", "5S")).text(), lookups.length]).toEqual(["1.08", count])
})

it("retries a transient failure, and passes on less time with each attempt", async () => {
  const limits: Array<number> = []
  requests.on("/stock", (response, limit) => response.writeHead(limits.push(limit) < 3 ? 503 : 200).end("7 left"))
  const response = await ask("/stock", "1H")
  requests.removeAllListeners("/stock")
  expect([response.status, await response.text(), limits.length]).toEqual([200, "7 left", 3])
  expect(limits[0]).toBeLessThanOrEqual(5000)
  expect(limits[0] - limits[1]).toBeGreaterThan(95)
  expect(limits[1] - limits[2]).toBeGreaterThan(195)
})

it("gives the backend's last answer, and no timeout, when the next delay would not fit", async () => {
  // The delays end at 0.1, 0.3, 0.7 and 1.5 s.
  requests.on("/stock", (response) => response.writeHead(503).end("busy"))
  const response = await ask("/stock", "1400m")
  requests.removeAllListeners("/stock")
  expect([response.status, await response.text()]).toEqual([503, "busy"])
})

it("returns a 429 at once if its Retry-After would not fit, and waits for one that does", async () => {
  let count = 0
  requests.on("/stock", (response) =>
    response.writeHead(++count < 3 ? 429 : 200, { "Retry-After": count === 1 ? 3 : 1 }).end()
  )
  expect([(await ask("/stock", "1S")).status, count]).toEqual([429, 1])
  expect([(await ask("/stock", "4S")).status, count]).toEqual([200, 3])
  requests.removeAllListeners("/stock")
})

it("streams a response that ends in time, and breaks off one that does not", async () => {
  requests.once("/report", (response) => response.write("first,", () => response.end("last")))
  expect(await (await ask("/report", "5S")).text()).toBe("first,last")

  const answered = ask("/report", "1S")
  const [stalled, limit] = await once(requests, "/report")
  const closed = once(stalled, "close")
  stalled.write("first,")
  await expect(answered.then((response) => response.text())).rejects.toThrow("terminated")
  await closed
  expect(limit).toBeLessThanOrEqual(1000)
})

it("refuses a bad header, and starts nothing for a limit of zero", async () => {
  expect([(await ask("/stock", "soon")).status, (await ask("/stock", "0m")).status]).toEqual([400, 504])
})

it("the client sends nothing when no time is left", () =>
  simulated({}, function* () {
    // The clock is past the limit, whose timer has not fired yet.
    let now = TimeValue.zero
    const clock = { ...(yield* SystemClock.SystemClock), monotonic: Effect.sync(() => now) }
    const late = Effect.andThen(
      Effect.sync(() => (now = TimeValue.seconds(2))),
      Effect.flip(passOnBudget(HttpClientRequest.get("/stock")))
    )
    const limited = Effect.provideService(TimeBudget.timeout(late, "1s"), SystemClock.SystemClock, clock)
    expect((yield* TestTime.run(ending(limited))).message).toBe("No time is left for the request")
  }))
