// A case gives every library the same inputs, in that library's own form, and a way to compare the results.
process.env.TZ = "UTC"

export const COUNT = 1024
export const ZONE = "Europe/Berlin"

/** Spread evenly over `0..limit`, in no order. */
export const spread = (limit, salt, length = COUNT) =>
  Array.from({ length }, (_, index) => Math.floor((((index + salt) * 0.618_033_988_749_895) % 1) * limit))

/** Epoch milliseconds over the three years from 2025. */
export const instants = spread(3 * 365 * 864e5, 6).map((millis) => Date.UTC(2025, 0) + millis)

/** Flat strings, as they come from a file or a socket. */
export const fresh = (texts) => JSON.parse(JSON.stringify(texts))

/** A contender: `step` takes each of the inputs, and `key` makes one of its results comparable. */
export const each = (inputs, step, key = String) => ({ inputs, step, key, kind: "sync" })
export const eachInFiber = (inputs, step, key = String) => ({ inputs, step, key, kind: "fiber" })
export const eachInAsyncFiber = (inputs, step, key = String) => ({ inputs, step, key, kind: "asyncFiber" })
export const eachAwaited = (inputs, step, key = String) => ({ inputs, step, key, kind: "promise" })

/** The runtime's own Temporal as a peer, where there is one. */
export const native = (contender) => (globalThis.Temporal ? { Temporal: contender(globalThis.Temporal) } : {})

export const fromFields = ({ hour, minute, second, millisecond }) =>
  ((hour * 60 + minute) * 60 + second) * 1000 + millisecond

/** Writes each item in one of several ways. The way changes from item to item, in no order that a processor can learn. */
export const mixed = (items, ways) => {
  const picks = spread(ways.length * 977, 11, items.length)
  return items.map((item, index) => ways[picks[index] % ways.length](item))
}

export const millisOf = (instant) => instant.epochMilliseconds
