// The releases that the two promises are checked against, and their code from the git history.
import { build } from "esbuild"
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { root, run } from "../support/commands.js"

export const RELEASES: Array<{ commit: string; version: string | null; storedFormat: number }> = JSON.parse(
  readFileSync(join(root, "test/promises/releases.json"), "utf8")
)

export const COMMITS = RELEASES.map(({ commit }) => commit)

/** Writes a release's `src`, or other paths of it, into a new folder. */
export const checkOut = (commit: string, folder: string, paths = ["src"]) => {
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  run("git", ["archive", "-o", join(folder, "src.tar"), commit, ...paths])
  run("tar", ["-xf", "src.tar"], { cwd: folder })
}

/** A release's modules, for Effect 4. */
export const loadRelease = async (commit: string) => {
  const folder = join(root, ".cache/releases", commit)
  checkOut(commit, folder)
  const outfile = join(folder, "index.mjs")
  // The roots of the two oldest need generated files, so their plain modules are taken one by one.
  const modules = ["TimeOfDay", "TimeValue", "TimeRange", "TimePattern", "HumanTime", "HumanSpan", "OpeningHours"]
  const contents =
    COMMITS.indexOf(commit) < 2
      ? modules
          .flatMap((name) => ["src", "src/values", "src/text"].map((place) => [name, `./${place}/${name}.ts`]))
          .filter(([, file]) => existsSync(join(folder, file)))
          .map(([name, file]) => `export * as ${name} from "${file}"`)
      : ["index", "testing", "qt"].map((name) => `export * from "./src/${name}.ts"`)
  writeFileSync(join(folder, "entry.ts"), contents.join("\n"))
  await build({ entryPoints: [join(folder, "entry.ts")], bundle: true, format: "esm", external: ["effect"], outfile })
  return import(outfile)
}
