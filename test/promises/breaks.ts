// The examples of the last release that fail today, under the changelog's entry that breaks them.
// A port is a list of replacements, which do only what that entry says.
type Port = Array<[old: string | RegExp, today: string]>

const TIMEOUT: Port = [["SystemClock.timeout", "TimeBudget.timeout"]]
const importing = (name: string): Port => [[' } from "effect-time"', `, ${name} } from "effect-time"`]]
const NOT_UNSAFE: Port = [[/(Instant\.toDate(?:Time)?)Unsafe/g, "$1"]]
const NO_YIELD: Port = [[/yield\* (Instant\.toDate)/g, "$1"]]
const RUN: Port = [[/Effect\.schedule\((.*), Daily\.at\((.*)\)\)/g, "Daily.run($1, $2)"]]
const BOTH_LAYERS: Port = [
  ["Effect.provide(Stopwatch.layer)", "Effect.provide(Layer.merge(SystemClock.layer, Stopwatch.layer))"]
]
const IMPORT_LAYER: Port = [[' } from "effect"', ', Layer } from "effect"']]

export const BREAKS: Record<string, Record<string, Port>> = {
  "Instant is a record of its own": {
    "docs/migrating-from-ace.md 1": [
      ...importing("Instant"),
      ["TimeValue.add(yield* SystemClock.now", "Instant.add(yield* SystemClock.now"],
      ["TimeValue.subtract(absolute, yield* SystemClock.now)", "Instant.until(yield* SystemClock.now, absolute)"]
    ],
    "src/internal/values/timeValue/instant.ts": [['toEqual("TimeValue")', 'toEqual("Instant")']],
    "docs/values.md 6": [["JSON.stringify(due)", "JSON.stringify(Instant.sinceEpoch(due))"]]
  },
  "effect-time/strict-types is removed": {
    "docs/values.md 4": [['import "effect-time/strict-types"', ""]],
    "src/internal/values/timeValue/instant.ts": [["Instant.StrictInstant", "Instant.Instant"]]
  },
  "Instant.toDate and Instant.toDateTime return the value": {
    "src/Instant.ts": [...NOT_UNSAFE, ...NO_YIELD],
    "docs/examples/open.ts": NO_YIELD,
    "docs/examples/hours/booking.ts": NOT_UNSAFE,
    "docs/examples/hours/week.ts": NOT_UNSAFE,
    "docs/examples/cluster.ts": NOT_UNSAFE
  },
  "Daily.at and Daily.schedule are removed": {
    "docs/daily.md 1": RUN,
    "docs/daily.md 2": RUN,
    "docs/testing.md 2": RUN,
    "src/Daily.ts": RUN
  },
  "One layer gives one service, in the fiber's zone": {
    "docs/clock.md 1": [...IMPORT_LAYER, ["Stopwatch.layer", "Layer.merge(SystemClock.layer, Stopwatch.layer)"]],
    "docs/examples/start.ts": [...IMPORT_LAYER, ...BOTH_LAYERS, ["type SystemClock", "SystemClock"]],
    "docs/examples/clock/main.ts": [...IMPORT_LAYER, ...BOTH_LAYERS],
    "src/Stopwatch.ts": [
      ["timeOfDayUtc), Stopwatch.layer", "timeOfDayUtc), Layer.merge(SystemClock.layer, Stopwatch.layer)"],
      ["Stopwatch.layerNoDeps", "Stopwatch.layer"],
      [/Stopwatch\.layerWith\((.*?)\)/g, "Layer.provideMerge(Stopwatch.layer, SystemClock.layerWith($1))"]
    ],
    "src/SystemClock.ts": [["SystemClock.layerCurrentZone", "SystemClock.layer"]]
  },
  "SystemClock.timeout is removed": {
    "docs/clock.md 2": [...TIMEOUT, ...importing("TimeBudget")],
    "docs/values.md 4": [...TIMEOUT, ...importing("TimeBudget")],
    "src/SystemClock.ts": TIMEOUT
  },
  "No value without its unit": {
    "src/TimeValue.ts": [['"5400"], TimeValue.parse', '"5400"], TimeValue.parseWith({ bareUnit: "second" })']]
  },
  "The protobuf codecs write a number": {
    "src/internal/codecs/protobuf.ts": [
      [/(protobuf(?:Duration|Timestamp))\./g, "$1BigInt."],
      [/(protobuf(?:Duration|Timestamp))Number/g, "$1"]
    ]
  },
  "Opening hours are strict, and drop no holidays": {
    "docs/hours-editing.md 2": [['["2026-12-25"] }', '["2026-12-25"], onHolidays: "usual" }']],
    "src/OpeningHours.ts": [[/(Sa\[1\] 10:00-12:00"|"Mo-Su 0:00-0:00"), \{/g, "$1, { strict: false,"]],
    "src/internal/hours/print/describe.ts": [['"Dec 25 off", {', '"Dec 25 off", { strict: false,']]
  },
  "Edits and queries of opening hours": {
    "docs/bookings.md 1": [['end: at("15:00")', 'end: at("14:50")']],
    "docs/bookings.md 2": [
      [
        "...options, buffer",
        '...options, buffer, ...(typeof buffer === "object" && { busy: [{ start: at("11:00"), end: at("11:45") }] })'
      ]
    ],
    "docs/deadlines.md 3": [["addOpenDays(desk, saturday, 1)", "addOpenDays(desk, saturday, 0)"]]
  }
}
