/**
 * All that only Effect 3 has. Beside Effect 4 no code of ours gets to run, but the loader's error names the file whose
 * import failed, and this file's name is the cure.
 */
export { TimeoutException } from "effect/Cause"
export { InvalidData } from "effect/ConfigError"
export { decode as durationFromInput } from "effect/Duration"
export { left, right } from "effect/Either"
export { currentContext, currentScheduler, unsafeMake as makeFiberRef } from "effect/FiberRef"
export * as ParseResult from "effect/ParseResult"
export { runFork } from "effect/Runtime"
export { done } from "effect/ScheduleDecision"
export { start as intervalsStart } from "effect/ScheduleIntervals"
export { makeBatched as makeBatchedScheduler, MixedScheduler } from "effect/Scheduler"
