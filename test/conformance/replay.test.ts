import { readFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { ace } from "./acePeer.js"
import { type Case, compare, recordingOf } from "./peer.js"
import { qt } from "./qtPeer.js"

describe.each([qt, ace])("the recording of $library", (peer) => {
  const rows = readFileSync(recordingOf(peer), "utf8")
    .split("\n")
    .slice(1, -1)
    .map((line): [Case, string] => [line.split("\t").slice(1), line.split("\t")[0]])

  it("has no unexplained difference", () => {
    expect(rows.length).toBeGreaterThan(1000)
    expect(compare(peer, rows).unexplained).toEqual([])
  })

  it("would show one", () => {
    const spoilt = rows
      .filter(([[operation]]) => operation === "compare")
      .map(([question]): [Case, string] => [question, "11111"])
    expect(compare(peer, spoilt).unexplained).toHaveLength(spoilt.length)
    expect(spoilt).not.toEqual([])
  })
})
