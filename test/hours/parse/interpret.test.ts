// The meanings in these tables are model-labelled.
import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"

const PLACE = { zone: "UTC", holidays: ["2026-12-25"] }

const interpret = (text: string, locale?: string) => outcome(OpeningHours.interpret(text, { ...PLACE, locale }))
const parse = (text: string, locale?: string) => outcome(OpeningHours.parse(text, { ...PLACE, locale, strict: true }))

const AMBIGUOUS = {
  halfOfDay: [
    ["Mon-Fri 9-5", "Mo-Fr 09:00-17:00"],
    ["Mon-Sat 8-9", "Mo-Sa 08:00-21:00", "Mo-Sa 08:00-09:00"],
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
    ["Mon 9am-5pm<br>Tue 9am-1pm", "Mo 09:00-17:00; Tu 09:00-13:00"]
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
  ["Sat ½ day; Mon 9am-5pm; Sun varies", "Mo 09:00-17:00", ["Sat ½ day", "Sun varies"]]
])("reads %j as %s, without %j", (text, meaning, parts) => {
  const [{ hours, skipped }] = interpret(text)
  expect(OpeningHours.format(hours)).toBe(meaning)
  expect(skipped).toEqual(parts.map((part) => ({ position: text.indexOf(part), text: part })))
})

it.each(["by appointment", "", "sunrise-sunset", "4:30 PM", "Tu off", "9am-1pm Wed after the 1st Fri"])(
  "fails as parse does where no hours are left: %j",
  (text) => {
    expect(interpret(text)._tag).toBe("TimeParseError")
    expect(interpret(text)).toEqual(parse(text))
  }
)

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
