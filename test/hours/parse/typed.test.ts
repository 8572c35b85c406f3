// Both sides of each line that the reader draws: text as people type it, with its meaning or its error.
import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { inAllForms, markedError } from "../../support/forms.js"
import { UTC } from "../support.js"

const parse = (text: string, locale?: string) =>
  inAllForms(OpeningHours, "parse", text, { ...UTC, locale, strict: false })

const reads = (rows: Array<[typed: string, meaning: string, locale?: string]>) =>
  it.each(rows)("reads %j as %s", (...[typed, meaning, locale]) => {
    const hours = parse(typed, locale)
    expect(hours.message ?? OpeningHours.format(hours)).toBe(meaning)
  })

const refuses = (cause: string, texts: Array<string>) =>
  it.each(texts)(`refuses %j, and asks for ${cause}`, (marked) => {
    const [text, error] = markedError(marked, cause)
    expect(parse(text)).toMatchObject(error)
  })

describe("years", () => {
  reads([
    ["2026", "2026 00:00-24:00"],
    ["2026\n9-17", "2026 09:00-17:00"],
    ["2026 off", "2026 off"],
    ["2126  9:00-12:00", "2126 09:00-12:00"],
    ["2126-2127 2126 Dec 24 off", "2126-2127 2126 Dec 24 off"],
    ["2026Dec 24 off", "2026 Dec 24 off"],
    ["Mo 1900-2200 Tu 0900-1200", "Mo 19:00-22:00; Tu 09:00-12:00"],
    ["Mo 0900-1200, 1900-2200 Tu 0900-1200", "Mo 09:00-12:00,19:00-22:00; Tu 09:00-12:00"],
    ["Mo 09:00-12:00, 2015-2045 14:00-16:00", "Mo 09:00-12:00, 2015-2045 14:00-16:00"]
  ])
  refuses("years before the days", ["Mo 0900-1200, ▸2015-2045"])
  refuses("an open end", ["Fr 6pm▸+", "Fr 6 pm▸+", "Fr 18h▸+", "Fr 9▸+", "Fr 18:00▸+, Sa 9-17"])
})

describe("dates", () => {
  reads([
    ["25Dec 10:00-12:00", "Dec 25 10:00-12:00"],
    ["25th  of  December 10:00-12:00", "Dec 25 10:00-12:00"],
    ["Dec 10 am - 2 pm", "Dec 10:00-14:00"],
    ["Dec 10  am - 2 pm", "Dec 10:00-14:00"],
    ["Nov-Feb 10-12", "Nov-Feb 10:00-12:00"],
    ["Dec 24/Dec 31 10-12", "Dec 24,Dec 31 10:00-12:00"],
    ["Dec 24,2026 10:00-12:00", "2026 Dec 24 10:00-12:00"],
    ["Dec 24, 2026. 10:00-12:00", "2026 Dec 24 10:00-12:00"],
    ["Dec 24, 2026 Dec 31 10:00-12:00", "Dec 24,2026 Dec 31 10:00-12:00"],
    ["Dec 24, 2026 - Jan 2, 2027 10:00-12:00", "2026 Dec 24-2027 Jan 02 10:00-12:00"],
    ["Mo 9-17; Jul 2026 - closed", "Mo 09:00-17:00; 2026 Jul 01-2026 Jul 31 off"],
    ["2026 Dec 24-Dec 24 10:00-12:00", "2026 Dec 24 10:00-12:00"],
    ["2026 Mar 20-Apr 05 10:00-12:00", "2026 Mar 20-2026 Apr 05 10:00-12:00"],
    ["2026 Mar 05-Mar 20 10:00-12:00", "2026 Mar 05-2026 Mar 20 10:00-12:00"],
    ["from Dec 24 to Dec 26 10:00-12:00", "Dec 24-Dec 26 10:00-12:00"],
    ["Dec 25,Nov 10:00-12:00", "Dec 25,Nov 01-Nov 30 10:00-12:00"],
    ["Nov,Dec 25 Th 10:00-12:00", "Nov 01-Nov 30,Dec 25 Th 10:00-12:00"],
    ["24 de dic de  2026 10:00-12:00", "2026 Dec 24 10:00-12:00", "es"]
  ])
  refuses("a start with a year", ["▸Dec 24 - 2027-01-02 10:00-12:00"])
  refuses("a later date", ["26-▸24 Dec 10:00-12:00"])
  refuses("a rule of its own", ["Jan 01,Dec 25,▸Nov Th[4] 10:00-12:00"])
  refuses("a last day", ["from Mon▸ 9-17"])
})

