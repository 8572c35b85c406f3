/** Temporal's values, known by their shape, so that the built-in ones and those of any polyfill serve. */

/** Such as "Duration" for a `Temporal.Duration`. For any other value it is `undefined`. */
export const temporalKindOf = (value: unknown): string | undefined => {
  const tag = (value as { readonly [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag]
  return typeof tag === "string" && tag.startsWith("Temporal.") ? tag.slice("Temporal.".length) : undefined
}

/** What to do with a `PlainDate` or a `PlainDateTime` where an instant is needed. */
export const hintForPlain = (value: unknown): string =>
  /^PlainDate(?:Time)?$/.test(temporalKindOf(value) ?? "")
    ? " (this one has no time zone: call toZonedDateTime(zone) on it)"
    : ""
