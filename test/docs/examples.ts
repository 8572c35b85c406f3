// Turns the examples in the docs and the TSDoc into modules. `value // => expected` becomes an assertion.
import { readdirSync, readFileSync } from "node:fs"
import { root } from "../support/commands.js"

export const filesIn = (folder: string, ending: string, checkout = root) =>
  readdirSync(checkout + folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`)

/** docs/api repeats the TSDoc, whose examples are run from the source. */
const manualIn = (checkout: string) => [
  "README.md",
  ...filesIn("docs", ".md", checkout).filter((file) => !file.startsWith("docs/api/"))
]

export const markdownFiles = manualIn(root)

const withAssertions = (code: string) => {
  const checked = code.replace(/^( *)(\S.*) \/\/ => (.*)$/gm, "$1expect($2).toEqual($3)")
  if (checked.includes("// =>")) throw new Error(`An expected value does not stand after its expression:\n${code}`)
  return checked
}

const EXPECT = 'import { expect } from "vitest"'

export const markdownExamples = (major: number, checkout = root) =>
  manualIn(checkout).flatMap((file) =>
    [...readFileSync(checkout + file, "utf8").matchAll(/^```ts\n([^]*?)^```/gm)]
      .map(([, code], index) => ({ name: `${file} ${index + 1}`, code: `${EXPECT}\n${withAssertions(code)}` }))
      .filter(({ code }) => code.includes('"effect-time/v3') === (major === 3))
  )

const imports = (old: boolean) => {
  return `${EXPECT}
import { ConfigProvider, DateTime, Duration, Effect, Layer, Option, pipe, Schedule, Stream } from "effect"
import * as Schema from "${old ? "@effect/schema/Schema" : "effect/Schema"}"
import { Daily, HumanSpan, HumanTime, Instant, type InvalidTimeError, OpeningHours, type Readable, readable, Stopwatch, SystemClock, TimeBudget, TimeCodec, TimeConfig, TimeOfDay, TimePattern, TimePeriod, TimeRange, TimeValue } from "effect-time"
import { TimeSchema } from "${old ? "effect-time/v3/effect-schema" : "effect-time"}"
import { CopperSpice, Qt3, Qt6, Qt6_5, type QtDialect } from "effect-time/qt"
import { TestTime } from "effect-time/testing"
const layer = TestTime.layer({ now: "2026-07-01T10:00:00Z", zone: "Europe/Berlin" })`
}

export const tsdocExamples = (major: number, checkout = root) =>
  filesIn("src", ".ts", checkout)
    .filter((file) => !file.startsWith("src/v3/"))
    .flatMap((file) => {
      const bodies = [...readFileSync(checkout + file, "utf8").matchAll(/@example\n([^]*?)\n \*\//g)].map(([, body]) =>
        body.replace(/^ \* ?/gm, "")
      )
      const runs = bodies.map((body) => {
        if (!body.includes("// =>")) throw new Error(`An example in ${file} asserts nothing:\n${body}`)
        // Effect 4 reads the environment once, which another test may have done already.
        const layers = major === 4 ? "[layer, ConfigProvider.layer(ConfigProvider.fromEnv())]" : "layer"
        return `await Effect.runPromise(Effect.provide(Effect.gen(function* () {\n${withAssertions(body)}\n}), ${layers}))`
      })
      const settings = [...bodies.join().matchAll(/With (\w+)=(".*") in the environment/g)].map(
        ([, name, value]) => `process.env.${name} = ${value}`
      )
      const onOldSchema = major === 3 && file.endsWith("TimeSchema.ts") ? [false, true] : [false]
      return (runs.length > 0 ? onOldSchema : []).map((old) => ({
        name: old ? `${file} on @effect/schema` : file,
        code: [imports(old), ...settings, ...runs].join("\n")
      }))
    })
