// Work that grows with a count. The benchmark times it, and a test counts its steps.
import { Effect } from "effect"
import { Instant, OpeningHours, TimePeriod, TimeValue } from "effect-time"
import { spread, ZONE as zone } from "../bench/contenders.mjs"

const { runSync } = Effect
export const FROM = new Date("2026-01-01T00:00Z")
export const range = (count, make) => Array.from({ length: count }, (_, index) => make(index))
export const dayAt = (index) => new Date(FROM.getTime() + index * 864e5)
export const dateAt = (index) => dayAt(index).toISOString().slice(0, 10)
const weekOf = (times) => ({ monday: times, tuesday: times, wednesday: times, thursday: times, friday: times })

const tableOf = (week, count, exception) => ({
  zone,
  week: weekOf(week),
  exceptions: Object.fromEntries(range(count, exception))
})
const closedRanges = (count) =>
  tableOf(["09:00-17:00"], count, (index) => [`${dateAt(index * 7)}/${dateAt(index * 7 + 6)}`, []])
const shortWeeks = (count) =>
  tableOf(["09:00-17:00"], count, (index) => [
    `${dateAt(index * 7)}/${dateAt(index * 7 + 2)}`,
    [`10:00-1${1 + (index % 7)}:00`]
  ])
const nights = (count) =>
  tableOf(["20:00-03:00"], count, (index) => [dateAt(index * 3), [index % 2 ? "01:00-05:00" : "22:00-02:00"]])

const ambiguousDay = (count) => ({ zone, week: { monday: Array(count).fill("9-5") } })

const addingOnOneDate = (count) => {
  const hours = OpeningHours.parseUnsafe("Mo 09:00-10:00, Jan 01 12:00-13:00", { zone })
  return {
    ...hours,
    rules: range(count, (index) => ({
      ...hours.rules[0],
      openings: [{ start: (index * 2) % 1438, end: ((index * 2) % 1438) + 1 }]
    }))
  }
}

const scattered = (count, salt) =>
  spread(count * 100, salt, count).map((second) => ({
    start: Instant.fromEpoch({ seconds: second }),
    end: Instant.fromEpoch({ seconds: second + 30 })
  }))

/** A record is prepared on its first query, so each run gets a copy. */
const onHours = (table, use) => (count) => {
  const hours = OpeningHours.makeUnsafe(table(count))
  return () => use({ ...hours }, count)
}
const on = (make, use) => (count) => {
  const input = make(count)
  return () => use(input, count)
}

/** Each gives the work to time, for a count of rules, dates, entries or periods. */
export const GROWING = {
  make: on(shortWeeks, OpeningHours.makeUnsafe),
  "make with one long day": on(
    (count) => ({ zone, week: { monday: Array(count).fill("9-11") } }),
    OpeningHours.makeUnsafe
  ),
  "make refusing one long day": on(ambiguousDay, (table) => runSync(Effect.flip(OpeningHours.make(table)))),
  "update refusing one long day": on(ambiguousDay, (table) =>
    runSync(Effect.flip(OpeningHours.update(OpeningHours.parseUnsafe("24/7", { zone }), { week: table.week })))
  ),
  "updateFromForm with overlapping ranges": on(
    (count) => [
      OpeningHours.parseUnsafe("24/7; 2026 Jan 05 off; PH off", { zone, holidays: [] }),
      tableOf([], count, (index) => [`${dateAt(index)}/${dateAt(index + count)}`, [`10:00-1${1 + (index % 7)}:00`]])
    ],
    ([hours, table]) => runSync(OpeningHours.updateFromForm(hours, table))
  ),
  "toForm and updateFromForm": onHours(shortWeeks, (hours) =>
    runSync(OpeningHours.updateFromForm(hours, { ...OpeningHours.toForm(hours), week: {} }))
  ),
  "nextOpen across closed ranges": onHours(closedRanges, (hours) => OpeningHours.nextOpen(hours, FROM)),
  "isOpen with adding rules on one date": on(addingOnOneDate, (hours) => OpeningHours.isOpen({ ...hours }, FROM)),
  // In a named zone, the smaller window alone would fit in the cache of offsets.
  openTimeBetween: onHours(
    (count) => ({ ...shortWeeks(count), zone: "+01:00" }),
    (hours, count) => OpeningHours.openTimeBetween(hours, FROM, dayAt(count * 7))
  ),
  addOpenDays: onHours(closedRanges, (hours) => OpeningHours.addOpenDays(hours, FROM, 2)),
  "format of nights": onHours(nights, OpeningHours.format),
  describe: onHours(shortWeeks, (hours) => OpeningHours.describe(hours)),
  equals: onHours(shortWeeks, (hours) => OpeningHours.equals(hours, { ...hours })),
  toTable: onHours(shortWeeks, (hours) => runSync(OpeningHours.toTable(hours))),
  update: onHours(shortWeeks, (hours) =>
    OpeningHours.updateUnsafe(hours, { week: { monday: [] }, exceptions: { "12-24": [] } })
  ),
  closeBetween: onHours(nights, (hours) => OpeningHours.closeBetween(hours, dayAt(10.04), dayAt(20.04))),
  toSchemaOrg: onHours(shortWeeks, (hours) => runSync(OpeningHours.toSchemaOrg(hours))),
  fromSchemaOrg: on(
    (count) =>
      range(count, (index) => ({
        validFrom: dateAt(index * 7),
        validThrough: dateAt(index * 7 + 2),
        opens: "10:00",
        closes: "12:00"
      })),
    (entries) => runSync(OpeningHours.fromSchemaOrg(entries, { zone }))
  ),
  fromGooglePlaces: on(
    (count) =>
      range(count, (index) => ({
        open: { day: index % 7, hour: index % 23, minute: 0 },
        close: { day: index % 7, hour: index % 23, minute: 1 + (index % 59) }
      })),
    (periods) => runSync(OpeningHours.fromGooglePlaces(periods, { zone }))
  )
}

