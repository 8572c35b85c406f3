import { Console, DateTime, Effect, Option } from "effect"
import { Instant, OpeningHours, SystemClock } from "effect-time"

const printInterpretations = Effect.fnUntraced(function* (found: ReadonlyArray<OpeningHours.Interpretation>) {
  yield* Console.log("Did you mean…?")
  for (const { hours } of found) yield* Console.log(`  ${OpeningHours.format(hours)}`)
  for (const { text } of found[0].skipped) yield* Console.log(`Skipped: ${text}`)
})

export const describeHours = Effect.fnUntraced(function* (text: string, zone: string) {
  const found = yield* OpeningHours.interpret(text, { zone })
  const [{ hours, assumptions, skipped }] = found
  if (assumptions.length + skipped.length > 0) return yield* printInterpretations(found)

  const now = yield* SystemClock.now
  const isOpen = OpeningHours.isOpen(hours, now)

  const print = Effect.fnUntraced(function* (label: string, instant: Option.Option<Instant.Instant>) {
    if (Option.isNone(instant)) return yield* Console.log(`${label}never`)
    const zoned = DateTime.setZone(
      Instant.toDateTime(instant.value),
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
