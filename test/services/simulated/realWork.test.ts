// The law: simulated time does not move while real work is under way. No test here has a `hold` or an `idleFor`.
// `test:package` runs this file on the packed library too, on each version of Node. REPEAT=100 runs each case 100 times.
import { Clock, Duration, Effect, Logger } from "effect"
import { TestTime } from "effect-time/testing"
import { SignJWT } from "jose"
import { createHook } from "node:async_hooks"
import { execFile, execFileSync, spawn } from "node:child_process"
import { randomUUID, scrypt } from "node:crypto"
import { lookup } from "node:dns/promises"
import { once } from "node:events"
import {
  createReadStream,
  createWriteStream,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync
} from "node:fs"
import { readFile } from "node:fs/promises"
import * as http from "node:http"
import * as https from "node:https"
import * as net from "node:net"
import { tmpdir } from "node:os"
import { join, resolve } from "node:path"
import { text } from "node:stream/consumers"
import { pipeline } from "node:stream/promises"
import { promisify } from "node:util"
import { createGzip, gzip } from "node:zlib"
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from "vitest"
import { WebSocket, WebSocketServer } from "ws"

const REPEAT = Number(process.env.REPEAT ?? 2)

mkdirSync(".cache", { recursive: true })
const folder = resolve(mkdtempSync(".cache/realWork-"))
const [large, key, cert] = ["large", "key.pem", "cert.pem"].map((name) => join(folder, name))
const tls = () => ({ key: readFileSync(key), cert: readFileSync(cert) })

/** Another process. It answers after 60 real milliseconds, at /large in slow parts, and never at /never. */
const OTHER_PROCESS = `
const handle = (request, response) => {
  const part = (left) => (left ? response.write("x".repeat(1e5), () => setTimeout(part, 25, left - 1)) : response.end())
  if (request.url === "/large") part(4)
  else if (request.url !== "/never") setTimeout(() => response.end("done"), 60)
}
const [key, cert] = process.argv.slice(1).map((file) => require("fs").readFileSync(file))
const servers = [require("http").createServer(handle), require("https").createServer({ key, cert }, handle)]
Promise.all(servers.map((one) => require("events").once(one.listen(0, "127.0.0.1"), "listening"))).then(() =>
  console.log(JSON.stringify(servers.map((one) => one.address().port)))
)`

let other, otherHttp, otherHttps
beforeAll(async () => {
  writeFileSync(large, "0123456789".repeat(200_000))
  const request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -days 2".split(" ")
  execFileSync("openssl", [...request, "-keyout", key, "-out", cert], { stdio: "ignore" })
  // `fetch` has no option for a certificate of the test's own.
  vi.stubEnv("NODE_TLS_REJECT_UNAUTHORIZED", "0")
  other = spawn(process.execPath, ["-e", OTHER_PROCESS, key, cert])
  const ports = JSON.parse(String((await once(other.stdout, "data"))[0]))
  ;[otherHttp, otherHttps] = [`http://127.0.0.1:${ports[0]}`, `https://127.0.0.1:${ports[1]}`]
})
afterAll(() => {
  vi.unstubAllEnvs()
  other.kill()
  rmSync(folder, { recursive: true })
})

const logger = (into) => {
  const own = Logger.make(({ message }) => into.push(String(message)))
  return "layer" in Logger ? Logger.layer([own]) : (Logger as any).replace((Logger as any).defaultLogger, own)
}

/** The result, the simulated milliseconds that have passed, and the warnings. */
const simulate = (program) => {
  const warnings: Array<string> = []
  const all = Effect.zipWith(Effect.scoped(program), Clock.currentTimeMillis, (result, now) => [result, now, warnings])
  return Effect.runPromise(Effect.provide(all, [TestTime.layer({ now: new Date(0) }), logger(warnings)]) as any)
}

/** Returns a function for code outside Effect, which sleeps for a simulated minute. */
const sleeper = Effect.map(
  Clock.clockWith(Effect.succeed),
  (clock) => () => Effect.runPromise(clock.sleep(Duration.minutes(1)))
)

const listening = (server, ...address) =>
  Effect.acquireRelease(
    Effect.promise(() => once(server.listen(...(address.length > 0 ? address : [0, "127.0.0.1"])), "listening")),
    () => Effect.sync(() => server.close().closeAllConnections?.())
  )

