// Puts Stryker's mutants into the source, each behind a switch, and bundles them with their tests.
import { Instrumenter } from "@stryker-mutator/instrumenter"
import { build } from "esbuild"
import { readdirSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath, pathToFileURL } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))

const filesIn = (folders, pattern) =>
  folders
    .flatMap((folder) => readdirSync(join(root, folder), { recursive: true }).map((name) => join(root, folder, name)))
    .filter((name) => pattern.test(name))

const silent = { debug() {}, info() {}, isDebugEnabled: () => false }

/**
 * Stryker's own switches look up and count every mutant by name, which slows the tests many times over. These compare a
 * number with `activeMutant`, and call `mutationStep` with that of their site. `sites` gets the mutants at each.
 */
const withPlainSwitches = (content, sites) =>
  content
    .replace(/function stryNS_9fa48\(\).*?return isActive\(id\);\n\}/s, "")
    .replace(/stryMutAct_9fa48\("(\d+)"\)/g, "(activeMutant === $1 && mutationStep(0))")
    .replace(/stryCov_9fa48\((.*?)\)/g, (_, ids) => `mutationStep(${sites.push(JSON.parse(`[${ids}]`)) - 1})`)

/** Mutates the files that have one of `parts` in their path. */
export const bundleMutants = async (parts) => {
  const sources = filesIn(["src"], /^(?!.*\/(v3|effect3)\/).*\.ts$/)
    .filter((name) => parts.some((part) => name.includes(part)))
    .map((name) => ({ name, content: readFileSync(name, "utf8"), mutate: true }))
  const { files, mutants } = await new Instrumenter(silent).instrument(sources, {
    plugins: null,
    excludedMutations: [],
    ignorers: []
  })
  const sites = [[]]
  const instrumented = new Map(files.map(({ name, content }) => [name, withPlainSwitches(content, sites)]))
  const tests = filesIn(
    [
      "test/base",
      "test/values",
      "test/text",
      "test/codecs",
      "test/schemas",
      "test/conformance",
      "test/services",
      "test/calendar",
      "test/hours"
    ],
    /\.test\.ts$/
  )

  const { outputFiles } = await build({
    // A test file is loaded only when a mutant needs it.
    stdin: {
      contents: `register([${tests.map((name) => `() => require(${JSON.stringify(name)})`)}])`,
      resolveDir: root
    },
    absWorkingDir: root,
    bundle: true,
    write: false,
    format: "cjs",
    platform: "node",
    packages: "external",
    ignoreAnnotations: true,
    alias: {
      "effect-time": "./src/index.ts",
      "effect-time/qt": "./src/qt.ts",
      "effect-time/testing": "./src/testing.ts"
    },
    plugins: [
      {
        name: "mutants",
        setup(builder) {
          builder.onResolve({ filter: /^#major$/ }, () => ({ path: join(root, "test/support/effect4.ts") }))
          builder.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
            contents:
              instrumented.get(path) ??
              readFileSync(path, "utf8").replaceAll("import.meta.url", JSON.stringify(pathToFileURL(path))),
            loader: "ts",
            resolveDir: dirname(path)
          }))
        }
      }
    ]
  })
  return {
    code: outputFiles[0].text,
    mutants,
    sites,
    testFiles: tests,
    sources: new Map(sources.map(({ name, content }) => [name, content]))
  }
}
