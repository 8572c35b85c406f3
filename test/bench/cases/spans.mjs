import * as Joda from "@js-joda/core"
import { Duration } from "effect"
import { HumanSpan, TimeValue } from "effect-time"
import humanize from "humanize-duration"
import ms from "ms"
import parseDuration from "parse-duration"
import { Temporal } from "temporal-polyfill"
import { each, fresh, mixed, native, spread } from "../contenders.mjs"

const lengths = spread(1e8, 5)
const others = spread(100_000, 3)
const spanPairs = (make) => lengths.map((millis, index) => [make(millis), make(others[index])])
const isoTexts = mixed(
  spread(864_000, 7),
  [36_000, 600, 10, 1].map((unit) => (tenths) => Math.ceil((tenths + 1) / unit) * unit * 100)
).map((millis) => Joda.Duration.ofMillis(millis % 864e5).toString())
const wholeSeconds = spread(3 * 86_400, 8).map((seconds) => (seconds + 1) * 1000)

const counts = spread(58, 9).map((count) => count + 2)

/** As in settings. `ms` reads only one unit, so each span has one. */
const settings = mixed(
  counts,
  ["0ms", "s", "m", "h", ".5h", "d", " days", " minutes", " Hours", " sec"].map((unit) => (count) => count + unit)
)

const compounds = mixed(counts, [
  (n) => `1h${n}m`,
  (n) => `${n}m 30s`,
  (n) => `2 days, ${n} hours`,
  (n) => `1 hour and ${n} minutes`
])

/** What people type into a form, with its locale. The peers get the same span in one English unit. */
const typedSpans = mixed(counts, [
  (n) => ["en-US", `${n} days`, `${n} days`],
  (n) => ["en-US", `${n} min`, `${n} min`],
  (n) => ["en-US", `${n}.5 hours`, `${n}.5 hours`],
  (n) => ["en-GB", `${n}h`, `${n}h`],
  (n) => ["en-GB", `1 hour ${n} minutes`, `${60 + n} minutes`],
  (n) => ["de", `${n} Tage`, `${n} days`],
  (n) => ["de", `2 Std. ${n} Min.`, `${120 + n} minutes`],
  (n) => ["fr", `${n},5 heures`, `${n}.5 hours`],
  (n) => ["es", `${n} días`, `${n} days`],
  (n) => ["ja", `${n}時間`, `${n} hours`]
]).map(([locale, text, english]) => ({ locale, text, english }))

const LANGUAGES = ["en", "de", "fr", "ja"]
const numbersIn = (text) => text.match(/\d+/g).join()

