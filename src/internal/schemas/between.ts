/** `TimeSchema.between`, as a check that belongs to no schema library. */
import type { Order } from "effect/Order"
import * as TimeOfDay from "../../TimeOfDay.js"
import * as TimeValue from "../../TimeValue.js"
import { assertOptions } from "../base/options.js"
import { invalid, isError, orThrow, raise } from "../base/outcome.js"
import { formatAnyInstant } from "../calendar/instants.js"
import { atEpochMicros, epochMicrosOf } from "../values/instant/arithmetic.js"
import { type InstantInput, isInstantInput, toInstant } from "../values/instant/input.js"
import { type Instant, orderOfInstants } from "../values/instant/record.js"
import { atNanos, nanosOfDay } from "../values/timeOfDay/record.js"
import { type Input, toSpan } from "../values/timeValue/input.js"
import { instantType } from "./instants.js"
import { type ArbitrarySpec, timeOfDayType, timeValueType, type ValueType } from "./valueTypes.js"

/** Both ends are included, and either may be left out. */
export interface OptionalBounds<A> {
  readonly minimum?: A | undefined
  readonly maximum?: A | undefined
}

/** The annotation under which our schemas keep their `ValueType`. */
export const VALUE_TYPE: unique symbol = /* @__PURE__ */ Symbol.for("effect-time/TimeSchema/valueType")

/** How to read, compare, count and print the values of one kind. */
interface Scale<A> {
  readonly noun: string
  readonly boundOf: (field: string, input: never) => A | Error
  readonly order: Order<A>
  readonly toCount: (value: A) => bigint
  readonly ofCount: (count: bigint) => A
  readonly show: (value: A) => string
}

const scaleOf = <A>({ scale }: ValueType<A>): Scale<A> => {
  const ofTimes: Scale<TimeOfDay.TimeOfDay> = {
    noun: "a time",
    boundOf: (field, time: TimeOfDay.TimeOfDay) =>
      TimeOfDay.isTimeOfDay(time) ? time : invalid(field, time, "a TimeOfDay"),
    order: TimeOfDay.Order,
    toCount: (time) => BigInt(nanosOfDay(time)),
    ofCount: (nanos) => atNanos(Number(nanos)),
    show: TimeOfDay.format
  }
  const ofSpans: Scale<TimeValue.TimeValue> = {
    noun: "a span",
    boundOf: (field, span: Input) => toSpan(field, span),
    order: TimeValue.Order,
    toCount: TimeValue.toMicros,
    ofCount: TimeValue.micros,
    show: TimeValue.formatUnits
  }
  const ofInstants: Scale<Instant> = {
    noun: "an instant",
    boundOf: (field, instant: InstantInput) => toInstant(instant, field),
    order: orderOfInstants,
    toCount: epochMicrosOf,
    ofCount: atEpochMicros,
    show: formatAnyInstant
  }
  const found = scale && { "time of day": ofTimes, span: ofSpans, instant: ofInstants }[scale]
  return (found ?? raise(invalid("schema", "another kind", "one of a time of day, a span or an instant"))) as never
}

/** One value in this many is the minimum, and one the maximum. */
const SHARE_OF_EACH_END = 10

/** More microseconds than lie between any two spans. */
const MAX_DISTANCE = 2n ** 75n

/** The arbitrary of a value type, with each value that is out of bounds moved into them. */
export const arbitraryWithin = <A>(
  valueType: ValueType<A>,
  { minimum, maximum }: OptionalBounds<A>
): ArbitrarySpec<A> => {
  const { arbitrary, narrow = (value) => value } = valueType
  if (minimum === undefined && maximum === undefined) return arbitrary
  const { order, toCount, ofCount } = scaleOf(valueType)
  const isWithin = (value: A): boolean => order(value, minimum ?? value) >= 0 && order(value, maximum ?? value) <= 0
  const folded = (value: A): A => {
    if (isWithin(value)) return value
    // With one bound, a span is mirrored in it. A time or an instant might then leave its own range.
    const bound = (minimum ?? maximum)!
    if (minimum === undefined || maximum === undefined)
      return valueType.scale === "span" ? ofCount(2n * toCount(bound) - toCount(value)) : bound
    const length = toCount(maximum) - toCount(minimum) + 1n
    return ofCount(toCount(minimum) + (((toCount(value) % length) + length) % length))
  }
  /** A value within the bounds that the encoding holds, sought in ever longer steps to one side. */
  const heldNear = (value: A, side: bigint): A | undefined => {
    for (let distance = side; distance * side < MAX_DISTANCE; distance *= 2n) {
      const held = narrow(ofCount(toCount(value) + distance))
      if (isWithin(held)) return held
    }
    return [minimum, maximum].map((bound) => bound && narrow(bound)).find((held) => held && isWithin(held))
  }
  return {
    ranges: [[0, SHARE_OF_EACH_END - 1], ...arbitrary.ranges],
    build: ([choice, ...integers]) => {
      const value = [minimum, maximum][choice!] ?? folded(arbitrary.build(integers))
      return isWithin(narrow(value)) ? narrow(value) : (heldNear(value, 1n) ?? heldNear(value, -1n) ?? value)
    }
  }
}

export interface BoundsCheck<A> extends OptionalBounds<A> {
  readonly order: Order<A>
  /** Such as "a span from 1m to 1h". */
  readonly expected: string
  /** The message for a value that is out of bounds. */
  readonly problemOf: (value: A) => string | undefined
  readonly valueType: ValueType<A>
}

/** For a schema that is not ours, the bounds must show what its values are. */
const valueTypeOfBounds = ({
  minimum,
  maximum
}: OptionalBounds<unknown>): ValueType<TimeOfDay.TimeOfDay> | ValueType<TimeValue.TimeValue> | ValueType<Instant> => {
  const bound = minimum ?? maximum
  if (TimeOfDay.isTimeOfDay(bound)) return timeOfDayType()
  return isInstantInput(bound as InstantInput) ? instantType(1) : timeValueType()
}

/** Throws for a bound of the wrong kind, and for bounds the wrong way round. */
export const boundsCheck = <A>(
  bounds: OptionalBounds<unknown>,
  annotated: ValueType<A> | undefined
): BoundsCheck<A> => {
  if (typeof bounds !== "object" || bounds === null) raise(invalid("bounds", bounds, "{ minimum, maximum }"))
  const valueType = annotated?.arbitrary ? annotated : (valueTypeOfBounds(bounds) as unknown as ValueType<A>)
  const { noun, boundOf, order, show } = scaleOf(valueType)
  const isBound = (input: never): boolean => !isError(boundOf("bound", input))
  assertOptions(bounds, { minimum: isBound, maximum: isBound })
  const [minimum, maximum] = (["minimum", "maximum"] as const).map((field): A | undefined =>
    bounds[field] === undefined ? undefined : orThrow(boundOf(field, bounds[field] as never))
  )
  if (!minimum && !maximum) raise(invalid("bounds", bounds, "a minimum, a maximum or both"))
  if (minimum && maximum && order(minimum, maximum) > 0)
    raise(invalid("maximum", show(maximum), "at least the minimum"))

  const [from, to] = [minimum && show(minimum), maximum && show(maximum)]
  const expected = `${noun} ${from && to ? `from ${from} to ${to}` : from ? `from ${from} on` : `up to ${to}`}`
  return {
    minimum,
    maximum,
    order,
    expected,
    problemOf: (value) =>
      order(value, minimum ?? value) < 0 || order(value, maximum ?? value) > 0
        ? `Expected ${expected}, got ${show(value)}`
        : undefined,
    valueType
  }
}
