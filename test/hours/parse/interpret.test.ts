// The meanings in these tables are model-labelled.
import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"

const PLACE = { zone: "UTC", holidays: ["2026-12-25"], holidaysComplete: true, onHolidays: "usual" } as const

const interpret = (text: string, locale?: string) => outcome(OpeningHours.interpret(text, { ...PLACE, locale }))
const parse = (text: string, locale?: string) => outcome(OpeningHours.parse(text, { ...PLACE, locale, strict: true }))

const AMBIGUOUS = {
  halfOfDay: [
    ["Mon-Fri 9-5", "Mo-Fr 09:00-17:00"],
    ["Mon-Sat 8-9", "Mo-Sa 08:00-21:00", "Mo-Sa 08:00-09:00"],
    ["Daily 7-11", "Mo-Su 07:00-23:00"],
    ["Mon 8-10, Tue 9-9", "Mo 08:00-22:00; Tu 09:00-21:00"],
    ["Mon-Thu 11-10, Fri-Sat 11-12", "Mo-Th 11:00-22:00; Fr,Sa 11:00-24:00"],
    ["Mon-Fri 9-5, Sat 9-12", "Mo-Fr 09:00-17:00; Sa 09:00-12:00"],
    ["Mon-Sat 8-9pm", "Mo-Sa 08:00-21:00", "Mo-Sa 20:00-21:00"],
    ["Mon-Sat 7:30am-8", "Mo-Sa 07:30-20:00", "Mo-Sa 07:30-08:00"],
    ["Mon-Thu 11am-11pm, Fri 11am-12", "Mo-Th 11:00-23:00; Fr 11:00-24:00", "Mo-Th 11:00-23:00; Fr 11:00-12:00"],
    ["Mon-Fri 10:00 AM - 06:00", "Mo-Fr 10:00-18:00", "Mo-Fr 10:00-06:00"],
    ["Mon-Fri 9am-5pm, Sat 09:00-01:00", "Mo-Fr 09:00-17:00; Sa 09:00-13:00"],
    ["Mon-Fri 09:00-12:00, 01:00-05:00", "Mo-Fr 09:00-12:00,13:00-17:00"],
    ["Mon-Fri 9-12 & 2-5pm", "Mo-Fr 09:00-12:00,14:00-17:00"],
    ["Tue 06:00-09:00 pm", "Tu 18:00-21:00", "Tu 06:00-21:00"]
  ],
  addOrReplace: [
    [
      "Mon-Fri 9am-12pm; Mon-Thu 2pm-5pm",
      "Mo-Th 09:00-12:00,14:00-17:00; Fr 09:00-12:00",
      "Mo-Th 14:00-17:00; Fr 09:00-12:00"
    ],
    [
      "Mon-Fri 5pm-10pm, Dec 24 10am-2pm",
      "Mo-Fr 17:00-22:00; Dec 24 10:00-14:00",
      "Mo-Fr 17:00-22:00, Dec 24 10:00-14:00"
    ],
    ["Mon-Fri 9am-1pm, PH 2pm-4pm", "Mo-Fr 09:00-13:00; PH 14:00-16:00", "Mo-Fr 09:00-13:00, PH 14:00-16:00"],
    ["Daily 10am-6pm, Sun 12pm-4pm", "Mo-Sa 10:00-18:00; Su 12:00-16:00"],
    ["Mon-Fri 9am-5pm; PH off; Mon-Thu 6pm-8pm", "Mo-Th 09:00-17:00,18:00-20:00; Fr 09:00-17:00; PH off"],
    ["Sat 10am-2pm, Sun 11am-3pm; Daily 9am-5pm", "Mo-Fr 09:00-17:00; Sa 10:00-14:00; Su 11:00-15:00"],
    ["Dec 25 off; Mo-Fr 09:00-17:00", "Mo-Fr 09:00-17:00; Dec 25 off"]
  ],
  scope: [
    ["Jul-Aug: Mon 9am-1pm\nTue 9am-2pm", "Jul-Aug Mo 09:00-13:00; Jul-Aug Tu 09:00-14:00"],
    [
      "Tue-Sun 10am-6pm; Nov-Mar 10am-4pm",
      "Tu-Su 10:00-18:00; Nov-Mar Tu-Su 10:00-16:00",
      "Tu-Su 10:00-18:00; Nov-Mar 10:00-16:00"
    ],
    [
      "Mon-Sat 9am-5pm; Holidays Sun 10am-2pm",
      "Mo-Sa 09:00-17:00; Su,PH 10:00-14:00",
      "Mo-Sa 09:00-17:00; PH Su 10:00-14:00"
    ],
    ["1st Mon & Wed 9am-5pm", "Mo[1],We[1] 09:00-17:00", "We,Mo[1] 09:00-17:00"]
  ],
  day: [
    ["Fri 6pm-12am, 12am-3am", "Fr 18:00-03:00", "Fr 00:00-03:00,18:00-24:00"],
    ["November 4th Thursday 9am-5pm", "Nov Th[4] 09:00-17:00", "Nov 04 09:00-17:00"],
    ["Nov 4, 2026 Thu 9am-5pm", "2026 Nov 04 09:00-17:00", "2026 Nov 05 Th 09:00-17:00"],
    ["Mo-Fr 09:00-17:00; 07-04 closed", "Mo-Fr 09:00-17:00; Jul 04 off", "Mo-Fr 09:00-17:00; Apr 07 off"],
    ["Sa 10:00-14:00; Mo 09:00-17:00, 07-04 closed", "Mo 09:00-17:00; Sa 10:00-14:00; Jul 04 off"],
    ["Mon-Fri 9am-5pm; closed 12-24, 12-25", "Mo-Fr 09:00-17:00; Dec 24,Dec 25 off"],
    ["Mon-Fri 9am-5pm closed 12-30", "Mo-Fr 09:00-17:00; Dec 30 off"],
    ["Mon-Fri 9am-5pm; closed 12-1", "Mo-Fr 09:00-12:00,13:00-17:00"],
    ["Mon Fri 9am-5pm", "Mo,Fr 09:00-17:00", "Mo-Fr 09:00-17:00"]
  ],
  allDayOrClosed: [["Mon-Fri 9am-5pm; Sat 00:00-00:00", "Mo-Fr 09:00-17:00", "Mo-Fr 09:00-17:00; Sa 00:00-24:00"]],
  slip: [
    ["Mon-Fri 9am-12am, 1pm-5pm", "Mo-Fr 09:00-12:00,13:00-17:00"],
    ["Mon 10pm-5pm", "Mo 10:00-17:00"],
    ["Mo-Su 00:00-23:59", "24/7", "Mo-Su 00:00-23:59"],
    ["Mon-Fri 9am-5pm, lunch 12pm-1pm", "Mo-Fr 09:00-12:00,13:00-17:00", "Mo-Fr 09:00-17:00"],
    ["Mon 7am-9am, lunch 12pm-2pm", "Mo 07:00-09:00,12:00-14:00"],
    ["Mon-Fri 8h/20h", "Mo-Fr 08:00-20:00"],
    ["Mon-Fri 09-00 18-00", "Mo-Fr 09:00-18:00"],
    ["Mon-Fri 9;00 am ? 5:00 pm", "Mo-Fr 09:00-17:00"],
    ["Sat 14.00-18,30, Sun 9.00-12.00", "Sa 14:00-18:30; Su 09:00-12:00"],
    ["Tue 19:00-12:00 and 14:00-18:00", "Tu 09:00-12:00,14:00-18:00"]
  ]
}

