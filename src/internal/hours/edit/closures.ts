/** Closing hours between two instants. */
import { InvalidTimeError } from "../../base/errors.js"
import { invalid, isError, orThrow } from "../../base/outcome.js"
import { afterSecond, ceilSeconds, epochSecondOf, isBefore } from "../../values/instant/record.js"
import { periodBetween, type PeriodInput, type TimePeriod } from "../../values/timePeriod/record.js"
import { merged } from "../../values/timePeriod/sets.js"
import { constructHours } from "../model/construct.js"
import { type OpeningHours, weekRules } from "../model/record.js"
import { canCloseAt, CLOSURE_RANGE, validateSize } from "../model/validate.js"

/** The period, widened to whole minutes. One that is empty stays so. */
const closureOf = ({ start, end }: TimePeriod, startField: string, endField: string): TimePeriod | InvalidTimeError => {
  const first = afterSecond(Math.floor(epochSecondOf(start) / 60) * 60)
  const last = isBefore(start, end) ? afterSecond(Math.ceil(ceilSeconds(end) / 60) * 60) : first
  if (!canCloseAt(first)) return invalid(startField, start, `an instant ${CLOSURE_RANGE}`)
  return canCloseAt(last) ? { start: first, end: last } : invalid(endField, end, `an instant ${CLOSURE_RANGE}`)
}

export const closuresOf = (periods: ReadonlyArray<PeriodInput>): Array<TimePeriod> | InvalidTimeError => {
  if (!Array.isArray(periods)) return invalid("closures", periods, "an array of periods")
  const closures: Array<TimePeriod> = []
  for (const [index, given] of periods.entries()) {
    const fields = [`closures[${index}].start`, `closures[${index}].end`] as const
    const period = periodBetween(given?.start, given?.end, ...fields)
    const closure = isError(period) ? period : closureOf(period, ...fields)
    if (isError(closure)) return closure
    closures.push(closure)
  }
  return merged(closures)
}

export const closedDuring = (hours: OpeningHours, period: TimePeriod): OpeningHours => {
  const closures = merged([...(hours.closures ?? []), orThrow(closureOf(period, "from", "to"))])
  const result = constructHours({ ...hours, closures }, [...weekRules(hours.week), ...hours.rules], true)
  return orThrow(validateSize(result) ?? result)
}
