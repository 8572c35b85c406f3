import { HumanSpan, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { DEFAULT_CONVENTIONS } from "../../src/internal/values/timeValue/conventions.js"
import { spanUnits } from "../../src/internal/values/timeValue/unitNames.js"
import { languageOf } from "../../src/internal/text/span/phrases.js"
import { searchWords } from "../../src/internal/text/span/search.js"
import { random } from "../support/random.js"
import { isFullRun, scaled } from "../support/scaled.js"

it("TimeValue.parse, HumanSpan.parse and its search never give two values for one text", () => {
  const { int, pick, digits, mutate } = random(2)
  const units = [...spanUnits().keys()]
  const number = () => pick(["", "", "", "0.", "1,", "12.", ".", ","]) + digits(int(1, 4))
  const term = () => number() + pick(["", " "]) + pick(units) + pick(["", "", "."])
  let [taken, searched] = [0, 0]
  for (let round = 0; round < scaled(6000); round++) {
    const terms = Array.from({ length: int(1, 3) }, term).join(
      pick(["", " ", ",", " ,", ",,", "\t,", ", ", " and ", ", and "])
    )
    const clean = pick(["", "", "-", "+ ", " "]) + pick([terms, terms.toUpperCase(), "1 day, 2:03:04", "PT1H30M"])
    const text = pick([clean, mutate(clean, "0123456789 .,:-+adhms")])
    const plain = TimeValue.parseOption(text)
    if (plain._tag === "None") continue
    taken++
    expect([text, HumanSpan.parseOption(text)]).toEqual([text, plain])
    for (const value of searchWords(text.toLowerCase(), languageOf("en-US"), DEFAULT_CONVENTIONS).values) {
      searched++
      expect([text, value]).toEqual([text, plain.value])
    }
  }
  if (isFullRun) expect(taken).toBeGreaterThan(2000)
  expect(searched).toBeGreaterThan(scaled(500))
})
