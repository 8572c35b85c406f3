/** Sees the real work of this process: files, sockets, child processes and the like. Only Node shows any. */
import { isNode } from "./node.js"
import { watchPromises } from "./promises.js"
import { watchRequests } from "./requests.js"
import { watchSockets } from "./sockets.js"
import type { Watcher, Work } from "./work.js"

export { realMillis } from "./node.js"
export { unwatched } from "./requests.js"
export type { Work }

export interface Detector {
  readonly underWay: () => ReadonlyArray<Work>
  /** A count that changes with each event of I/O. Read it after `underWay`. */
  readonly events: () => number
  /** Call it once. The last of the detectors that are in use takes all hooks and wrappers away. */
  readonly stop: () => void
}

// Layers that are alive together share one set of watchers, since those wrap the same methods.
let watchers: ReadonlyArray<Watcher> = []
let users = 0

export const startDetector = (): Detector => {
  if (users++ === 0 && isNode()) watchers = [watchRequests(), watchSockets(), watchPromises()]
  return {
    underWay: () => {
      const work: Array<Work> = []
      for (const watcher of watchers) watcher.collect(work)
      return work
    },
    events: () => watchers.reduce((sum, watcher) => sum + watcher.events(), 0),
    stop: () => {
      if (--users > 0) return
      for (const watcher of watchers) watcher.stop()
      watchers = []
    }
  }
}
