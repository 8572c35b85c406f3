import { mkdtempSync, readFileSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { run } from "../support/commands.js"

export const scratch = () => mkdtempSync(join(tmpdir(), "effect-time-"))

export const pack = (folder: string) =>
  join(folder, run("npm", ["pack", "--silent", "--pack-destination", folder]).trim().split("\n").at(-1)!)

/** A new project in `parent`, with these packages installed. */
export const project = (parent: string, packages: Array<string>, flags: Array<string> = []) => {
  const folder = mkdtempSync(join(parent, "project-"))
  writeFileSync(join(folder, "package.json"), JSON.stringify({ name: "consumer", private: true, type: "module" }))
  run("npm", ["install", "--no-audit", "--no-fund", ...flags, ...packages], { cwd: folder })
  return folder
}

/** Installs conda-forge's build of this major of Node in `parent`, and gives the program's path. Needs `micromamba`. */
export const installNode = (parent: string, major: number) => {
  const prefix = join(parent, `node${major}`)
  run("micromamba", ["create", "-q", "-y", "-p", prefix, "--override-channels", "-c", "conda-forge", `nodejs=${major}`])
  return join(prefix, "bin/node")
}

export const consumerFile = (name: string) => readFileSync(new URL(`consumers/${name}`, import.meta.url), "utf8")

/** A program for Effect 4, with the imports that a user of Effect 3 writes. */
export const onEffect3 = (source: string) =>
  source.replace(/"effect-time(\/testing)?"/g, '"effect-time/v3$1"').replace('"effect/testing"', '"effect"')

/** program.ts, with the imports that a user of this set-up writes. */
export const programFor = (setUp: "effect4" | "effect3" | "effect-schema") => {
  const source = readFileSync(new URL("program.ts", import.meta.url), "utf8")
  if (setUp === "effect4") return source
  return setUp === "effect3"
    ? onEffect3(source)
    : onEffect3(source)
        .replace('"effect/Schema"', '"@effect/schema/Schema"')
        .replace('{ TimeSchema } from "effect-time/v3"', '{ TimeSchema } from "effect-time/v3/effect-schema"')
}

export const EXPECTED_OUTPUT =
  "7h 45m | 03:30:00 CEST | 25h | 2 runs | 00:15 | 9:05 pm | 14:30:00 | -1.500s | 450 | TimeParseError | live"