describe.each(Object.entries(AMBIGUOUS))("an ambiguity of the kind %s", (kind, rows) => {
  it.each(rows)("%j is refused with strict, and most likely means %s", (text, ...meanings) => {
    expect(parse(text)._tag).toBe("TimeParseError")
    const found = interpret(text)
    const printed = found.map(({ hours }) => OpeningHours.format(hours))
    expect(printed.slice(0, meanings.length)).toEqual(meanings)
    expect(new Set(printed).size).toBe(printed.length)
    expect(found[0]).toMatchObject({
      assumptions: expect.arrayContaining([expect.objectContaining({ kind })]),
      skipped: []
    })
  })
})

it("shows the alternatives in the message of parse, and the choice in an assumption", () => {
  expect(parse("Mon  9-5").message).toContain("it could mean 09:00-17:00, or 21:00-05:00")
  expect(interpret("Mon  9-5")[0].assumptions).toEqual([{ kind: "halfOfDay", position: 7, text: "09:00-17:00" }])
})

it.each([
  ["Mon-Fri 9am-5pm; Sat by appointment", "Mo-Fr 09:00-17:00", ["Sat by appointment"]],
  ["Mon-Fri 9am-5pm (call ahead)", "Mo-Fr 09:00-17:00", ["(call ahead)"]],
  ['Mo-Fr 09:00-17:00 "ring twice"', "Mo-Fr 09:00-17:00", ['"ring twice"']],
  ["Mo-Fr 09:00-17:00; Sa 18:00+", "Mo-Fr 09:00-17:00", ["Sa 18:00+"]],
  ["Mo-Fr 09:00-17:00; Su sunrise-sunset", "Mo-Fr 09:00-17:00", ["Su sunrise-sunset"]],
  ["Mo 09:00-17:00; Sa,Su 10:00-12:00 unknown", "Mo 09:00-17:00", ["Sa,Su 10:00-12:00 unknown"]],
  ["Kitchen: Mon-Fri 9am-5pm", "Mo-Fr 09:00-17:00", ["Kitchen:"]],
  ["Mon 9am-5pm | Sat: | Sun closed", "Mo 09:00-17:00", ["Sat"]],
  ["Fri 10am-2pm closed in winter", "Fr 10:00-14:00", ["closed in winter"]],
  ["Mon 9am-5pm\n6pm-8pm members only", "Mo 09:00-17:00", ["6pm-8pm members only"]],
  ["9am-11am walk-ins Tue-Thu", "Tu-Th 09:00-11:00", ["walk-ins"]],
  ["9am-11am (Tue-Thu only)", "Tu-Th 09:00-11:00", ["only"]],
  ["11am-10pm (last orders 9:30pm) closed Mondays", "Tu-Su 11:00-22:00", ["(last orders 9:30pm)"]],
  ["Mon 9am-1pm, last entry 12:30. Sat 2pm-6pm", "Mo 09:00-13:00; Sa 14:00-18:00", ["last entry 12:30"]],
  ["Mon 9am-5pm, Sat by appointment, Sun 10am-2pm", "Mo 09:00-17:00; Su 10:00-14:00", ["Sat by appointment"]],
  ["Mon 9am-12pm, 2pm-5pm Tue by appointment", "Mo 09:00-12:00,14:00-17:00", ["Tue by appointment"]],
  ["Mon-Fri 9am-5pm, Tue dark", "Mo,We-Fr 09:00-17:00", []],
  ["Mon-Fri 9am-5pm not Wed", "Mo,Tu,Th,Fr 09:00-17:00", []],
  ["9am-5pm not Wed", "Mo,Tu,Th-Su 09:00-17:00", []],
  ["9am-5pm; Sat by appointment", "Mo-Su 09:00-17:00", ["Sat by appointment"]],
  ["• Mon 9am-5pm → call", "Mo 09:00-17:00", ["•", "→ call"]],
  ["Mon-Sat 9am-7pm, Sun", "Mo-Sa 09:00-19:00", ["Sun"]],
  ["Mon-Fri 9am-5pm (live music Fri)", "Mo-Fr 09:00-17:00", ["(live music Fri)"]],
  ["Mon 9am-5pm; every other Sat 9am-1pm", "Mo 09:00-17:00", ["every other Sat 9am-1pm"]],
  ["Mon 9am-7pm happy hour 4pm-8pm Tue 9am-1pm", "Mo 09:00-19:00; Tu 09:00-13:00", ["happy hour 4pm-8pm"]],
  ["Mon-Fri 8am-6pm\nChildren only: Mon-Fri 2pm-3pm", "Mo-Fr 08:00-18:00", ["Children only: Mon-Fri 2pm-3pm"]],
  ["Daily 9am-5pm\nParty: Dec 24 6pm-11pm", "Mo-Su 09:00-17:00", ["Party: Dec 24 6pm-11pm"]],
  ["Lunch: Mon 11am-2pm\nDinner: Mon 5pm-10pm", "Mo 11:00-14:00,17:00-22:00", ["Lunch:", "Dinner:"]],
  ["Mon 9am-5pm. Call us: 800-555-0100", "Mo 09:00-17:00", ["Call us: 800-555-0100"]],
  ["Di-Fr 09:00-18:00; Sa 09:00-13:00", "Sa 09:00-13:00", ["Di-Fr 09:00-18:00"]],
  ["Sat ½ day; Mon 9am-5pm; Sun varies", "Mo 09:00-17:00", ["Sat ½ day", "Sun varies"]]
])("reads %j as %s, without %j", (text, meaning, parts) => {
  const [{ hours, skipped }] = interpret(text)
  expect(OpeningHours.format(hours)).toBe(meaning)
  expect(skipped).toEqual(parts.map((part) => ({ position: text.indexOf(part), text: part })))
})

