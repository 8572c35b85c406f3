// Two runners of docs/examples/cluster.ts on a real server, killed in each way.
import { type ChildProcess, spawn } from "node:child_process"
import { once } from "node:events"
import { readFileSync } from "node:fs"
import { createServer } from "node:net"
import { setTimeout as delay } from "node:timers/promises"
import pg from "pg"
import { expect, it, vi } from "vitest"
import { root } from "../support/commands.js"
import { postgresServer } from "./postgresServer.js"

const { socket, connection } = postgresServer()

const freePort = async () => {
  const server = createServer().listen(0, "127.0.0.1")
  await once(server, "listening")
  const { port } = server.address() as any
  await once(server.close(), "close")
  return String(port)
}

it("loses no occurrence and no deadline, and repeats only a run that was cut short", async ({ onTestFinished }) => {
  const [client, gate] = [new pg.Client(connection), new pg.Client(connection)]
  await Promise.all([client.connect(), gate.connect()])
  await client.query(
    "create table gate (); create table notes (what text, key text, port text, id serial, at timestamptz default now())"
  )

  const runners = new Map<string, ChildProcess>()
  const kill = (port: string) => {
    const runner = runners.get(port)!
    runners.delete(port)
    runner.kill("SIGKILL")
    return once(runner, "exit")
  }
  const killAll = () => Promise.all([...runners.keys()].map(kill))
  onTestFinished(async () => void (await killAll(), await Promise.all([client.end(), gate.end()])))

  const notes = async (what: string) =>
    (await client.query("select * from notes where what = $1 order by id", [what])).rows
  const until = (what: string, test) =>
    vi.waitUntil(async () => (await notes(what)).findLast(test), { timeout: 90_000, interval: 20 })
  const start = async (ticket: Array<string> = [], variables = {}) => {
    const port = await freePort()
    const args = ["--import", "tsx", "test/peers/clusterRunner.ts", socket, port, ...ticket]
    runners.set(
      port,
      spawn(process.execPath, args, {
        cwd: root,
        env: { ...process.env, ...variables },
        stdio: ["ignore", "ignore", "inherit"]
      })
    )
    return until("up", (note) => note.port === port)
  }
  /** The end of a run that is due from now on, by which all earlier ones are made up for. */
  const nextRun = (now = Date.now() / 1000) => until("end", ({ key }) => Number(key) > now)

  await start()
  await start()
  await nextRun()

  // The owner dies between two runs. It has a moment to record the first as done.
  const owner = (await nextRun()).port
  await delay(500)
  await kill(owner)
  expect((await nextRun()).port).not.toBe(owner)

  // The owner dies in the middle of a run.
  await start()
  await nextRun()
  const last = await nextRun()
  await gate.query("begin; lock table gate")
  const cutShort = await until("start", ({ key }) => Number(key) > Number(last.key))
  await kill(cutShort.port)
  await gate.query("commit")
  await nextRun()

  // Both die while a ticket waits, and stay away for three occurrences or more.
  const opened = await start(["A-1"])
  await nextRun()
  await delay(500)
  await killAll()
  expect(await notes("escalated")).toEqual([])
  await delay(6000)
  await Promise.all([start(), start()])
  await nextRun()
  const escalated = await until("escalated", () => true)
  await nextRun()

  // A release without the job runs until the cluster gives up the job's next link. Meanwhile the old links are purged.
  await delay(500)
  await killAll()
  await start([], { WITHOUT_TICK: "1" })
  const countOf = async (rows: string) => Number((await client.query(`select count(*) from ${rows}`)).rows[0].count)
  const links = "cluster_messages where entity_type = 'tick'"
  await vi.waitUntil(async () => (await countOf(`${links} and not processed`)) === 0, { timeout: 90_000 })
  await killAll()
  const lastLink = (await countOf(links)) - 1
  expect(lastLink).toBeGreaterThan(9)
  await client.query(readFileSync(`${root}docs/examples/purge.sql`, "utf8"), ["tick", "0 seconds"])
  // It keeps link 0, and one link for each 1 in the binary form of the last.
  expect(await countOf(links)).toBe(1 + lastLink.toString(2).replaceAll("0", "").length)
  expect(await countOf("cluster_replies where request_id not in (select id from cluster_messages)")).toBe(0)
  await start()
  await nextRun()

  const ended = (await notes("end")).map(({ key }) => Number(key))
  expect(ended).toEqual(ended.map((_, index) => ended[0] + 2 * index))
  const started = (await notes("start")).map(({ key }) => key)
  expect(started.filter((key, index) => started.indexOf(key) < index)).toEqual([cutShort.key])
  // The job that misbehaves has one chain, in order and with no gap. A kill may repeat a run.
  const unruly = [...new Set((await notes("unruly")).map(({ key }) => key))]
  const [firstSecond, micros] = unruly[0].split(" ")
  expect(unruly.length).toBeGreaterThan(15)
  expect(unruly).toEqual(unruly.map((_, index) => `${Number(firstSecond) + index} ${micros}`))
  expect(await notes("escalated")).toHaveLength(1)
  expect(escalated.at - opened.at).toBeGreaterThan(7000)
})
