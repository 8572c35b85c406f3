// Checked by the compiler, not run. A wrong type, or a line that should fail and does not, is an error.
import { Array, DateTime, Effect, pipe, Schedule, type Option, type Stream } from "effect"
import {
  Daily,
  HumanTime,
  Instant,
  readable,
  type InvalidTimeError,
  Stopwatch,
  SystemClock,
  TimeBudget,
  TimeCodec,
  type TimeDecodeError,
  TimeOfDay,
  type TimeOverflowError,
  type TimeParseError,
  TimePattern,
  type TimePatternError,
  TimeRange,
  TimeSchema,
  TimeValue,
  type TimeZoneError
} from "effect-time"
import { Qt3, Qt6 } from "effect-time/qt"
import { TestTime } from "effect-time/testing"

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false

declare const exactly: <Expected>() => <Actual>(
  value: Actual,
  ...differs: Same<Actual, Expected> extends true ? [] : [never]
) => void

type Time = TimeOfDay.TimeOfDay
type Span = TimeValue.TimeValue
type Point = Instant.Instant
type Clock = SystemClock.SystemClock

declare const time: Time
declare const span: Span
declare const now: Point
declare const instants: Point[]
declare const text: string

// The check itself can fail.
// @ts-expect-error
exactly<Effect.Effect<Time, TimeParseError | InvalidTimeError>>()(TimeOfDay.parse(text))

// The brands hold.
// @ts-expect-error
TimeOfDay.format({ _tag: "TimeOfDay", hour: 99, minute: 0, second: 0, millisecond: 0, microsecond: 0, nanosecond: 0 })
// @ts-expect-error
TimeValue.format({ _tag: "TimeValue", seconds: 1, microseconds: -1 })
// @ts-expect-error
TimeRange.format({ _tag: "TimeRange", start: time, end: time, allDay: true })
// @ts-expect-error
TimePattern.format(time, { _tag: "TimePattern", source: "HH" })
// @ts-expect-error
TimeOfDay.add(time, time)
// @ts-expect-error
time.hour = 1

// An instant is no span, and a span is no instant.
// @ts-expect-error
Effect.sleep(now)
// @ts-expect-error
TimeBudget.timeout(Effect.void, now)
// @ts-expect-error
Instant.add(now, now)
// @ts-expect-error
Instant.format(TimeValue.hours(1))
// @ts-expect-error It would drop the microseconds.
DateTime.add(Instant.toDateTime(now), span)
// @ts-expect-error A span has no calendar days.
Instant.addCalendar(now, span, "UTC")
exactly<Date>()(Instant.toDate(now))
const sorted = Array.filter(Array.sort(instants, Instant.Order), Instant.isLessThan(new Date()))
exactly<Point[]>()(sorted)
exactly<{ due: string; tries: number[] }>()(readable({ due: now, tries: [1] }))

// Each error channel is exact.
exactly<Effect.Effect<Time, InvalidTimeError>>()(TimeOfDay.make(1, 2))
exactly<Effect.Effect<Time, InvalidTimeError>>()(TimeOfDay.fromMillisOfDay(1))
exactly<Effect.Effect<Time, InvalidTimeError>>()(TimeOfDay.withFields(time, {}))
exactly<Effect.Effect<Time, TimeParseError>>()(TimeOfDay.parse(text))
exactly<Option.Option<Time>>()(TimeOfDay.parseOption(text))
exactly<Effect.Effect<Span, InvalidTimeError | TimeOverflowError>>()(TimeValue.make(1n))
exactly<Effect.Effect<Span, InvalidTimeError | TimeOverflowError>>()(TimeValue.fromSeconds(1))
exactly<Effect.Effect<Span, InvalidTimeError | TimeOverflowError>>()(TimeValue.divideChecked(span, 1))
exactly<Effect.Effect<Span, TimeOverflowError>>()(TimeValue.addChecked(span, span))
exactly<Effect.Effect<Span, TimeParseError>>()(TimeValue.parse(text))
exactly<Effect.Effect<TimeRange.TimeRange, TimeParseError>>()(TimeRange.parse(text))
exactly<Effect.Effect<TimeRange.TimeRange, TimeParseError>>()(HumanTime.parseRange(text))
exactly<Effect.Effect<Time, TimeParseError>>()(HumanTime.parse(text, { locale: text }))
exactly<Effect.Effect<TimePattern.TimePattern, TimePatternError>>()(TimePattern.make(text))
exactly<Effect.Effect<Time, TimeParseError>>()(TimePattern.parse(text, TimePattern.literal("H")))
exactly<Effect.Effect<Time, TimeParseError | TimePatternError>>()(Qt6.parse(text, text))
exactly<Effect.Effect<Option.Option<Time>, TimeDecodeError>>()(Qt3.decode(new Uint8Array()))
exactly<Effect.Effect<Point, TimeDecodeError>>()(TimeCodec.ntp.decode(1n))
exactly<Effect.Effect<bigint, TimeOverflowError>>()(TimeCodec.ntp.encode(now))
exactly<string>()(TimeCodec.htmlInput.encode(time))
exactly<Effect.Effect<Time, never, Clock>>()(SystemClock.timeOfDay)
exactly<Effect.Effect<Time, TimeZoneError, Clock>>()(SystemClock.timeOfDayIn(text))
exactly<Stream.Stream<Point, InvalidTimeError, Clock>>()(SystemClock.ticks("1 second"))
exactly<Effect.Effect<[Span, Time], TimeParseError, Stopwatch.Stopwatch>>()(Stopwatch.timed(TimeOfDay.parse(text)))
exactly<Effect.Effect<Point, TimeZoneError | InvalidTimeError, Clock>>()(Daily.next(time))
exactly<Effect.Effect<void, InvalidTimeError, TestTime.TestTime>>()(TestTime.advance(span))

