export * as HumanSpan from "../HumanSpan.js"
export * as HumanTime from "../HumanTime.js"
export * as Instant from "../Instant.js"
export * as TimeCodec from "../TimeCodec.js"
export * as TimePattern from "../TimePattern.js"
export {
  InvalidTimeError,
  TimeDecodeError,
  TimeOverflowError,
  TimeParseError,
  TimePatternError,
  TimeZoneError
} from "../internal/base/errors.js"
export * as TimeOfDay from "../TimeOfDay.js"
export * as TimePeriod from "../TimePeriod.js"
export * as TimeRange from "../TimeRange.js"
export * as TimeValue from "../TimeValue.js"
export * as OpeningHours from "../OpeningHours.js"
export * as Daily from "../Daily.js"
export * as Stopwatch from "./Stopwatch.js"
export * as SystemClock from "./SystemClock.js"
export * as TimeBudget from "./TimeBudget.js"
export * as TimeConfig from "./TimeConfig.js"
export * as TimeSchema from "./TimeSchema.js"
export { type Readable, readable } from "../readable.js"
