// npm run docs:clock
import { Effect, Layer, Stream } from "effect"
import { type InvalidTimeError, Stopwatch, SystemClock, TimeOfDay, TimePattern, TimeValue } from "effect-time"

const element = (id: string): HTMLElement => document.getElementById(id)!

const turn = (hand: string, turns: number): void =>
  element(hand).setAttribute("transform", `rotate(${(turns % 1) * 360})`)

const drawClocks = Effect.gen(function* () {
  const time = yield* SystemClock.timeOfDay
  const pattern = yield* TimePattern.make("HH:mm:ss t", { zoneAbbreviation: yield* SystemClock.zoneAbbreviation })
  element("digital").textContent = TimePattern.format(time, pattern)

  const seconds = TimeOfDay.toSecondsOfDay(time)
  turn("hour-hand", seconds / 43_200)
  turn("minute-hand", seconds / 3600)
  turn("second-hand", seconds / 60)
})

const inTenths = TimeValue.formatClockWith({ compact: true, precision: 1, mode: "trunc" })

const drawStopwatch = Effect.fnUntraced(function* (watch: Stopwatch.Watch) {
  element("stopwatch").textContent = inTenths(yield* watch.elapsed)
  element("toggle").textContent = (yield* watch.isRunning) ? "Pause" : "Resume"
})

/** Draws at once, and then on every tick. */
const every = <E, R>(
  interval: TimeValue.Input,
  draw: Effect.Effect<void, E, R>
): Effect.Effect<void, E | InvalidTimeError, R | SystemClock.SystemClock> =>
  Effect.andThen(
    draw,
    Stream.runForEach(SystemClock.ticks(interval), () => draw)
  )

const onClick = (id: string, action: Effect.Effect<unknown>): Effect.Effect<void> =>
  Stream.runForEach(Stream.fromEventListener(element(id), "click"), () => action)

Effect.gen(function* () {
  const watch = yield* Stopwatch.start
  const toggle = Effect.flatMap(watch.isRunning, (running) => (running ? watch.pause : watch.resume))
  yield* Effect.all(
    [
      every("1 second", drawClocks),
      every("100 millis", drawStopwatch(watch)),
      onClick("toggle", Effect.andThen(toggle, drawStopwatch(watch))),
      onClick("restart", Effect.andThen(watch.restart, drawStopwatch(watch)))
    ],
    { concurrency: "unbounded" }
  )
}).pipe(Effect.provide(Layer.merge(SystemClock.layer, Stopwatch.layer)), Effect.runFork)
