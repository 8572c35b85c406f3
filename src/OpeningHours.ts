/**
 * When something is open, in a zone: a shop, a support desk, a person's availability. Periods are half-open, and those
 * that touch are one. A boundary happens when the local clock first reaches or passes it, and open time is real time.
 * The queries are pure, and throw an `InvalidTimeError` for a wrong argument, for over a million periods or slots, and
 * where the answer depends on a date that the list of holidays does not cover.
 */
import type * as Effect from "effect/Effect"
import type * as equivalence from "effect/Equivalence"
import { dual } from "effect/Function"
import * as Option from "effect/Option"
import { isBoolean } from "effect/Predicate"
import { type Dual, isDataFirstWith, isOptions } from "./internal/base/dual.js"
import type { InvalidTimeError, TimeDecodeError, TimeParseError, TimeZoneError } from "./internal/base/errors.js"
import { assertOptions } from "./internal/base/options.js"
import { invalid, orThrow, raise, toEffect, toOption } from "./internal/base/outcome.js"
import { parseWholeDate } from "./internal/calendar/dates.js"
import { formOf, hiddenLinesOf, withSavedForm } from "./internal/hours/edit/form.js"
import { withCurrentHours } from "./internal/hours/formats/googleCurrentHours.js"
import type { Place } from "./internal/hours/parse/place.js"
import { dayInLine, STATUS_OPTIONS, statusAt, type StatusOptions } from "./internal/hours/print/status.js"
import { areSameHours, decodeHours, encodeValid, validateHours } from "./internal/hours/model/validate.js"
import { closedDuring } from "./internal/hours/edit/closures.js"
import { withClosuresAsRules } from "./internal/hours/edit/closuresAsRules.js"
import { type GooglePeriod, decodeGooglePeriods, encodeGooglePeriods } from "./internal/hours/formats/googlePlaces.js"
import { decodeSchemaOrg } from "./internal/hours/formats/fromSchemaOrg.js"
import { type SchemaOrgEntry, encodeSchemaOrg } from "./internal/hours/formats/toSchemaOrg.js"
import { fromTable, type Table, TABLE_OPTIONS } from "./internal/hours/edit/make.js"
import { afterOpenDays, closingOfOpenDay } from "./internal/hours/query/businessDays.js"
import type { Direction, Timetable } from "./internal/hours/query/chunk.js"
import { type GroupSlot, type GroupSlotOptions, groupSlotsIn } from "./internal/hours/query/groupSlots.js"
import { afterUnpausedTime, type OpenTimeOptions, pausesOf, unpausedTimeIn } from "./internal/hours/query/pauses.js"
import { periodsIn, timetablesOf, windowOf } from "./internal/hours/query/periods.js"
import type { OpeningHours } from "./internal/hours/model/record.js"
import { type SlotOptions, slotsIn } from "./internal/hours/query/slots.js"
import {
  DESCRIBE_OPTIONS,
  describeHours,
  type DescribeOptions,
  describeRules
} from "./internal/hours/print/describe.js"
import { type Interpretation, interpretHours } from "./internal/hours/parse/interpret.js"
import { PARSE_OPTIONS, type ParseOptions, parseHours } from "./internal/hours/parse/parse.js"
import { type FormatOptions, formatHours } from "./internal/hours/print/format.js"
import { timetableOf } from "./internal/hours/query/timetable.js"
import { type TextTable, encodeTable } from "./internal/hours/edit/toTable.js"
import { type Edit, updated } from "./internal/hours/edit/update.js"
import { hoursOfStoredCells } from "./internal/hours/formats/storedSchemaOrg.js"
import { changesOf } from "./internal/hours/query/changes.js"
import { secondsOpenOn } from "./internal/hours/query/closures.js"
import {
  assertDaysKnown,
  assertKnownWhileOpen,
  isKnownOpenAt,
  nextKnownChange
} from "./internal/hours/query/knownHolidays.js"
import { type InstantInput, instantOf } from "./internal/values/instant/input.js"
import { afterSecond, ceilSeconds, epochSecondOf, type Instant } from "./internal/values/instant/record.js"
import { arePeriods, type TimePeriod } from "./internal/values/timePeriod/record.js"
import { type Input, spanWithoutDays } from "./internal/values/timeValue/input.js"
import type { TimeValue } from "./internal/values/timeValue/record.js"

export { awaitOpen, changes, isOpenNow, type Change } from "./internal/services/hours/live.js"

export type {
  DescribeOptions,
  Edit,
  FormatOptions,
  GooglePeriod,
  GroupSlot,
  GroupSlotOptions,
  Interpretation,
  OpeningHours,
  OpenTimeOptions,
  ParseOptions,
  Place,
  SchemaOrgEntry,
  SlotOptions,
  StatusOptions,
  Table,
  TextTable
}

const optional = (instant: Instant | undefined): Option.Option<Instant> =>
  instant ? Option.some(instant) : Option.none()

