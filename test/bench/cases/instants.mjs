import * as Joda from "@js-joda/core"
import { DateTime, Duration } from "effect"
import { Daily, Instant, TimeOfDay, TimeValue } from "effect-time"
import * as Luxon from "luxon"
import { Temporal } from "temporal-polyfill"
import { fresh, instants, mixed, spread, ZONE } from "../contenders.mjs"
import { effectZone, jodaZone, row } from "../libraries.mjs"

/** From seconds to a year. */
const SPANS = mixed(spread(997, 5), [
  (count) => [count, "seconds", 1e3],
  (count) => [count, "minutes", 6e4],
  (count) => [9 * count, "hours", 36e5]
])
const SPAN_OF = {
  ours: TimeValue.millis,
  effect: Duration.millis,
  date: Number,
  joda: (millis) => Joda.Duration.ofMillis(millis),
  luxon: (millis) => Luxon.Duration.fromMillis(millis),
  temporal: (milliseconds) => Temporal.Duration.from({ milliseconds })
}

const withSpans = (at, id) => SPANS.map(([count, , unit], index) => [at(instants[index]), SPAN_OF[id](count * unit)])
const withSpanTexts = (at) =>
  fresh(SPANS.map(([count, name]) => `${count} ${name}`)).map((text, index) => [at(instants[index]), text])

/** Some are equal. */
const tuples = (length) => (at) =>
  instants.map((millis, index) =>
    [millis, ...Array.from({ length: length - 1 }, (_, nth) => instants[(index * (5 + nth)) % instants.length])].map(at)
  )
const pairs = tuples(2)
const withBounds = (at) =>
  tuples(3)(Number).map(([millis, a, b]) => [at(millis), { minimum: at(Math.min(a, b)), maximum: at(Math.max(a, b)) }])

const stamps = () =>
  fresh(
    mixed(
      instants.map((millis) => new Date(millis).toISOString()),
      [(iso) => iso, (iso) => `${iso.slice(0, 19)}Z`]
    )
  )
const localTexts = (length) => () =>
  fresh(instants.map((millis) => `${new Date(millis).toISOString().slice(0, 11)}1${millis % 10}:30`.slice(0, length)))
const dates = () => instants.map((millis) => new Date(millis))
const toInstant = (text) => Date.parse(text)

const sorting = (count) =>
  row(
    `sort ${count.toLocaleString("en")} instants`,
    {
      ours: (list) => list.toSorted(Instant.Order),
      effect: (list) => list.toSorted(DateTime.Order),
      date: (list) => list.toSorted((a, b) => a.getTime() - b.getTime()),
      joda: (list) => list.toSorted((a, b) => a.compareTo(b)),
      luxon: (list) => list.toSorted((a, b) => a.toMillis() - b.toMillis())
    },
    { target: 1, inputs: (at) => [spread(1e11, 3, count).map((millis) => at(17e11 + millis))] }
  )

const NINE = TimeOfDay.literal("09:00")
const JODA_NINE = Joda.LocalTime.of(9)
const inBerlin = Instant.parseWith({ zone: ZONE })
const zoned = { isZoned: true, target: 3 }

const addingCalendar = (unit, max) => {
  const method = `plus${unit[0].toUpperCase()}${unit.slice(1)}`
  // Noon, since Luxon keeps the offset in a repeated hour.
  const inputs = (at) =>
    spread(max, 4).map((count, index) => [
      at(instants[index] - (instants[index] % 864e5) + 4e7),
      { [unit]: count + 1 },
      count + 1
    ])
  return row(
    `Instant.addCalendar, of ${unit}`,
    {
      ours: ([instant, span]) => Instant.addCalendar(instant, span, ZONE),
      effect: ([instant, span]) => DateTime.add(instant, span),
      joda: ([instant, , count]) => instant[method](count),
      luxon: ([instant, span]) => instant.plus(span),
      temporal: ([instant, span]) => instant.add(span)
    },
    { ...zoned, inputs }
  )
}

