import { OpeningHours } from "effect-time"
import { describe, expect, it } from "vitest"
import { invalidError, MEGABYTE, parseError, WRONG_TYPES } from "../../support/forms.js"
import { parse, UTC } from "../support.js"

describe("parse", () => {
  it.each([
    ["Mo-Fr 09:00-17:00", "monday to friday: 9am-5pm"],
    ["Mo-Fr 09:00-17:00", "MON–FRI 9.00 – 17.00;"],
    ["Mo-Fr 09:00-17:00", "Mo - Fr 0900-1700"],
    ["Mo-Fr 09:00-17:00", "\u200eMo-Fr\u00a0０９:００－１７:００\n"],
    ["Mo-Fr 09:00-17:00", "9:00-17:00 Mo-Fr"],
    ["Mo-Fr 09:00-17:00", "open Mondays through Fridays from 9h to 17h."],
    ["Mo-Fr 09:00-17:00", "Mo,Tu/We & Thurs and Fri - 9:0-17:0"],
    ["Mo-Fr 09:00-17:00", "Mo-Su 09:00-17:00; Sat, Sun closed"],
    ["Mo-Fr 09:00-17:00", "9am-5pm Mon-Fri, Sat closed"],
    ["Tu-Su 10:00-18:00", "10am-6pm Tue-Sun, Mon closed"],
    ["Mo,We 09:00-17:00", "Mon 9-17\nTue -\nWed 9-17"],
    ["Mo,We 09:00-17:00", "Mon: 9-17 Tue: - Wed: 9-17"],
    ["Mo-Fr 09:00-17:00; Sa 10:00-14:00", "Mon-Fri 9am-5pm\nClosed Sun, Sat 10am-2pm"],
    ["Mo-Fr 09:00-17:00; Sa,Su 10:00-14:00", "Weekdays 9am-5pm | weekends 10am-2pm"],
    ["Mo-Fr 09:00-17:00; Sa 09:00-12:00", "Hours: M-F 9am-5pm, Sat 9-12. Closed Sunday."],
    ["Mo-Fr 09:00-17:00", "9a-5p M-F"],
    ["Mo-Fr 09:00-17:00", "Open Mon-Fri, 9am-5pm"],
    ["Mo-Fr 09:00-12:00,14:00-17:00", "Mon-Fri\r\n9-12\r\n14-17\r\n\r\nSat\r\nClosed"],
    ["Mo-Fr 10:00-23:00", "Mo-Fr 10:00-23:00 PM"],
    ["Mo,We 09:00-17:00", "Mo + We 9-17 Uhr"],
    ["24/7", "open"],
    ["Mo-Sa 00:00-24:00", "open; Su off"],
    ["Mo 09:00-17:00; PH 00:00-24:00", "Mo 09:00-17:00; PH open"],
    ["Aug 00:00-24:00", "Aug 24/7"],
    ["2025-2027 00:00-24:00", "2025-2027"],
    ["2026 Nov 01-2027 Feb 28 10:00-12:00", "2026 Nov-Feb 10:00-12:00"],
    ...["25 Dec closed", "25th of December closed", "closed on Dec 25"].map((rule) => [
      "Mo-Su 00:00-24:00; Dec 25 off",
      `24/7; ${rule}`
    ]),
    ...["Dec 24, 2026 off", "2026-12-24 off", "24 Dec 2026 closed"].map((rule) => [
      "Mo-Su 00:00-24:00; 2026 Dec 24 off",
      `24/7; ${rule}`
    ]),
    ...["Dec 24 - Jan 2, 2027", "2026-12-24/2027-01-02", "24 Dec 2026–2 Jan 2027"].map((dates) => [
      "Mo-Su 00:00-24:00; 2026 Dec 24-2027 Jan 02 off",
      `24/7; ${dates} off`
    ]),
    ["Mo-Su 00:00-24:00; Dec 10-Dec 12 off", "24/7; 10-12 Dec closed"],
    ["Mo-Fr 09:00-17:00; Dec off", "Mon-Fri 9-17 Dec closed"],
    ["Jul 20:00-22:00", "Jul 2000-2200"],
    ["Mo-Su 07:00-22:00", "24/7; 22:00-07:00 off"],
    ["Mo-Fr 09:00-17:00; Dec 24 Mo-Fr 09:00-12:00", "Mo-Fr 09:00-17:00; Dec 24 12:00-17:00 off"],
    ["Fr 18:00-20:00,21:00-02:00", "Fr 18:00-02:00; Fr 20:00-21:00 off"],
    ["Fr 18:00-01:00, Sa 02:00-04:00", "Fr 18:00-04:00; Sa 01:00-02:00 off"],
    ["Mo-Fr 09:00-17:00", "Mo-Fr 09:00-12:00, 12:00-17:00, Sa off"],
    ["Mo-Fr 09:00-17:00", "Mo-Fr 09:00-13:00, Mo-Fr 11:00-17:00"],
    ["Mo-Fr 09:00-17:00", "Mo-Fr 06:00-22:00; Mo-Fr 09:00-17:00"],
    ["Mo-Fr 09:00-12:00,13:00-17:00", "Mo-Fr 09:00-17:00; Mo-Fr 12:00-13:00 off"],
    ["Mo-Fr 09:00-12:00,13:00-17:00", "Mo-Fr 9am-noon and 1-5pm"],
    ["Mo-Fr 09:00-12:00,13:00-17:00", "Mo-Fr 09:00-12:00 13:00-17:00"],
    ["Mo-Fr 09:00-17:00; Sa 10:00-14:00", "Mo-Fr 9-17\nSa 10-14"],
    ["Mo,Sa,Su 10:00-14:00", "Sa-Mo 10:00-14:00"],
    ["We 09:00-17:00", "Weds 9-17"],
    ["Mo-Su 09:00-17:00", "daily 9-17"],
    ["Mo-Su 19:00-23:00", "1900-2300"],
    ["Fr 18:00-02:00", "Fr 18:00-26:00"],
    ["Fr 11:00-10:00", "Fr 11:00-34:00"],
    ["Fr 06:00-30:00", "Fr 06:00-06:00"],
    ["Fr 18:00-24:00", "Fr 6pm-12am"],
    ["24/7", "00:00-00:00"],
    ["24/7", "Mo-Su 24 hours"],
    ["24/7", "24x7"],
    ["Sa 00:00-24:00", "Sa"],
    ["Sa 00:00-24:00", "Saturday all day"],
    ["Sa[1,2,-1] 10:00-12:00", "Sa[-1],Sa[1-2] 10-12"],
    ["Mo-Su 00:00-24:00; Dec 24-Dec 26 off", "24/7; December 24th-26th closed"],
    ["Mo-Su 00:00-24:00; Dec 24,Dec 31 off", "24/7; Dec 24,31 off"],
    ["Mo-Su 00:00-24:00; PH off", "24/7; public holidays closed"],
    ["Nov-Feb Mo 10:00-12:00", "november - february: mo 10-12"],
    ["2026 Dec 20-2027 Jan 05 10:00-12:00", "2026 Dec 20-Jan 5 10:00-12:00"],
    ["2026-2028,2030+ Mo 10:00-12:00", "2026-2028, 2030+: Mo 10:00-12:00"],
    ["1901,2026-2027,2030 Mo 10:00-12:00", "1901,2026-2027,  2030:mo 10-12"],
    ["2026-2027 10:00-12:00", "2026-2027:  10.00-12.00"],
    ["2026 09:00-12:00", "2026 9:00-12:00"],
    ["2026 Dec 24 10:00-12:00", "2026dec24 10:00-12:00"],
    ["1901 Jan 01-9999 Dec 30 10:00-12:00", "1901 Jan 1st - 9999 Dec 30th 10:00-12:00"],
    ["2026 Dec 20-2027 Dec 05 10:00-12:00", "2026 Dec 20-Dec 5 10:00-12:00"],
    ["Dec 24 10:00-12:00", "Dec 24-24 10:00-12:00"],
    ["Dec 24 10:00-12:00", "Dec 24 10-12"],
    ["Dec 10:00-12:00", "Dec 10-12:00"],
    ["Dec 10:00-12:30", "Dec 10 - 12.30"],
    ["Dec 10:00-14:00", "Dec 10 a.m. - 2 p.m."],
    ["Dec 13:00-17:00", "Dec 1 - 5 p.m."],
    ["Dec 13:00-17:00", "Dec 1-5pm"],
    ["Dec 10:00-12:00", "Dec 10-12h"],
    ["Mo-Su 19:00-23:00", "1900 to 2300"],
    ["Mo-Su 09:00-17:00", "everyday 9-17"],
    ["Mo-Su 09:00-17:00", "every day 9-17"],
    ["Mo-Su 00:00-24:00; PH off", "24/7; holiday closed"],
    ["Mo-Su 00:00-24:00; PH off", "24/7; bank holidays closed"],
    ["Th[2,3] 10:00-12:00", "Th[2 - 3] 10-12"],
    ["Mo 09:00-12:00,14:00-17:00", "Mo 09:00-12:00,14:00-17:00 open , "]
  ])("reads %s from %j", (clean, typed) => {
    expect(parse(typed)).toStrictEqual(parse(clean))
    expect(OpeningHours.format(parse(typed))).toBe(clean)
  })

  it.each([
    ["de", "Di bis So 9-17 Uhr; Dez 25 off", "Tu-Su 09:00-17:00; Dec 25 off"],
    ["fr", "lundi à vendredi de 9h à 17h30", "Mo-Fr 09:00-17:30"],
    ["es", "mar-vie 9:00-14:00", "Tu-Fr 09:00-14:00"],
    ["es", "mar-oct 9:00-14:00", "Mar-Oct 09:00-14:00"],
    ["es", "Mo-Fr 09:00-17:00; Mar off", "Mo-Fr 09:00-17:00; Mar off"],
    ["es", "lun-vie 9:00-17:00; mar cerrado", "Mo,We-Fr 09:00-17:00"],
    ["es", "mar 9:00-17:00", "Tu 09:00-17:00"],
    ["es", "de miercoles a sabado de 9 a 17; 25 de dic cerrado", "We-Sa 09:00-17:00; Dec 25 off"],
    ["fr", "lundi au vendredi 9h-12h 14h-17h", "Mo-Fr 09:00-12:00,14:00-17:00"],
    ["fr", "du lundi au vendredi de 9h à 12h et de 14h à 17h30, fermé le samedi", "Mo-Fr 09:00-12:00,14:00-17:30"],
    ["it", "dal lunedì al venerdì dalle 9 alle 17", "Mo-Fr 09:00-17:00"],
    ["pt", "segunda a sexta das 9h às 17h", "Mo-Fr 09:00-17:00"],
    ["de", "täglich 9-17 Uhr, Montag Ruhetag", "Tu-Su 09:00-17:00"],
    ["vi", "Thứ 2 - Thứ 6 9:00-17:00", "Mo-Fr 09:00-17:00"],
    ["vi", "Th 20:00-22:00", "Th 20:00-22:00"],
    ["ru", "пн-пт 09:00-18:00", "Mo-Fr 09:00-18:00"],
    ["ja", "月曜日～金曜日 9時から17時まで", "Mo-Fr 09:00-17:00"],
    ["de", "Mo-Fr 09:00-17:00; Tuesday off", "Mo,We-Fr 09:00-17:00"]
  ])("reads the names of %s: %s", (locale, typed, clean) => {
    expect(parse(typed, { ...UTC, locale })).toStrictEqual(parse(clean))
  })

  it.each([
    ["Mo-Fr sunrise-sunset", 6, "sunrise or sunset"],
    ["Mo-Fr 10:00-dusk", 12, "sunrise or sunset"],
    ["Fr 18:00+", 8, "an open end"],
    ["Fr 18:00-22:00+", 14, "an open end"],
    ["Mo-Fr 09:00-17:00; SH off", 19, "school holidays"],
    ["week 1-26 Mo 09:00-17:00", 0, "week numbers"],
    ["24/7; easter off", 6, "Easter"],
    ['Mo 09:00-17:00 "ring first"', 15, "a comment"],
    ["Mo 09:00-17:00 || Tu 09:00-12:00", 15, "a fallback rule"],
    ["Mo 09:00-17:00 unknown", 15, "unknown hours"],
    ["24/7; PH -1 day off", 9, "a day offset"],
    ["24/7; PH +10 days off", 9, "a day offset"],
    ["24/7; PH + 1 day off", 9, "a day offset"],
    ["week1 Mo 09:00-17:00", 0, "week numbers"],
    ["Dec 0 off", 0, "a date of the calendar"],
    ["1900-2026 Mo 09:00-17:00", 0, "ascending years"],
    ["2027 Jan 01-2026 Jan 01 off", 0, "an end after it"],
    ["9999 Dec 20-Jan 05 off", 0, "years from 1901 to 9999"],
    ["Dec 26-24th off", 7, "a later date"],
    ["Sa[2-1] 10:00-12:00", 3, "1 to 5"],
    ["Sa[-1-2] 10:00-12:00", 3, "1 to 5"],
    ["Su 10:00", 8, "a lone point in time"],
    ["Mo-Fr 9:00-5:00", 11, "ambiguous"],
    ["Mo-Fr 9-12, 1-5", 12, "ambiguous"],
    ["Su 11:00-12:00am", 3, "ambiguous"],
    ["Su-Su 10:00-12:00", 0, "two different days"],
    ["Mo 09:00-12:00; 14:00-18:00", 16, "the days of these times"],
    ["10:00-18:00; Mo-Fr", 18, 'times or "off" for these days'],
    ["Mo-Fr 09:00-12:00 Mo 14:00-18:00", 18, '";" to replace'],
    ["Mo Dec 24 10:00-12:00", 3, "dates come before weekdays"],
    ["Mo 09:00-17:73", 12, "minutes from 00 to 59"],
    ["Mo 09:00:30-17:00", 3, "whole minutes"],
    ["Mo 09:00-48:01", 9, "hours from 0 to 48"],
    ["Mo 24:00-02:00", 3, "a start before 24:00"],
    ["Feb 30 off", 0, "a date of the calendar"],
    ["2027 Feb 29 off", 0, "a date of the calendar"],
    ["1900 Jan 01 off", 0, "years from 1901 to 9999"],
    ["2028-2026 Mo 09:00-17:00", 0, "ascending years"],
    ["Dec 26-24 off", 7, "a later date"],
    ["Aug 1-Sep Mo[1] 10:00-12:00", 9, "a day of the month"],
    ["Dec 24-2027 Jan 02 off", 0, "a start with a year"],
    ["2026 Dec 24,Dec 31 off", 12, "a year here too"],
    ["Sa[6] 10:00-12:00", 3, "1 to 5"],
    ["Sa[1 10:00-12:00", 4, '"]"'],
    ["Mo-Su 18:00-04:00; PH 01:00-02:00 off", 19, "the times that stay open"],
    ["Mon-Sat 9am-5pm\nClosed", 16, "the days that are closed"],
    ["Open daily", 10, "00:00-24:00"],
    ["Mon-Fri\nSat 10-14", 7, 'times or "off" for these days'],
    ["Mon 9-12\n14-18\n10-12 Tue", 9, "those above or those below"],
    ["9am-5pm Mon-Fri, Sat, Sun closed", 8, "more than one way"],
    ["Mon-Fri 9-12\nWed 14-18", 13, '";" to replace'],
    ["Mon-Fri 9-17; Mon 9-10, 12-13 closed", 14, "one range of times that are closed"],
    ["Mo-Th-Fr 9-17", 5, "a range of weekdays"],
    ["M-S 9-17", 2, "a longer name"],
    ["Jan 01-31/2 10:00-12:00", 9, "a step"],
    ["2026-2030/2 Mo 10:00-12:00", 9, "a step"],
    ["2026-2030/2", 9, "a step"],
    ["1.04 - 31.10.", 0, "a date in numbers"],
    ["24/7; 24.12. closed", 6, "a date in numbers"],
    ["24/7; 12/25 closed", 6, "a date in numbers"],
    ["24/7; 12-25 off", 6, "a date in numbers"],
    ["24/7; Dec 25,Nov Th[4] off", 13, "a rule of its own"],
    ["24/7; Dec 24, Dec 31, 2026 off", 6, "a year here too"],
    ["Mon 9-12, 14-18 Dec closed", 10, "ambiguous"],
    ["Mo-Fr 2025-2027", 6, "years before the days"],
    ["Dec 24 hours 9-12", 4, "not both"],
    ["We-Su 10-14, 17-23, Apr-Sep", 27, "for these days"],
    ["9-17, PH", 8, "for these days"],
    ["Apr 1+ 11:00-22:00", 7, "the days of these times"],
    ["Mon 9am-5pm; Sun 1-4", 17, "AM or PM"],
    ["Mon 9am-11pm; Sun 8-11", 18, "AM or PM"],
    ["Sun 1-4", 4, "AM or PM"],
    ["Mon 9-12\n6-9", 9, "after a later range"],
    ["11:00-2:00am", 0, "AM or PM"],
    ["Mo 05:00-10:00pm", 3, "AM or PM"],
    ["Mo 10-11pm", 3, "AM or PM"],
    ["Fr 24:00-26:00", 3, "write 00:00, on the day that is meant"],
    ["Mo + Mi 9-17 Uhr", 5, "the option locale"],
    ["from Dec 24 closed", 11, "a last day"],
    ["Di 09:00-17:00", 0, "the option locale"],
    ["Sa,So 09:00-17:00", 3, "the option locale"],
    ["Mo 09:00-17:00, Di 09:00-12:00", 16, "the option locale"],
    ["пн-пт 09:00-18:00", 0, "the option locale"],
    ["Mo 09:00-17:00 sharp", 15, '";", "," or the end'],
    ["", 0, "a time"]
  ])("refuses %j at %i: %s", (text, position, cause) => {
    expect(parse(text)).toMatchObject(parseError(text, position, cause))
  })

  it.each([
    ["es", "Mo-Fr 9-17; sábado 10-14; mar off", "a longer name"],
    ["ar-EG", "weekends 9-17", "includes Friday"],
    ["de", "Mo-Fr 9-17; Sa vielleicht", "a day"]
  ])("refuses in %s: %s", (locale, text, cause) => {
    expect(parse(text, { ...UTC, locale }).expected).toContain(cause)
  })

  it("needs the option holidays for PH, and PH for the option", () => {
    const holidays = ["2026-12-25", "2026-01-01", "2026-12-25"]
    expect(parse("24/7; PH off", { zone: "UTC" })).toMatchObject(parseError("24/7; PH off", 6, "the option holidays"))
    expect(parse("24/7; PH off", { zone: "UTC", holidays }).holidays).toEqual(["2026-01-01", "2026-12-25"])
    expect(parse("24/7", { zone: "UTC", holidays }).field).toBe("onHolidays")
  })

  it.each([
    [{ zone: "Mars/Olympus" }, { _tag: "TimeZoneError", reason: "unknown" }],
    [null, { _tag: "TimeZoneError" }],
    [{ zone: "UTC", strict: "yes" }, invalidError("strict", "true or false")],
    [{ zone: "UTC", holidays: "2026-12-25" }, invalidError("holidays", "an array")],
    [{ zone: "UTC", holidays: ["2026-12-25", "2026-02-30"] }, invalidError("holidays[1]", "YYYY-MM-DD")],
    [
      { zone: "UTC", locale: "!" },
      { _tag: "TimeParseError", expected: expect.stringContaining("the option locale") }
    ]
  ])("refuses the options %j", (options, error) => {
    expect(parse("24/7", options)).toMatchObject(error)
  })

  it.each([...WRONG_TYPES, [MEGABYTE]])("refuses what is no short text %#", (input) => {
    expect(parse(input)._tag).toBe("TimeParseError")
  })
})
