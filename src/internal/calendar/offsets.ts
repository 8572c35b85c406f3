/** What `Intl` says about a zone's offsets, asked once for each day that is used, and kept in a bounded table. */
import { once } from "../base/boundedCache.js"
import { TimeZoneError } from "../base/errors.js"
import { raise } from "../base/outcome.js"
import { MAX_DATE_MILLIS, SECONDS_PER_DAY } from "../values/units.js"
import { civilDateOf, yearTypeOf, newYearOf } from "./dates.js"

/** An epoch second as `Intl` takes it. Beyond the range of a `Date`, a zone stays as it is at the edge. */
export const intlMillis = (epochSeconds: number): number =>
  Math.min(Math.max(epochSeconds * 1e3, -MAX_DATE_MILLIS), MAX_DATE_MILLIS)

/** The seconds east of UTC of a zone written as `Z`, `±HH`, `±HHMM`, `±HH:MM` or `±HH:MM:SS`. */
export const parseZoneOffset = (name: string): number | undefined => {
  const [found, sign, hours = 0, basicMinutes = 0, minutes = basicMinutes, seconds = 0] =
    /^(?:z|([+−-])([01]\d|2[0-3])(?:([0-5]\d)|:([0-5]\d)(?::([0-5]\d))?)?)$/i.exec(name) ?? []
  const magnitude = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)
  return found ? (sign === "+" ? magnitude : 0 - magnitude) : undefined
}

/** Nothing, if the runtime does not print the offset as `GMT±HH:MM`, or as `GMT` alone for zero. */
export const printedOffsetAt = (format: Intl.DateTimeFormat, epochSeconds: number): number | undefined => {
  const offset = format.format(intlMillis(epochSeconds)).split("GMT")[1]
  return offset === undefined ? undefined : parseZoneOffset(offset || "Z")
}

export const unreadableOffsets = (zone: string): TimeZoneError =>
  new TimeZoneError({
    zone,
    reason: "unknown",
    hint: `this runtime's Intl does not print offsets with timeZoneName: "longOffset"`
  })

const intlOffsetAt = (format: Intl.DateTimeFormat, epochSeconds: number): number =>
  printedOffsetAt(format, epochSeconds) ?? raise(unreadableOffsets(format.resolvedOptions().timeZone))

/** The second at which the offset changes, by binary search. There must be exactly one transition from `low` to `high`. */
export const transitionBetween = (offsetAt: (epochSeconds: number) => number, low: number, high: number): number => {
  const before = offsetAt(low)
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (offsetAt(middle) === before) low = middle
    else high = middle
  }
  return high
}

/** No zone has changed twice in a day. */
const transitionDuring = (format: Intl.DateTimeFormat, epochDay: number): number =>
  transitionBetween(
    (seconds) => intlOffsetAt(format, seconds),
    epochDay * SECONDS_PER_DAY,
    (epochDay + 1) * SECONDS_PER_DAY
  )

/** No zone changes before this year. */
export const FIRST_YEAR_OF_ZONE_DATA = 1800
/** After this year, a zone changes by one rule in each year, such as "on the last Sunday of March". */
export const LAST_YEAR_OF_ZONE_DATA = 2100

const START_OF_ZONE_DATA = -5_364_662_400
const END_OF_ZONE_DATA = 4_133_980_800

/** For each year type, the epoch day on which one starts after the zone data. All types come within 28 years. */
const laterNewYears = /* @__PURE__ */ once(() => {
  const newYears: Array<number> = []
  for (let year = LAST_YEAR_OF_ZONE_DATA + 28; year > LAST_YEAR_OF_ZONE_DATA; year--)
    newYears[yearTypeOf(year)] = newYearOf(year)
  return newYears
})

/** Maps a second outside the zone data to one with the same offset at its edge, so that far years share cached days. */
const equivalentSecondInZoneData = (epochSeconds: number): number => {
  if (epochSeconds < END_OF_ZONE_DATA) return Math.max(epochSeconds, START_OF_ZONE_DATA)
  const seconds = Math.min(epochSeconds, MAX_DATE_MILLIS / 1e3)
  const { year } = civilDateOf(Math.floor(seconds / SECONDS_PER_DAY))
  return seconds + (laterNewYears()[yearTypeOf(year)]! - newYearOf(year)) * SECONDS_PER_DAY
}

const DAYS_PER_BLOCK = 256
/** They hold 45 years, in 64 kB. Days that lie 45 years apart share a place, so the one asked about last stays. */
const BLOCKS_PER_ZONE = 64
const NOT_ASKED = 1e6

interface Block {
  readonly firstDay: number
  /** The offset at each midnight of UTC, with the one that ends the last day. */
  readonly atMidnight: Int32Array
  readonly changes: Array<number>
}

/** The seconds by which the zone of `format` is ahead of UTC at an epoch second. */
export const offsetsOf = (format: Intl.DateTimeFormat): ((epochSeconds: number) => number) => {
  const blocks = Array.from<Block | undefined>({ length: BLOCKS_PER_ZONE })

  const atMidnight = (block: Block, index: number): number => {
    const known = block.atMidnight[index]!
    if (known !== NOT_ASKED) return known
    return (block.atMidnight[index] = intlOffsetAt(format, (block.firstDay + index) * SECONDS_PER_DAY))
  }

  return (anySeconds) => {
    const epochSeconds = equivalentSecondInZoneData(anySeconds)
    const day = Math.floor(epochSeconds / SECONDS_PER_DAY)
    const number = Math.floor(day / DAYS_PER_BLOCK)
    const firstDay = number * DAYS_PER_BLOCK
    let block = blocks[number & (BLOCKS_PER_ZONE - 1)]
    if (block?.firstDay !== firstDay) {
      const offsets = new Int32Array(DAYS_PER_BLOCK + 1).fill(NOT_ASKED)
      block = blocks[number & (BLOCKS_PER_ZONE - 1)] = { firstDay, atMidnight: offsets, changes: [] }
    }
    const index = (day - firstDay) | 0
    const before = atMidnight(block, index)
    const after = atMidnight(block, index + 1)
    if (before === after) return before
    return epochSeconds < (block.changes[index] ??= transitionDuring(format, day)) ? before : after
  }
}
