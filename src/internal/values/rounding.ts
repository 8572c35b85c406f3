import { chosen } from "../base/arguments.js"
import { NANOS_PER_HOUR, NANOS_PER_MICRO, NANOS_PER_MILLI, NANOS_PER_MINUTE, NANOS_PER_SECOND } from "./units.js"

/** Temporal's nine rounding modes. */
export type RoundingMode =
  | "ceil"
  | "floor"
  | "expand"
  | "trunc"
  | "halfCeil"
  | "halfFloor"
  | "halfExpand"
  | "halfTrunc"
  | "halfEven"

export type ClockUnit = "hour" | "minute" | "second" | "millisecond" | "microsecond" | "nanosecond"

export type OrPlural<Unit extends string> = Unit | `${Unit}s`

/** The entry for a unit, which as in Temporal may be named in the plural. */
export const chosenUnit = (unit: string, table: Readonly<Record<string, number>>): number =>
  chosen("unit", unit?.at?.(-1) === "s" ? unit.slice(0, -1) : unit, table)

export const NANOS_IN: Readonly<Record<ClockUnit, number>> = {
  hour: NANOS_PER_HOUR,
  minute: NANOS_PER_MINUTE,
  second: NANOS_PER_SECOND,
  millisecond: NANOS_PER_MILLI,
  microsecond: NANOS_PER_MICRO,
  nanosecond: 1
}

/**
 * Whether a magnitude that lies `rest` past a multiple of `step` goes on to the next multiple. `odd` says that the
 * multiple it has passed is an odd one.
 */
export const roundsAway = <N extends number | bigint>(
  mode: RoundingMode,
  rest: N,
  step: N,
  odd: boolean,
  negative: boolean
): boolean => {
  const away = chosen("mode", mode, {
    ceil: !negative,
    floor: negative,
    expand: true,
    trunc: false,
    halfCeil: !negative,
    halfFloor: negative,
    halfExpand: true,
    halfTrunc: false,
    halfEven: odd
  })
  const remaining = step - rest
  // The modes that start with "half" go to the nearer multiple, if there is one.
  return rest > 0 && (mode[0] === "h" && rest !== remaining ? rest > remaining : away)
}
