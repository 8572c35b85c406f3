/** This library's values as text, for logs and assertions. */
import * as HashMap from "effect/HashMap"
import * as HashSet from "effect/HashSet"
import { isPlainObject } from "./internal/base/dual.js"
import { formatAnyInstant } from "./internal/calendar/instants.js"
import { isInstant } from "./internal/values/instant/record.js"
import * as OpeningHours from "./OpeningHours.js"
import * as TimeOfDay from "./TimeOfDay.js"
import * as TimeRange from "./TimeRange.js"
import * as TimeValue from "./TimeValue.js"

/**
 * The type of what `readable` returns for an `A`.
 *
 * @category models
 * @example
 * const line: Readable<{ took: TimeValue.TimeValue }> = readable({ took: TimeValue.millis(1500) })
 * line.took // => "1s 500ms"
 */
export type Readable<A> = A extends {
  readonly _tag: "Instant" | "TimeValue" | "TimeOfDay" | "TimeRange" | "TimePattern" | "OpeningHours"
}
  ? string
  : A extends Date | ((...args: never) => unknown)
    ? A
    : A extends ReadonlyMap<infer Key, infer Value>
      ? Map<Readable<Key>, Readable<Value>>
      : A extends ReadonlySet<infer Value>
        ? Set<Readable<Value>>
        : { [Key in keyof A]: Readable<A[Key]> }

/** Nothing, for any other object. So a damaged record keeps its fields, which show what is wrong. */
const textOf = (value: object): string | undefined => {
  if (!Object.hasOwn(value, "_tag")) return undefined
  if (isInstant(value)) return formatAnyInstant(value)
  if (TimeValue.isTimeValue(value)) return TimeValue.formatUnits(value)
  if (TimeOfDay.isTimeOfDay(value)) return TimeOfDay.format(value)
  if (TimeRange.isTimeRange(value)) return TimeRange.format(value)
  const { _tag, source } = value as { readonly _tag: unknown; readonly source?: string }
  if (_tag === "OpeningHours" && OpeningHours.isOpeningHours(value)) return OpeningHours.format(value)
  return _tag === "TimePattern" ? source : undefined
}

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null

/** The properties of an object, without a hash that Effect 3 has cached in it. */
const propertiesOf = (value: object): Array<readonly [PropertyKey, PropertyDescriptor]> =>
  Reflect.ownKeys(value)
    .map((key) => [key, Object.getOwnPropertyDescriptor(value, key)!] as const)
    .filter(([key, { enumerable }]) => enumerable || typeof key === "string")

/** Whether one of our values can be reached from an object. It calls no getter. */
const holdsOurValue = (root: object): boolean => {
  const seen = new Set([root])
  for (const value of seen) {
    if (textOf(value) !== undefined) return true
    if (ArrayBuffer.isView(value)) continue
    const members =
      value instanceof Map || value instanceof Set ? value : propertiesOf(value).map(([, one]) => one.value)
    for (const member of members) if (isObject(member)) seen.add(member)
  }
  return false
}

const copyOf = (value: unknown, copies: Map<object, unknown>): unknown => {
  if (!isObject(value)) return value
  const known = copies.get(value) ?? textOf(value)
  if (known !== undefined) return known
  const copied = (member: unknown): unknown => copyOf(member, copies)
  // A copy is noted before it is filled, since it may hold itself.
  const noted = <Copy>(copy: Copy): Copy => (copies.set(value, copy), copy)

  if (HashMap.isHashMap(value))
    return HashMap.fromIterable(Array.from(value, ([key, one]) => [copied(key), copied(one)]))
  if (HashSet.isHashSet(value)) return HashSet.map(value, copied)
  if (value instanceof Map) {
    const copy = noted(new Map())
    for (const [key, member] of value) copy.set(copied(key), copied(member))
    return copy
  }
  if (value instanceof Set) {
    const copy = noted(new Set())
    for (const member of value) copy.add(copied(member))
    return copy
  }
  // A copy of an instance, such as a `Date` or a `URL`, would lack its private state. So it is made only where needed.
  const prototype: object | null = Object.getPrototypeOf(value)
  const isData = Array.isArray(value) || (isPlainObject(value) && (!prototype || !Object.getPrototypeOf(prototype)))
  if (!isData && !holdsOurValue(value)) return noted(value)
  const copy: object = noted(Object.setPrototypeOf(Array.isArray(value) ? [] : {}, prototype))
  for (const [key, property] of propertiesOf(value))
    Object.defineProperty(copy, key, "value" in property ? { ...property, value: copied(property.value) } : property)
  return copy
}

/**
 * A deep copy in which each of this library's values is its text: ISO 8601 for instants and times, `1h 30m` for spans,
 * and what `format` prints for the others. It looks into arrays, records, maps, sets, and instances such as an `Option`
 * or an error. An instance that holds none of our values is not copied.
 *
 * @category formatting
 * @example
 * const job = { due: yield* SystemClock.now, limit: Option.some(TimeValue.minutes(90)) }
 * readable(job) // => { due: "2026-07-01T10:00:00Z", limit: Option.some("1h 30m") }
 */
export const readable = <A>(value: A): Readable<A> => copyOf(value, new Map()) as Readable<A>
