// The grpc-timeout header against @grpc/grpc-js, on the loopback address.
import { outcome } from "#major"
import * as grpc from "@grpc/grpc-js"
import { TimeCodec, TimeValue } from "effect-time"
import { once } from "node:events"
import { connect, createServer } from "node:http2"
import { expect, it } from "vitest"

const same = (bytes) => bytes
const PATH = "/test.Clock/Ask"

it("decodes what its client writes", async ({ onTestFinished }) => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const client = new grpc.Client(`127.0.0.1:${(server.address() as any).port}`, grpc.credentials.createInsecure(), {
    "grpc.enable_http_proxy": 0
  })
  onTestFinished(() => void (client.close(), server.close()))
  // The client rounds up to its unit: milliseconds, then seconds, then minutes.
  for (const [millis, unit] of [
    [30_000, 1],
    [9e7, 1],
    [2e8, 1000],
    [2e11, 60_000]
  ]) {
    const deadline = Date.now() + millis
    client.makeUnaryRequest(PATH, same, same, Buffer.alloc(0), { deadline }, () => {})
    const [stream, headers] = await once(server, "stream")
    const decoded = TimeValue.toMillis(outcome(TimeCodec.grpcTimeout.decode(headers["grpc-timeout"])))
    expect(decoded).toBeGreaterThanOrEqual(deadline - Date.now())
    expect(decoded).toBeLessThanOrEqual(millis + unit)
    stream.respond({ ":status": 200, "content-type": "application/grpc", "grpc-status": "0" }, { endStream: true })
  }
})

it("encodes what its server takes as that deadline, and never a later one", async ({ onTestFinished }) => {
  const server = new grpc.Server()
  let deadline = NaN
  server.register(
    PATH,
    (call, reply) => ((deadline = Number(call.getDeadline())), reply(null, Buffer.alloc(0))),
    same,
    same,
    "unary"
  )
  const port = await new Promise((resolve) =>
    server.bindAsync("127.0.0.1:0", grpc.ServerCredentials.createInsecure(), (_, bound) => resolve(bound))
  )
  const session = connect(`http://127.0.0.1:${port}`)
  onTestFinished(() => void (session.destroy(), server.forceShutdown()))
  for (const [text, lostMillis] of [
    ["30s", 0],
    ["90m", 0],
    ["2h", 0],
    ["30.25s", 0],
    ["30.000999s", 1],
    ["1h 999us", 1],
    ["2d 999ms", 1000]
  ] as const) {
    const span = TimeValue.parseUnsafe(text)
    const before = Date.now()
    const headers = { ":method": "POST", ":path": PATH, "content-type": "application/grpc", te: "trailers" }
    const request = session.request({ ...headers, "grpc-timeout": outcome(TimeCodec.grpcTimeout.encode(span)) })
    await once(request.end(Buffer.alloc(5)).resume(), "close")
    expect(deadline).toBeGreaterThanOrEqual(before + TimeValue.toMillis(span) - lostMillis)
    expect(deadline).toBeLessThanOrEqual(Date.now() + TimeValue.toMillis(span))
  }
})