const checked = (self: OpeningHours): OpeningHours => orThrow(decodeHours(self))

const epochDayOf = (date: string): number =>
  parseWholeDate(date) ?? raise(invalid("date", date, "a date of the calendar, as YYYY-MM-DD"))

const timetablesOfOneOrMany = (self: OpeningHours | ReadonlyArray<OpeningHours>): Array<Timetable> =>
  timetablesOf(Array.isArray(self) ? self : [self as OpeningHours])

/**
 * Opening hours from a table. A range has whole minutes; as text, its end may be up to 48:00.
 * Typed cells are checked for slips, as in a form.
 *
 * @category constructors
 * @example
 * const hours = yield* OpeningHours.make({ zone: "UTC", week: { friday: ["09:00-12:00", "6pm-2am"] } })
 * OpeningHours.format(hours) // => "Fr 09:00-12:00,18:00-02:00"
 */
export const make = (table: Table): Effect.Effect<OpeningHours, TimeParseError | TimeZoneError | InvalidTimeError> =>
  toEffect(fromTable(table))

/**
 * Like `make`, but throws the error.
 *
 * @category constructors
 * @example
 * OpeningHours.format(OpeningHours.makeUnsafe({ zone: "UTC", exceptions: { "12-24": ["9-12"] } })) // => "Dec 24 09:00-12:00"
 */
export const makeUnsafe = (table: Table): OpeningHours => orThrow(fromTable(table))

/**
 * Like `make`, as an `Option`.
 *
 * @category constructors
 * @example
 * OpeningHours.makeOption({ zone: "UTC", exceptions: { "02-30": [] } }) // => Option.none()
 */
export const makeOption = (table: Table): Option.Option<OpeningHours> =>
  toOption(fromTable(assertOptions(table, TABLE_OPTIONS)))

/**
 * The hours as a table for a form, which `make` turns into the same periods. Holidays become dates. It fails for what a
 * table cannot hold: a date in every year whose hours depend on its weekday, as with `Jul Mo-Fr` or `Sa[1]`.
 *
 * @category editing
 * @example
 * const hours = OpeningHours.parseUnsafe("Mo-Fr 9-17; Dec 24-26 off; PH 10-12", { zone: "UTC", holidays: ["2026-10-03"] })
 * const { exceptions } = yield* OpeningHours.toTable(hours)
 * exceptions // => { "12-24/12-26": [], "2026-10-03": ["10:00-12:00"] }
 */
export const toTable = (self: OpeningHours): Effect.Effect<TextTable, InvalidTimeError | TimeZoneError> =>
  toEffect(encodeTable(self))

/**
 * What a form shows of any hours: the ordinary week, and the rules that name only dates. It leaves out the other rules,
 * such as `PH`, `Sa[1]` and `Jul-Aug Mo-Fr`, so save it with `updateFromForm`, which keeps those, and show
 * `describeHiddenRules` beside it.
 *
 * @category editing
 * @example
 * const hours = OpeningHours.parseUnsafe("Mo 09:00-17:00; Sa[1] 10:00-12:00; Dec 24 off", { zone: "UTC" })
 * const { week, exceptions } = OpeningHours.toForm(hours)
 * Array.of<unknown>(week.monday, week.saturday, exceptions) // => [["09:00-17:00"], [], { "12-24": [] }]
 */
export const toForm = (self: OpeningHours): TextTable => formOf(checked(self))

/**
 * Saves a form: applies what differs from `toForm(hours)`, and nothing else. A key that is absent changes nothing, except
 * that a date which `exceptions` lacks is deleted. Among exceptions, the table's order decides. An edited one keeps its
 * place among the hidden rules, also with other dates, and a new one wins over those. It refuses what
 * `TimeSchema.OpeningHoursForm` does, and a weekday that a hidden rule would overrule.
 *
 * @category editing
 * @example
 * const hours = OpeningHours.parseUnsafe("Mo 09:00-17:00; Dec 21-31 10:00-14:00; PH off", { zone: "UTC", holidays: [] })
 * const form = { ...OpeningHours.toForm(hours), exceptions: { "12-21/12-31": ["10am-1pm"] } }
 * OpeningHours.format(yield* OpeningHours.updateFromForm(hours, form)) // => "Mo 09:00-17:00; Dec 21-Dec 31 10:00-13:00; PH off"
 */
export const updateFromForm: Dual<
  OpeningHours,
  [table: Partial<Table>],
  Effect.Effect<OpeningHours, TimeParseError | TimeZoneError | InvalidTimeError>
> = /* @__PURE__ */ dual(2, (self: OpeningHours, table: Partial<Table>) => toEffect(withSavedForm(self, table)))

