import type { Random } from "../support/random.js"

/** A question for a driver: an operation and its arguments. */
export type Case = Array<string>

export interface Peer {
  readonly name: string
  /** The pkg-config name of the library. */
  readonly library: string
  readonly generate: (random: Random) => Case
  /** Our answer, in the driver's words. */
  readonly ours: (question: Case) => string
  /** The kind of a difference in which the library is the one that is wrong. Each is listed in the migration guide. */
  readonly explain: (question: Case, theirs: string, ours: string) => string | undefined
}

export const compare = (peer: Peer, rows: Array<[Case, string]>) => {
  const explained: Record<string, number> = {}
  const unexplained: Array<string> = []
  for (const [question, theirs] of rows) {
    const ours = peer.ours(question)
    if (ours === theirs) continue
    const kind = peer.explain(question, theirs, ours)
    if (kind) explained[kind] = (explained[kind] ?? 0) + 1
    else unexplained.push(JSON.stringify({ question, theirs, ours }))
  }
  return { explained, unexplained }
}

export const comparisons = (module, a, b) =>
  ["equals", "isLessThan", "isLessThanOrEqualTo", "isGreaterThan", "isGreaterThanOrEqualTo"]
    .map((name) => Number(module[name](a, b)))
    .join("")

export const recordingOf = (peer: Peer) => new URL(`${peer.name}.recording.tsv`, import.meta.url)