it.each([
  "by appointment",
  "",
  "sunrise-sunset",
  "4:30 PM",
  "Tu off",
  "9am-1pm Wed after the 1st Fri",
  "Call us: 800-555-0100",
  "555-0100",
  "Mo-Su 09:00+",
  "Montag: 9am-5pm",
  "Пн.-Пт. 8:00-20:00",
  "Tours: Sat 11am-12pm. Daily 10am-6pm",
  "Mon 9am-5pm happy hour 6pm-8pm"
])("fails as parse does where no hours are left: %j", (text) => {
  expect(interpret(text)._tag).toBe("TimeParseError")
  expect(interpret(text)).toEqual(parse(text))
})

it("leaves out a rule whose days touch unknown words, and offers it later", () => {
  const [first, second] = interpret("Mon-Fri 9am-5pm; weather permitting Sat 9am-1pm")
  expect([first, second].map(({ hours }) => OpeningHours.format(hours))).toEqual([
    "Mo-Fr 09:00-17:00",
    "Mo-Fr 09:00-17:00; Sa 09:00-13:00"
  ])
  expect([first, second].map(({ assumptions, skipped }) => [assumptions, skipped[0].text])).toEqual([
    [[{ kind: "scope", position: 17, text: "without this rule" }], "weather permitting Sat 9am-1pm"],
    [[{ kind: "scope", position: 17, text: "with this rule" }], "weather permitting"]
  ])
})