/**
 * Lays a part of a table over any hours. A weekday changes the ordinary week, and leaves dates and holidays as they
 * are. It fails, and names the rule, where a season would overrule that. An exception wins over all earlier rules, as
 * does `onHolidays`. `holidays` and `closures` replace those lists.
 *
 * @category editing
 * @example
 * const shop = OpeningHours.parseUnsafe("Mo-Fr 09:00-17:00; Dec 25 off", { zone: "UTC" })
 * const longer = yield* OpeningHours.update(shop, { week: { friday: ["09:00-20:00"] } })
 * OpeningHours.format(longer) // => "Mo-Th 09:00-17:00; Fr 09:00-20:00; Dec 25 off"
 */
export const update: Dual<
  OpeningHours,
  [changes: Edit],
  Effect.Effect<OpeningHours, TimeParseError | TimeZoneError | InvalidTimeError>
> = /* @__PURE__ */ dual(2, (self: OpeningHours, changes: Edit) => toEffect(updated(self, changes)))

/**
 * Like `update`, but throws the error.
 *
 * @category editing
 * @example
 * const shop = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const away = OpeningHours.updateUnsafe(shop, { exceptions: { "2026-08-03/2026-08-14": [] } })
 * OpeningHours.isOpen(away, new Date("2026-08-14T12:00Z")) // => false
 */
export const updateUnsafe: Dual<OpeningHours, [changes: Edit], OpeningHours> = /* @__PURE__ */ dual(
  2,
  (self: OpeningHours, changes: Edit) => orThrow(updated(self, changes))
)

/**
 * The same hours, but closed from one instant to another, widened to whole minutes. The record keeps that in `closures`,
 * which only ever remove time, whatever is edited before or after. To take one back, give `update` the others.
 *
 * @category editing
 * @example
 * const shop = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const early = OpeningHours.closeBetween(shop, new Date("2026-07-01T15:00Z"), new Date("2026-07-02T00:00Z"))
 * OpeningHours.format(early) // => "Mo-Su 09:00-17:00; 2026 Jul 01 09:00-15:00"
 */
export const closeBetween: Dual<OpeningHours, [from: InstantInput, to: InstantInput], OpeningHours> =
  /* @__PURE__ */ dual(3, (self: OpeningHours, from: InstantInput, to: InstantInput) =>
    closedDuring(checked(self), windowOf(from, to))
  )

/**
 * Parses OpenStreetMap's `opening_hours`, and hours as people type or paste them. What it cannot hold, or what is
 * ambiguous, is an error that names the cause.
 *
 * @category parsing
 * @example
 * const hours = yield* OpeningHours.parse("Mon to Fri 9am-5pm; sat 10-14", { zone: "Europe/London" })
 * OpeningHours.format(hours) // => "Mo-Fr 09:00-17:00; Sa 10:00-14:00"
 */
export const parse = (
  text: string,
  options: ParseOptions
): Effect.Effect<OpeningHours, TimeParseError | TimeZoneError | InvalidTimeError> => toEffect(parseHours(text, options))

/**
 * Like `parse`, but throws the error.
 *
 * @category parsing
 * @example
 * OpeningHours.format(OpeningHours.parseUnsafe("Daily 0:00-24:00", { zone: "UTC" })) // => "24/7"
 */
export const parseUnsafe = (text: string, options: ParseOptions): OpeningHours => orThrow(parseHours(text, options))

/**
 * Like `parse`, as an `Option`.
 *
 * @category parsing
 * @example
 * OpeningHours.parseOption("sunrise-sunset", { zone: "UTC" }) // => Option.none()
 */
export const parseOption = (text: string, options: ParseOptions): Option.Option<OpeningHours> =>
  toOption(parseHours(text, assertOptions(options, PARSE_OPTIONS)))

/**
 * The likely meanings of typed hours: one to eight, distinct, and the likeliest first. It is for a "Did you mean…?"
 * prompt, or an import that a person reviews. It skips what the record cannot hold, and lists that. Where `parse`
 * succeeds, there is exactly one. If no hours are left, it fails as `parse` does. Its guesses may improve between
 * releases, so store the chosen hours and not the text.
 *
 * @category parsing
 * @example
 * const [first] = yield* OpeningHours.interpret("Mon-Fri 9-5; Sat by appointment", { zone: "UTC" })
 * OpeningHours.format(first.hours) // => "Mo-Fr 09:00-17:00"
 * first.skipped // => [{ position: 13, text: "Sat by appointment" }]
 */
export const interpret = (
  text: string,
  options: ParseOptions
): Effect.Effect<
  readonly [Interpretation, ...Array<Interpretation>],
  TimeParseError | TimeZoneError | InvalidTimeError
> => toEffect(interpretHours(text, options))

/**
 * Prints OpenStreetMap's `opening_hours`, in a form that means the same to `parse` with `strict: false` and to other
 * parsers of that grammar. The zone and the dates of the holidays are not in it, and closures become rules for their dates.
 *
 * @category formatting
 * @example
 * const bar = OpeningHours.parseUnsafe("Th 18:00-01:00; Fr 18:00-03:00", { zone: "UTC" })
 * OpeningHours.format(bar) // => "Th 18:00-01:00, Fr 18:00-03:00"
 */