// Both ways of calling, and both sides of a schema.
exactly<Time>()(pipe(time, TimeOfDay.addSeconds(1)))
exactly<string>()(HumanTime.format(time))
exactly<string>()(pipe(time, HumanTime.format({ locale: "de" })))
exactly<Time>()(TimeSchema.TimeOfDayFromString.Type)
exactly<string>()(TimeSchema.TimeOfDayFromString.Encoded)
exactly<Point>()(TimeSchema.fromCodec(TimeCodec.fileTime).Type)
exactly<bigint>()(TimeSchema.fromCodec(TimeCodec.fileTime).Encoded)
exactly<number>()(TimeSchema.fromCodec(TimeCodec.spreadsheet).Encoded)

// Good literals need no Effect.
exactly<Time>()(TimeOfDay.literal("23:59:59.123456789"))
exactly<TimePattern.TimePattern>()(TimePattern.literal("h 'o''clock' ''mm:ss.SSSSSS z zzz AP a"))
exactly<TimePattern.TimePattern>()(TimePattern.literal("HH:mm t", { zoneAbbreviation: text }))

// @ts-expect-error
Qt3.format(time, Qt6.ISODateWithMs)

exactly<TimeRange.TimeRange>()(TimeRange.literal("22:00:30.5-24:00"))
// @ts-expect-error Only an end may be 24:00.
TimeRange.literal("24:00-02:00")
// @ts-expect-error A range has two times.
TimeRange.literal("09:00")
// @ts-expect-error Only a literal can be checked.
TimeRange.literal(String(1))

// A span is a number with a unit, long or short.
for (const input of ["30s", "1.5h", "250ms", "5 min", "2 hours", "-1d", "Infinity"] as const) SystemClock.sleep(input)
// @ts-expect-error Bare text has no unit.
SystemClock.sleep("5")
// @ts-expect-error A month has no fixed length.
SystemClock.sleep("1 month")

// A time of day may be a literal, which the compiler checks.
Daily.run(Effect.void, "02:30")
Daily.stream(["02:30", "14:00", time])
pipe(Effect.void, Daily.run(["02:30", "14:00"]))
// @ts-expect-error One of them is no time.
Daily.stream(["02:30", "24:30"])
// @ts-expect-error No such hour.
Daily.run(Effect.void, "25:30")
// @ts-expect-error Only a literal can be checked.
Daily.next(text)
// @ts-expect-error It may be in the afternoon.
Instant.withTime(now, "2:30", "UTC")
// @ts-expect-error These are fractions of a second.
TimePattern.literal("HH:mm:SS")
// @ts-expect-error 5 ms would print as .5.
TimePattern.literal("HH:mm:ss.z")

declare const call: Effect.Effect<string, TimeParseError>
const retried = TimeBudget.retry(call, Schedule.recurs(1))
exactly<typeof call>()(retried)
exactly<typeof call>()(pipe(call, TimeBudget.retry(Schedule.spaced("1 second"))))
exactly<Effect.Effect<string, TimeParseError, Stopwatch.Stopwatch>>()(
  pipe(
    call,
    Stopwatch.measure(() => Effect.void)
  )
)
