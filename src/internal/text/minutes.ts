/** Times as minutes since midnight, as opening hours have them. */
import { pad } from "../base/scanning.js"

export const MINUTES_PER_DAY = 1440

export const formatMinutes = (minutes: number): string =>
  `${pad(Math.floor(minutes / 60), 2)}:${pad(Math.floor(minutes % 60), 2)}`

/** An end after midnight wraps, unless the range lasts a day or more. */
export const formatOpening = ({ start, end }: { readonly start: number; readonly end: number }): string =>
  `${formatMinutes(start)}-${formatMinutes(end > MINUTES_PER_DAY && end - start < MINUTES_PER_DAY ? end - MINUTES_PER_DAY : end)}`

export const dayOfMinute = (minutes: number): number => Math.floor(minutes / MINUTES_PER_DAY)
