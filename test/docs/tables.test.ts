// Runs the examples in the manual's tables of what is read and what is refused.
import { outcome } from "#major"
import { HumanSpan, HumanTime, OpeningHours, TimeOfDay, TimeValue } from "effect-time"
import { readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { root } from "../support/commands.js"

/** Each piece of code in a column, with the cells of its row. One that names an option is left out. */
const examplesIn = (page: string, header: string, column: number): Array<[string, Array<string>]> => {
  const table = readFileSync(`${root}docs/${page}.md`, "utf8")
    .split("\n\n")
    .find((block) => block.startsWith(`| ${header} |`))
  if (!table) throw new Error(`${page}.md has no table that starts with "${header}".`)
  return table
    .split("\n")
    .slice(2)
    .map((line) => line.slice(2, -2).split(" | "))
    .flatMap((cells) => [...cells[column]!.matchAll(/`(.+?)`/g)].map(([, code]): any => [code, cells]))
    .filter(([code]) => code !== "twoParts" && code !== "bareUnit")
}

const tagOf = (effect) => outcome(effect)._tag
const place = { zone: "UTC", holidays: [] }

it.each(examplesIn("values", "reads", 1))("TimeOfDay.parse reads %s", (text) =>
  expect(outcome(TimeOfDay.parse(text)).hour).toBe(14)
)

it.each(examplesIn("values", "refuses", 1))("TimeOfDay.parse refuses %s", (text) =>
  expect(tagOf(TimeOfDay.parse(text))).toBe("TimeParseError")
)

it.each(examplesIn("spans", "from", 1))("TimeValue.parse and HumanSpan.parse read %s alike", (text) =>
  expect(HumanSpan.parseUnsafe(text)).toEqual(TimeValue.parseUnsafe(text))
)

it.each(examplesIn("spans", "refused by `TimeValue.parse`", 0))("TimeValue.parse refuses %s", (text) =>
  expect(tagOf(TimeValue.parse(text))).toBe("TimeParseError")
)

it.each(examplesIn("spans", "also read by `HumanSpan.parse`", 0))(
  "only HumanSpan.parse reads %s",
  (text, [, minutes]) => {
    expect(HumanSpan.parseUnsafe(text)).toEqual(TimeValue.minutes(Number(minutes)))
    expect(tagOf(TimeValue.parse(text))).toBe("TimeParseError")
  }
)

it.each(examplesIn("human-time", "kind", 1))("HumanTime.parse reads %s", (text) =>
  expect(tagOf(HumanTime.parse(text))).toBe("TimeOfDay")
)

it.each(examplesIn("human-time", "text", 0))("HumanTime.parse refuses %s", (text) =>
  expect(tagOf(HumanTime.parse(text))).toBe("TimeParseError")
)

it.each(examplesIn("hours-text", "piece", 1))("OpeningHours.parse reads the piece %s", (piece, [kind]) => {
  const whole =
    kind === "closed"
      ? `Mon-Sun 9am-5pm; Sun ${piece}`
      : kind!.includes("times")
        ? `Mon ${piece}`
        : `${piece} 09:00-17:00`
  const text = piece.startsWith("except") ? `Daily 9am-5pm ${piece}` : whole
  expect(tagOf(OpeningHours.parse(text, place))).toBe("OpeningHours")
})

it.each(examplesIn("hours-text", "kind", 1))("parse refuses %s, and interpret names its ambiguity", (text, [kind]) => {
  expect(tagOf(OpeningHours.parse(text, place))).toBe("TimeParseError")
  const [{ assumptions }] = outcome(OpeningHours.interpret(text, place))
  expect(assumptions.map((one) => `\`${one.kind}\``)).toContain(kind)
})

it.each(examplesIn("hours-text", "text", 0))("interpret gives %s its first meaning", (text, [, meaning]) => {
  const [{ hours }] = outcome(OpeningHours.interpret(text, place))
  expect(`\`${OpeningHours.format(hours)}\``).toBe(meaning)
})
