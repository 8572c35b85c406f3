// Checks the library against the runtime's own Temporal, and prints "agrees".
import { Effect } from "effect"
import { Instant, TimeCodec, TimeOfDay, TimeValue } from "effect-time"
import { deepStrictEqual, equal, throws } from "node:assert/strict"

for (const text of ["00:00:00", "14:13:09.042", "23:59:59.999999999"]) {
  const time = TimeOfDay.parseUnsafe(text)
  deepStrictEqual(Effect.runSync(TimeCodec.plainTime.decode(Temporal.PlainTime.from(text))), time)
  equal(Temporal.PlainTime.from(TimeCodec.plainTime.encode(time)).toString(), text)
  equal(Temporal.PlainTime.from(time).toString(), text)
}

for (const seconds of [1, 122, 7200, 7260, 93_784.005_006, 1234 * 86_400 + 21, -5 * 3600 - 120]) {
  const span = TimeValue.seconds(seconds)
  // Over the start of DST, only an exact span gives the same instant.
  const start = Temporal.ZonedDateTime.from("2026-03-28T12:00[Europe/Berlin]")
  equal(Instant.equals(start.add(Temporal.Duration.from(TimeValue.formatIso(span))), Instant.add(start, span)), true)
}

equal(Effect.runSync(TimeValue.fromDuration(Temporal.Duration.from("P1DT0.5S"))).seconds, 86_400)
throws(() => Instant.fromEpoch(Temporal.Duration.from("P1M")), /no months or years/)
throws(() => Instant.makeUnsafe(Temporal.PlainDate.from("2026-07-01")), /toZonedDateTime/)
deepStrictEqual(Effect.runSync(TimeCodec.postgresTime.decode(Temporal.PlainTime.from("12:00"))), TimeOfDay.noon)

for (const text of ["2026-03-29T02:30", "2026-10-25T02:30:00.123456"]) {
  const zoned = Temporal.PlainDateTime.from(text).toZonedDateTime("Europe/Berlin")
  const instant = Effect.runSync(Instant.parseWith({ zone: "Europe/Berlin" })(text))
  deepStrictEqual([Instant.makeUnsafe(zoned), Instant.makeUnsafe(zoned.toInstant())], [instant, instant])
}

console.log("agrees")