const pairs = (count) => [scattered(count, 1), scattered(count, 500.5)]
export const PERIODS = {
  "slots between bookings": on(
    (count) => [OpeningHours.parseUnsafe("24/7", { zone }), scattered(count, 1)],
    ([hours, busy], count) =>
      OpeningHours.slots(hours, {
        from: new Date(0),
        to: Instant.fromEpoch({ seconds: count * 100 }),
        length: "20s",
        busy
      })
  ),
  groupSlots: on(
    (count) => [OpeningHours.parseUnsafe("24/7", { zone }), scattered(count, 1)],
    ([hours, bookings], count) =>
      OpeningHours.groupSlots(hours, {
        from: new Date(0),
        to: Instant.fromEpoch({ seconds: count * 100 }),
        length: "30s",
        seats: 4,
        bookings
      })
  ),
  "slots with several rooms": on(
    (count) => [
      OpeningHours.parseUnsafe("24/7", { zone }),
      scattered(count, 1).map(({ start }) => ({ start, end: Instant.add(start, TimeValue.minutes(5)) }))
    ],
    ([hours, busy], count) =>
      OpeningHours.slots(hours, {
        from: new Date(0),
        to: Instant.fromEpoch({ seconds: count * 100 }),
        length: "20s",
        busy,
        capacity: 3
      })
  ),
  "openTimeBetween with pauses": on(
    (count) => [OpeningHours.parseUnsafe("09:00-17:00", { zone }), scattered(count, 1)],
    ([hours, except], count) =>
      OpeningHours.openTimeBetween(hours, new Date(0), Instant.fromEpoch({ seconds: count * 100 }), { except })
  ),
  "TimePeriod.splitByDay": on(
    (count) => ({ start: FROM, end: dayAt(count) }),
    (period) => TimePeriod.splitByDay(period, "+01:00")
  ),
  "addOpenTime with pauses": on(
    (count) => [OpeningHours.parseUnsafe("09:00-17:00", { zone }), scattered(count, 1)],
    ([hours, except], count) => OpeningHours.addOpenTime(hours, new Date(0), TimeValue.seconds(count * 20), { except })
  ),
  "TimePeriod.merge": on(pairs, ([a]) => TimePeriod.merge(a)),
  "TimePeriod.intersect": on(pairs, ([a, b]) => TimePeriod.intersect(a, b)),
  "TimePeriod.subtract": on(pairs, ([a, b]) => TimePeriod.subtract(a, b)),
  "TimePeriod.total": on(pairs, ([a]) => TimePeriod.total(a))
}
