/** The decoded side of a schema: one of the values. */
import * as TimeOfDay from "../../TimeOfDay.js"
import { atNanos } from "../values/timeOfDay/record.js"
import * as TimeRange from "../../TimeRange.js"
import { rangeFromNanos } from "../values/timeRange/record.js"
import * as TimeValue from "../../TimeValue.js"
import { timeValue } from "../values/timeValue/record.js"
import { NANOS_PER_DAY, NANOS_PER_MILLI, NANOS_PER_MINUTE, NANOS_PER_SECOND } from "../values/units.js"
import type { Shape } from "./shape.js"

/** An arbitrary that belongs to no library: draw an integer from each range, and build the value from them. */
export interface ArbitrarySpec<A> {
  readonly ranges: ReadonlyArray<readonly [min: number, max: number]>
  readonly build: (integers: ReadonlyArray<number>) => A
}

export interface ValueType<A> {
  readonly name: string
  readonly is: (input: unknown) => input is A
  readonly equals: (a: A, b: A) => boolean
  readonly format: (value: A) => string
  readonly arbitrary: ArbitrarySpec<A>
  /** The record as JSON holds it. */
  readonly record: Shape
  /** If the record has an older form, this brings that up to date. */
  readonly ofRecord?: (record: never) => A
  /** If the values can be between two bounds, what lies on that scale. */
  readonly scale?: "time of day" | "span" | "instant"
  /** If the encoding does not hold every value, this returns a near one that it holds. */
  readonly narrow?: (value: A) => A
}

/** One value in three is one of `edges`. */
const withEdges = <A>(edges: ReadonlyArray<A>, { ranges, build }: ArbitrarySpec<A>): ArbitrarySpec<A> => ({
  ranges: [[0, 3 * edges.length - 1], ...ranges],
  build: ([choice, ...integers]) => edges[choice!] ?? build(integers)
})

const STEPS = [NANOS_PER_MINUTE, NANOS_PER_SECOND, NANOS_PER_MILLI, 1]

/** Round times are as likely as ones with nanoseconds. */
const coarsened = (nanos: number, step: number): number => nanos - (nanos % STEPS[step]!)

const upTo = (maximum: number, minimum: number = 0): Shape => ({ type: "integer", minimum, maximum })

export const timeOfDayType = (): ValueType<TimeOfDay.TimeOfDay> => ({
  name: "TimeOfDay",
  scale: "time of day",
  is: TimeOfDay.isTimeOfDay,
  equals: TimeOfDay.Equivalence,
  format: TimeOfDay.format,
  arbitrary: withEdges([0, 1, NANOS_PER_DAY / 2 - 1, NANOS_PER_DAY / 2, -NANOS_PER_SECOND, -1].map(atNanos), {
    ranges: [
      [0, STEPS.length - 1],
      [0, NANOS_PER_DAY - 1]
    ],
    build: ([step, nanos]) => atNanos(coarsened(nanos!, step!))
  }),
  record: {
    type: "object",
    fields: {
      _tag: { type: "tag", tag: "TimeOfDay" },
      hour: upTo(23),
      minute: upTo(59),
      second: upTo(59),
      millisecond: upTo(999),
      microsecond: upTo(999),
      nanosecond: upTo(999)
    }
  }
})

const signed = (limit: "minimum" | "maximum"): object => ({
  type: "object",
  properties: { seconds: { type: "integer", [limit]: 0 }, microseconds: { type: "integer", [limit]: 0 } }
})

export const timeValueType = (): ValueType<TimeValue.TimeValue> => ({
  name: "TimeValue",
  scale: "span",
  is: TimeValue.isTimeValue,
  equals: TimeValue.Equivalence,
  format: TimeValue.format,
  arbitrary: withEdges(
    [...[0, 1, -1, 999_999, -999_999].map(TimeValue.micros), TimeValue.minValue, TimeValue.maxValue],
    {
      ranges: [
        [0, 1],
        [0, 53],
        [0, Number.MAX_SAFE_INTEGER],
        [0, 999_999]
      ],
      // Drawing the number of bits first makes every magnitude as likely as any other.
      build: ([negative, bits, seconds, micros]) =>
        (negative ? TimeValue.negate : TimeValue.abs)(timeValue(seconds! % 2 ** bits!, micros!))
    }
  ),
  record: {
    type: "object",
    fields: {
      _tag: { type: "tag", tag: "TimeValue" },
      seconds: upTo(Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER),
      microseconds: upTo(999_999, -999_999)
    },
    also: { anyOf: [signed("minimum"), signed("maximum")] }
  }
})

export const timeRangeType = (): ValueType<TimeRange.TimeRange> => {
  const half = NANOS_PER_DAY / 2
  const { record } = timeOfDayType()
  return {
    name: "TimeRange",
    is: TimeRange.isTimeRange,
    equals: TimeRange.Equivalence,
    format: TimeRange.format,
    arbitrary: withEdges(
      [
        rangeFromNanos(0, 0),
        TimeRange.allDay,
        rangeFromNanos(half, half),
        rangeFromNanos(0, 1),
        rangeFromNanos(1, NANOS_PER_DAY - 1),
        rangeFromNanos(-1, 2)
      ],
      {
        ranges: [
          [0, STEPS.length - 1],
          [0, NANOS_PER_DAY - 1],
          [0, NANOS_PER_DAY - 1]
        ],
        build: ([step, start, length]) => rangeFromNanos(coarsened(start!, step!), coarsened(length!, step!))
      }
    ),
    record: {
      type: "object",
      fields: { _tag: { type: "tag", tag: "TimeRange" }, start: record, end: record, allDay: { type: "boolean" } }
    }
  }
}
