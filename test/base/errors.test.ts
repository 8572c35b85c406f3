import { outcome } from "#major"
import { Cause, Effect } from "effect"
import {
  InvalidTimeError,
  TimeDecodeError,
  TimeOfDay,
  TimeOverflowError,
  TimeParseError,
  TimePatternError,
  TimeZoneError
} from "effect-time"
import { inspect } from "node:util"
import { describe, expect, it } from "vitest"
import { MEGABYTE, thrown } from "../support/forms.js"

describe.each([
  [InvalidTimeError, { field: "hour", value: 24, expected: "less" }, "Invalid hour 24: expected less"],
  [TimeParseError, { input: "x", position: 0, expected: "hours" }, 'Invalid time "x": expected hours at position 0'],
  [
    TimePatternError,
    { pattern: "x", position: 0, reason: "odd", hint: "quote it" },
    'Invalid pattern "x": odd at position 0; quote it'
  ],
  [TimeOverflowError, { operation: "add", range: "less" }, "Overflow in add: expected less"],
  [TimeDecodeError, { format: "ntp", reason: "too big" }, "Invalid ntp: too big"],
  [
    TimeZoneError,
    { zone: "X", reason: "unknown" },
    'Unknown time zone "X": expected an IANA name such as "Europe/Berlin", or an offset such as "+05:30"'
  ],
  [
    TimeZoneError,
    { zone: "X", reason: "skipped", localTime: "02:30" },
    '02:30 is skipped in "X": expected a local time that occurs once'
  ]
])("error %#", (Class: any, fields, message) => {
  const error = new Class(fields)

  it("is an Error with a tag, its fields and a message, but no stack frames", () => {
    expect(error).toBeInstanceOf(Error)
    expect(error).toBeInstanceOf(Class)
    expect({ ...error }).toEqual({ _tag: Class.name, ...fields })
    expect(error.message).toBe(message)
    expect(error.stack).toBe(`${Class.name}: ${message}`)
    expect(JSON.parse(JSON.stringify(error))).toEqual({ _tag: Class.name, ...fields, message })
  })

  it("can be yielded, caught by tag and printed", () => {
    const program = Effect.gen(function* () {
      return yield* error
    })
    expect(outcome(Effect.catchTag(program, Class.name, () => Effect.succeed("caught")))).toBe("caught")
    expect(Cause.pretty(Cause.fail(error))).toContain(message)
    expect(inspect(error)).toContain(message)
  })
})

it("lets a tool rewrite the message, more than once", () => {
  const error = outcome(TimeOfDay.parse("x"))
  error.message = "first"
  error.message = "second"
  expect(error.stack).toBe("TimeParseError: second")
  expect(delete error.message).toBe(true)
})

it("gives a thrown error the stack of its caller", () => {
  const theCaller = () => [TimeOfDay.parseUnsafe("x")]
  expect(thrown(theCaller).stack).toContain("at theCaller")
})

it.each([
  [MEGABYTE, `"${"1".repeat(40)}…"`],
  ["1".repeat(40), `"${"1".repeat(40)}"`],
  ['a\n"b\u001b', '"a\\n\\"b\\u001b"'],
  ["\u202eevil\u2028\u0085", '"\\u{202e}evil\\u{2028}\\u{85}"'],
  [{ toString: () => "never called" }, "{toString: Function}"],
  [() => 1, "Function"],
  [10n, "10"]
])("quotes a short, escaped part of the input: %#", (value, quoted) => {
  expect(new InvalidTimeError({ field: "f", value, expected: "e" }).message).toBe(`Invalid f ${quoted}: expected e`)
})
