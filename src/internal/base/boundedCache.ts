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

/** Keeps the last result of `compute`, for a key that seldom changes. That is quicker than any map. */
export const keepingLast = <Key extends object, Value>(compute: (key: Key) => Value): ((key: Key) => Value) => {
  let lastKey: Key | undefined
  let lastValue: Value
  return (key) => {
    if (key !== lastKey) {
      lastValue = compute(key)
      lastKey = key
    }
    return lastValue
  }
}
