/**
 * Import this once in a program to make `Instant` a type of its own, so that the compiler refuses an instant where a
 * span is expected, and the reverse. It does nothing at run time.
 */
declare global {
  interface EffectTimeSettings {
    readonly strictInstants: true
  }
}

// oxlint-disable-next-line unicorn/require-module-specifiers -- Only a module can declare a global.
export {}