export const format = (self: OpeningHours): string => formatHours(withClosuresAsRules(checked(self)))

/**
 * A printer like `format`, with options. Throws an `InvalidTimeError` for bad options.
 *
 * @category formatting
 * @example
 * const bar = OpeningHours.parseUnsafe("Th 18:00-01:00; Fr 18:00-03:00", { zone: "UTC" })
 * OpeningHours.formatWith({ portable: false })(bar) // => "Th 18:00-01:00; Fr 18:00-03:00"
 */
export const formatWith = (options?: FormatOptions): ((self: OpeningHours) => string) => {
  const portable = assertOptions(options, { portable: isBoolean })?.portable ?? true
  if (typeof portable !== "boolean") raise(invalid("portable", portable, "true or false"))
  return (self) => formatHours(withClosuresAsRules(checked(self)), portable)
}

/**
 * Lines for people: the days of the week that are open, and then each other rule, for the days on which it counts, and
 * each closure.
 *
 * @category formatting
 * @example
 * const hours = OpeningHours.parseUnsafe("Mo-Fr 09:00-17:00; Dec 25 off", { zone: "UTC" })
 * OpeningHours.describe(hours, { locale: "en-GB" }) // => ["Mon–Fri 09:00–17:00", "25 Dec closed"]
 */
export const describe: Dual<OpeningHours, [options?: DescribeOptions], Array<string>> = /* @__PURE__ */ dual(
  /* @__PURE__ */ isDataFirstWith<DescribeOptions>(DESCRIBE_OPTIONS),
  (self: OpeningHours, options?: DescribeOptions) =>
    orThrow(describeHours(checked(self), assertOptions(options, DESCRIBE_OPTIONS)))
)

/**
 * The lines of `describe` for the rules and closures that `toForm` leaves out. Show them beside the form, since they win over it on
 * their days. If there are none, the form tells all.
 *
 * @category editing
 * @example
 * const hours = OpeningHours.parseUnsafe("Mo-Fr 09:00-17:00; Dec 24 off; PH off", { zone: "UTC", holidays: [] })
 * OpeningHours.describeHiddenRules(hours) // => ["Public holidays closed"]
 */
export const describeHiddenRules: Dual<OpeningHours, [options?: DescribeOptions], Array<string>> = /* @__PURE__ */ dual(
  /* @__PURE__ */ isDataFirstWith<DescribeOptions>(DESCRIBE_OPTIONS),
  (self: OpeningHours, options?: DescribeOptions) =>
    orThrow(describeRules(self, hiddenLinesOf(checked(self)), assertOptions(options, DESCRIBE_OPTIONS)))
)

/** In the form for a pipe, the second argument is the options or is left out. */
const describesGivenHours = (args: IArguments): boolean =>
  args.length > 2 || args[0]?._tag === "OpeningHours" || (args[1] !== undefined && !isOptions(args[1], STATUS_OPTIONS))

/**
 * Whether it is open, and until when on the clock of its zone. It names the weekday if the change is after tonight's midnight, and the
 * date if it is over six days away. Hours that never change again are just "Open" or "Closed".
 *
 * @category formatting
 * @example
 * const hours = OpeningHours.parseUnsafe("We,Fr 09:00-21:00", { zone: "UTC" })
 * OpeningHours.describeStatus(hours, new Date("2026-07-01T12:00Z")) // => "Open until 9 PM"
 * OpeningHours.describeStatus(hours, new Date("2026-07-01T22:00Z")) // => "Closed until Fri 9 AM"
 * OpeningHours.describeStatus(hours, new Date("2026-07-01T12:00Z"), { locale: "de" }) // => "Geöffnet bis 21:00"
 */
export const describeStatus: Dual<OpeningHours, [now: InstantInput, options?: StatusOptions], string> =
  /* @__PURE__ */ dual(describesGivenHours, (self: OpeningHours, now: InstantInput, options?: StatusOptions) =>
    statusAt(timetableOf(self), epochSecondOf(instantOf(now, "now")), assertOptions(options, STATUS_OPTIONS))
  )

/**
 * One row of a card: the openings that start on a local date, `YYYY-MM-DD`.
 *
 * @category formatting
 * @example
 * const hours = OpeningHours.parseUnsafe("We 09:00-17:00; Th 00:00-24:00", { zone: "UTC" })
 * const dates = ["2026-07-01", "2026-07-02", "2026-07-03"]
 * dates.map((date) => OpeningHours.describeDay(hours, date)) // => ["9 AM–5 PM", "24 hours", "Closed"]
 */
export const describeDay: Dual<OpeningHours, [date: string, options?: StatusOptions], string> = /* @__PURE__ */ dual(
  describesGivenHours,
  (self: OpeningHours, date: string, options?: StatusOptions) =>
    dayInLine(timetableOf(self), epochDayOf(date), assertOptions(options, STATUS_OPTIONS))
)

