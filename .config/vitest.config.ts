// `*.test.ts` runs on both majors, `*.v4.test.ts` and `*.v3.test.ts` on one. `*.check.ts` needs more than Node or takes
// long, and has a command of its own in package.json.
import { availableParallelism } from "node:os"
import { fileURLToPath } from "node:url"
import { defineConfig } from "vitest/config"

const root = fileURLToPath(new URL("..", import.meta.url))
const effect3 = `${root}test/effect3/node_modules`

const aliases = (major: 3 | 4) => [
  { find: /^effect-time$/, replacement: `${root}src/${major === 3 ? "v3/" : ""}index.ts` },
  { find: /^effect-time\/testing$/, replacement: `${root}src/${major === 3 ? "v3/" : ""}testing.ts` },
  { find: /^effect-time\/v3$/, replacement: `${root}src/v3/index.ts` },
  { find: /^effect-time\/(qt|v3\/.*)$/, replacement: `${root}src/$1.ts` },
  { find: "#major", replacement: `${root}test/support/effect${major}.ts` },
  ...(major === 3
    ? [
        { find: /^effect$/, replacement: `${effect3}/effect/dist/esm/index.js` },
        { find: /^(effect|@effect\/schema)\/(.*)$/, replacement: `${effect3}/$1/dist/esm/$2.js` }
      ]
    : [])
]

const project = (name: string, major: 3 | 4, include: Array<string>, timeout: number) => ({
  root,
  resolve: { alias: aliases(major) },
  test: {
    name,
    include,
    exclude: ["**/node_modules/**", `**/*.v${major === 3 ? 4 : 3}.test.ts`],
    // Loading Effect anew for each file would take a third of the run.
    isolate: false,
    // Some checks pack the library, which builds it anew.
    fileParallelism: name !== "checks",
    testTimeout: timeout,
    hookTimeout: timeout
  }
})

export default defineConfig({
  root,
  test: {
    // By default one core is left idle, which is half of a small machine. One more worker fills the waits for real time.
    maxWorkers: availableParallelism() + 1,
    projects: [
      project("effect4", 4, ["test/**/*.test.ts"], 120_000),
      project("effect3", 3, ["test/**/*.test.ts"], 120_000),
      project("checks", 4, ["test/**/*.check.ts"], 3_600_000)
    ]
  }
})