/** The test's own server, whose handler reads the body, sleeps, reads a file and answers. */
const withOwnServer = (isSecure: boolean, request: (url: string) => Promise<unknown>) =>
  Effect.gen(function* () {
    const sleep = yield* sleeper
    const server = isSecure ? https.createServer(tls()) : http.createServer()
    server.on("request", (incoming, response) =>
      text(incoming)
        .then(sleep)
        .then(() => readFile(large))
        .then((body) => response.end(body))
    )
    new WebSocketServer({ server }).on("connection", (socket) =>
      socket.on("message", (message) => sleep().then(() => socket.send(message)))
    )
    yield* listening(server)
    return yield* Effect.promise(() =>
      request(`${isSecure ? "https" : "http"}://127.0.0.1:${(server.address() as any).port}`)
    )
  })

const fetched = (url: string, options?) => fetch(url, options).then((response) => response.text())

const requested = (url: string, options = {}) =>
  new Promise((done, fail) =>
    (url.startsWith("https") ? https : http).get(url, options, (response) => done(text(response))).on("error", fail)
  )

const echoed = async (url: string) => {
  const socket = new WebSocket(url)
  await once(socket, "open")
  socket.send("hello")
  await once(socket, "message")
  socket.terminate()
}

const overUnixSocket = Effect.gen(function* () {
  const [sleep, socketPath] = [yield* sleeper, join(tmpdir(), randomUUID())]
  yield* listening(
    http.createServer((_, response) => sleep().then(() => response.end())),
    socketPath
  )
  yield* Effect.promise(() => requested("http://localhost", { socketPath }))
})

const firstImport = () => {
  const [outer, inner] = [randomUUID(), randomUUID()]
  writeFileSync(join(folder, `${inner}.ts`), "export const one: number = 1")
  writeFileSync(join(folder, `${outer}.ts`), `export * from "./${inner}.ts"`)
  return import(join(folder, `${outer}.ts`))
}

const EMPTY_WASM = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0)
const io = Effect.promise

/** The work, and the simulated minutes that it takes. */
const WORK: Array<[string, any, number]> = [
  ["a file", io(() => readFile(large)), 0],
  ["streams", io(() => pipeline(createReadStream(large), createGzip(), createWriteStream(`${large}.gz`))), 0],
  ["DNS", io(() => lookup("localhost")), 0],
  [
    "jose",
    io(() => new SignJWT({}).setProtectedHeader({ alg: "HS256" }).sign(new TextEncoder().encode("k".repeat(32)))),
    0
  ],
  ["scrypt", io(() => promisify(scrypt)("password", "salt", 64)), 0],
  ["zlib", io(() => promisify(gzip)(readFileSync(large))), 0],
  ["a child process", io(() => promisify(execFile)("cat", [large], { maxBuffer: 1e7 })), 0],
  ["a child that cannot start", io(() => promisify(execFile)(join(folder, "none")).catch(() => {})), 0],
  ["a first import()", io(firstImport), 0],
  ["WebAssembly", io(() => WebAssembly.instantiate(EMPTY_WASM)), 0],
  ...[false, true].flatMap((isSecure): any => {
    const [over, url] = isSecure ? [" over TLS", () => otherHttps] : ["", () => otherHttp]
    return [
      [`fetch from its own server${over}`, withOwnServer(isSecure, fetched), 1],
      [
        `a large POST to it${over}`,
        withOwnServer(isSecure, (to) => fetched(to, { method: "POST", body: readFileSync(large) })),
        1
      ],
      [
        `node:http, twice on one connection${over}`,
        withOwnServer(isSecure, (to) => requested(to).then(() => requested(to))),
        2
      ],
      [`a WebSocket${over}`, withOwnServer(isSecure, echoed), 1],
      [`fetch from another process${over}`, io(() => fetched(url())), 0],
      [`a large answer from it${over}`, io(() => requested(`${url()}/large`)), 0]
    ]
  }),
  ["a Unix socket", overUnixSocket, 1]
]

const timed = (work) =>
  Effect.timeout(Effect.andThen(Effect.andThen(Effect.sleep(5), work), Clock.currentTimeMillis), "1 hour")

const advancing = (work, advance) =>
  Effect.map(Effect.all([timed(work), advance], { concurrency: 2 }), ([ended]) => ended)