/**
 * Whether `input` is a well-formed record, such as one that has been through `JSON`.
 *
 * @category guards
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * OpeningHours.isOpeningHours(JSON.parse(JSON.stringify(hours))) // => true
 */
export const isOpeningHours = (input: unknown): input is OpeningHours => !validateHours(input as OpeningHours)

/**
 * The last date that the list of holidays covers, for an alert before it runs out. None if the list is complete.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("Mo-Fr 09:00-17:00; PH off", { zone: "UTC", holidays: ["2026-10-03"] })
 * OpeningHours.holidaysKnownUntil(hours) // => Option.some("2026-12-31")
 */
export const holidaysKnownUntil = (self: OpeningHours): Option.Option<string> => {
  const { holidayYears } = timetableOf(self)
  return holidayYears ? Option.some(`${holidayYears.to}-12-31`) : Option.none()
}

/**
 * Whether it is open at an instant. It is at an opening, and is not at a closing.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * OpeningHours.isOpen(hours, new Date("2026-07-01T17:00Z")) // => false
 */
export const isOpen: Dual<OpeningHours, [at: InstantInput], boolean> = /* @__PURE__ */ dual(
  2,
  (self: OpeningHours, at: InstantInput) => isKnownOpenAt(timetableOf(self), epochSecondOf(instantOf(at, "at")))
)

/**
 * Whether it is open for all the time from one instant up to another: whether a booking fits. For two equal instants,
 * it is whether it is open then.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-12:00,13:00-17:00", { zone: "UTC" })
 * OpeningHours.isOpenThroughout(hours, new Date("2026-07-01T11:00Z"), new Date("2026-07-01T14:00Z")) // => false
 */
export const isOpenThroughout: Dual<OpeningHours, [from: InstantInput, to: InstantInput], boolean> =
  /* @__PURE__ */ dual(3, (self: OpeningHours, from: InstantInput, to: InstantInput) => {
    const { start, end } = windowOf(from, to)
    const [timetable, first, last] = [timetableOf(self), epochSecondOf(start), ceilSeconds(end)]
    assertKnownWhileOpen(timetable, first, last)
    const changes = changesOf(timetable, first, 1, last)
    return changes.isOpen && changes.at >= last
  })

const changeFinder = (
  direction: Direction,
  opens: boolean
): Dual<OpeningHours, [at: InstantInput], Option.Option<Instant>> =>
  dual(2, (self: OpeningHours, at: InstantInput) => {
    const instant = instantOf(at, "at")
    const second = nextKnownChange(
      timetableOf(self),
      direction > 0 ? epochSecondOf(instant) : ceilSeconds(instant),
      direction,
      opens
    )
    return optional(second === undefined ? undefined : afterSecond(second))
  })

/**
 * The first opening strictly after an instant; none if it never opens again.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const found = OpeningHours.nextOpen(hours, new Date("2026-07-01T12:00Z"))
 * Option.map(found, Instant.format()) // => Option.some("2026-07-02T09:00:00Z")
 */
export const nextOpen: Dual<OpeningHours, [at: InstantInput], Option.Option<Instant>> = /* @__PURE__ */ changeFinder(
  1,
  true
)

/**
 * The first instant at which it is open, from `at` on: `at` itself if it is open, or else the next opening.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const found = OpeningHours.firstOpen(hours, new Date("2026-07-01T12:00Z"))
 * Option.map(found, Instant.format()) // => Option.some("2026-07-01T12:00:00Z")
 */
export const firstOpen: Dual<OpeningHours, [at: InstantInput], Option.Option<Instant>> = /* @__PURE__ */ dual(
  2,
  (self: OpeningHours, at: InstantInput) => (isOpen(self, at) ? Option.some(instantOf(at, "at")) : nextOpen(self, at))
)

/**
 * The first closing strictly after an instant; none if it never closes again.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const found = OpeningHours.nextClose(hours, new Date("2026-07-01T12:00Z"))
 * Option.map(found, Instant.format()) // => Option.some("2026-07-01T17:00:00Z")
 */
export const nextClose: Dual<OpeningHours, [at: InstantInput], Option.Option<Instant>> = /* @__PURE__ */ changeFinder(
  1,
  false
)

/**
 * The last opening strictly before an instant, if there was one.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const found = OpeningHours.previousOpen(hours, new Date("2026-07-01T12:00Z"))
 * Option.map(found, Instant.format()) // => Option.some("2026-07-01T09:00:00Z")
 */
export const previousOpen: Dual<
  OpeningHours,
  [at: InstantInput],
  Option.Option<Instant>
> = /* @__PURE__ */ changeFinder(-1, true)

/**
 * The last closing strictly before an instant, if there was one.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const found = OpeningHours.previousClose(hours, new Date("2026-07-01T12:00Z"))
 * Option.map(found, Instant.format()) // => Option.some("2026-06-30T17:00:00Z")
 */
