/** Sees requests to the thread pool, child processes and short timers, through `async_hooks`. */
import { builtinModule } from "./node.js"
import type { Watcher, Work } from "./work.js"

/** The fields that Node gives to the resources below. A hook is called before they are set. */
interface Resource {
  readonly ondone?: unknown
  readonly pid?: number
  readonly hasRef: () => boolean
  readonly _destroyed?: boolean
  readonly _idleTimeout?: number
  readonly _repeat?: number | null
  write: (...args: Array<unknown>) => unknown
}

interface AsyncHooks {
  readonly createHook: (hooks: {
    readonly init: (id: number, type: string, trigger: number, resource: Resource) => void
    readonly before: (id: number) => void
    readonly trackPromises: boolean
  }) => { readonly enable: () => void; readonly disable: () => void }
}

/** Each is over when it calls back, or as soon as `isUnderWay` is false. */
interface Request extends Work {
  readonly isUnderWay?: () => boolean
}

/** A driver sets such a timer to get to its next step. A longer one is a timeout, or a clean-up. */
const LONGEST_TIMER_MILLIS = 20

const isShortTimer = (timer: Resource): boolean =>
  !timer._destroyed && timer.hasRef() && !timer._repeat && (timer._idleTimeout ?? 0) <= LONGEST_TIMER_MILLIS

const requestOf = (type: string, resource: Resource): Request | undefined => {
  switch (type) {
    case "Timeout":
    case "Immediate":
      return { kind: "timer", name: "a real timer", isUnderWay: () => isShortTimer(resource) }
    case "FSREQCALLBACK":
    case "FSREQPROMISE":
    case "FILEHANDLECLOSEREQ":
      return { kind: "file", name: "a request to the file system" }
    case "GETADDRINFOREQWRAP":
    case "GETNAMEINFOREQWRAP":
    case "QUERYWRAP":
      return { kind: "DNS", name: "a DNS lookup" }
    case "PROCESSWRAP":
      return {
        kind: "child process",
        get name() {
          return `the child process ${resource.pid}`
        },
        // One that could not start has no `pid`.
        isUnderWay: () => resource.pid !== undefined && resource.hasRef()
      }
    default:
      // One with no `ondone` is synchronous.
      return type.endsWith("REQUEST") && !type.startsWith("HTTP")
        ? { kind: "crypto", name: "a crypto request", isUnderWay: () => resource.ondone !== undefined }
        : undefined
  }
}

/** These are no work in themselves, but their callbacks are events. */
const STREAM = /^(?:TCP|PIPE|TLS|UDP|WRITE|SHUTDOWN|HTTP|BLOB)/

let isOurOwn = false

/** Runs a function whose timers are the test clock's own, or a scheduler's, and so no work of the program. */
export const unwatched = <A>(run: () => A): A => {
  const outer = isOurOwn
  isOurOwn = true
  try {
    return run()
  } finally {
    isOurOwn = outer
  }
}

export const watchRequests = (): Watcher => {
  const requests = new Map<number, Request>()
  const streams = new Set<number>()
  let events = 0

  /** One handle of zlib serves a whole stream, and each write to it is a request. */
  const watchWrites = (id: number, handle: Resource): void => {
    const { write } = handle
    handle.write = (...args) => {
      requests.set(id, { kind: "zlib", name: "a zlib request" })
      return write.apply(handle, args)
    }
  }

  const hook = builtinModule<AsyncHooks>("async_hooks").createHook({
    init: (id, type, _, resource) => {
      if (isOurOwn || type === "PROMISE" || type === "TickObject") return
      const request = requestOf(type, resource)
      if (request) requests.set(id, request)
      else if (type === "ZLIB") watchWrites(id, resource)
      else if (STREAM.test(type)) streams.add(id)
    },
    before: (id) => {
      if (requests.size + streams.size === 0) return
      const request = requests.get(id)
      if (request) requests.delete(id)
      if (request ? request.kind !== "timer" : streams.has(id)) events++
    },
    trackPromises: false
  })
  hook.enable()

  return {
    collect: (into) => {
      if (requests.size === 0) return
      for (const [id, request] of requests) {
        if (request.isUnderWay?.() ?? true) into.push(request)
        else requests.delete(id)
      }
    },
    events: () => events,
    stop: () => hook.disable()
  }
}
