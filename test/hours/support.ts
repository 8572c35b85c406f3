import { OpeningHours } from "effect-time"
import { Option } from "effect"
import { inAllForms } from "../support/forms.js"
import { instant } from "../support/models.js"

export const BERLIN = { zone: "Europe/Berlin", holidays: [] }
export const UTC = { zone: "UTC", holidays: [] }

/** For generated and odd rules, whose text may undo itself, have no rule for holidays, or be asked about any year. */
export const AS_WRITTEN = { strict: false, onHolidays: "usual", holidaysComplete: true } as const

export const hoursOf = (text: string, place: OpeningHours.ParseOptions = UTC) =>
  OpeningHours.parseUnsafe(text, { ...AS_WRITTEN, ...place })

/** The record or the error, which all three forms of `parse` must agree on. Unless `strict` is given, it is off. */
export const parse = (text, options: any = UTC) =>
  inAllForms(OpeningHours, "parse", text, options && { strict: false, ...options })

/** An instant of UTC, as `2026-07-01T09:00`. */
export const at = (text: string) => instant(`${text}Z`)

export const millisAt = (at) => at.epochMilliseconds + at.microsecond / 1000

export const shown = (at) => new Date(millisAt(at)).toISOString().slice(0, 16)

export const found = (option) => Option.getOrNull(Option.map(option, shown))

export const spans = (periods) => periods.map(({ start, end }) => `${shown(start)} ${shown(end).slice(11)}`)

export const millisOf = ({ start, end }) => [millisAt(start), millisAt(end)]