export const previousClose: Dual<
  OpeningHours,
  [at: InstantInput],
  Option.Option<Instant>
> = /* @__PURE__ */ changeFinder(-1, false)

/**
 * The open periods from one instant up to another, cut to that window.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const at = (time: string) => Instant.parseUnsafe(`2026-07-01T${time}Z`)
 * OpeningHours.periods(hours, at("12:00"), at("22:00")) // => [{ start: at("12:00"), end: at("17:00") }]
 */
export const periods: Dual<
  OpeningHours,
  [from: InstantInput, to: InstantInput],
  Array<TimePeriod>
> = /* @__PURE__ */ dual(3, (self: OpeningHours, from: InstantInput, to: InstantInput) =>
  periodsIn([timetableOf(self)], windowOf(from, to))
)

/**
 * The openings that start on a local date, `YYYY-MM-DD`. They are whole, so an overnight opening runs into the next day, and they are
 * not joined to another day's. A date that has some is an *open day*.
 *
 * @category queries
 * @example
 * const bar = OpeningHours.parseUnsafe("18:00-02:00", { zone: "UTC" })
 * OpeningHours.periodsOn(bar, "2026-07-01").map(({ end }) => Instant.format(end)) // => ["2026-07-02T02:00:00Z"]
 */
export const periodsOn: Dual<OpeningHours, [date: string], Array<TimePeriod>> = /* @__PURE__ */ dual(
  2,
  (self: OpeningHours, date: string) => {
    const [timetable, day] = [timetableOf(self), epochDayOf(date)]
    assertDaysKnown(timetable, day, day)
    return secondsOpenOn(timetable, day).map(({ start, end }) => ({ start: afterSecond(start), end: afterSecond(end) }))
  }
)

/**
 * The periods in which all are open, whatever their zones. For none, that is the whole window.
 *
 * @category queries
 * @example
 * const desks = ["UTC", "+05:00"].map((zone) => OpeningHours.parseUnsafe("09:00-17:00", { zone }))
 * const at = (time: string) => Instant.parseUnsafe(`2026-07-01T${time}Z`)
 * OpeningHours.commonPeriods(desks, at("00:00"), at("22:00")) // => [{ start: at("09:00"), end: at("12:00") }]
 */
export const commonPeriods: Dual<
  ReadonlyArray<OpeningHours>,
  [from: InstantInput, to: InstantInput],
  Array<TimePeriod>
> = /* @__PURE__ */ dual(3, (all: ReadonlyArray<OpeningHours>, from: InstantInput, to: InstantInput) =>
  periodsIn(timetablesOf(all), windowOf(from, to))
)

/** Three arguments are the hours and two more, unless the third is the options. */
const startsWithHours = (args: IArguments): boolean =>
  args.length > 3 ||
  args[0]?._tag === "OpeningHours" ||
  !(args[2] === undefined || isOptions(args[2], { except: arePeriods }))

/**
 * The real time for which it is open between two instants. It is negative if `to` is the earlier one. Time in the
 * `except` periods does not count.
 *
 * @category business hours
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * OpeningHours.openTimeBetween(hours, new Date("2026-07-01T12:00Z"), new Date("2026-07-03T00:00Z")) // => TimeValue.hours(13)
 */
export const openTimeBetween: Dual<
  OpeningHours,
  [from: InstantInput, to: InstantInput, options?: OpenTimeOptions],
  TimeValue
> = /* @__PURE__ */ dual(
  startsWithHours,
  (self: OpeningHours, from: InstantInput, to: InstantInput, options?: OpenTimeOptions) =>
    unpausedTimeIn(timetableOf(self), instantOf(from, "from"), instantOf(to, "to"), pausesOf(options))
)

/**
 * The instant at which a span of open time has passed; none if there is not that much. A negative span goes backward.
 * One that is spent exactly at a closing returns that closing. A span in days or weeks is an error: for business days,
 * use `addOpenDays`. Time in the `except` periods does not count.
 *
 * @category business hours
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const due = OpeningHours.addOpenTime(hours, new Date("2026-07-01T15:00Z"), "4 hours")
 * Option.map(due, Instant.format()) // => Option.some("2026-07-02T11:00:00Z")
 */
export const addOpenTime: Dual<
  OpeningHours,
  [from: InstantInput, span: Input, options?: OpenTimeOptions],
  Option.Option<Instant>
> = /* @__PURE__ */ dual(
  startsWithHours,
  (self: OpeningHours, from: InstantInput, span: Input, options?: OpenTimeOptions) =>
    optional(
      afterUnpausedTime(
        timetableOf(self),
        instantOf(from, "from"),
        spanWithoutDays(span, "for business days, use OpeningHours.addOpenDays"),
        pausesOf(options)
      )
    )
)

