// Checks the library against the runtime's own Intl.DurationFormat and Date, and prints "agrees".
import { Effect } from "effect"
import { Daily, HumanSpan, SystemClock, TimeValue } from "effect-time"
import { equal } from "node:assert/strict"

const SPANS = [
  [1, { seconds: 1 }],
  [122, { minutes: 2, seconds: 2 }],
  [7200, { hours: 2 }],
  [7260, { hours: 2, minutes: 1 }],
  [93_784.005_006, { days: 1, hours: 2, minutes: 3, seconds: 4, milliseconds: 5, microseconds: 6 }],
  [1234 * 86_400 + 21, { days: 1234, seconds: 21 }],
  [-5 * 3600 - 120, { hours: -5, minutes: -2 }]
]

// In these languages we leave out the mark between thousands, on which runtimes may disagree.
const withOurMarks = (text, locale) => (["he", "sw", "tr"].includes(locale) ? text.replace(/1[.,]234/, "1234") : text)

for (const locale of ["en", "de", "fr", "es", "pt", "ar-EG", "he", "hi", "ja", "ko", "pl", "ru", "sw", "tr", "zh"]) {
  for (const style of ["long", "short", "narrow"]) {
    const format = new Intl.DurationFormat(locale, { style })
    for (const [seconds, duration] of SPANS) {
      equal(
        HumanSpan.format(TimeValue.seconds(seconds), { locale, style }),
        withOurMarks(format.format(duration), locale)
      )
    }
  }
}

const zone = Effect.runSync(Effect.provide(SystemClock.zone, SystemClock.layer))
equal(Effect.runSync(Daily.timeOfDayAt(new Date(0), zone)).hour, new Date(0).getHours())

console.log("agrees")
