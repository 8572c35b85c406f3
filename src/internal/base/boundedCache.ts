import { isError } from "./outcome.js"

/** Keeps up to `limit` results of `compute`, dropping the oldest first. Errors are not kept. */
export const boundedCache = <Key, Value>(limit: number, compute: (key: Key) => Value): ((key: Key) => Value) => {
  const entries = new Map<Key, Value>()
  return (key) => {
    const known = entries.get(key)
    if (known !== undefined) return known
    const value = compute(key)
    if (!isError(value)) {
      if (entries.size >= limit) entries.delete(entries.keys().next().value as Key)
      entries.set(key, value)
    }
    return value
  }
}

/** Puts off making a table until it is first used, so that importing a module does no work. */
export const once = <Value extends object>(make: () => Value): (() => Value) => {
  let value: Value | undefined
  return () => (value ??= make())
}
