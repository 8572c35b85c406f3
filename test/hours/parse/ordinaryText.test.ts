// Text with one meaning, which `strict` must read, and the messages for text that has none.
import { HumanSpan, HumanTime, OpeningHours, TimeOfDay, TimeRange, TimeValue } from "effect-time"
import { describe, expect, it } from "vitest"
import { inAllForms, markedError } from "../../support/forms.js"

const parse = (text: string, locale?: string, strict = true) =>
  inAllForms(OpeningHours, "parse", text, { zone: "UTC", holidays: [], strict, locale })

const meaningOf = (text: string, locale?: string, strict = true) => {
  const hours = parse(text, locale, strict)
  return hours.message ?? OpeningHours.format(hours)
}

it.each([
  ["3rd Tues 9am-11am", "Tu[3] 09:00-11:00"],
  ["2nd and 4th Sat 10am-2pm", "Sa[2,4] 10:00-14:00"],
  ["1st, 2nd & 3rd Thursdays 10am-2pm", "Th[1,2,3] 10:00-14:00"],
  ["last Friday of the month 6pm-9pm", "Fr[-1] 18:00-21:00"],
  ["First Saturday of each month 9am-12pm", "Sa[1] 09:00-12:00"],
  ["2nd to last Sunday 9am-12pm", "Su[-2] 09:00-12:00"],
  ["9am-5pm (Mon-Fri)", "Mo-Fr 09:00-17:00"],
  ["Daily 10am-6pm except Monday", "Tu-Su 10:00-18:00"],
  ["Every day except Sun 10am-6pm", "Mo-Sa 10:00-18:00"],
  ["Mon-Fri 9am-5pm except holidays", "Mo-Fr 09:00-17:00; PH off"],
  ["Sat Sun 10am-4pm", "Sa,Su 10:00-16:00"],
  ["Mon Wed Fri 10am-4pm", "Mo,We,Fr 10:00-16:00"],
  ["Mon-Wed-Fri 9am-5pm", "Mo,We,Fr 09:00-17:00"],
  ["T/Th 9am-5pm", "Tu,Th 09:00-17:00"],
  ["M,W,Th 9am-5pm; T 1pm-5pm", "Mo,We,Th 09:00-17:00; Tu 13:00-17:00"],
  ["Mon-Fri 9am-5pm, closed 12-1pm", "Mo-Fr 09:00-12:00,13:00-17:00"],
  ["Mon-Fri 9:00-12:00/14:00-17:00", "Mo-Fr 09:00-12:00,14:00-17:00"],
  ["Lunch 12pm-3pm, Dinner 6pm-10pm", "Mo-Su 12:00-15:00,18:00-22:00"],
  ["7 days a week - 7am-11pm", "Mo-Su 07:00-23:00"],
  ["Sat 9am-5pm, Sun not open", "Sa 09:00-17:00"],
  ["Mon-Fri 10:00-02:00", "Mo-Fr 10:00-02:00"],
  ["Nov 4, 2026 Wed 9am-5pm", "2026 Nov 04 We 09:00-17:00"]
])("reads %j as %s", (text, meaning) => expect(meaningOf(text)).toBe(meaning))

describe.each([
  ["ar", "أيام الأسبوع", "نهاية الأسبوع", "العطل الرسمية مغلق", "2:00 اليوم التالي"],
  ["de", "wochentags", "am Wochenende", "Feiertag geschlossen", "2:00 am Folgetag"],
  ["es", "entre semana", "fines de semana", "festivos cerrado", "2:00 del día siguiente"],
  ["fr", "en semaine", "le week-end", "jours fériés fermé", "2h le lendemain"],
  ["hi", "कार्यदिवस", "सप्ताहांत", "सार्वजनिक अवकाश बंद", "अगले दिन 2:00"],
  ["id", "hari kerja", "akhir pekan", "libur nasional tutup", "2:00 hari berikutnya"],
  ["it", "infrasettimanali", "fine settimana", "festività chiuso", "2:00 del giorno dopo"],
  ["ja", "平日", "週末", "祝日 休み", "翌2:00"],
  ["ko", "평일", "주말", "공휴일 휴무", "익일 2:00"],
  ["nl", "doordeweeks", "weekend", "feestdagen gesloten", "2:00 volgende dag"],
  ["pl", "dni robocze", "weekendy", "święta nieczynne", "2:00 następnego dnia"],
  ["pt", "dias úteis", "fins de semana", "feriados fechado", "2h do dia seguinte"],
  ["ru", "будни", "по выходным", "праздники закрыто", "2:00 следующего дня"],
  ["vi", "ngày thường", "cuối tuần", "ngày lễ đóng cửa", "2:00 hôm sau"],
  ["zh", "工作日", "周末", "节假日 休息", "次日2:00"]
])("in %s", (locale, weekdays, weekend, closedOnHolidays, twoNextDay) => {
  it("reads the words for weekdays, weekends and holidays", () => {
    // The weekend of most Arabic regions includes Friday.
    const tag = locale === "ar" ? "ar-LB" : locale
    expect(meaningOf(`${weekdays} 09:00-17:00; ${weekend} 10:00-14:00; ${closedOnHolidays}`, tag)).toBe(
      "Mo-Fr 09:00-17:00; Sa,Su 10:00-14:00; PH off"
    )
  })

  it("reads an end on the next day", () => expect(meaningOf(`10:00-${twoNextDay}`, locale)).toBe("Mo-Su 10:00-02:00"))
})