describe("two numbers before a month", () => {
  reads([
    ["9-17 Dec", "Dec 09:00-17:00"],
    ["9-17 Dec, Jan", "Dec,Jan 09:00-17:00"],
    ["1-5 Dec 09:00-17:00", "Dec 01-Dec 05 09:00-17:00"],
    ["1st-5th Dec 9-17", "Dec 01-Dec 05 09:00-17:00"],
    ["20-25 Dec 9-17", "Dec 20-Dec 25 09:00-17:00"],
    ["24-24 Dec 9-17", "Dec 24 09:00-17:00"],
    ["10-12 Dec: 9.30-17.00", "Dec 10-Dec 12 09:30-17:00"],
    ["10-12 Dec 24 hours", "Dec 10-Dec 12 00:00-24:00"],
    ["10-12 Dec all day", "Dec 10-Dec 12 00:00-24:00"],
    ...["9am-5pm", "9 am - 5 pm", "9h-17h", "9-17:00", "9-5pm", " 09:00-17:00"].map((times): [string, string] => [
      `10-12 Dec ${times}`,
      "Dec 10-Dec 12 09:00-17:00"
    ]),
    ["Mo 9-17; closed 10-12 Dec", "Mo 09:00-17:00; Dec 10-Dec 12 off"],
    ["Mo 9-17; closed Nov 30, 10-12 Dec", "Mo 09:00-17:00; Nov 30,Dec 10-Dec 12 off"],
    ["Jul closed, 9-17 Dec", "Jul off, Dec 09:00-17:00"]
  ])
  refuses("these numbers are ambiguous", [
    "▸10-12 Dec 9-17",
    "▸10-24 Dec 10 - 17",
    "▸10-12 Dec  8-9",
    "▸10-12 Dec 9-17, Mo off",
    "Mon 8-9, ▸10-12 Dec closed"
  ])
})

describe("weekdays and names", () => {
  reads([
    ["weekdays 9-17", "Mo-Fr 09:00-17:00"],
    ["from Mon to Fri 9-17", "Mo-Fr 09:00-17:00"],
    ["Jul off; Mo-Su 10:00-12:00, Aug 14:00-16:00", "Jul off; Mo-Su 10:00-12:00, Aug 14:00-16:00"],
    ["Mo+We 9-17", "Mo,We 09:00-17:00"],
    ["Sa[-5,2],Mo[-4] 9-17", "Mo[-4],Sa[2,-5] 09:00-17:00"],
    ["Dec PH Sa 9-17", "Dec PH Sa 09:00-17:00"],
    ["Jul 8:00-9:00, daily 10-12", "Jul 08:00-09:00, Mo-Su 10:00-12:00"],
    ["月曜から金曜まで 9:00-17:00", "Mo-Fr 09:00-17:00", "ja"],
    ["segunda 9:00-17:00", "Mo 09:00-17:00", "pt"],
    ["Thứ 2 9:00-17:00", "Mo 09:00-17:00", "vi"],
    ["Th 2:00-22:00", "Th 02:00-22:00", "vi"],
    ["Th 21:00-22:00", "Th 21:00-22:00", "vi"],
    ["codziennie 9-17", "Mo-Su 09:00-17:00", "pl"],
    ["每天 9:00-17:00", "Mo-Su 09:00-17:00", "zh"],
    ["mar 24 ore su 24", "Tu 00:00-24:00", "it"],
    ["24 mar 9:00-17:00", "Mar 24 09:00-17:00", "es"],
    ["ene-mar 9:00-17:00", "Jan-Mar 09:00-17:00", "es"],
    ["ene, mar 9:00-17:00", "Jan,Mar 09:00-17:00", "es"],
    ["mar, abr 9:00-17:00", "Mar,Apr 09:00-17:00", "es"],
    ["mar, vie 9:00-17:00", "Tu,Fr 09:00-17:00", "es"],
    ["lun-mar 9:00-17:00", "Mo,Tu 09:00-17:00", "es"],
    ["Weds 9:00-17:00; mar off", "We 09:00-17:00; Mar off", "es"]
  ])
  refuses("a longer name", ["▸S 9-17", "▸T 9-17"])
  refuses("1 to 5", ["Sa[▸x] 9-17"])
  refuses("more days here are ambiguous", ["Jul ▸Aug 9-17", "PH ▸Dec 9-17", "Su,PH ▸Sa 9-17"])
  refuses("a range of weekdays, or one of dates", ["Mo▸-Dec 9-17"])
  refuses('a day, a time or "off", not "xyz",', ["▸xyz", "Mon ▸xyz", "Mon 9-17, ▸xyz"])
})

