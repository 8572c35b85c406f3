// Text to which the grammar gives a meaning that its writer hardly had.
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { markedError, parseError } from "../../support/forms.js"
import { hoursOf, parse, UTC } from "../support.js"

/** As by default. */
const STRICT = { ...UTC, strict: undefined }

it.each([
  ["Mo-Fr 09:00-12:00; Mo-Fr 14:00-18:00", "Mo-Fr 14:00-18:00", 19, '"," to add'],
  ["Mo-We 09:00-12:00; We-Fr 14:00-18:00", "Mo,Tu 09:00-12:00; We-Fr 14:00-18:00", 19, '"," to add'],
  ["Sa 10:00-14:00; Mo-Su 09:00-17:00", "Mo-Su 09:00-17:00", 16, "the other order"],
  ["Dec 25 off; Mo-Fr 09:00-17:00", "Dec 25 off; Mo-Fr 09:00-17:00", 12, "the other order"],
  ["Su,PH off; Mo-Sa 09:00-17:00", "Su,PH off; Mo-Sa 09:00-17:00", 11, "the other order"],
  ["Su off, Mo-Su 09:00-17:00", "Mo-Su 09:00-17:00", 8, "the other order"],
  ["Mo-Su 09:00-21:00, Su 10:00-16:00", "Mo-Su 09:00-21:00", 19, '";" to replace'],
  ["Tu off", "off", 0, "the open times"],
  ["Su", "Su 00:00-24:00", 2, "00:00-24:00"],
  ["open; Su off", "Mo-Sa 00:00-24:00", 4, "00:00-24:00"]
])("%s is %s to the letter, and otherwise an error", (text, meaning, position, advice) => {
  expect(OpeningHours.format(parse(text))).toBe(meaning)
  expect(OpeningHours.format(parse(text.replaceAll(" ", "  ")))).toBe(meaning)
  expect(parse(text, STRICT)).toMatchObject(parseError(text, position, advice))
  expect(parse(text, STRICT).message).toContain("strict: false")
  expect(parse(text.toUpperCase(), STRICT).message).not.toContain("strict")
  expect(parse(text.toUpperCase())).toMatchObject(parseError(text.toUpperCase(), position, advice))
})

it.each(["Daily 9am-9pm, Sun 10am-4pm", "Mo-Fr 9:00-12:00; Mo-Fr 14:00-18:00"])("%s is always an error", (text) => {
  expect(parse(text)._tag).toBe("TimeParseError")
})

it.each(["Mo-Su 00:00-23:59", "daily 0:00-23:59"])("%s is an error only with strict", (text) => {
  expect(OpeningHours.format(parse(text))).toBe("Mo-Su 00:00-23:59")
  expect(parse(text, STRICT).expected).toContain("24:00")
})

it.each([
  "24/7",
  "off",
  "Mo-Su off",
  "Mo-Fr 09:00-17:00; We 18:00-20:00; Dec 25 off; PH off",
  "Mo-Fr 09:00-12:00, We 14:00-18:00",
  "Mo-Fr 09:00-17:00, Fr,Sa 09:00-17:00",
  "Apr-Oct 09:00-18:00; Su 10:00-14:00; Mo off",
  "off; Mo-Fr 09:00-17:00",
  "Mo-We off; We-Fr 14:00-18:00",
  "Mo-We 09:00-12:00; We-Fr 10:00-18:00",
  "Dec 25 10:00-12:00; Mo off",
  "Mo-Fr 09:00-17:00; Mo-Fr 12:00-13:00 off",
  "Mo-Fr 09:00-12:00, Mo 12:00-14:00, Tu 08:00-09:00",
  "Mo-Fr 09:00-12:00; Mo 11:00-15:00, Mo 08:00-10:00",
  "Th 18:00-24:00; Jan 01 01:00-05:00, Jan 02-Dec 31 Th 18:00-03:00",
  "Th 08:00-09:00,10:00-12:00,18:00-24:00, Jan Th 18:00-03:00",
  "Th 18:00-02:00, Jan Th 18:00-03:00",
  "Apr-Oct 09:00-18:00, Nov-Mar 10:00-16:00",
  "Mo-Su 18:00-02:00, Dec 24 02:00-26:00 off, Dec 24 18:00-22:00"
])("%s has none", (text) => {
  expect(parse(text, STRICT)).toStrictEqual(hoursOf(text))
})

