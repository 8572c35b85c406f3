// The laws of a form, over sequences of edits. The model of a table is a search for the key that wins on a date.
import { outcome } from "#major"
import { OpeningHours } from "effect-time"
import { expect, it } from "vitest"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"
import { datesFrom, generateHours } from "../generated.js"
import { hoursOf, millisOf } from "../support.js"

const DAYS = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"]
const DATES = datesFrom("2026-12-16", 24)
const PLACE = { zone: "UTC", holidays: ["2026-12-25", "2026-12-27", "2027-01-01"] }

const save = (hours, form) => outcome(OpeningHours.updateFromForm(hours, structuredClone(form)))
const edited = (hours, change: (form) => void) => {
  const form = structuredClone(OpeningHours.toForm(hours))
  change(form)
  return save(hours, form)
}
const clock = (minutes: number) =>
  [Math.floor(minutes / 60), minutes % 60].map((part) => String(part).padStart(2, "0")).join(":")
/** The openings that start on a date, as a form writes them. */
const timesOn = (hours, date: string) =>
  OpeningHours.periodsOn(hours, date)
    .map((period) => millisOf(period).map((millis) => (millis - Date.parse(date)) / 60_000))
    .map(([start, end]) => `${clock(start)}-${clock(end > 1440 && end - start < 1440 ? end - 1440 : end)}`)
    .join()
const timesOf = (ranges: Array<string>) => ranges.join()

const endsOf = (key: string) => [key.split("/")[0]!, key.split("/").at(-1)!] as const
const has = (key: string, { text }) => {
  const [from, to] = endsOf(key)
  const date = from.length === 5 ? text.slice(5) : text
  return from <= to ? from <= date && date <= to : from <= date || date <= to
}
const lengthOf = (key: string) => {
  const [from, to] = endsOf(key).map((date) => Date.parse(date.length === 5 ? `2024-${date}` : date) / 864e5)
  return to >= from ? to - from : to - from + 366
}
const isYearly = (key: string) => endsOf(key)[0].length === 5
const winnerOn = (form, date) =>
  Object.keys(form.exceptions)
    .filter((key) => has(key, date))
    .sort((a, b) => +isYearly(a) - +isYearly(b) || lengthOf(a) - lengthOf(b) || (a < b ? 1 : -1))[0]
const rangesOn = (form, date) => form.exceptions[winnerOn(form, date)!] ?? form.week[DAYS[date.dayOfWeek - 1]!]

const namesOnlyDates = (rule) =>
  rule.dates.length > 0 && rule.holidays === "ignored" && !rule.years[0] && !rule.weekdays[0] && !rule.nthWeekdays[0]

/** The dates on which a rule that is no exception applies. */
const hiddenDates = (hours) => {
  const rules = hours.rules.filter((rule) => rule.adds || !namesOnlyDates(rule))
  const marked = {
    ...hours,
    week: Array(7).fill([]),
    rules: rules.map((rule) => ({ ...rule, openings: [{ start: 0, end: 1 }] }))
  }
  return DATES.filter(({ text }) => OpeningHours.periodsOn(marked, text).length > 0)
}

const expectToBeTrue = (hours, about: string) => {
  const form = OpeningHours.toForm(hours)
  expect(save(hours, form), about).toBe(hours)
  const hidden = OpeningHours.describeHiddenRules(hours).length > 0 ? hiddenDates(hours) : []
  const shown = DATES.filter((date) => !hidden.includes(date))
  expect(
    shown.map(({ text }) => timesOn(hours, text)),
    about
  ).toEqual(shown.map((date) => timesOf(rangesOn(form, date))))
  expect(OpeningHours.describe(hours), about).toEqual(expect.arrayContaining(OpeningHours.describeHiddenRules(hours)))
  return shown.length
}

it("holds the four laws, and changes no date that a save does not name", () => {
  const r = random(47)
  const someRanges = () => r.pick([[], [], ["10:00-12:00"], ["09:00-14:00"], ["08:00-11:00", "20:00-02:00"]])
  const someKey = () => {
    const [a, b] = [r.pick(DATES).text, r.pick(DATES).text].sort()
    const range = a === b ? a : `${a}/${b}`
    return r.pick([a, a.slice(5), range, range.replace(/\d{4}-/g, ""), range.replace(/\d{4}-/g, "")])
  }
  const counts = { saves: 0, shownDates: 0, wonByNew: 0 }
  for (let round = 0; round < scaled(200); round++) {
    const text = [0, 1]
      .map(() => generateHours(r, DATES, PLACE.holidays, "any").text)
      .slice(r.int(0, 1))
      .join("; ")
    let hours = hoursOf(text + r.pick(["", "; PH off", "; Su,PH off"]), PLACE)
    for (let step = 0; step < 8; step++) {
      if (r.int(0, 3) === 0) hours = OpeningHours.updateUnsafe(hours, { exceptions: { [someKey()]: someRanges() } })
      const before = OpeningHours.toForm(hours)
      const form: any = structuredClone(before)
      for (let edit = r.int(1, 3); edit > 0; edit--) {
        const [kind, oldKey] = [r.int(0, 5), r.pick([...Object.keys(form.exceptions), someKey()])]
        if (kind === 0) form.week[r.pick(DAYS)] = r.int(0, 9) ? someRanges() : []
        if (kind === 1) form.exceptions[oldKey] = someRanges()
        if (kind === 2 || kind === 3) delete form.exceptions[oldKey]
        if (kind >= 3) form.exceptions[someKey()] = someRanges()
      }
      const about = `${OpeningHours.formatWith({ portable: false })(hours)} with ${JSON.stringify(form)}`
      counts.shownDates += expectToBeTrue(hours, about)

      const saved = save(hours, form)
      // A hidden rule would overrule a weekday.
      if (saved.field?.startsWith("week.")) continue
      expect(OpeningHours.toForm(saved), about).toEqual(form)
      expect(save(saved, form), about).toBe(saved)
      expectToBeTrue(saved, about)

      const differs = (part: string, key: string) => String(before[part][key]) !== String(form[part][key])
      const changedKeys = Object.keys({ ...before.exceptions, ...form.exceptions }).filter((key) =>
        differs("exceptions", key)
      )
      const isAnyDeleted = changedKeys.some((key) => !(key in form.exceptions))
      for (const date of DATES) {
        const winner = winnerOn(form, date)
        if (!differs("week", DAYS[date.dayOfWeek - 1]!) && !changedKeys.some((key) => has(key, date)))
          expect(timesOn(saved, date.text), `${about} on ${date.text}`).toBe(timesOn(hours, date.text))
        if (winner && !(winner in before.exceptions) && !isAnyDeleted) {
          expect(timesOn(saved, date.text), `${about} on ${date.text}`).toBe(timesOf(form.exceptions[winner]))
          counts.wonByNew++
        }
      }
      counts.saves++
      hours = saved
    }
  }
  expect(counts.saves).toBeGreaterThan(scaled(200) * 6)
  expect(counts.shownDates / counts.saves).toBeGreaterThan(5)
  expect(counts.wonByNew / counts.saves).toBeGreaterThan(0.5)
})

