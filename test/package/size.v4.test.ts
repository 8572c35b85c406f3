import { build } from "esbuild"
import { gzipSync } from "node:zlib"
import { rolldown } from "rolldown"
import { expect, it } from "vitest"
import { root } from "../support/commands.js"

const USE =
  'console.log(TimeOfDay.parse("1"), TimeOfDay.format(TimeOfDay.addSeconds(TimeOfDay.parseUnsafe("14:00"), 70)))'
const FROM_MODULE = `import * as TimeOfDay from "effect-time/TimeOfDay"\n${USE}`
const FROM_ROOT = `import { TimeOfDay } from "effect-time"\n${USE}`

const withEsbuild = async (contents: string) => {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    format: "esm",
    external: ["effect"],
    write: false
  })
  return outputFiles[0].text
}

const withRolldown = async (contents: string) => {
  const input = `${root}entry.js`
  const entry = {
    name: "entry",
    resolveId: (id) => (id === input ? id : null),
    load: (id) => (id === input ? contents : null)
  }
  const bundle = await rolldown({ input, external: /^effect\//, plugins: [entry] })
  return (await bundle.generate({ minify: true })).output[0].code
}

// esbuild keeps all of a namespace that another module re-exports, so from the root it keeps all of TimeOfDay.
// With `add` comes the reader of spans.
it.each([
  ["the module, by esbuild", withEsbuild, FROM_MODULE, 2500],
  ["the root, by Rolldown", withRolldown, FROM_ROOT, 2500],
  ["the root, by esbuild", withEsbuild, FROM_ROOT, 9500]
])("parse, add and format from %s stay small", async (name, bundle, program, limit) => {
  const code = await bundle(program)
  const bytes = gzipSync(code, { level: 9 }).length
  console.log(`${name}: ${bytes} bytes gzipped`)
  expect(bytes).toBeLessThanOrEqual(limit)
  expect(code).toContain("hours from 00 to 23")
  expect(code).not.toMatch(/Intl|from ?"effect\/(Schema|Stream)/)
  expect(/from ?"effect\/Duration/.test(code)).toBe(name === "the root, by esbuild")
})

it("drops the codecs that a program does not use", async () => {
  const code = await withEsbuild('import { htmlInput } from "effect-time/TimeCodec"\nconsole.log(htmlInput)')
  expect(code).toContain("htmlInput")
  expect(code).not.toMatch(/spreadsheet|postgres|protobuf|timeval|fileTime/)
})

it("parses opening hours and finds the next opening in 43 kB", async () => {
  const code = await withEsbuild(
    'import { nextOpen, parse } from "effect-time/OpeningHours"\nconsole.log(parse, nextOpen)'
  )
  const bytes = gzipSync(code, { level: 9 }).length
  console.log(`OpeningHours.parse and nextOpen: ${bytes} bytes gzipped`)
  expect(bytes).toBeLessThanOrEqual(43_000)
  expect(code).toContain("sunrise or sunset")
  expect(code).not.toContain("assumptions")
})
