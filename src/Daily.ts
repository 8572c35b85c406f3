/**
 * Something at the same local time every day, through daylight saving time (DST) transitions. A time is a `TimeOfDay`, or
 * a literal such as `"02:30"`, which the compiler checks.
 */
export type { Weekday } from "./internal/calendar/occurrences.js"
export {
  dateAt,
  dateAtUnsafe,
  onDate,
  onDateUnsafe,
  timeOfDayAt,
  timeOfDayAtUnsafe
} from "./internal/services/daily/conversions.js"
export type { Options } from "./internal/services/daily/options.js"
export { next, previous, sleepUntil, stream, type StreamOptions } from "./internal/services/daily/queries.js"
export { run, type RunOptions } from "./internal/services/daily/run.js"
