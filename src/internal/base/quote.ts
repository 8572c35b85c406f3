const EXCERPT_LENGTH = 40

const ITEMS_SHOWN = 4

const shown = (value: unknown, depth: number): string => {
  if (Object(value) !== value) return typeof value === "string" ? `"${value.slice(0, EXCERPT_LENGTH)}"` : String(value)
  const kind = Object.prototype.toString.call(value).slice("[object ".length, -1)
  if (kind === "Date") return `Date ${new Date(value as Date).toJSON()}`
  if (kind !== "Object" && kind !== "Array") return kind
  const record = value as Record<PropertyKey, unknown>
  const field = (key: string): unknown => Object.getOwnPropertyDescriptor(record, key)?.value
  if (field("_tag") === "Instant") return `Instant ${new Date(field("epochMilliseconds") as number).toJSON()}`
  if ("~effect/Duration" in record || Symbol.for("effect/Duration") in record) return "Duration"
  const keys = depth > 0 ? Object.keys(record).slice(0, ITEMS_SHOWN) : []
  const items = keys.map((key) => (kind === "Array" ? "" : `${key}: `) + shown(field(key), depth - 1))
  const inside = depth > 0 ? items.join(", ") : "…"
  return kind === "Array" ? `[${inside}]` : `{${inside}}`
}

/** Shows any value in a few characters. It calls neither the value's methods nor the getters of its fields. */
export const describe = (value: unknown): string => {
  try {
    return typeof value === "string" ? value : shown(value, 2)
  } catch {
    return "an unreadable object"
  }
}

/** A short excerpt that is safe in a log line: control, format and line characters are escaped. */
export const quote = (value: unknown): string => {
  const text = describe(value)
  const excerpt = text.length > EXCERPT_LENGTH ? text.slice(0, EXCERPT_LENGTH) + "…" : text
  return (typeof value === "string" ? JSON.stringify(excerpt) : excerpt).replace(
    /[\p{C}\u2028\u2029]/gu,
    (character) => `\\u{${character.codePointAt(0)!.toString(16)}}`
  )
}
