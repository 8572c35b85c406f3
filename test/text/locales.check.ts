import { expect, it } from "vitest"
import { rangeRoundTripFailures, roundTripFailures } from "./localeRoundTrip.js"
import { NIGHT, readingsOfPartsOfDay } from "./partsOfDay.js"
import { spanRoundTrip } from "./spanRoundTrip.js"

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"]
const PAIRS = LETTERS.flatMap((a) => LETTERS.map((b) => a + b))
const SCRIPTS = "Adlm Arab Beng Cyrl Deva Guru Hans Hant Latn Mtei Nkoo Olck Orya Telu Tfng Vaii".split(" ")

/** `Intl` does not list its locales, so this asks it for each language, script and region. */
const allLocales = () => {
  const exists = (tag: string) => new Intl.NumberFormat(tag).resolvedOptions().locale === tag
  const languages = [...PAIRS, ...PAIRS.flatMap((pair) => LETTERS.map((letter) => pair + letter))]
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" })
  const regions = ["001", "150", "419", ...PAIRS.map((pair) => pair.toUpperCase()).filter((region) => names.of(region))]
  const extended = (tags: Array<string>, parts: Array<string>) =>
    tags.flatMap((tag) => [tag, ...parts.map((part) => `${tag}-${part}`).filter(exists)])
  const supported = Intl.DateTimeFormat.supportedLocalesOf(languages).filter((tag) => !tag.includes("-"))
  return extended(extended(supported, SCRIPTS), regions)
}

it("reads back what every locale prints", () => {
  const locales = allLocales()
  console.log(`${locales.length} locales`)
  expect(locales.length).toBeGreaterThan(500)
  expect(locales.flatMap((locale) => roundTripFailures(locale).slice(0, 2))).toEqual([])
})

it("reads back the ranges that every locale prints", () => {
  expect(allLocales().flatMap(rangeRoundTripFailures)).toEqual([])
})

it("keeps every word of every locale in its half of the day, but those for the night", () => {
  const results = allLocales().map(readingsOfPartsOfDay)
  expect(results.flatMap(({ wrong }) => wrong)).toEqual([])
  expect(results.flatMap(({ crossings }) => crossings).filter((word) => !NIGHT.test(word))).toEqual([])
})

it("reads back every numbering system", () => {
  expect(
    Intl.supportedValuesOf("numberingSystem").flatMap((system) => roundTripFailures(`en-u-nu-${system}`).slice(0, 2))
  ).toEqual([])
})

it("prints spans as Intl does, and reads back 99% of them in every locale, with none misread", () => {
  const systems = Intl.supportedValuesOf("numberingSystem").map((system) => `en-u-nu-${system}`)
  const results = [...allLocales(), ...systems].map((locale) => spanRoundTrip(locale))
  const printed = results.reduce((sum, one) => sum + one.printed, 0)
  const refused = results.flatMap((one) => one.refused)
  console.log(`${refused.length} of ${printed} spans refused`, refused.slice(0, 60))
  expect(results.flatMap((one) => [...one.differing, ...one.misread])).toEqual([])
  expect(refused.length / printed).toBeLessThan(0.01)
})