/**
 * The same local time on the `n`th open day after the day of `from`, or before it if `n` is negative. If it is closed at
 * that time, it is that day's next opening, or else its last closing. The day of `from` is that of the opening that holds
 * it, or else its date. If that is no open day, it counts from `firstOpen`.
 *
 * @category business hours
 * @example
 * const desk = OpeningHours.parseUnsafe("Mo-Fr 09:00-17:00", { zone: "UTC" })
 * const due = OpeningHours.addOpenDays(desk, new Date("2026-07-03T15:00Z"), 2)
 * Option.map(due, Instant.format()) // => Option.some("2026-07-07T15:00:00Z")
 */
export const addOpenDays: Dual<
  OpeningHours,
  [from: InstantInput, n: number],
  Option.Option<Instant>
> = /* @__PURE__ */ dual(3, (self: OpeningHours, from: InstantInput, n: number) =>
  optional(afterOpenDays(timetableOf(self), instantOf(from, "from"), n))
)

/**
 * The last closing of the day that `addOpenDays` comes to. For 0, it is that of the first open day that has not ended.
 *
 * @category business hours
 * @example
 * const desk = OpeningHours.parseUnsafe("Mo-Fr 09:00-12:00,13:00-17:00", { zone: "UTC" })
 * const due = OpeningHours.endOfOpenDay(desk, new Date("2026-07-03T10:00Z"), 1)
 * Option.map(due, Instant.format()) // => Option.some("2026-07-06T17:00:00Z")
 */
export const endOfOpenDay: Dual<
  OpeningHours,
  [from: InstantInput, n: number],
  Option.Option<Instant>
> = /* @__PURE__ */ dual(3, (self: OpeningHours, from: InstantInput, n: number) =>
  optional(closingOfOpenDay(timetableOf(self), instantOf(from, "from"), n))
)

/**
 * The slots that can be booked: each lies wholly in the window, and in time when all the hours are open. Starts do not
 * move with the window. They count from each opening, or lie on the clock with `align: "clock"`. Hours that have always
 * been open count from each midnight: that of `zone`, or else their own, or that of UTC if they are in several zones.
 *
 * @category queries
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * const at = (time: string) => Instant.parseUnsafe(`2026-07-01T${time}Z`)
 * const busy = [{ start: at("10:00"), end: at("15:00") }]
 * const free = OpeningHours.slots(hours, { from: at("00:00"), to: at("22:00"), length: "1 hour", busy })
 * free.map(({ start }) => start) // => ["09:00", "15:00", "16:00"].map(at)
 */
export const slots: Dual<
  OpeningHours | ReadonlyArray<OpeningHours>,
  [options: SlotOptions],
  Array<TimePeriod>
> = /* @__PURE__ */ dual(2, (self: OpeningHours | ReadonlyArray<OpeningHours>, options: SlotOptions) =>
  slotsIn(timetablesOfOneOrMany(self), options)
)

/**
 * The slots of a class, each with its `seatsLeft`, in order. Bookings with the same start and end are one class. That is
 * listed even when it is full, unless the hours are closed or `busy` then. Any other slot is clear of every class and
 * its buffer.
 *
 * @category queries
 * @example
 * const studio = OpeningHours.parseUnsafe("09:00-12:00", { zone: "UTC" })
 * const at = (time: string) => Instant.parseUnsafe(`2026-07-01T${time}Z`)
 * const bookings = [{ start: at("10:00"), end: at("11:00"), seats: 2 }]
 * const options = { from: at("00:00"), to: at("22:00"), length: "1 hour", step: "30 minutes", seats: 6, bookings } as const
 * OpeningHours.groupSlots(studio, options).map(({ seatsLeft }) => seatsLeft) // => [6, 4, 6]
 */
export const groupSlots: Dual<
  OpeningHours | ReadonlyArray<OpeningHours>,
  [options: GroupSlotOptions],
  Array<GroupSlot>
> = /* @__PURE__ */ dual(2, (self: OpeningHours | ReadonlyArray<OpeningHours>, options: GroupSlotOptions) =>
  groupSlotsIn(timetablesOfOneOrMany(self), options)
)

/**
 * Parses schema.org's `openingHoursSpecification` or `openingHours`: one entry or text, or an array of them, which add up.
 * 00:00 to 23:59 is the whole day; 00:00 to 00:00, or no times, is closed. An entry with dates replaces the ordinary
 * hours and those of holidays, and a shorter one a longer. A misspelt key is an error.
 *
 * @category converting
 * @example
 * const hours = yield* OpeningHours.fromSchemaOrg({ dayOfWeek: "Saturday", opens: "18:00", closes: "03:00" }, { zone: "UTC" })
 * OpeningHours.format(hours) // => "Sa 18:00-03:00"
 */
export const fromSchemaOrg = (
  specification: unknown,
  place: Place
): Effect.Effect<OpeningHours, TimeDecodeError | TimeZoneError | InvalidTimeError> =>
  toEffect(decodeSchemaOrg(specification, place))