it("fails with a typed error for a bad place, and for holidays without their dates", () => {
  expect(outcome(OpeningHours.interpret("9-5", { zone: "Mars" }))._tag).toBe("TimeZoneError")
  expect(outcome(OpeningHours.interpret("PH 9-5", { zone: "UTC" }))._tag).toBe("TimeParseError")
})

it("returns at most eight of very many combinations", () => {
  const text = ["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"].map((day) => `${day} 9-12, 1-5`).join("; ")
  const found = interpret(text)
  expect(found).toHaveLength(8)
  expect(OpeningHours.format(found[0].hours)).toBe("Mo-Su 09:00-12:00,13:00-17:00")
})

it.each([
  ["Mon 09:00-10:00", "en-US", "Mo 09:00-10:00"],
  ["Mon 10:00-11:00", "en-US", "Mo 10:00-11:00"],
  ["Mon-Sat 08:00-9:00", "en-US", "Mo-Sa 08:00-09:00"],
  ["Mon-Fri 9am-5pm, Sat 9-11", "en-US", "Mo-Fr 09:00-17:00; Sa 09:00-11:00"],
  ["Mo-Sa 8-11", "de", "Mo-Sa 08:00-11:00"],
  ["tägl. 9-21 Uhr", "de", "Mo-Su 09:00-21:00"],
  ["Mon 9am-5pm<br>Tue 9am-1pm<br />", "en-US", "Mo 09:00-17:00; Tu 09:00-13:00"],
  ["Mon-Fri 9am-12pm, 2pm-6pm Sat Sun 10am-1pm", "en-US", "Mo-Fr 09:00-12:00,14:00-18:00; Sa,Su 10:00-13:00"],
  ["Mon-Fri 9am-5pm, 10am-2pm Sat Sun closed", "en-US", "Mo-Fr 09:00-17:00; Sa 10:00-14:00"],
  ["月11:00-14:00、17:00-22:00土日11:00-21:00", "ja", "Mo 11:00-14:00,17:00-22:00; Sa,Su 11:00-21:00"],
  ["2pm-9pm (Mon, Thu-Sat), Tue closed", "en-US", "Mo,Th-Sa 14:00-21:00"],
  ["9h-11h | 14h-16h | du mardi au jeudi", "fr", "Tu-Th 09:00-11:00,14:00-16:00"],
  ["lundi : 9h-11h | mardi : | jeudi : 9h-12h", "fr", "Mo 09:00-11:00; Th 09:00-12:00"],
  ["lundi 9h-18h | WE 10h-12h", "fr", "Mo 09:00-18:00; Sa,Su 10:00-12:00"],
  ["We 10:00-12:00", "fr", "We 10:00-12:00"],
  ["MO 9h-18h; WE 10h-12h", "fr", "Mo 09:00-18:00; We 10:00-12:00"],
  ["Mo-Fr 9-19, So, Feiertags 11-17", "de", "Mo-Fr 09:00-19:00; Su,PH 11:00-17:00"],
  ["Mo-Fr 9-17; 12-13 geschlossen", "de", "Mo-Fr 09:00-12:00,13:00-17:00"],
  ["Mon-Fri 9-17; Wed 12-18 closed", "en-US", "Mo,Tu,Th,Fr 09:00-17:00; We 09:00-12:00"]
])("strict reads %j in %s as %s", (text, locale, meaning) => {
  expect(OpeningHours.format(parse(text, locale))).toBe(meaning)
})

it("refuses a date in numbers without strict too, where it would close a whole night", () => {
  for (const closure of ["07-04 closed", "closed 12-25", "12-24 off"])
    expect(outcome(OpeningHours.parse(`Mon-Fri 9am-5pm; ${closure}`, PLACE)).message).toContain("a date in numbers")
})

it("puts the day first in a date in numbers where the locale does", () => {
  expect(OpeningHours.format(interpret("Mon 9am-5pm; closed 07-04", "en-GB")[0].hours)).toBe(
    "Mo 09:00-17:00; Apr 07 off"
  )
})
