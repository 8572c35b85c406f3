// A runtime whose Intl lacks the parts that the arguments name, as React Native's does. It prints "works" if all is well.
import assert from "node:assert/strict"

const missing = process.argv.slice(2)
for (const part of missing) delete Intl[part]
if (missing.includes("formatToParts")) delete Intl.NumberFormat.prototype.formatToParts
if (missing.includes("longOffset")) {
  const Real = Intl.DateTimeFormat
  Intl.DateTimeFormat = function (locale, options) {
    return new Real(locale, { ...options, timeZoneName: options?.timeZoneName && "long" })
  }
  Intl.DateTimeFormat.supportedLocalesOf = Real.supportedLocalesOf
}
const { HumanSpan, HumanTime, Instant, OpeningHours, TimeValue } = await import("effect-time")

const ninety = TimeValue.minutes(90)
for (const text of ["90 min", "1 hour, 30 minutes", "in an hour and a half", "1 hr., 30 min."])
  assert.deepEqual(HumanSpan.parseUnsafe(text), ninety)
assert.equal(HumanSpan.format(ninety), "1 hour, 30 minutes")
assert.equal(HumanSpan.format(TimeValue.days(-1500)), "-1,500 days")
assert.deepEqual(HumanSpan.parseUnsafe("1,500 days"), TimeValue.days(1500))
assert.deepEqual(
  [ninety, TimeValue.days(-1), TimeValue.zero].map((span) => HumanSpan.formatRelative(span)),
  ["in 2 hours", "1 day ago", "now"]
)
assert.equal(HumanTime.parseUnsafe("9 pm", { locale: "en-GB" }).hour, 21)
const hoursIn = (locale, text) => OpeningHours.format(OpeningHours.parseUnsafe(text, { zone: "+01:00", locale }))
assert.equal(hoursIn("en-GB", "weekends 9am-5pm"), "Sa,Su 09:00-17:00")
assert.equal(hoursIn("de", "Di 9-17 Uhr"), "Tu 09:00-17:00")

const NEEDS = {
  PluralRules: () => HumanSpan.parseUnsafe("90 Minuten", { locale: "de" }),
  ListFormat: () => HumanSpan.format(ninety, { locale: "de" }),
  RelativeTimeFormat: () => HumanSpan.formatRelative(ninety, { locale: "de" }),
  formatToParts: () => HumanSpan.parseUnsafe("90 Minuten", { locale: "de" }),
  Locale: () => hoursIn("de", "weekends 9-17"),
  longOffset: () => Instant.format(new Date(0), "Europe/Berlin")
}
for (const part of missing) assert.throws(NEEDS[part], (error) => error._tag && error.message.includes(part))
console.log("works")