describe("times", () => {
  reads([
    ...[
      ["22-2am", "22:00-02:00"],
      ["5-2am", "17:00-02:00"],
      ["8-11pm", "20:00-23:00"],
      ["00:30-10:00pm", "00:30-22:00"],
      ["09:00-5:00pm", "09:00-17:00"],
      ["09:00-9:00pm", "09:00-21:00"],
      ["09:00-2:00am", "09:00-02:00"],
      ["09:00-23:00 pm", "09:00-23:00"],
      ["7-9", "07:00-09:00"],
      ["1-14", "01:00-14:00"],
      ["01:00-4:00", "01:00-04:00"],
      ["10.10-12.10h", "10:10-12:10"],
      ["10.10-12.10 Uhr", "10:10-12:10"],
      ["9.05am-12.10 pm", "09:05-12:10"],
      ["8.10-12.15", "08:10-12:15"],
      ["9-12+14-18", "09:00-12:00,14:00-18:00"],
      ["9-12,\n14-18", "09:00-12:00,14:00-18:00"],
      ["9h-12h 14:00-17:00", "09:00-12:00,14:00-17:00"],
      ["9h-12h 14.00-17.00", "09:00-12:00,14:00-17:00"],
      ["9h-12h 14-17", "09:00-12:00,14:00-17:00"],
      ["8h-9h 09:30-17:00", "08:00-09:00,09:30-17:00"],
      ["9h-12h30min 14h-17h", "09:00-12:30,14:00-17:00"],
      ["9h-12h 30", "09:00-12:30"],
      ["9h-12h 30.", "09:00-12:30"],
      ["9h-12h 30,14h-17h", "09:00-12:30,14:00-17:00"],
      ["9h 30-12h", "09:30-12:00"]
    ].map(([typed, meaning]): [string, string] => [`Mo ${typed}`, `Mo ${meaning}`]),
    ["Mon 9-17; Sun 5-9", "Mo 09:00-17:00; Su 05:00-09:00"],
    ["Mon 02:00-06:00; Sun 3-5", "Mo 02:00-06:00; Su 03:00-05:00"],
    ["9a-5p  M-F", "Mo-Fr 09:00-17:00"],
    ["9 a m - 5 p m Tue", "Tu 09:00-17:00"],
    ["Mo 24:30-02:00", "Mo 00:30-02:00", "en-u-hc-h24"]
  ])
  refuses("AM or PM", [
    "Mo ▸9-11pm",
    "Mo ▸8-12am",
    "Mo ▸8-2am",
    "Mo ▸6-2am",
    "Mo ▸09:00-12:00am",
    "Mo ▸6-9",
    "Mon 9am-17; Sun ▸7-9",
    "Mon 9-17; Sun ▸4-8"
  ])
  refuses("a start before 24:00", ["Mo ▸24h-2h", "Mo ▸24h - 2h"])
  refuses("whole minutes", ["Mo ▸09:00-17:00:30"])
  refuses('"," between two ranges', ["Mon 9-12 ▸- 14-18"])
  refuses("a date in numbers", [
    "▸1.4-31.10 9-17",
    "▸1.04-1.9 9-17",
    "▸1.04 bis 31.01 9-17",
    "▸1.04  to  1.12 9-17",
    "24/7; ▸24.12.2026 closed",
    "24/7; ▸24.12  closed",
    "24/7; ▸12-31  off",
    "24/7; ▸01-26 off"
  ])
})

