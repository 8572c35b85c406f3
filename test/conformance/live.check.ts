// Needs g++, pkg-config, qt6-base-dev and libace-dev. With RECORD=1 it also rewrites the recordings.
import { execFileSync } from "node:child_process"
import { mkdirSync, writeFileSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { expect, it } from "vitest"
import { random } from "../support/random.js"
import { ace } from "./acePeer.js"
import { type Case, compare, recordingOf } from "./peer.js"
import { qt } from "./qtPeer.js"

const CASES = 250_000
const RECORDED = { qt: 5000, ace: 1800 }

const here = (name: string) => fileURLToPath(new URL(name, import.meta.url))

it.each([qt, ace])("agrees with the real $library", (peer) => {
  const driver = here(`../../.cache/${peer.name}`)
  const flags = execFileSync("pkg-config", ["--cflags", "--libs", peer.library], { encoding: "utf8" })
    .trim()
    .split(/\s+/)
  mkdirSync(here("../../.cache"), { recursive: true })
  execFileSync("g++", ["-std=c++17", "-O1", "-fPIC", here(`${peer.name}.cpp`), "-o", driver, ...flags])

  const source = random(Number(process.env.SEED ?? 1))
  const questions = Array.from({ length: CASES }, () => peer.generate(source))
  const input = questions.map((question) => `${question.join("\t")}\n`).join("")
  const env = { ...process.env, TZ: "UTC", LC_ALL: "C.UTF-8" }
  const [version, ...answers] = execFileSync(driver, { input, env, encoding: "utf8", maxBuffer: 2 ** 28 }).split("\n")
  const rows = questions.map((question, index): [Case, string] => [question, answers[index]])

  const { explained, unexplained } = compare(peer, rows)
  console.log(`${version}: ${CASES} cases, ${unexplained.length} unexplained differences, explained:`, explained)
  expect(unexplained.slice(0, 40).join("\n")).toBe("")

  if (process.env.RECORD) {
    const lines = rows.slice(0, RECORDED[peer.name]).map(([question, answer]) => [answer, ...question].join("\t"))
    writeFileSync(recordingOf(peer), `# Answers of ${version}, each before its question\n${lines.join("\n")}\n`)
  }
})
