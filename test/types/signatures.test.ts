import { major } from "#major"
import { mkdirSync, writeFileSync } from "node:fs"
import { expect, it } from "vitest"
import { publicModules, supporting, withoutComments } from "../docs/declarations.mjs"
import { root } from "../support/commands.js"
import { typeCheck } from "../support/typeCheck.js"
import { expressions, signatureProgram } from "./program.js"

it("every signature means what the table says", () => {
  const file = `${root}.cache/signatures.${major}.ts`
  mkdirSync(`${root}.cache`, { recursive: true })
  writeFileSync(file, signatureProgram(major))
  expect(typeCheck("signatures", [file])).toEqual({ passed: true, output: "" })
})

/** A function that only requires one of these services, or takes hours with their closures, neither takes nor returns a time. */
const SERVICES = ["SystemClock", "Stopwatch", "Service", "OpeningHoursRecord"]

const mentionsTimeValue = (declaration) =>
  [declaration, ...supporting([declaration], SERVICES.includes(declaration.name) ? [] : SERVICES)].some(
    ({ signature }) => /(?<!")\b(?:TimeValue|Instant)\b/.test(withoutComments(signature))
  )

it("classifies every export that mentions a span or an instant, however indirectly (test/types/signatures.ts)", () => {
  const mentioning = publicModules()
    .filter(({ path }) => !path.includes("/v3"))
    .flatMap(({ namespace, declarations }) =>
      declarations.filter(mentionsTimeValue).map(({ name }) => `${namespace}.${name}`)
    )
  const classified = new Set(expressions.flatMap((expression) => expression.match(/\b[A-Z]\w+\.\w+/g)))
  expect(mentioning.length).toBeGreaterThan(180)
  expect(mentioning.filter((name) => !classified.has(name))).toEqual([])
})