describe("pairing", () => {
  reads([
    ["9-17, Sun closed", "Mo-Sa 09:00-17:00"],
    ["9-17, Mon-Fri", "Mo-Fr 09:00-17:00"],
    ["9-17 Mon-Fri, Sat 10-14", "Mo-Fr 09:00-17:00; Sa 10:00-14:00"],
    ["9-17 Mon & Tue, Sat 10-14", "Mo,Tu 09:00-17:00; Sa 10:00-14:00"],
    ["Mon-Fri 9-12, 14-18 Sat", "Mo-Fr 09:00-12:00; Sa 14:00-18:00"],
    ["Mon-Fri 9-17, Sat, 10-14", "Mo-Fr 09:00-17:00; Sa 10:00-14:00"],
    ["9-17, Mon-Fri 10-14, Sat", "Mo-Fr 09:00-17:00; Sa 10:00-14:00"],
    ["Mon 9-12, open Mon 14-18", "Mo 09:00-12:00,14:00-18:00"],
    ["Open Mon-Fri\nOpen 9-17", "Mo-Fr 09:00-17:00"],
    ["Mon,\nTue 9-17", "Mo,Tu 09:00-17:00"],
    ["Mon 9-17\vTue 9-12", "Mo 09:00-17:00; Tu 09:00-12:00"],
    ["Mon 9-17; Tue --", "Mo 09:00-17:00"],
    ["- Mon 9-17", "Mo 09:00-17:00"],
    ["Mon -- 9-17", "Mo 09:00-17:00"],
    ["Mon: - 9-17", "Mo 09:00-17:00"],
    [";; Mon 9:00-17:00 .", "Mo 09:00-17:00"],
    ["Mon-Fri 9-17; Mon 12-13 closed", "Mo 09:00-12:00,13:00-17:00; Tu-Fr 09:00-17:00"],
    ["Mon 9-17\n12-13 closed", "Mo 09:00-12:00,13:00-17:00"],
    ["Mon 9-17; Sat 9-14; 12-13 closed", "Mo 09:00-12:00,13:00-17:00; Sa 09:00-12:00,13:00-14:00"],
    ["Mon 9-17\nSat 9-14\nMon 12-13 closed", "Mo 09:00-12:00,13:00-17:00; Sa 09:00-14:00"]
  ])
  refuses("in a rule of their own", ["Mon 9-17\nSat 9-14\n▸12-13 closed"])
  refuses('times or "off" for these days', ["Mon-Fri 9-17, Sat▸", "Mon 9-17 Tue 9-12, Fri, Sat, Sun▸"])
  refuses("a day, a time or", ["▸;"])
  refuses('";", "," or the end, not ":",', ["Mon 9-17▸: Tue 9-12"])
  refuses("the days that this is for", ["Mon-Fri 9-17, ▸closed", "Mon 9-17; Mon, 12-13, ▸closed"])
  refuses("the days of these times", [
    "9-17 Mon/Sat ▸10-14",
    "Mon 9-12; ▸14-18",
    "Mon 9-17\nTue closed\n▸14-18",
    "Mon 9-17\nMon 12-13 closed\n▸18-20"
  ])
  refuses("more than one way", ["8-9 Mon 9-17 ▸Tue, Sat, Sun closed"])
})
