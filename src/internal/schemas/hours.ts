/** The schemas of `OpeningHours`. */
import { misspeltOption } from "../base/options.js"
import { invalid, isError } from "../base/outcome.js"
import { DAY_NAMES } from "../calendar/dates.js"
import { isSameZone } from "../calendar/sameZone.js"
import { withClosuresAsRules } from "../hours/edit/closuresAsRules.js"
import { formOf } from "../hours/edit/form.js"
import { fromTable, problemsOf, type Table } from "../hours/edit/make.js"
import { sizeProblemOf } from "../hours/edit/tableLimits.js"
import { encodeTable } from "../hours/edit/toTable.js"
import { constructHours } from "../hours/model/construct.js"
import { areSameHours, validateHours, decodeHours, validateSize, zoneOfHours } from "../hours/model/validate.js"
import {
  EVERY_DAY,
  FIRST_YEAR,
  isSame,
  LAST_YEAR,
  type OpeningHours,
  type OpeningHoursRecord,
  WEEK
} from "../hours/model/record.js"
import { PARSE_OPTIONS, parseHours, type ParseOptions } from "../hours/parse/parse.js"
import { formatHours, mayBePrinted } from "../hours/print/format.js"
import { MINUTES_PER_DAY } from "../text/minutes.js"
import type { ValueType } from "./valueTypes.js"
import type { Definition, Problem } from "./definitions.js"
import { instantShape } from "./instants.js"
import { jsonSchemaOf, type Shape } from "./shape.js"

const integer = (minimum: number, maximum: number): Shape => ({ type: "integer", minimum, maximum })
const listOf = (items: Shape): Shape => ({ type: "array", items })
const record = (fields: Readonly<Record<string, Shape>>): Shape => ({ type: "object", fields })

const recordShape = (): Shape => {
  const openings = listOf(record({ start: integer(0, MINUTES_PER_DAY - 1), end: integer(1, 2 * MINUTES_PER_DAY) }))
  const year = integer(FIRST_YEAR, LAST_YEAR)
  const date: Shape = { type: "string", pattern: "^(?:[0-9]{4}-)?[0-9]{2}-[0-9]{2}$" }
  const rule = record({
    years: listOf(record({ from: year, to: year })),
    dates: listOf(record({ from: date, to: date })),
    weekdays: listOf(integer(1, 7)),
    nthWeekdays: listOf(record({ weekday: integer(1, 7), nth: integer(-5, 5) })),
    holidays: { type: "choice", choices: ["ignored", "also", "only"] },
    adds: { type: "boolean" },
    openings
  })
  const instant = instantShape()
  const within = record({
    _tag: { type: "tag", tag: "OpeningHours" },
    zone: { type: "string" },
    week: listOf(openings),
    rules: listOf(rule),
    holidays: listOf(date),
    holidayYears: { ...record({ from: year, to: year }), optional: true },
    closures: { ...listOf(record({ start: instant, end: instant })), optional: true }
  })
  const precheck = (input: unknown): Error | undefined =>
    Object(input) === input ? validateSize(input as OpeningHoursRecord) : invalid("hours", input, "an OpeningHours")
  return { type: "limited", within, precheck }
}

const hoursType = (zone: string): ValueType<OpeningHours> => ({
  name: "OpeningHours",
  is: (input): input is OpeningHours => !validateHours(input as OpeningHours),
  equals: areSameHours,
  format: (hours) => formatHours(withClosuresAsRules(hours)),
  // Each weekday has a start and a length. One in three is closed.
  arbitrary: {
    ranges: WEEK.flatMap(() => [[0, MINUTES_PER_DAY - 1] as const, [-MINUTES_PER_DAY / 2, MINUTES_PER_DAY] as const]),
    build: (integers) =>
      constructHours(
        { zone },
        WEEK.map((weekday) => {
          const [start, length] = integers.slice(2 * weekday - 2) as [number, number]
          return {
            ...EVERY_DAY,
            weekdays: [weekday],
            adds: false,
            openings: length > 0 ? [{ start, end: start + length }] : []
          }
        })
      )
  },
  record: recordShape()
})

export const openingHoursRecord = (): Definition<OpeningHours, OpeningHoursRecord> => ({
  description: "an OpeningHours record",
  identifier: "OpeningHours",
  valueType: hoursType("Europe/Berlin"),
  shape: recordShape(),
  decode: decodeHours,
  encode: decodeHours
})

