import { major } from "#major"
import { mkdirSync, writeFileSync } from "node:fs"
import { expect, it } from "vitest"
import { root } from "../support/commands.js"
import { typeCheck } from "../support/typeCheck.js"

it("holds the brands and has exact error channels", () => {
  expect(typeCheck("types", [`${root}test/types/cases.ts`])).toEqual({ passed: true, output: "" })
})

it("refuses a bad literal with a readable message", () => {
  const cases = [
    ['TimeOfDay.literal("25:00")', "Invalid time '25:00': expected hours from 00 to 23"],
    ['TimeOfDay.literal("12:60")', "expected minutes from 00 to 59"],
    ['TimeOfDay.literal("12:00:60")', "expected seconds from 00 to 59"],
    ['TimeOfDay.literal("12:00:00.x")', "expected digits after the point"],
    ['TimeOfDay.literal("noon")', "expected HH:MM or HH:MM:SS"],
    ["TimeOfDay.literal(String(1))", "use TimeOfDay.parse"],
    ['TimePattern.literal("HH:MM")', `Invalid pattern 'HH:MM': unknown token "MM"; minutes are "mm"`],
    ['TimePattern.literal("hhh")', 'unknown token "hhh"'],
    ['TimePattern.literal("H Uhr")', "single quotes"],
    [`TimePattern.literal("H 'h")`, "unclosed quote"],
    ['TimePattern.literal("H t")', "needs the option zoneAbbreviation"],
    ["TimePattern.literal(String(1))", "use TimePattern.make"]
  ]
  const file = `${root}.cache/literals.${major}.ts`
  mkdirSync(`${root}.cache`, { recursive: true })
  writeFileSync(
    file,
    ['import { TimeOfDay, TimePattern } from "effect-time"', ...cases.map(([call]) => call)].join("\n")
  )
  const messages = typeCheck("literals", [file]).output.replaceAll('\\"', '"').trim().split("\n")
  expect(messages).toEqual(cases.map(([, message]) => expect.stringContaining(message)))
})
