// Each release in the git history runs beside today's code. What it answered must still be the answer.
import { Effect, Exit } from "effect"
import * as today from "effect-time"
import { isDeepStrictEqual } from "node:util"
import { beforeAll, describe, expect, it } from "vitest"
import { callWithOptions, OPTIONS, refusesOtherKeys, UNRELATED_KEYS } from "../base/optionNames.js"
import { cases, settled } from "../base/outcomes.js"
import { typedWeek } from "../hours/parse/typedWeeks.js"
import { random as seeded } from "../support/random.js"
import { COMMITS, loadRelease } from "./releases.js"

const random = seeded(42)
const TYPED = Array.from({ length: 12_000 }, () => typedWeek(random))

const weekOf = (library, text: string, options: object) => {
  const exit: any = Effect.runSyncExit(library.OpeningHours.parse(text, { zone: "UTC", ...options }))
  return Exit.isSuccess(exit) ? (exit.value as any).week : undefined
}

interface Change {
  text: string
  strict: boolean
  meant: Array<Array<{ start: number; end: number }>>
  before: Change["meant"]
}

const isRefusal = (result) => result instanceof Error || /^None$|Error$/.test(result?._tag)

/** All of a pattern but its source is private. */
const shown = (result) => JSON.stringify(result, (_, value) => (value?._tag === "TimePattern" ? value.source : value))

const isMisread = ({ before, meant }: Change) => !isDeepStrictEqual(before, meant)

const isShortMorning = (day) => day.length === 1 && day[0].start % 60 === 0 && day[0].end % 60 === 0 && day[0].end < 720

/** The only changes that are allowed. */
const CORRECTIONS: Record<string, (change: Change) => boolean> = {
  "an afternoon without PM was read as a morning or a night": (change) =>
    isMisread(change) && !/[ap]m\b|\b(?:1[3-9]|2\d)\b/.test(change.text),
  'in "9-17 Mo-Fr, Su closed" the times were taken for every day': (change) =>
    isMisread(change) && /^\d.*closed$/.test(change.text),
  'bare hours on six or seven days, as in "Daily 7-11", are ambiguous to strict': ({ strict, before }) =>
    strict && before.filter(isShortMorning).length >= 6
}

describe.each(COMMITS)("release %s", (commit) => {
  let release
  beforeAll(async () => {
    release = await loadRelease(commit)
  })

  it.for([false, true])("typed hours keep their meaning (strict: %s)", (strict, test) => {
    // The first release had no opening hours, and the second no `strict`.
    if (COMMITS.indexOf(commit) < (strict ? 2 : 1)) return test.skip()
    const broken: Array<string> = []
    let count = 0
    for (const { text, locale, week: meant } of TYPED) {
      const before = weekOf(release, text, { locale, strict })
      if (!before) continue
      count++
      if (isDeepStrictEqual(weekOf(today, text, { locale, strict }), before)) continue
      const change = { text, strict, meant, before }
      if (!Object.values(CORRECTIONS).some((applies) => applies(change))) broken.push(text)
    }
    expect([broken.length, ...broken.slice(0, 25)]).toEqual([0])
    expect(count).toBeGreaterThan(TYPED.length / 5)
  })

  it("options with unrelated keys give the same result", async () => {
    const broken: Array<string> = []
    let count = 0
    for (const [functions, position] of OPTIONS) {
      for (const [name, fn, call] of cases.filter(([one]) => functions.test(one))) {
        const [moduleName, functionName] = name.split(".")
        const released = release[moduleName]?.[functionName]
        for (const keys of released && !refusesOtherKeys(name) ? UNRELATED_KEYS : []) {
          const before = await settled(() => callWithOptions(released, call, position, keys), release.TestTime)
          if (isRefusal(before)) continue
          count++
          const now = await settled(() => callWithOptions(fn, call, position, keys))
          if (shown(now) !== shown(before)) broken.push(`${name} ${Object.keys(keys)}`)
        }
      }
    }
    expect([broken.length, ...broken.slice(0, 10)]).toEqual([0])
    expect(count).toBeGreaterThan(100)
  })
})
