const EXCERPT_LENGTH = 40

/** Names any value in a few characters, without running code that the value brings along. */
export const describe = (value: unknown): string => (Object(value) === value ? `[${typeof value}]` : String(value))

/** A short excerpt that is safe in a log line: control, format and line characters are escaped. */
export const quote = (value: unknown): string => {
  const text = describe(value)
  const excerpt = text.length > EXCERPT_LENGTH ? text.slice(0, EXCERPT_LENGTH) + "…" : text
  return typeof value === "string"
    ? JSON.stringify(excerpt).replace(/[\p{C}\u2028\u2029]/gu, (c) => `\\u{${c.codePointAt(0)!.toString(16)}}`)
    : excerpt
}
