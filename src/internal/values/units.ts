export const SECONDS_PER_DAY = 86_400
export const MILLIS_PER_DAY = 86_400_000

export const MICROS_PER_MILLI = 1e3
export const MICROS_PER_SECOND = 1e6
export const MICROS_PER_MINUTE = 6e7
export const MICROS_PER_HOUR = 36e8
export const MICROS_PER_DAY = 864e8

export const NANOS_PER_MICRO = 1e3
export const NANOS_PER_MILLI = 1e6
export const NANOS_PER_SECOND = 1e9
export const NANOS_PER_MINUTE = 6e10
export const NANOS_PER_HOUR = 36e11
export const NANOS_PER_DAY = 864e11
export const NANOS_PER_WEEK = 6048e11

/** A `Date` holds instants up to this far from 1970, either way. */
export const MAX_DATE_MILLIS = 864e13
