import { Console, DateTime, Effect, Option } from "effect"
import { Instant, OpeningHours, SystemClock } from "effect-time"

export const describeHours = Effect.fnUntraced(function* (text: string, zone: string) {
  const hours = yield* OpeningHours.parse(text, { zone, strict: true })
  const now = yield* SystemClock.now
  const isOpen = OpeningHours.isOpen(hours, now)

  const print = Effect.fnUntraced(function* (label: string, instant: Option.Option<Instant.Instant>) {
    if (Option.isNone(instant)) return yield* Console.log(`${label}never`)
    const zoned = DateTime.setZone(
      yield* Instant.toDateTime(instant.value),
      Option.getOrElse(DateTime.zoneFromString(zone), () => DateTime.zoneMakeOffset(0))
    )
    yield* Console.log(label + DateTime.format(zoned, { locale: "en-GB", dateStyle: "full", timeStyle: "short" }))
  })

  yield* Console.log(`Hours:             ${OpeningHours.format(hours)} (${zone})`)
  yield* Console.log(`Now:               ${isOpen ? "open" : "closed"}`)
  if (isOpen) yield* print("Closes:            ", OpeningHours.nextClose(hours, now))
  else yield* print("Opens:             ", OpeningHours.nextOpen(hours, now))
  yield* print("4 open hours end:  ", OpeningHours.addOpenTime(hours, now, "4 hours"))
})