export default [
  row(
    "Instant.add, of a value",
    {
      ours: ([instant, span]) => Instant.add(instant, span),
      effect: ([instant, span]) => DateTime.addDuration(instant, span),
      date: ([instant, span]) => new Date(instant.getTime() + span),
      joda: ([instant, span]) => instant.plus(span),
      luxon: ([instant, span]) => instant.plus(span),
      temporal: ([instant, span]) => instant.add(span)
    },
    { target: 2, inputs: withSpans }
  ),
  row(
    "Instant.add, of text",
    {
      ours: ([instant, text]) => Instant.add(instant, text),
      effect: ([instant, text]) => DateTime.addDuration(instant, text)
    },
    { inputs: withSpanTexts }
  ),
  row(
    "Instant.subtract, of a value",
    {
      ours: ([instant, span]) => Instant.subtract(instant, span),
      effect: ([instant, span]) => DateTime.subtractDuration(instant, span),
      date: ([instant, span]) => new Date(instant.getTime() - span),
      joda: ([instant, span]) => instant.minus(span)
    },
    { inputs: withSpans }
  ),
  row(
    "Instant.until",
    {
      ours: ([a, b]) => Instant.until(a, b),
      effect: ([a, b]) => DateTime.distance(a, b),
      joda: ([a, b]) => Joda.Duration.between(a, b),
      luxon: ([a, b]) => b.diff(a),
      temporal: ([a, b]) => a.until(b)
    },
    { target: 1, inputs: pairs }
  ),
  row(
    "Instant.isLessThan",
    {
      ours: ([a, b]) => Instant.isLessThan(a, b),
      effect: ([a, b]) => DateTime.isLessThan(a, b),
      date: ([a, b]) => a.getTime() < b.getTime(),
      joda: ([a, b]) => a.isBefore(b),
      luxon: ([a, b]) => a.toMillis() < b.toMillis(),
      temporal: ([a, b]) => Temporal.Instant.compare(a, b) < 0
    },
    { target: 1, inputs: pairs }
  ),
  row(
    "Instant.equals",
    {
      ours: ([a, b]) => Instant.equals(a, b),
      effect: ([a, b]) => DateTime.Equivalence(a, b),
      joda: ([a, b]) => a.equals(b),
      luxon: ([a, b]) => a.equals(b)
    },
    { target: 1, inputs: pairs }
  ),
  ...[100, 100_000].map(sorting),
  row(
    "Instant.max",
    {
      ours: ([a, b]) => Instant.max(a, b),
      effect: ([a, b]) => DateTime.max(a, b),
      luxon: ([a, b]) => Luxon.DateTime.max(a, b)
    },
    { inputs: pairs }
  ),
  row(
    "Instant.clamp",
    {
      ours: ([instant, bounds]) => Instant.clamp(instant, bounds),
      effect: ([instant, bounds]) => DateTime.clamp(instant, bounds)
    },
    { inputs: withBounds }
  ),
  row(
    "Instant.between",
    {
      ours: ([instant, bounds]) => Instant.between(instant, bounds),
      effect: ([instant, bounds]) => DateTime.between(instant, bounds)
    },
    { inputs: withBounds }
  ),
  row(
    "Instant.make, of a Date",
    {
      ours: (date) => Instant.makeUnsafe(date),
      effect: (date) => DateTime.fromDateUnsafe(date),
      joda: (date) => Joda.Instant.ofEpochMilli(date.getTime()),
      luxon: (date) => Luxon.DateTime.fromJSDate(date)
    },
    { inputs: dates }
  ),
  row("Instant.toDate", {
    ours: (instant) => Instant.toDate(instant),
    effect: (instant) => DateTime.toDateUtc(instant),
    luxon: (instant) => instant.toJSDate()
  }),
  row("Instant.toDateTime", {
    ours: (instant) => Instant.toDateTime(instant),
    date: (date) => DateTime.fromDateUnsafe(date)
  }),
  row(
    "Instant.fromEpoch",
    {
      ours: (span) => Instant.fromEpoch(span),
      effect: (millis) => DateTime.makeUnsafe(millis),
      date: (millis) => new Date(millis),
      joda: (millis) => Joda.Instant.ofEpochMilli(millis)
    },
    { inputs: (_, id) => (id === "ours" ? instants.map(TimeValue.millis) : instants) }
  ),
  row("Instant.sinceEpoch", {
    ours: (instant) => Instant.sinceEpoch(instant),
    effect: (instant) => Duration.millis(DateTime.toEpochMillis(instant)),
    joda: (instant) => Joda.Duration.between(Joda.Instant.EPOCH, instant)
  }),
  row(
    "Instant.parse",
    {
      ours: (text) => Instant.parseUnsafe(text),
      effect: (text) => DateTime.makeUnsafe(text),
      date: (text) => new Date(text),
      joda: (text) => Joda.Instant.parse(text),
      luxon: (text) => Luxon.DateTime.fromISO(text),
      temporal: (text) => Temporal.Instant.from(text)
    },
    { inputs: stamps }
  ),
  row(
    "Instant.parseWith, of a local time",
    {
      ours: (text) => inBerlin(text),
      joda: (text) => Joda.LocalDateTime.parse(text).atZone(jodaZone),
      luxon: (text) => Luxon.DateTime.fromISO(text, { zone: ZONE }),
      temporal: (text) => Temporal.PlainDateTime.from(text).toZonedDateTime(ZONE)
    },
    { asEffect: true, inputs: localTexts(16) }
  ),
  row(
    "Instant.format",
    {
      ours: (instant) => Instant.format(instant),
      effect: (instant) => DateTime.formatIso(instant),
      date: (instant) => instant.toISOString(),
      joda: (instant) => instant.toString(),
      luxon: (instant) => instant.toISO()
    },
    { key: toInstant }
  ),
  row(
    "Instant.format, in a zone",
    {
      ours: (instant) => Instant.format(instant, ZONE),
      effect: (instant) => DateTime.formatIsoOffset(instant),
      joda: (instant) => instant.toOffsetDateTime().toString(),
      luxon: (instant) => instant.toISO()
    },
    { isZoned: true, key: toInstant }
  ),
  row("Instant.round, down to the hour", {
    ours: (instant) => Instant.round(instant, { unit: "hour", mode: "floor" }),
    effect: (instant) => DateTime.startOf(instant, "hour"),
    joda: (instant) => instant.truncatedTo(Joda.ChronoUnit.HOURS),
    luxon: (instant) => instant.startOf("hour"),
    temporal: (instant) => instant.round({ smallestUnit: "hour", roundingMode: "floor" })
  }),
  addingCalendar("days", 400),
  addingCalendar("months", 36),
  row(
    "Instant.withTime",
    {
      ours: (instant) => Instant.withTime(instant, NINE, ZONE),
      text: (instant) => Instant.withTime(instant, "09:00", ZONE),
      effect: (instant) => DateTime.setParts(instant, { hour: 9, minute: 0, second: 0, millisecond: 0 }),
      joda: (instant) => instant.with(JODA_NINE),
      luxon: (instant) => instant.set({ hour: 9, minute: 0, second: 0, millisecond: 0 }),
      temporal: (instant) => instant.withPlainTime(NINE)
    },
    zoned
  ),
  row(
    "Instant.startOfDay",
    {
      ours: (instant) => Instant.startOfDay(instant, ZONE),
      effect: (instant) => DateTime.startOf(instant, "day"),
      joda: (instant) => instant.toLocalDate().atStartOfDay(jodaZone),
      luxon: (instant) => instant.startOf("day"),
      temporal: (instant) => instant.startOfDay()
    },
    zoned
  ),
  row(
    "Instant.calendarDaysUntil",
    {
      ours: ([a, b]) => Instant.calendarDaysUntil(a, b, ZONE),
      effect: ([a, b]) =>
        Math.floor(DateTime.toDate(DateTime.setZone(b, effectZone)) / 864e5) -
        Math.floor(DateTime.toDate(DateTime.setZone(a, effectZone)) / 864e5),
      joda: ([a, b]) =>
        Joda.LocalDate.ofInstant(a, jodaZone).until(Joda.LocalDate.ofInstant(b, jodaZone), Joda.ChronoUnit.DAYS),
      luxon: ([a, b]) => b.setZone(ZONE).startOf("day").diff(a.setZone(ZONE).startOf("day"), "days").days
    },
    { target: 3, inputs: pairs }
  ),
  row("Daily.timeOfDayAt", {
    ours: (instant) => Daily.timeOfDayAtUnsafe(instant, ZONE).hour,
    effect: (instant) => DateTime.toParts(DateTime.setZone(instant, effectZone)).hour,
    joda: (instant) => Joda.LocalTime.ofInstant(instant, jodaZone).hour(),
    luxon: (instant) => instant.setZone(ZONE).hour,
    temporal: (instant) => instant.toZonedDateTimeISO(ZONE).hour
  }),
  row("Daily.dateAt", {
    ours: (instant) => Daily.dateAtUnsafe(instant, ZONE),
    effect: (instant) => DateTime.formatIsoDate(DateTime.setZone(instant, effectZone)),
    joda: (instant) => Joda.LocalDate.ofInstant(instant, jodaZone).toString(),
    luxon: (instant) => instant.setZone(ZONE).toISODate()
  }),
  row(
    "Daily.onDate",
    {
      ours: (date) => Daily.onDateUnsafe(NINE, date, { zone: ZONE }),
      joda: (date) => Joda.LocalDate.parse(date).atTime(JODA_NINE).atZone(jodaZone),
      luxon: (date) => Luxon.DateTime.fromISO(`${date}T09:00`, { zone: ZONE }),
      temporal: (date) => Temporal.PlainDate.from(date).toZonedDateTime({ timeZone: ZONE, plainTime: NINE })
    },
    { inputs: localTexts(10) }
  ),
  ...[
    ["next", "after", 1],
    ["previous", "before", -1]
  ].map(([name, option, days]) =>
    row(
      `Daily.${name}`,
      {
        ours: (instant) => Daily[name](NINE, { zone: ZONE, [option]: instant }),
        joda: (instant) => {
          const today = instant.with(JODA_NINE)
          return today.isAfter(instant) === days > 0 ? today : today.plusDays(days)
        }
      },
      { isZoned: true, asEffect: true }
    )
  )
]
