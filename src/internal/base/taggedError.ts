import type { YieldableError } from "effect/Cause"
import * as Data from "effect/Data"

/** A property that is worked out when read, and that tools can still overwrite. */
const computed = <Self extends object>(key: string, get: (this: Self) => string): PropertyDescriptor => ({
  get,
  set(this: Self, value: string) {
    Object.defineProperty(this, key, { value, writable: true, configurable: true })
  }
})

/**
 * A base class with the prototype of `Data.TaggedError`, whose constructor it never calls: that one captures a stack,
 * at many times the cost of a parse. Instances are yieldable and `instanceof Error`.
 */
export const taggedError = <Tag extends string, Fields extends object>(
  tag: Tag,
  message: (fields: Fields) => string
): new (fields: Fields) => YieldableError & { readonly _tag: Tag } & Fields => {
  function Base(this: { _tag: Tag }, fields: Fields): void {
    Object.assign(this, fields)._tag = tag
  }
  Base.prototype = Object.create(Data.TaggedError(tag).prototype, {
    message: computed("message", function (this: Fields) {
      return message(this)
    }),
    stack: computed("stack", Error.prototype.toString),
    toJSON: {
      value(this: Error) {
        return { ...this, message: this.message }
      }
    }
  })
  return Base as never
}
