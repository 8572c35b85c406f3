import { HumanTime } from "effect-time"
import { expect, it } from "vitest"
import { cursorOn } from "../../src/internal/text/human/cursor.js"
import { scanWhole } from "../../src/internal/text/human/resolve.js"
import { parseByTemplate } from "../../src/internal/text/human/templates.js"
import { clock } from "../support/models.js"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

const SHAPES = [
  "#|##|###|####|#####|#:#|#:##|##:##|##:##:##|#.##|##.#.#|#pm|## a.m.|#:## PM|##:##\u202fam|### pm|## noon|##:## midnight|# at night",
  "# to #|## to #|## past #|# min to ##|half past #|ten to ##|##h|##h##|# h ## s|##:## Uhr|#時#分|##時半|午後#時##分|１#:##|#:#５|#/#|##-##",
  "a las # de la mañana|## утра|#:## ночи|#시 ##초|kl. ##.##|#:## مساءً"
].flatMap((row) => row.split("|"))

const LOCALES = [
  undefined,
  "en-US",
  "de",
  "fr-CM",
  "ja",
  "ko",
  "es",
  "ru",
  "ar",
  "da",
  "yo",
  "en-u-hc-h24",
  "zh-u-nu-hanidec"
]

it("what is read by its shape is what the scanner gives, and most good text is", () => {
  const { int, pick, mutate } = random(1)
  let [good, byShape] = [0, 0]
  for (let round = 0; round < scaled(20_000); round++) {
    const locale = pick(LOCALES)
    const clean = pick(SHAPES).replaceAll("#", () => String(int(0, pick([2, 5, 9]))))
    const text = round % 8 === 0 ? mutate(clean, "0123456789:. apmh") : clean
    const [scanned, known] = [scanWhole(cursorOn(text, { locale }) as any), parseByTemplate(text, locale)]
    if (known) expect([text, locale, known]).toEqual([text, locale, scanned])
    if (known) byShape++
    if (!(scanned instanceof Error)) good++
  }
  expect(byShape / good).toBeGreaterThan(0.5)
})

it.each([
  ["9:05 pm", clock(21, 5)],
  ["11:59", clock(11, 59)],
  ["10am", clock(10)],
  ["0930", clock(9, 30)]
])("reads %s by its shape", (text, time) => {
  expect(parseByTemplate(text, undefined)).toEqual(time)
})

it("tells apart two shapes with one hash", () => {
  expect(["9 Pm", "9 QN", "9 Pm"].map((text) => HumanTime.parseOption(text)._tag)).toEqual(["Some", "None", "Some"])
})

it.each([
  [{ locale: "fr-CM", hourCycle: "h12" }, "ambiguous"],
  [{ hourCycle: "h13" }, "the option hourCycle"],
  [{ locale: "!" }, "the option locale"]
])("a shape that is known does not hide the option %j", (options: any, cause) => {
  HumanTime.parseUnsafe("9:05", { locale: "fr-CM" })
  expect(() => HumanTime.parseUnsafe("9:05", options)).toThrow(cause)
})