it("keeps an exception in the form when Sundays open, and Christmas closed after a second save", () => {
  const hours = hoursOf("Mo-Sa 09:00-18:00; Dec 21-31 10:00-14:00; Su,PH off", PLACE)
  const form = OpeningHours.toForm(hours)
  const sundays = { ...form, week: { ...form.week, sunday: ["11:00-15:00"] } }
  expect(OpeningHours.format(save(save(hours, sundays), sundays))).toBe(
    "Mo-Sa 09:00-18:00; Su 11:00-15:00; Dec 21-Dec 31 10:00-14:00; PH off"
  )
})

it("keeps the place of an exception whose dates are changed", () => {
  const hours = hoursOf("Mo-Fr 09:00-17:00; Dec 21-31 10:00-14:00; Dec 24 off; PH off", PLACE)
  const saved = edited(hours, (form) => (form.exceptions = { "12-20/12-31": ["10:00-14:00"], "12-24": [] }))
  expect(OpeningHours.format(saved)).toBe("Mo-Fr 09:00-17:00; Dec 20-Dec 31 10:00-14:00; Dec 24 off; PH off")
})

it("keeps a holiday closed where an exception must pass its rule", () => {
  const hours = hoursOf("Dec 30-Jan 02 10:00-12:00; PH off", PLACE)
  const saved = edited(hours, (form) => (form.exceptions["12-01/12-31"] = ["09:00-20:00"]))
  expect(["2026-12-25", "2026-12-30", "2027-01-01", "2027-01-02"].map((date) => timesOn(saved, date))).toEqual([
    "09:00-20:00",
    "10:00-12:00",
    "",
    "10:00-12:00"
  ])
})

it.each([
  ["Dec 24 off; Dec 21-31 10:00-14:00", { "12-21/12-31": ["10:00-14:00"] }],
  ["Dec 30-Jan 02 off; Dec 10:00-14:00", { "01-01/01-02": [], "12-01/12-31": ["10:00-14:00"] }],
  ["2026 Dec 23-25 off; Dec 24 10:00-14:00", { "2026-12-23": [], "2026-12-25": [], "12-24": ["10:00-14:00"] }],
  ["Dec 24 off; Mo-Su 10:00-14:00", {}]
])("shows the exceptions of %s only where they count", (text, exceptions) => {
  expect(OpeningHours.toForm(hoursOf(text)).exceptions).toEqual(exceptions)
})

it("does not turn a rule that adds times into an exception, when the week is closed", () => {
  const saved = edited(hoursOf("Mo 09:00-17:00, Dec 24 18:00-20:00"), (form) => (form.week.monday = []))
  expect([OpeningHours.toForm(saved).exceptions, timesOn(saved, "2026-12-24")]).toEqual([{}, "18:00-20:00"])
})

it.each([
  ["Mo-Fr 09:00-17:00; Dec 21-31 10:00-14:00; Dec 24 off", []],
  ["Mo-Sa 09:00-17:00; Dec 25 off; Su,PH off", ["Sun, Public holidays closed"]],
  [
    "Apr-Oct Mo-Fr 09:00-18:00; Nov-Mar Mo-Fr 10:00-16:00",
    ["Apr–Oct Mon–Fri 09:00–18:00", "Nov–Mar Mon–Fri 10:00–16:00"]
  ],
  ["Mo-Fr 09:00-17:00; Jul-Aug 13:00-15:00 off", ["Jul–Aug Mon–Fri 09:00–13:00, 15:00–17:00"]],
  ["Dec 24 off; Sa 10:00-14:00", ["Sat 10:00–14:00"]],
  ["Mo-Sa 09:00-17:00; Dec 21-31 10:00-14:00; Su off", ["21 Dec–31 Dec Mon–Sat 10:00–14:00"]]
])("lists the hidden rules of %s", (text, lines) => {
  expect(OpeningHours.describeHiddenRules(hoursOf(text, PLACE), { locale: "en-GB" })).toEqual(lines)
})
