import { assertTag } from "../../base/arguments.js"
import { isEarlier, nanosOfDay, type TimeOfDay } from "../timeOfDay/record.js"
import { rangeFromNanos, lengthOf, startOf, type TimeRange } from "./record.js"
import { NANOS_PER_DAY } from "../units.js"

/** The tags are compared here, since four more calls would keep the engine from inlining this into the caller's loop. */
export const hasTime = (range: TimeRange, time: TimeOfDay): boolean => {
  const { start, end, allDay } = range?._tag === "TimeRange" ? range : assertTag(range, "TimeRange")
  const areTimes = time?._tag === "TimeOfDay" && start?._tag === "TimeOfDay" && end?._tag === "TimeOfDay"
  if (!areTimes) [time, start, end].forEach((one) => assertTag(one, "TimeOfDay"))
  const goesOverMidnight = isEarlier(end, start)
  return goesOverMidnight
    ? !isEarlier(time, start) || isEarlier(time, end)
    : allDay || (!isEarlier(time, start) && isEarlier(time, end))
}

export const covers = (range: TimeRange, nanos: number): boolean => {
  const start = startOf(range)
  const end = nanosOfDay(range.end)
  return range.allDay || (start <= end ? nanos >= start && nanos < end : nanos >= start || nanos < end)
}

/**
 * The pieces of the day in which `keep` holds, in the order of their starts. That can change only at an end of one of
 * the two ranges, so those are the only times looked at.
 */
export const combine = (
  a: TimeRange,
  b: TimeRange,
  keep: (inA: boolean, inB: boolean) => boolean
): Array<TimeRange> => {
  const isKept = (nanos: number): boolean => keep(covers(a, nanos), covers(b, nanos))
  const ends = [a, b].flatMap((range) => [startOf(range), (startOf(range) + lengthOf(range)) % NANOS_PER_DAY])
  const edges = [...new Set(ends)].filter((nanos) => isKept(nanos) !== isKept(nanos - 1)).sort((x, y) => x - y)
  if (edges.length === 0) return isKept(0) ? [rangeFromNanos(0, NANOS_PER_DAY)] : []
  return edges.flatMap((edge, index) =>
    isKept(edge) ? [rangeFromNanos(edge, (edges[index + 1] ?? edges[0]! + NANOS_PER_DAY) - edge)] : []
  )
}
