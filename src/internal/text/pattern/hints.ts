/** What was probably meant by an unknown run of a letter. The compiler's check of literals prints the same words. */
const HINTS = {
  M: 'minutes are "mm"',
  m: 'minutes are "mm"',
  H: 'hours are "HH"',
  k: 'hours are "HH"',
  h: 'hours are "hh"',
  K: 'hours are "hh"',
  s: 'seconds are "ss"',
  z: 'milliseconds are "zzz"',
  S: 'a fraction is "S" to "SSSSSSSSS"',
  f: 'a fraction is "S" to "SSSSSSSSS"',
  a: 'AM/PM is "ap" or "AP"',
  A: 'AM/PM is "ap" or "AP"',
  p: 'AM/PM is "ap" or "AP"',
  P: 'AM/PM is "ap" or "AP"',
  t: 'the zone is "t", and AM/PM is "AP"',
  Z: 'the zone is "t"'
} as const

const OTHERWISE = "put literal text in single quotes"

export type Hint<Letter> = Letter extends keyof typeof HINTS ? (typeof HINTS)[Letter] : typeof OTHERWISE

export const hintFor = (run: string): string => HINTS[run[0] as keyof typeof HINTS] ?? OTHERWISE

export const SLIP_HINTS = {
  S: 'seconds are "ss", and "S" is their fraction',
  z: 'a fraction is "zzz", since "z" prints 5 ms as "5"'
} as const