/**
 * Like `fromSchemaOrg`, for entries that `toSchemaOrg` wrote before version 1.0.0, some of which meant something else
 * then. Store the result anew.
 *
 * @category converting
 * @example
 * const summer = { opens: "10:00", closes: "12:00", validFrom: "2026-07-01", validThrough: "2026-08-31" }
 * const stored = [summer, { dayOfWeek: ["PublicHolidays"], opens: "00:00", closes: "00:00" }]
 * const hours = yield* OpeningHours.migrateSchemaOrg(stored, { zone: "UTC", holidays: ["2026-07-14"] })
 * OpeningHours.describeDay(hours, "2026-07-14") // => "Closed"
 */
export const migrateSchemaOrg = (
  entries: unknown,
  place: Place
): Effect.Effect<OpeningHours, TimeDecodeError | TimeZoneError | InvalidTimeError> =>
  toEffect(decodeSchemaOrg(entries, place, hoursOfStoredCells))

/**
 * Writes schema.org's `openingHoursSpecification`. It fails for what that cannot hold, such as a date in every year.
 *
 * @category converting
 * @example
 * const entries = yield* OpeningHours.toSchemaOrg(OpeningHours.parseUnsafe("Sa 18:00-03:00", { zone: "UTC" }))
 * entries // => [{ "@type": "OpeningHoursSpecification", dayOfWeek: ["Saturday"], opens: "18:00", closes: "03:00" }]
 */
export const toSchemaOrg = (self: OpeningHours): Effect.Effect<Array<SchemaOrgEntry>, InvalidTimeError> =>
  toEffect(encodeValid(self, encodeSchemaOrg))

/**
 * Parses the `periods` of Google Places' regular opening hours, in the form of the current API or of the older one. No
 * periods at all is never open.
 *
 * @category converting
 * @example
 * const periods = [{ open: { day: 6, hour: 18, minute: 0 }, close: { day: 0, hour: 3, minute: 0 } }]
 * OpeningHours.format(yield* OpeningHours.fromGooglePlaces(periods, { zone: "UTC" })) // => "Sa 18:00-03:00"
 */
export const fromGooglePlaces = (
  periods: unknown,
  options: { readonly zone: string }
): Effect.Effect<OpeningHours, TimeDecodeError | TimeZoneError | InvalidTimeError> =>
  toEffect(decodeGooglePeriods(periods, options))

/**
 * Lays Google Places' `currentOpeningHours` over any hours: the seven dates from `today`, the place's own date as
 * `YYYY-MM-DD`, get exactly its dated periods. A `truncated` end is the edge of that week, and beyond it the hours stay
 * as they were.
 *
 * @category converting
 * @example
 * const always = OpeningHours.parseUnsafe("24/7", { zone: "UTC" })
 * const open = { day: 4, hour: 9, minute: 0, date: { year: 2026, month: 12, day: 24 } }
 * const current = { periods: [{ open, close: { ...open, hour: 14 } }] }
 * const hours = yield* OpeningHours.updateFromGooglePlaces(always, current, "2026-12-24")
 * OpeningHours.isOpen(hours, new Date("2026-12-24T15:00Z")) // => false
 */
export const updateFromGooglePlaces: Dual<
  OpeningHours,
  [currentOpeningHours: unknown, today: string],
  Effect.Effect<OpeningHours, TimeDecodeError | TimeZoneError | InvalidTimeError>
> = /* @__PURE__ */ dual(3, (self: OpeningHours, current: unknown, today: string) =>
  toEffect(withCurrentHours(self, current, today))
)

/**
 * Writes the `periods` of Google Places. It fails for anything but a plain week.
 *
 * @category converting
 * @example
 * const periods = yield* OpeningHours.toGooglePlaces(OpeningHours.parseUnsafe("Mo 09:30-17:00", { zone: "UTC" }))
 * periods // => [{ open: { day: 1, hour: 9, minute: 30 }, close: { day: 1, hour: 17, minute: 0 } }]
 */
export const toGooglePlaces = (self: OpeningHours): Effect.Effect<Array<GooglePeriod>, InvalidTimeError> =>
  toEffect(encodeValid(self, encodeGooglePeriods))

/**
 * Equality of the zone, the week, the rules, the holidays and the closures. Other rules with the same effect are not equal.
 *
 * @category comparing
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * OpeningHours.Equivalence(hours, OpeningHours.parseUnsafe("Mo-Su 9-12, 12-17", { zone: "UTC" })) // => true
 */
export const Equivalence: equivalence.Equivalence<OpeningHours> = areSameHours

/**
 * Whether two records are the same.
 *
 * @category comparing
 * @example
 * const hours = OpeningHours.parseUnsafe("09:00-17:00", { zone: "UTC" })
 * OpeningHours.equals(hours, OpeningHours.parseUnsafe("09:00-17:00", { zone: "Asia/Tokyo" })) // => false
 */
export const equals: Dual<OpeningHours, [that: OpeningHours], boolean> = /* @__PURE__ */ dual(2, Equivalence)
