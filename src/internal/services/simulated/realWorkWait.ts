/** Makes simulated time stand still while real work is under way, and gives up on work that does not end. */
import * as TimeValue from "../../../TimeValue.js"
import { type Detector, realMillis, type Work } from "../realWork/detector.js"
import { afterRealMillis, afterRealPoll } from "./realTime.js"
import type { Task } from "./task.js"

/** How long one call of `TestTime` waits, and where its warnings go. */
export interface Patience {
  readonly stuckAfter: TimeValue.TimeValue | "forever"
  readonly warn: (message: string) => void
}

export interface RealWorkWait {
  /** Whether time may move. If not, `lookAgain` is called soon. */
  readonly isOver: (patience: Patience) => boolean
  readonly isWaiting: () => boolean
}

const POLL_MILLIS = 1

/** A longer gap between two looks means that this thread was busy, which is not waiting. */
const LONGEST_POLL_MILLIS = 25

/** An event may cause another in the next turn, as a close does. So this many turns with none must pass. */
const QUIET_TURNS = 3

/** Work that has been given up may go on causing events. */
const MAX_TURNS = 50

/** Work that starts more of its kind, without end, gets this many times `stuckAfter`. Timers do so most often, and get one. */
const PATIENCE_WITH_CHAINS = 5

const ADVICE = "If it is only slow, wrap it in TestTime.hold, or raise stuckAfter."

export const makeRealWorkWait = (detector: Detector, lookAgain: (isAtWork: boolean) => void): RealWorkWait => {
  /** The real milliseconds for which each piece of work has stopped time, and each kind since time last moved. */
  const waitedFor = new WeakMap<Work, number>()
  const waitedForKind = new Map<Work["kind"], number>()
  const givenUp = new WeakSet<Work>()
  const kindsGivenUp = new Set<Work["kind"]>()
  let lastLook: number | undefined
  let seenEvents = detector.events()
  let quietTurns = QUIET_TURNS
  let turns = 0
  let isWaiting = false

  const counts = (work: Work): boolean => !givenUp.has(work) && !kindsGivenUp.has(work.kind)

  const giveUpWhatIsOverdue = (underWay: ReadonlyArray<Work>, { stuckAfter, warn }: Patience): void => {
    const now = realMillis()
    const millis = Math.min(now - (lastLook ?? now), LONGEST_POLL_MILLIS)
    lastLook = now
    const limit = stuckAfter === "forever" ? Infinity : TimeValue.toMillis(stuckAfter)
    const stopped = (what: string, forMillis: number): string =>
      `Simulated time has stood still for ${TimeValue.formatUnits(TimeValue.millis(forMillis))} of real time, for ${what}.`

    const overdue = new Set<string>()
    for (const work of underWay) {
      const waited = (waitedFor.get(work) ?? 0) + millis
      waitedFor.set(work, waited)
      if (waited < Math.min(work.graceMillis ?? limit, limit)) continue
      givenUp.add(work)
      if (work.graceMillis === undefined) overdue.add(work.name)
    }
    if (overdue.size > 0) warn(`${stopped([...overdue].join(" and "), limit)} It now goes on without that. ${ADVICE}`)

    for (const kind of new Set(underWay.filter(counts).map((work) => work.kind))) {
      const waited = (waitedForKind.get(kind) ?? 0) + millis
      const chainLimit = kind === "timer" ? limit : limit * PATIENCE_WITH_CHAINS
      waitedForKind.set(kind, waited)
      if (waited < chainLimit) continue
      kindsGivenUp.add(kind)
      warn(`${stopped(`${kind} work that keeps starting more`, chainLimit)} It no longer waits for any. ${ADVICE}`)
    }
  }

  const lookAgainAfter = (wait: (task: Task) => unknown, isAtWork: boolean): false => {
    if (isWaiting) return false
    isWaiting = true
    wait(() => {
      isWaiting = false
      quietTurns++
      lookAgain(isAtWork)
    })
    return false
  }

  return {
    isOver: (patience) => {
      const all = detector.underWay()
      const underWay = all.length > 0 ? all.filter(counts) : all
      const events = detector.events()
      if (events !== seenEvents || underWay.length > 0) quietTurns = 0
      seenEvents = events
      if (underWay.length > 0) {
        turns = 0
        giveUpWhatIsOverdue(underWay, patience)
        return lookAgainAfter((task) => afterRealMillis(POLL_MILLIS, task), true)
      }
      lastLook = undefined
      if (quietTurns < QUIET_TURNS && turns++ < MAX_TURNS) return lookAgainAfter(afterRealPoll, false)
      quietTurns = QUIET_TURNS
      turns = 0
      if (waitedForKind.size > 0) waitedForKind.clear()
      return true
    },
    isWaiting: () => isWaiting || quietTurns < QUIET_TURNS
  }
}