export default [
  {
    name: "TimeValue.add",
    contenders: () => ({
      "effect-time": each(spanPairs(TimeValue.millis), (pair) => TimeValue.add(pair[0], pair[1]), TimeValue.toMillis),
      floor: each(
        spanPairs((millis) => ({ whole: Math.floor(millis / 1e3), micros: (millis % 1e3) * 1e3 })),
        (pair) => {
          const micros = pair[0].micros + pair[1].micros
          const carry = micros >= 1e6 ? 1 : 0
          return { whole: pair[0].whole + pair[1].whole + carry, micros: micros - carry * 1e6 }
        },
        ({ whole, micros }) => whole * 1e3 + micros / 1e3
      ),
      "Effect Duration": each(spanPairs(Duration.millis), (pair) => Duration.sum(pair[0], pair[1]), Duration.toMillis),
      "js-joda": each(
        spanPairs(Joda.Duration.ofMillis),
        (pair) => pair[0].plusDuration(pair[1]),
        (span) => span.toMillis()
      ),
      ...native((own) =>
        each(
          spanPairs((milliseconds) => own.Duration.from({ milliseconds })),
          (pair) => pair[0].add(pair[1]),
          (span) => span.total("millisecond")
        )
      ),
      "temporal-polyfill": each(
        spanPairs((milliseconds) => Temporal.Duration.from({ milliseconds })),
        (pair) => pair[0].add(pair[1]),
        (span) => span.total("millisecond")
      )
    })
  },
  {
    name: "TimeValue.multiply",
    contenders: () => ({
      "effect-time": each(
        lengths.map(TimeValue.millis),
        (span, index) => TimeValue.multiply(span, index),
        TimeValue.toMillis
      ),
      "Effect Duration": each(
        lengths.map((millis) => Duration.millis(millis)),
        (span, index) => Duration.times(span, index),
        Duration.toMillis
      ),
      "js-joda": each(
        lengths.map(Joda.Duration.ofMillis),
        (span, index) => span.multipliedBy(index),
        (span) => span.toMillis()
      )
    })
  },
  {
    name: "TimeValue.round",
    contenders: () => {
      const rounding = (own) =>
        each(
          lengths.map((milliseconds) => own.Duration.from({ milliseconds })),
          (span) => span.round("minute"),
          (span) => span.total("millisecond")
        )
      return {
        "effect-time": each(
          lengths.map(TimeValue.millis),
          (span) => TimeValue.round(span, { unit: "minute" }),
          TimeValue.toMillis
        ),
        "temporal-polyfill": rounding(Temporal),
        ...native(rounding)
      }
    }
  },
  {
    name: "TimeValue.parse, of one unit",
    target: { "effect-time": 1.2 },
    contenders: () => ({
      "effect-time": each(fresh(settings), (text) => TimeValue.parseUnsafe(text), TimeValue.toMillis),
      ms: each(fresh(settings), (text) => ms(text), Number),
      "parse-duration": each(fresh(settings), (text) => parseDuration(text), Number)
    })
  },
  {
    name: "TimeValue.parse, of several units",
    contenders: () => ({
      "effect-time": each(fresh(compounds), (text) => TimeValue.parseUnsafe(text), TimeValue.toMillis),
      "parse-duration": each(fresh(compounds), (text) => parseDuration(text), Number)
    })
  },
  {
    name: "TimeValue.parse, of ISO 8601",
    contenders: () => ({
      "effect-time": each(fresh(isoTexts), (text) => TimeValue.parseUnsafe(text), TimeValue.toMillis),
      "js-joda": each(
        fresh(isoTexts),
        (text) => Joda.Duration.parse(text),
        (span) => span.toMillis()
      ),
      ...native((own) =>
        each(
          fresh(isoTexts),
          (text) => own.Duration.from(text),
          (span) => span.total("millisecond")
        )
      )
    })
  },
  {
    name: "TimeValue.formatIso",
    contenders: () => ({
      "effect-time": each(isoTexts.map(TimeValue.parseUnsafe), (span) => TimeValue.formatIso(span)),
      "js-joda": each(isoTexts.map(Joda.Duration.parse), (span) => span.toString()),
      ...native((own) =>
        each(
          isoTexts.map((text) => own.Duration.from(text)),
          (span) => span.toString()
        )
      )
    })
  },
  {
    name: "TimeValue.formatUnits",
    contenders: () => ({
      "effect-time": each(wholeSeconds.map(TimeValue.millis), (span) => TimeValue.formatUnits(span)),
      "Effect Duration": each(
        wholeSeconds.map((millis) => Duration.millis(millis)),
        (span) => Duration.format(span)
      )
    })
  },
  {
    name: "HumanSpan.format",
    contenders: () => ({
      "effect-time": each(
        wholeSeconds.map(TimeValue.millis),
        (span, index) => HumanSpan.format(span, { locale: LANGUAGES[index % 4] }),
        numbersIn
      ),
      "humanize-duration": each(
        wholeSeconds,
        (millis, index) => humanize(millis, { language: LANGUAGES[index % 4] }),
        numbersIn
      )
    })
  },
  {
    name: "HumanSpan.parse",
    target: { "effect-time": 0.3 },
    contenders: () => ({
      "effect-time": each(
        fresh(typedSpans),
        ({ text, locale }) => HumanSpan.parseUnsafe(text, { locale }),
        TimeValue.toMillis
      ),
      ms: each(fresh(typedSpans), ({ english }) => ms(english), Number),
      "parse-duration": { ...each(fresh(typedSpans), ({ english }) => parseDuration(english), Number), apart: true }
    })
  }
]
