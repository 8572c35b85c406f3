import { HumanSpan, HumanTime, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { readPlain } from "../../src/internal/text/human/plain.js"
import { spanUnits } from "../../src/internal/values/timeValue/unitNames.js"
import { random } from "../support/random.js"

it("the short cut reads its shape, and gives nothing that the scanner does not", () => {
  const { int, pick, mutate } = random(1)
  const two = (max: number) => String(int(0, max)).padStart(2, "0")
  // A space in front leads past the short cut.
  const scanned = (text: string) => HumanTime.parseUnsafe(` ${text}`)
  for (let round = 0; round < 3000; round++) {
    const period = pick(["", "", " am", "PM", " Pm", "aM"])
    const hour = period ? int(1, 12) : int(0, 23)
    const text = `${String(hour).padStart(int(1, 2), "0")}:${two(59)}${pick(["", `:${two(59)}`])}${period}`
    expect(readPlain(text)).toStrictEqual(scanned(text))
    const damaged = mutate(text, "0123456789: apmAPMx.")
    if (readPlain(damaged)) expect(readPlain(damaged)).toStrictEqual(scanned(damaged))
  }
})

it.each([
  [{ locale: "fr-CM", hourCycle: "h12" }, "ambiguous"],
  [{ hourCycle: "h13" }, "the option hourCycle"],
  [{ locale: "!" }, "the option locale"]
])("the short cut is not taken with %j", (options: any, cause) => {
  expect(() => HumanTime.parseUnsafe("9:05", options)).toThrow(cause)
})

it("the short cut of HumanSpan.parse gives what the search does", () => {
  const { int, pick, digits, mutate } = random(2)
  const units = [...spanUnits().keys()]
  const number = () => pick(["", "", "", "0.", "1,", "12.", ".", ","]) + digits(int(1, 4))
  const term = () => number() + pick(["", " "]) + pick(units) + pick(["", "", "."])
  let taken = 0
  for (let round = 0; round < 6000; round++) {
    const terms = Array.from({ length: int(1, 3) }, term).join(pick(["", " ", ",", ", ", " and ", ", and "]))
    const clean = pick(["", "", "-", "+ ", " "]) + pick([terms, terms.toUpperCase(), "1 day, 2:03:04", "PT1H30M"])
    const text = pick([clean, mutate(clean, "0123456789 .,:-+adhms")])
    if (TimeValue.parseOption(text)._tag === "Some") taken++
    // A locale leads past the short cut.
    expect([text, HumanSpan.parseOption(text)]).toEqual([text, HumanSpan.parseOption(text, { locale: "en-US" })])
  }
  expect(taken).toBeGreaterThan(2000)
})
