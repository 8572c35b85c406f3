/**
 * People use a word for a part of the day beyond the hours at which `Intl` prints it: "2 de la mañana", "11 Uhr nachts".
 * A set of hours is a number with bit `h` set for each hour `h`.
 */

/** The hours from `first` to `last`, which may lie past midnight. */
export const hoursFrom = (first: number, last: number): number => {
  let hours = 0
  for (let hour = first; hour <= last; hour++) hours |= 1 << (hour % 24)
  return hours
}

const has = (hours: number, hour: number): boolean => (hours & (1 << hour)) !== 0

/** Whether it has both 3 and 15, say. */
export const namesAnHourTwice = (hours: number): boolean => (hours & (hours >> 12)) !== 0

/** `Intl` does not say which of its words mean "night", and in these languages it prints them on one side of midnight. */
const NIGHT = /nacht|natt|noc|noit|nott|nuit|ноч|нощ|malam|夜|ليل/

/** The Arabic for "in the evening" is its PM too. */
const ANY_TIME_AFTER_NOON = /مساء/

/** How far a word is stretched within its half of the day. */
const STRETCH = 3

const widerHours = (word: string, printed: number): number => {
  const first = Math.log2(printed & -printed)
  const last = Math.floor(Math.log2(printed))
  if (NIGHT.test(word) || (first === 0 && last === 23))
    return hoursFrom(has(printed, 19) || has(printed, 20) ? 18 : 19, has(printed, 4) ? 29 : 28)
  if (ANY_TIME_AFTER_NOON.test(word)) return hoursFrom(13, 23)
  // A word that ends by dawn may mean the night, so it says nothing of 8 o'clock.
  if (last < 12) return hoursFrom(1, Math.min(last + (last < 6 ? 1 : STRETCH), 11))
  // Likewise, one that lasts until midnight says nothing of 2 o'clock.
  const isNoon = first === 12 && last <= 13
  if (first >= 12 && !isNoon) return hoursFrom(Math.max(first - STRETCH, 13), Math.min(last + STRETCH, 23))
  return hoursFrom(first - 1, last + 2)
}

/** The hours that a word can mean. It crosses noon or midnight only if it is a word for that time. */
export const hoursInSpeech = (word: string, printed: number): number => {
  const twins = ((printed << 12) | (printed >> 12)) & hoursFrom(0, 23)
  const added = widerHours(word, printed) & ~twins
  return namesAnHourTwice(added) ? printed : printed | added
}
