/** The schemas of the strings that name a time zone and a local date. They check the text, and leave it as it is. */
import { invalid, isError } from "../base/outcome.js"
import { formatDate, newYearOf, parseWholeDate } from "../calendar/dates.js"
import { zoneNamed } from "../calendar/zones.js"
import type { Definition } from "./definitions.js"
import type { Shape } from "./shape.js"
import type { ArbitrarySpec } from "./valueTypes.js"

const checkedText = (
  name: string,
  description: string,
  shape: Shape,
  validate: (text: string) => Error | undefined,
  arbitrary: ArbitrarySpec<string>
): Definition<string, string> & { readonly decode: (text: string) => string | Error } => ({
  description,
  valueType: {
    name,
    is: (input): input is string => !validate(input as string),
    equals: (a, b) => a === b,
    format: String,
    arbitrary
  },
  shape,
  decode: (text) => validate(text) ?? text,
  encode: (text) => text
})

const SAMPLE_ZONES = [
  "UTC",
  "Europe/Berlin",
  "America/Santiago",
  "Asia/Kathmandu",
  "Australia/Lord_Howe",
  "Pacific/Apia",
  "-03:30"
]

export const zoneName = (): ReturnType<typeof checkedText> =>
  checkedText(
    "Zone",
    "a time zone: an IANA name such as Europe/Berlin, or an offset such as +05:30",
    { type: "string", examples: ["Europe/Berlin"] },
    (name) => {
      const zone = zoneNamed(name)
      return isError(zone) ? zone : undefined
    },
    { ranges: [[0, SAMPLE_ZONES.length - 1]], build: ([index]) => SAMPLE_ZONES[index!]! }
  )

export const localDate = (): Definition<string, string> =>
  checkedText(
    "LocalDate",
    "a date with no time zone, such as 2026-07-01",
    { type: "string", format: "date" },
    (date) =>
      parseWholeDate(date) === undefined ? invalid("date", date, "a date of the calendar, as YYYY-MM-DD") : undefined,
    { ranges: [[newYearOf(0), newYearOf(10_000) - 1]], build: ([day]) => formatDate(day!) }
  )
