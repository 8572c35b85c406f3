// Checked by the compiler, not run. Our functions go to Effect's higher-order ones, which infer types from them.
// `npm run test:package` compiles each part against the releases that it names, so each was once a working program.
import { Array, Effect, Equivalence, Option, Order, pipe, Predicate, Stream } from "effect"
import { Instant, type OpeningHours, SystemClock, TimeOfDay, TimePeriod, TimeRange, TimeValue } from "effect-time"

declare const a: Instant.Instant
declare const span: TimeValue.TimeValue
declare const time: TimeOfDay.TimeOfDay
declare const date: Date
declare const input: TimeValue.InstantInput
declare const takes: <Expected>(value: Expected) => void

// Releases: 1.0.0
Option.map(Option.liftPredicate(Instant.isLessThan(a))(a), (instant) => instant.seconds)
Option.map(Option.liftPredicate(Instant.between({ minimum: a, maximum: a }))(a), (instant) => instant.seconds)
takes<Option.Option<Instant.Instant>>(Option.liftPredicate(Instant.equals(a))(a))
export let order = Instant.Order
order = Order.flip(order)
order = Order.mapInput(order, (instant: Instant.Instant) => instant)
export let equivalence = Instant.Equivalence
equivalence = Equivalence.combine(equivalence, equivalence)

// Releases: 1.0.0, 1.1.0
takes<Instant.Instant>(Order.max(Instant.Order)(a, a))
takes<Array<Instant.Instant>>(Array.sort([a], Instant.Order))
takes<Array<Instant.Instant>>(pipe([a], Array.sort(Instant.Order)))
takes<Array<Instant.Instant>>(Array.differenceWith(Instant.Equivalence)([a], [a]))
takes<Array<Instant.Instant>>(Array.differenceWith<Instant.Instant>(Instant.equals)([a], [a]))
takes<Array<Instant.Instant>>(Array.dedupeWith([a], Instant.equals))
takes<Array<Instant.Instant>>(Array.filter([a], Instant.isLessThan(a)))
takes<Array<Instant.Instant>>(pipe([a], Array.filter(Predicate.not(Instant.isLessThan(a)))))
takes<Array<Instant.Instant>>(Array.map([date], Instant.makeUnsafe))
takes<Array<Instant.Instant>>(Array.map([a], Instant.add(span)))
takes<Array<string>>(Array.map([a], Instant.format()))
takes<Instant.Instant>(Array.reduce([a], a, Instant.max))
takes<Option.Option<Instant.Instant>>(Option.filter(Option.some(a), Instant.isGreaterThan(a)))
takes<Option.Option<Instant.Instant>>(Option.liftPredicate(a, Instant.isLessThan(a)))
takes<Stream.Stream<Instant.Instant>>(Stream.takeWhile(Stream.make(a), Instant.isLessThan(a)))
takes<Effect.Effect<unknown, never, SystemClock.SystemClock>>(Effect.forEach([a], SystemClock.sleepUntil))
takes<Effect.Effect<unknown, never, SystemClock.SystemClock>>(Effect.forEach([span], SystemClock.sleep))
Option.map(Option.liftPredicate(TimeValue.isLessThan(span))(span), (value) => value.seconds)
Option.map(Option.liftPredicate(TimeOfDay.isLessThan(time))(time), (value) => value.hour)
takes<Array<TimeOfDay.TimeOfDay>>(Array.differenceWith(TimeOfDay.equals)([time], [time]))
takes<Array<TimeValue.TimeValue>>(Array.differenceWith(TimeValue.equals)([span], [span]))
takes<Array<TimeRange.TimeRange>>(Array.sort([TimeRange.allDay], TimeRange.Order))

declare const period: TimePeriod.PeriodInput
takes<Option.Option<TimePeriod.PeriodInput>>(Option.liftPredicate(TimePeriod.contains(a))(period))
takes<Array<TimePeriod.PeriodInput>>(Array.differenceWith(TimePeriod.overlaps)([period], [period]))
takes<TimeValue.InstantInput>((input as never as OpeningHours.SlotOptions).from)

// A program may narrow an exported type, so that type must not grow.
export const millisOf = (instant: TimeValue.InstantInput): number =>
  instant instanceof Date ? instant.getTime() : instant._tag === "TimeValue" ? instant.seconds * 1000 : 0

// Releases: 1.1.0
Instant.Order(date, input)
Instant.Equivalence(date, input)
takes<Array<Date>>([date].toSorted(Instant.Order))
takes<Order.Order<Date>>(Instant.Order)
takes<Equivalence.Equivalence<TimeValue.InstantInput>>(Instant.Equivalence)
takes<Predicate.Predicate<TimeValue.InstantInput>>(Instant.isLessThan(date))
takes<Option.Option<TimeValue.InstantInput>>(Option.liftPredicate(Instant.isLessThan(a))(date))
takes<Array<TimeValue.InstantInput>>(Array.differenceWith(Instant.equals)([date], [a]))
takes<Array<Date>>(Array.filter([date], Instant.isLessThan(a)))
takes<boolean>(pipe(date, Instant.isLessThan(a)))
takes<boolean>(Predicate.and(Instant.isGreaterThan(a), Instant.isLessThan(date))(input))
export let isEarly = Instant.isLessThan(a)
isEarly = Predicate.not(isEarly)