/** Reads text by `options`. Users have stored what `format` printed, so that is read by `forPrinted` if need be. */
export const parseOrPrinted = (
  text: string,
  options: ParseOptions,
  forPrinted: Partial<ParseOptions>
): OpeningHours | Error => {
  const hours = parseHours(text, options)
  if (!isError(hours) || misspeltOption(options, PARSE_OPTIONS)) return hours
  const asWritten = parseHours(text, { ...options, strict: options?.strict ?? false, ...forPrinted })
  return !isError(asWritten) && mayBePrinted(text, asWritten) ? asWritten : hours
}

/** One list of holidays serves all the texts of a schema, and a stored one with no rule for it has the usual hours. */
const decodeText = (text: string, options: ParseOptions): OpeningHours | Error =>
  parseOrPrinted(text, options, { onHolidays: options?.onHolidays ?? "usual" })

const ifItDecodes = (text: string, hours: OpeningHours, options: ParseOptions): string | Error => {
  const back = decodeText(text, options)
  if (isError(back)) return back
  const isSamePlace = isSameZone(zoneOfHours(back), zoneOfHours(hours)) && isSame(back.holidays, hours.holidays)
  // In the schema's language, an English name may mean something else.
  const isSameText = options.locale === undefined || isSame(back, decodeText(text, { ...options, locale: undefined }))
  return isSamePlace && isSameText
    ? text
    : invalid("hours", text, "hours that read back in this schema's zone, holidays and locale")
}

export const openingHoursFromString = (
  options: ParseOptions
): Definition<OpeningHours, string> & { readonly decode: (text: string) => OpeningHours | Error } => {
  const valueType = hoursType(options?.zone)
  return {
    description: "opening hours as OpenStreetMap writes them, such as Mo-Fr 09:00-17:00",
    valueType,
    shape: { type: "string" },
    decode: (text) => decodeText(text, options),
    encode: (given) => {
      const hours = withClosuresAsRules(given)
      const portable = ifItDecodes(formatHours(hours), hours, options)
      return isError(portable) ? ifItDecodes(formatHours(hours, false), hours, options) : portable
    }
  }
}

const tableJsonSchema = (): object => {
  const ranges = jsonSchemaOf(listOf({ type: "string", examples: ["09:00-17:00"] }))
  const week = { type: "object", properties: Object.fromEntries(DAY_NAMES.map((day) => [day, ranges])) }
  return {
    type: "object",
    required: ["zone"],
    properties: {
      zone: { type: "string" },
      week: { ...week, additionalProperties: false },
      exceptions: { type: "object", additionalProperties: ranges }
    },
    additionalProperties: false
  }
}

export const openingHoursFromTable = (): Definition<OpeningHours, Table> => ({
  description: "opening hours as a table of weekdays and dates",
  identifier: "OpeningHoursTable",
  valueType: hoursType("Europe/Berlin"),
  shape: { type: "unchecked", described: tableJsonSchema() },
  decode: (table) => sizeProblemOf(table, "stored")?.error ?? fromTable(table),
  encode: encodeTable,
  locate: (table) => problemsOf(table, sizeProblemOf(table, "stored"))
})

const problemsOfForm = (table: Table): Iterable<Problem> => problemsOf(table, sizeProblemOf(table, "form"))

const validateForm = (table: Table): Table | Error => {
  const [problem] = problemsOfForm(table)
  return problem?.error ?? table
}

export const openingHoursForm = (): Definition<Table, Table> => {
  const { arbitrary } = hoursType("Europe/Berlin")
  return {
    description: "opening hours as a form of weekdays and dates",
    identifier: "OpeningHoursForm",
    valueType: {
      name: "OpeningHoursForm",
      is: (input): input is Table => !isError(validateForm(input as Table)),
      equals: (a, b) => isSame(fromTable(a), fromTable(b)),
      format: (table) => JSON.stringify(table),
      arbitrary: { ...arbitrary, build: (integers) => formOf(arbitrary.build(integers)) }
    },
    shape: { type: "unchecked", described: tableJsonSchema() },
    decode: validateForm,
    encode: validateForm,
    locate: problemsOfForm
  }
}
