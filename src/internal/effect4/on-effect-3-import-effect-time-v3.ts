/**
 * All that only Effect 4 has. Beside Effect 3 no code of ours gets to run, but the loader's error names the file whose
 * import failed, and this file's name is the cure.
 */
export { done, TimeoutError } from "effect/Cause"
export { fromInputUnsafe as durationFromInput } from "effect/Duration"
export { withFiber } from "effect/Effect"
export { transform, transformEffect } from "effect/SchemaGetter"
export { Composite, InvalidValue, Pointer } from "effect/SchemaIssue"
export { decodeUnknownEffect } from "effect/SchemaParser"
export { makeUnsafe as makeSemaphore } from "effect/Semaphore"