it.each([
  ["Th 18:00-23:00, ▸Jan Th 18:00-03:00", "these overlap"],
  ["Th 17:00-24:00, ▸Jan Th 18:00-03:00", "these overlap"],
  ["Th 18:00-01:00, ▸Jan Th 18:00-24:00", "these overlap"],
  ["Th 08:00-09:00,10:00-24:00, ▸Jan Th 06:00-07:00,18:00-03:00", "these overlap"],
  ["Mo-Fr 09:00-12:00, Mo 13:00-15:00, ▸Mo 08:00-10:00", "these overlap"],
  ["Mo-Fr 09:00-12:00; Mo 11:00-15:00, ▸Mo,Tu 08:00-10:00", "these overlap"],
  ["Mo-Fr 09:00-12:00; Jul Mo 11:00-15:00, ▸Mo 08:00-10:00", "these overlap"],
  ["Mo 09:00-12:00; Mo-Fr 09:00-12:00; ▸Mo 14:00-15:00", "undoes an earlier one"],
  ["09:00-17:00; ▸Mo-Su 10:00-12:00", "undoes an earlier one"],
  ["Mo-Su off; ▸Mo-Su 10:00-12:00", "undoes an earlier one"],
  ["PH 08:00-09:00; ▸PH 10:00-12:00", "undoes an earlier one"],
  ["▸12:00-13:00 off", "the open times"],
  ["▸Dec 25 off", "the open times"]
])("with strict, refuses %s", (marked, cause) => {
  const [text, error] = markedError(marked, cause)
  expect([parse(text)._tag, parse(text, STRICT)]).toMatchObject(["OpeningHours", error])
})

/** Without `strict`, this is read only if all of it follows the grammar to the letter. */
const afterADoubt = (rule: string) => parse(`Su 10:00-12:00; Mo-Su 09:00-17:00; ${rule}`)

it.each([
  "2026: Mo 10:00-12:00",
  "Dec 24: 10:00-12:00",
  "Sa[1,-1] 10:00-12:00",
  "PH closed",
  "Mo 10:00-12:00 open",
  "Mo  -  Tu 10:00-12:00",
  "Mo\u00a0\u00a010:00-12:00"
])("%j follows the grammar to the letter", (rule) => {
  expect(afterADoubt(rule)._tag).toBe("OpeningHours")
})

it.each([
  "Mo: 10:00-12:00",
  "Mo & Tu 10:00-12:00",
  "2026 on Mo 10:00-12:00",
  "Mo -",
  "2０26 Mo off",
  "Dec 24th off",
  "24 Dec off",
  "Dec 24 to Dec 26 off",
  "Mo-Tue off",
  "Monday-Tu off",
  "PH. off",
  "Mo from 10:00-12:00",
  "Mo 10:00-12:00h",
  "Mo closed all day",
  "Mo off;",
  "Mo off\nTu off"
])("%j does not", (rule) => {
  expect(afterADoubt(rule).expected).toContain("undoes an earlier one")
})

it.each([
  ["Mo-Fr 8:00-11:00", "Mo-Fr 08:00-11:00"],
  ["Mon-Fri 10:00-11:30", "Mo-Fr 10:00-11:30"],
  ["Daily 7:00-11:00", "Mo-Su 07:00-11:00"],
  ["Tue-Sat 9:00-10:00", "Tu-Sa 09:00-10:00"],
  ["Mo-Fr 9:00-12:00; Sa 9:00-11:00", "Mo-Fr 09:00-12:00; Sa 09:00-11:00"],
  ["Mo-Fr 9-17; Sa 9-11", "Mo-Fr 09:00-17:00; Sa 09:00-11:00"],
  ["Mo-Fr 9-18, closed 12-14", "Mo-Fr 09:00-12:00,14:00-18:00"],
  ["Mo-Fr 09:00-18:00; closed 12-13", "Mo-Fr 09:00-12:00,13:00-18:00"]
])("strict reads the short morning or the break in %s", (text, meaning) => {
  expect(OpeningHours.format(parse(text, STRICT))).toBe(meaning)
})

it.each([
  "Daily 7-11",
  "Sun-Thu 8-11",
  "Mon 8-11",
  "Mon 8am-3am; Tue-Fri 8am-3pm",
  "Mon-Fri 7-11, Sat-Sun 8-11",
  "Daily 11-12",
  "Mo-Fr 9-18, closed 12-25"
])("strict finds %s ambiguous", (text) => {
  expect(parse(text, STRICT).expected).toContain("it could mean")
})
