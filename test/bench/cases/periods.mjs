// Of the peers, only Luxon has periods.
import { TimePeriod } from "effect-time"
import { DateTime, Interval } from "luxon"
import { fresh, instants, spread, ZONE } from "../contenders.mjs"
import { row } from "../libraries.mjs"

const periodOf = (at, id, start, length) =>
  id === "ours"
    ? TimePeriod.makeUnsafe(at(start), at(start + length))
    : Interval.fromDateTimes(at(start), at(start + length))

const YEAR = 365 * 864e5

/** A period of up to `longest`, another, and an instant. */
const periods = (longest) => (at, id) =>
  spread(longest, 8).map((length, index) => [
    periodOf(at, id, instants[index], length + 1),
    periodOf(at, id, instants[(index * 7) % instants.length], length + 1),
    at(instants[(index * 5) % instants.length])
  ])

/** Two lists in no order, in which about half of the periods overlap another. */
const lists = (count) => (at, id) => [
  [1, 2].map((salt) =>
    spread(count * 72e5, salt * 1.37, count).map((start, index) =>
      periodOf(at, id, 17e11 + start, 18e5 * (1 + ((index * salt) % 4)))
    )
  )
]

const common = (a, b) =>
  Interval.xor([...Interval.merge([...a, ...b]), ...Interval.xor([...Interval.merge(a), ...Interval.merge(b)])])

export default [
  row(
    "TimePeriod.make",
    {
      ours: ([start, end]) => TimePeriod.makeUnsafe(start, end),
      luxon: ([start, end]) => Interval.fromDateTimes(start, end)
    },
    { inputs: (at) => instants.map((millis) => [at(millis), at(millis + 36e5)]) }
  ),
  row(
    "TimePeriod.duration",
    { ours: ([one]) => TimePeriod.duration(one), luxon: ([one]) => one.toDuration() },
    { inputs: periods(YEAR) }
  ),
  row(
    "TimePeriod.contains",
    {
      ours: ([one, , instant]) => TimePeriod.contains(one, instant),
      luxon: ([one, , instant]) => one.contains(instant)
    },
    { inputs: periods(YEAR) }
  ),
  row(
    "TimePeriod.overlaps",
    { ours: ([a, b]) => TimePeriod.overlaps(a, b), luxon: ([a, b]) => a.overlaps(b) },
    { inputs: periods(YEAR) }
  ),
  row(
    "TimePeriod.ofDate",
    {
      ours: (date) => TimePeriod.ofDate(date, ZONE),
      luxon: (date) => Interval.after(DateTime.fromISO(date, { zone: ZONE }), { days: 1 })
    },
    { inputs: () => fresh(instants.map((millis) => new Date(millis).toISOString().slice(0, 10))) }
  ),
  row(
    "TimePeriod.splitByDay, of up to a week",
    {
      ours: ([one]) => TimePeriod.splitByDay(one, ZONE),
      luxon: ([one]) =>
        one.splitAt(
          ...Interval.fromDateTimes(one.start.startOf("day"), one.end)
            .splitBy({ days: 1 })
            .slice(1)
            .map(({ start }) => start)
        )
    },
    { isZoned: true, inputs: (at, id) => periods(7 * 864e5)(at, id).slice(0, 64) }
  ),
  ...[10, 10_000].flatMap((count) =>
    Object.entries({
      merge: { ours: ([a]) => TimePeriod.merge(a), luxon: ([a]) => Interval.merge([...a]) },
      total: {
        ours: ([a]) => TimePeriod.total(a),
        luxon: ([a]) => Interval.merge([...a]).reduce((sum, one) => sum + (one.end - one.start), 0)
      },
      intersect: { ours: ([a, b]) => TimePeriod.intersect(a, b), luxon: ([a, b]) => common([...a], [...b]) },
      subtract: {
        ours: ([a, b]) => TimePeriod.subtract(a, b),
        luxon: ([a, b]) => Interval.xor([...Interval.merge([...a, ...b]), ...Interval.merge([...b])])
      }
    }).map(([name, steps]) =>
      row(`TimePeriod.${name}, of ${count.toLocaleString("en")} periods`, steps, { inputs: lists(count) })
    )
  )
]
