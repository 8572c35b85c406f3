/** The fibers that sleep on simulated time, in a binary heap: ordered by due time, and then by arrival. */

export interface Sleeper {
  readonly nanos: bigint
  readonly dueNanos: bigint
  readonly arrival: number
  /** Whether a step of the wall clock or a new zone wakes it too. */
  readonly endsOnChange: boolean
  readonly resume: () => void
  /** Its place in the heap, or -1. */
  index: number
}

export const wakingOrder = (a: Sleeper, b: Sleeper): number =>
  a.dueNanos < b.dueNanos ? -1 : a.dueNanos > b.dueNanos ? 1 : a.arrival - b.arrival

const put = (heap: Array<Sleeper>, sleeper: Sleeper, index: number): void => {
  heap[index] = sleeper
  sleeper.index = index
}

/** Puts a sleeper into the hole at `index`, or as far above or below it as the order asks. */
const siftFrom = (heap: Array<Sleeper>, sleeper: Sleeper, index: number): void => {
  while (index > 0 && wakingOrder(sleeper, heap[(index - 1) >> 1]!) < 0) {
    put(heap, heap[(index - 1) >> 1]!, index)
    index = (index - 1) >> 1
  }
  for (let child = 2 * index + 1; child < heap.length; child = 2 * index + 1) {
    if (child + 1 < heap.length && wakingOrder(heap[child + 1]!, heap[child]!) < 0) child++
    if (wakingOrder(sleeper, heap[child]!) < 0) break
    put(heap, heap[child]!, index)
    index = child
  }
  put(heap, sleeper, index)
}

export const addSleeper = (heap: Array<Sleeper>, sleeper: Sleeper): void => siftFrom(heap, sleeper, heap.length)

export const removeSleeper = (heap: Array<Sleeper>, sleeper: Sleeper): void => {
  if (sleeper.index < 0) return
  const last = heap.pop()!
  if (last !== sleeper) siftFrom(heap, last, sleeper.index)
  sleeper.index = -1
}
