import { major } from "#major"
import { mkdirSync, writeFileSync } from "node:fs"
import { attempt, bin, root } from "./commands.js"

const EFFECT_3 = {
  "effect-time": [`${root}dist/v3/index.d.ts`],
  "effect-time/testing": [`${root}dist/v3/testing.d.ts`],
  effect: [`${root}test/effect3/node_modules/effect/dist/dts/index.d.ts`],
  "effect/*": [`${root}test/effect3/node_modules/effect/dist/dts/*.d.ts`],
  "@effect/schema/*": [`${root}test/effect3/node_modules/@effect/schema/dist/dts/*.d.ts`]
}

/** What the compiler says about files that import the built package, on the major that the test runs on. */
export const typeCheck = (name: string, files: Array<string>) => {
  const config = `${root}.cache/${name}.${major}.json`
  const compilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    target: "ES2023",
    module: "NodeNext",
    types: ["node"],
    paths: major === 3 ? EFFECT_3 : {}
  }
  mkdirSync(`${root}.cache`, { recursive: true })
  writeFileSync(config, JSON.stringify({ compilerOptions, files }))
  const { status, stdout, stderr } = attempt(bin("tsc"), ["-p", config, "--pretty", "false"])
  return { passed: status === 0, output: stdout + stderr }
}