describe.each([false, true])("with fake timers: %s", (areFaked) => {
  beforeEach(() => void (areFaked && vi.useFakeTimers()))
  afterEach(() => void vi.useRealTimers())

  it.each(WORK)("%s takes no simulated time", { timeout: 20_000 * REPEAT }, async (_, work, minutes) => {
    const end = 5 + minutes * 60_000
    for (let round = 0; round < REPEAT; round++) {
      if (round % 2 === 0) expect(await simulate(TestTime.run(timed(work)))).toEqual([end, end, []])
      else expect(await simulate(advancing(work, TestTime.advance("3 minutes")))).toEqual([end, 180_000, []])
    }
  })

  it("advanceToNext waits for the work that it has woken", async () => {
    expect(
      await simulate(
        advancing(
          io(() => readFile(large)),
          TestTime.advanceToNext
        )
      )
    ).toEqual([5, 5, []])
  })

  it("a nightly job reads its file each night", async () => {
    let runs = 0
    const job = Effect.forever(
      Effect.delay(
        io(() => readFile(cert).then(() => runs++)),
        "1 day"
      )
    )
    await simulate(Effect.raceFirst(job, TestTime.advance("7 days")))
    expect(runs).toBe(7)
  })

  const endless = Effect.acquireRelease(
    Effect.sync(() => spawn("sleep", ["100"])),
    (child) => Effect.sync(() => child.kill())
  )

  it.each([
    [
      "a server that never answers",
      io((signal) => requested(`${otherHttp}/never`, { signal })),
      /a request to 127\.0\.0\.1:\d+/
    ],
    [
      "a child that never ends",
      Effect.flatMap(endless, (child) => io(() => once(child, "exit"))),
      /the child process \d+/
    ],
    ["a loop of reads", Effect.forever(io(() => readFile(cert))), /file work that keeps starting more/]
  ])("%s stops time once, with one warning", { timeout: 20_000 * REPEAT }, async (_, work: any, name) => {
    const ticking = Effect.raceFirst(
      Effect.forever(Effect.sleep("1 minute")),
      Effect.flip(Effect.timeout(work, "1 hour"))
    )
    for (let round = 0; round < REPEAT / 2; round++) {
      const [, now, warnings]: any = await simulate(TestTime.run(ticking, { stuckAfter: "300 millis" }))
      expect([now, warnings.filter((one) => one.includes("stood still"))]).toEqual([
        3_600_000,
        [expect.stringMatching(name)]
      ])
    }
  })
})

it("waits for a short real timer, and not for a long one or an interval", async () => {
  const timers = [setTimeout(() => {}, 60_000), setInterval(() => {}, 5)]
  const short = io(() => new Promise((done) => setTimeout(() => setImmediate(done), 5)))
  expect(await simulate(TestTime.run(timed(short))).finally(() => timers.forEach(clearTimeout))).toEqual([5, 5, []])
})

it("sees a connection that is older than the layer", async () => {
  const agent = new http.Agent({ keepAlive: true })
  await requested(otherHttp, { agent })
  expect(await simulate(TestTime.run(timed(io(() => requested(otherHttp, { agent })))))).toEqual([5, 5, []])
  agent.destroy()
})

it("does not wait for a listening server, an idle connection, or bytes that no one reads", async () => {
  const program = Effect.gen(function* () {
    const server = net.createServer({ pauseOnConnect: true }, (socket) => void socket.unref())
    yield* listening(server)
    const client = net.connect((server.address() as any).port, "127.0.0.1")
    yield* Effect.addFinalizer(() => Effect.sync(() => client.destroy()))
    client.write("unread")
    yield* TestTime.advance(0)
    // The test clock waits with these, so none means no wait.
    let waits = 0
    const hook = createHook({ init: (_, type) => void (type === "Timeout" && waits++) }).enable()
    yield* TestTime.run(Effect.replicateEffect(Effect.sleep(1), 1000), { stuckAfter: "1 minute" })
    hook.disable()
    return waits < 20
  })
  expect(await simulate(program)).toEqual([true, 1000, []])
})

it("leaves nothing wrapped once the last layer has ended", async () => {
  const methods = () => [
    net.Socket.prototype.connect,
    net.Socket.prototype._write,
    WebAssembly.compile,
    crypto.subtle.sign
  ]
  const before = methods()
  const [inside]: any = await simulate(
    Effect.map(
      io(() => simulate(Effect.void)),
      methods
    )
  )
  expect([inside.filter((one, index) => one === before[index]), methods()]).toEqual([[], before])
})
