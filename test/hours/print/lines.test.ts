// The lines of `describe`, for some hours. `describe.test.ts` holds them to the periods for random ones.
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { thrown } from "../../support/forms.js"
import { hoursOf } from "../support.js"

const lines = (text, options?) => OpeningHours.describe(hoursOf(text), options).map((line) => line.replace(/\s/g, " "))

it.each([
  ["Mo-Fr 09:00-17:00", ["Mon–Fri 9 AM–5 PM"]],
  ["Mo,We 09:30-12:00,18:00-02:00", ["Mon, Wed 9:30 AM–12 PM, 6 PM–2 AM"]],
  ["24/7", ["Mon–Sun 24 hours"]],
  ["Fr 06:00-06:00", ["Fri 6 AM–6 AM (24 hours)"]],
  ["off", ["closed"]],
  ["Mo 00:00-06:00", ["Mon 12 AM–6 AM"]],
  ["Sa[3-5] 10:00-12:00", ["3rd Sat, 4th Sat, 5th Sat 10 AM–12 PM"]],
  ["Sa[1,-1,-2] 10:00-12:00", ["1st Sat, last Sat, 2nd last Sat 10 AM–12 PM"]],
  ["24/7; Su,PH off", ["Mon–Sat 24 hours", "Sun, Public holidays closed"]],
  ["24/7; PH Sa off", ["Mon–Sun 24 hours", "Public holidays Sat closed"]],
  ["Mo 09:00-12:00, Jul-Aug Mo 14:00-16:00", ["Mon 9 AM–12 PM", "Jul–Aug Mon + 2 PM–4 PM"]],
  ["2026 Dec 24-26 10:00-12:00", ["Dec 24, 2026–Dec 26, 2026 10 AM–12 PM"]],
  ["Dec 25 off; Mo-Fr 09:00-17:00", ["Mon–Fri 9 AM–5 PM"]],
  ["Jul 10:00-12:00; Mo off", ["Jul Tue–Sun 10 AM–12 PM"]],
  ["24/7; Dec 24 10:00-12:00; Dec off", ["Mon–Sun 24 hours", "Dec closed"]],
  ["Dec 24-Jan 02 10:00-12:00; Jan-Mar off", ["Dec 24–Dec 31 10 AM–12 PM", "Jan–Mar closed"]],
  ["2026,2030+ Mo 10:00-12:00", ["2026, 2030– Mon 10 AM–12 PM"]]
])("%s", (text, expected) => {
  expect(lines(text)).toEqual(expected)
})

it("takes a language, and the words that Intl lacks", () => {
  const words = { closed: "zu", holidays: "Feiertage", nthWeekday: (day, nth) => `${nth}. ${day}` }
  expect(lines("Mo-Fr 09:00-17:00; Sa[2] 10:00-12:00; PH off", { locale: "de", ...words })).toEqual([
    "Mo–Fr 09:00–17:00",
    "2. Sa 10:00–12:00",
    "Feiertage zu"
  ])
  expect(OpeningHours.describe({ locale: "fr" })(hoursOf("Mo 09:00-17:00"))).toEqual(["lun. 09:00–17:00"])
  expect(thrown(() => lines("24/7", { locale: "!" }))).toMatchObject({ _tag: "InvalidTimeError", field: "locale" })
})

// Each rule has times of its own, named here by a letter.
const TIMES = { A: "08:00-09:00", B: "10:00-11:00", C: "12:00-13:00" }
const written = (text: string) => text.replace(/\b[ABC]\b/g, (letter) => TIMES[letter])

it.each([
  ["Mo-Fr A; Dec 25 off, Mo B", "Mon A, B | Tue–Fri A | 25 Dec Mon B | 25 Dec Tue–Fri closed"],
  ["Mo-Fr A; Dec 25 off, Su B, Su C", "Mon–Fri A | Sun B, C | 25 Dec Mon–Fri closed | 25 Dec Sun B, C"],
  ["Jul A; Jul 04 off; Mo B", "Mon B | Jul Tue–Sun A | 4 Jul Tue–Sun closed"],
  ["Jul 04 off; Aug A; Mo B", "Mon B | Aug Tue–Sun A"],
  ["Jan 01 off; Jul 04 off; Aug A; Mo B", "Mon B | Aug Tue–Sun A"],
  ["Jan 01 off; Tu A; Jul 04 off; Mo B", "Mon B | Tue A | 4 Jul Tue closed"],
  ["Mo[1],Sa[1] A; Sa B", "Sat B | 1st Mon A"],
  ["Su,PH A; Mo B", "Mon B | Sun A | Public holidays Tue–Sun A"],
  ["Su,PH A", "Sun, Public holidays A"],
  ["Su A, Su,PH B", "Sun A, B | Sun, Public holidays + B"],
  ["Jul Sa A; Mo B", "Mon B | Jul Sat A"],
  ["Dec 24 A, Dec B", "24 Dec A, B | Dec + B"],
  ["Dec 24 A; Dec A", "24 Dec A | Dec A"],
  ["Mo B, Dec 24 A; Dec A", "Mon B | Dec A"],
  ["Dec A; Dec 24 B", "Dec A | 24 Dec B"],
  ["Dec A, Dec 24 B", "Dec A | 24 Dec + B"],
  ["Dec A; Dec 24 B; Dec 20-Dec 27 C", "Dec A | 20 Dec–27 Dec C"],
  ["Dec 24 A, Dec B; Dec 20-Dec 27 C", "Dec + B | 20 Dec–27 Dec C"],
  ["Jul 01-Jul 10 A; Jul 06-Jul 15 B", "1 Jul–5 Jul A | 6 Jul–15 Jul B"],
  ["Jul 01-Jul 10 A, Jul 06-Jul 15 B", "1 Jul–5 Jul A | 6 Jul–10 Jul A, B | 6 Jul–15 Jul + B"],
  ["2026-2030 Dec 24 A; 2028 B", "2026–2027, 2029–2030 24 Dec A | 2028 B"],
  ["Sa[1,2] A; Sa[2,3] B", "1st Sat A | 2nd Sat, 3rd Sat B"],
  ["Jul Sa A; Sa[1] B", "Jul 2nd Sat, 3rd Sat, 4th Sat, 5th Sat A | 1st Sat B"],
  // A line cannot say "except".
  ["Dec 24 A; 2028 B", "24 Dec A | 2028 B | 2028 24 Dec B"],
  ["Dec 24 A; PH B", "24 Dec A | Public holidays B | 24 Dec Public holidays B"]
])("shows each rule of %s for the days on which it counts", (text, expected) => {
  const hours = hoursOf(written(text), { zone: "UTC", holidays: ["2026-12-24"] })
  expect(OpeningHours.describe(hours, { locale: "en-GB" }).join(" | ")).toBe(written(expected).replaceAll("-", "–"))
})