it.each([
  ["ja", "月～金 9:00～18:00 土日祝 休み"],
  ["ko", "평일 09:00~18:00 주말 및 공휴일 휴무"]
])("reads weekends and holidays as one list in %s", (locale, text) => {
  expect(meaningOf(text, locale)).toBe("Mo-Fr 09:00-18:00; Sa,Su,PH off")
})

it.each([
  ["es", "L-V: 08:00-16:00"],
  ["es", "Lu-Vi 08:00-16:00"],
  ["fr", "Lu-Ve 8h-16h"],
  ["it", "Lu-Ve 8-16"],
  ["pl", "pn-pt 8-16"],
  ["pt", "2a a 6a das 8h às 16h"],
  ["pt", "2ª-6ª 8h-16h"],
  ["ru", "пн-пт 8-16"],
  ["vi", "T2-T6 8h-16h"]
])("reads the short day names of %s in %j, with or without strict", (locale, text) => {
  expect([meaningOf(text, locale), meaningOf(text, locale, false)]).toEqual(Array(2).fill("Mo-Fr 08:00-16:00"))
})

it.each([
  ["Mon 9am-5pm ▸Kitchen", 'not "Kitchen",'],
  ["Mon ▸by appointment", 'not "by",'],
  ["▸Montag 9-17", 'not "Montag" (other languages need the option locale)'],
  ["Mo 10:00-16:00▸/90", "not a step"],
  ["Mar Su[-1]▸-Oct Su[-1] 09:00-17:00", "a range that starts on an nth weekday"],
  ["▸1st 9am-5pm", 'after the ordinal "1st"'],
  ["▸Nov 4, 2026 Thu 9am-5pm", "a weekday that matches the date"],
  ["▸every 2nd Tuesday 9am-5pm", "this could count weeks"],
  ["▸24/7, 07:00-13:00", "the whole day or some times"]
])("refuses %j: %s", (marked, cause) => {
  const [text, error] = markedError(marked, cause)
  expect(parse(text)).toMatchObject(error)
})

it.each([
  ["Daily 9am-5pm; November 4th Thursday closed", undefined],
  ["午前9時～午前12時", "ja"],
  ["上午8:30-上午12:00", "zh"],
  ["오전 9시~오전 12시", "ko"],
  ["mardi 111h-12h", "fr"]
])("refuses %j without strict too", (text, locale) => expect(parse(text, locale, false)._tag).toBe("TimeParseError"))

it.each([
  ["7 30 pm", "19:30:00"],
  ["11 38", "11:38:00"]
])("HumanTime reads %j", (text, time) => expect(HumanTime.parseUnsafe(text)).toEqual(TimeOfDay.parseUnsafe(time)))

it("HumanTime.parseRanges takes a slash, and refuses an hour that may be PM", () => {
  expect(HumanTime.parseRangesUnsafe("9:00-12:00/14:00-17:00")).toEqual(
    ["09:00-12:00", "14:00-17:00"].map((text) => TimeRange.parseUnsafe(text))
  )
  for (const text of ["9am-12pm, 1-5", "9:00-12:00 and 1:00-5:00"])
    expect(() => HumanTime.parseRangesUnsafe(text)).toThrow("it could mean 13:00-17:00")
})

it.each([
  ["1:15 h", undefined, 75],
  ["1-1/2 hours", undefined, 90],
  ["1時間半", "ja", 90]
])("HumanSpan reads %j", (text, locale, minutes) =>
  expect(HumanSpan.parseUnsafe(text, { locale })).toEqual(TimeValue.minutes(minutes))
)
