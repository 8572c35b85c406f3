// What those who build on the packed library meet: their compiler, editor, test runner and transports.
import { readFileSync, rmSync, writeFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { afterAll, beforeAll, describe, expect, it } from "vitest"
import { publicModules } from "../docs/declarations.mjs"
import { attempt, bin, root, run } from "../support/commands.js"
import { consumerFile, installNode, onEffect3, pack, project, scratch } from "./consumer.js"

const folder = scratch()
let tarball: string
let tools: string
let node22: string

beforeAll(() => {
  tarball = pack(folder)
  tools = project(folder, ["typescript@5.9"])
  // @effect/vitest 4 needs Vitest 5, which needs Node 22.
  node22 = installNode(folder, 22)
})
afterAll(() => rmSync(folder, { recursive: true, force: true }))

const PEERS = {
  4: ["effect@4", "@effect/vitest@4", "vitest@5"],
  3: ["effect@3", "@effect/vitest@0.30", "vitest@3", "@effect/platform@0", "@effect/schema", "jest", "sinon"]
}

const CROSSED = 'true 3 Invalid time "14:73": expected minutes from 00 to 59 at position 3'

describe.each([4, 3])("on Effect %i", (major) => {
  let cwd: string
  const forMajor = (source: string) => (major === 3 ? onEffect3(source) : source)
  const put = (name: string, source: string) => (writeFileSync(join(cwd, name), source), name)
  const node = (...args: Array<string>) => run(node22, args, { cwd }).trim()

  beforeAll(() => {
    cwd = project(folder, [tarball, ...PEERS[major]])
  })

  /** One statement for each public value, with the import that it needs. */
  const publicValues = () =>
    publicModules()
      .filter(({ path }) => !path.includes("/v3"))
      .flatMap(({ path, namespace, declarations }) =>
        declarations
          .filter(({ signature }) => /^(const|class)/.test(signature))
          .map(({ name, signature }) => ({
            path,
            namespace,
            name,
            signature,
            value: namespace ? `${namespace}.${name}` : name
          }))
      )

  const importing = (values) =>
    [...new Set(values.map(({ path, namespace, name }) => `import { ${namespace ?? name} } from "${path}"`))].join("\n")

  it("every public value can be exported with declarations, on TypeScript 5.9 and the current one", () => {
    const values = publicValues()
    const files = [...new Set(values.map(({ path }) => path))].map((path, index) => {
      const own = values.filter((value) => value.path === path)
      // A tuple of the parameters and the result makes the compiler write the types out, not `typeof` the function.
      const lines = own.map(
        ({ value }, at) => `export const value${at} = ${value}\nexport const parts${at} = partsOf(${value})`
      )
      const partsOf = "declare const partsOf: <F>(f: F) => F extends (...args: infer A) => infer R ? [A, R] : F"
      return put(`exports${index}.ts`, forMajor([importing(own), partsOf, ...lines].join("\n")))
    })
    const struct = `import { Schema } from "effect"
import { TimeCodec, TimeSchema } from "effect-time"
import { TestTime } from "effect-time/testing"
export const layer = TestTime.layer()
export const Row = Schema.Struct({ a: TimeSchema.TimeRange, b: TimeSchema.TimeValueFromParts, c: TimeSchema.fromCodec(TimeCodec.timeval) })`
    const compilerOptions = {
      strict: true,
      skipLibCheck: true,
      declaration: true,
      emitDeclarationOnly: true,
      target: "ES2022",
      module: "NodeNext",
      types: [],
      outDir: "out"
    }
    // Each file is a program of its own, so that none borrows a name from another's imports.
    for (const file of [...files, put("struct.ts", forMajor(struct))]) {
      put("tsconfig.json", JSON.stringify({ compilerOptions, files: [file] }))
      node(join(tools, "node_modules/typescript/bin/tsc"))
      run(bin("tsc"), [], { cwd })
    }
    expect(values.length).toBeGreaterThan(200)
    expect(readFileSync(join(cwd, "out/struct.d.ts"), "utf8")).toContain('import("effect-time/Types").TimeRangeRecord')
  })

  const typescript = () => createRequire(`${tools}/`)("typescript")

  const editorOn = (file: string) => {
    const ts = typescript()
    return ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ strict: true, module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2022 }),
      getScriptFileNames: () => [file],
      getScriptVersion: () => "1",
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFileSync(name, "utf8")),
      getDefaultLibFileName: ts.getDefaultLibFilePath
    })
  }

  const lineOf = (file: string, text: string) =>
    readFileSync(file, "utf8")
      .split("\n")
      .findIndex((line) => line.includes(text))

  it.each(["TimeOfDay.untilNext", "TimeValue.between", "OpeningHours.parse", "SystemClock.deadline"])(
    "go-to-definition on %s reaches its line of the source",
    (value) => {
      const [module, name] = value.split(".")
      const text = forMajor(`import { ${module} } from "effect-time"\n${value}`)
      const file = join(cwd, put("definition.ts", text))
      const service = editorOn(file)
      const [{ fileName, textSpan }] = service.getDefinitionAtPosition(file, text.length - 1)
      // The step through the declaration map that the editor's server takes.
      const found = service.getSourceMapper().tryGetSourcePosition({ fileName, pos: textSpan.start })
      expect(found.fileName).toMatch(new RegExp(`effect-time/src/(v3/)?${module}\\.ts$`))
      const line = readFileSync(found.fileName, "utf8").slice(0, found.pos).split("\n").length - 1
      expect(line).toBe(lineOf(found.fileName, `export const ${name}${name === "parse" ? " =" : ":"}`))
    }
  )

  it.each([
    ["trace.mjs", 'import { TimeRange } from "effect-time"'],
    ["trace.cjs", 'const { TimeRange } = require("effect-time")']
  ])("a stack trace from %s names the line of the source", (name, load) => {
    const program = forMajor(`${load}\nTimeRange.clamp(TimeRange.parseUnsafe("09:00-09:00"), TimeRange.allDay.start)`)
    const { stderr } = attempt(node22, ["--enable-source-maps", put(name, program)], { cwd })
    const source = join(cwd, "node_modules/effect-time/src/TimeRange.ts")
    expect(stderr).toContain(`${source}:${lineOf(source, "a range that is not empty") + 1}:`)
  })

  it("an editor shows the documentation at a call of every function, data first or last", () => {
    const ts = typescript()
    const functions = publicValues().filter(({ signature }) => /^const \w+: (Dual<|[(<]|\{\n  [(<])/.test(signature))
    const calls = functions.flatMap(({ value }) => [`${value}(x)`, `${value}(x, x)`])
    const text = forMajor(`${importing(functions)}\ndeclare const x: never\n${calls.join("\n")}\n`)
    const file = join(cwd, put("hover.ts", text))
    const service = editorOn(file)
    const hover = (call: string) =>
      ts.displayPartsToString(
        service.getQuickInfoAtPosition(file, text.indexOf(`\n${call}\n`) + call.indexOf("("))?.documentation
      )
    expect(hover("TimeOfDay.untilNext(x, x)")).toContain("until a clock next shows")
    expect(calls.filter((call) => hover(call) === "")).toEqual([])
  })

  it("the suite and the example in the docs pass under @effect/vitest", () => {
    const [, example] = /```ts @effect\/vitest\n([^]*?)```/.exec(readFileSync(`${root}docs/testing.md`, "utf8"))!
    put(
      "docs.test.ts",
      major === 3 ? onEffect3(example).replace("Layer.effectDiscard", "Layer.scopedDiscard") : example
    )
    put("suite.test.mjs", forMajor(consumerFile("effectVitest.mjs")))
    const report = JSON.parse(
      node("node_modules/vitest/vitest.mjs", "run", "--reporter=json", "--outputFile=report.json") &&
        readFileSync(join(cwd, "report.json"), "utf8")
    )
    expect([report.numPassedTests, report.numFailedTests]).toEqual([13, 0])
  })

  it.runIf(major === 3)("Jest loads it with its default settings", () => {
    const file = put("jest.spec.cjs", consumerFile("jest.cjs"))
    expect(
      JSON.parse(run(process.execPath, ["node_modules/jest/bin/jest.js", "--json", file], { cwd })).numPassedTests
    ).toBe(4)
  })

  it("an error crosses a worker and an HttpApi as its class", () => {
    expect(node(put("worker.mjs", forMajor(consumerFile("worker.mjs"))))).toBe(CROSSED)
    expect(node(put("httpApi.mjs", consumerFile(`httpApi${major}.mjs`)))).toBe(CROSSED)
  })

  const [wrong, cure, file] =
    major === 3
      ? [
          ["effect-time", "effect-time/testing", "effect-time/SystemClock"],
          '"effect-time/v3"',
          "on-effect-3-import-effect-time-v3.js"
        ]
      : [["effect-time/v3", "effect-time/v3/testing"], '"effect-time"', "on-effect-4-import-effect-time.js"]

  it.each(wrong)("importing %s fails with the cure", (path) => {
    const failure = (name: string, source: string) => attempt(process.execPath, [put(name, source)], { cwd }).stderr
    expect(failure("wrong.mjs", `import "${path}"`)).toContain(file)
    expect(failure("wrong.cjs", `require("${path}")`)).toContain(`Effect ${major} is installed, so import ${cure}`)
  })
})
