/** One piece of real work that is under way. It is the same object for as long as it lasts. */
export interface Work {
  readonly kind: "file" | "DNS" | "crypto" | "zlib" | "socket" | "child process" | "timer" | "import" | "WebAssembly"
  /** For a warning, such as "a request to 127.0.0.1:5432". */
  readonly name: string
  /** If it may be no work at all, it is waited for only this long, and gets no warning. */
  readonly graceMillis?: number
}

/** What watches one source of real work. */
export interface Watcher {
  /** Adds what is under way to a list. */
  readonly collect: (into: Array<Work>) => void
  /** A count that changes with each event after which more may follow in the next turn of the event loop. */
  readonly events: () => number
  readonly stop: () => void
}
