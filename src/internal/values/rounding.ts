import { lookupOption } from "../base/arguments.js"
import { NANOS_PER_HOUR, NANOS_PER_MICRO, NANOS_PER_MILLI, NANOS_PER_MINUTE, NANOS_PER_SECOND } from "./units.js"
import { isPositiveCount } from "../base/options.js"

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
export const lookupUnit = (unit: string, table: Readonly<Record<string, number>>): number => {
  const isPlural = typeof unit === "string" && unit.endsWith("s") && Object.hasOwn(table, unit.slice(0, -1))
  return lookupOption("unit", isPlural ? unit.slice(0, -1) : unit, table)
}

export const NANOS_IN: Readonly<Record<ClockUnit, number>> = {
  hour: NANOS_PER_HOUR,
  minute: NANOS_PER_MINUTE,
  second: NANOS_PER_SECOND,
  millisecond: NANOS_PER_MILLI,
  microsecond: NANOS_PER_MICRO,
  nanosecond: 1
}

/** Where each mode goes: up or down the number line, away from zero or toward it, or to the even multiple. */
const WAYS: Readonly<Record<RoundingMode, "up" | "down" | "away" | "toward" | "even">> = {
  ceil: "up",
  floor: "down",
  expand: "away",
  trunc: "toward",
  halfCeil: "up",
  halfFloor: "down",
  halfExpand: "away",
  halfTrunc: "toward",
  halfEven: "even"
}

export const isRoundingMode = (mode: string): boolean => typeof mode === "string" && Object.hasOwn(WAYS, mode)

export const isUnitName = (unit: string): boolean =>
  typeof unit === "string" && /^(?:day|hour|minute|(?:milli|micro|nano)?second)s?$/.test(unit)

export const assertRoundingMode = (mode: RoundingMode): void => void lookupOption("mode", mode, WAYS)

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
  const way = lookupOption("mode", mode, WAYS)
  if (rest <= 0) return false
  // The "half" modes go to the nearer multiple, if there is one.
  const remaining = step - rest
  if (mode.startsWith("half") && rest !== remaining) return rest > remaining
  return way === "even" ? odd : way === "away" || way === (negative ? "down" : "up")
}

export const ROUND_OPTIONS = { unit: isUnitName, increment: isPositiveCount, mode: isRoundingMode } as const
