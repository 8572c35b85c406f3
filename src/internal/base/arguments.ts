/** Checks of a pure function's arguments, where a wrong one is the caller's bug. */
import type { Order } from "effect/Order"
import type { Bounds } from "./dual.js"
import { invalid, raise } from "./outcome.js"

/** Stops a JavaScript caller's string or `Date` from being computed with as if it were midnight. */
export const assertTag = <A extends { readonly _tag: string }>(value: A, tag: A["_tag"]): A =>
  value?._tag === tag ? value : raise(invalid("argument", value, `a ${tag}`))

/** The entry of `table` that an option names. */
export const lookupOption = <A extends string | number | boolean>(
  field: string,
  name: string,
  table: Readonly<Record<string, A>>
): A => {
  const entry = typeof name === "string" ? table[name] : undefined
  // What a table inherits, such as its "constructor", is a function or an object.
  const isOwn = entry !== undefined && typeof entry !== "function" && typeof entry !== "object"
  return isOwn ? entry : raise(invalid(field, name, Object.keys(table).join(", ")))
}

const assertBounds = <A>(bounds: Bounds<A>): Bounds<A> =>
  bounds?.minimum && bounds.maximum ? bounds : raise(invalid("bounds", bounds, "{ minimum, maximum }"))

/** The value within the bounds that is nearest to `self`. */
export const clamped = <A>(order: Order<A>, self: A, bounds: Bounds<A>): A => {
  const { minimum, maximum } = assertBounds(bounds)
  if (order(minimum, maximum) > 0) raise(invalid("maximum", maximum, "at least the minimum"))
  return order(self, minimum) < 0 ? minimum : order(self, maximum) > 0 ? maximum : self
}

export const isBetween = <A>(order: Order<A>, self: A, bounds: Bounds<A>): boolean => {
  const { minimum, maximum } = assertBounds(bounds)
  const [toMinimum, toMaximum] = [order(self, minimum), order(self, maximum)]
  return toMinimum >= 0 && toMaximum <= 0
}
