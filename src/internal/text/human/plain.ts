/** A short cut for the commonest shape, `9:05 pm` or `21:05:30`, which a test holds equal to the scanner. */
import { COLON, LOWER_A, LOWER_CASE_BIT, LOWER_M, LOWER_P, SPACE } from "../../base/characters.js"
import { codeAt, digitAt, twoDigitsAt } from "../../base/scanning.js"
import { fromClock, type TimeOfDay } from "../../values/timeOfDay/record.js"

/** Nothing for any other text, and for any that is wrong. */
export const readPlain = (text: string): TimeOfDay | undefined => {
  let at = codeAt(text, 1) === COLON ? 1 : 2
  const hour = at === 1 ? digitAt(text, 0) : twoDigitsAt(text, 0)
  const minute = twoDigitsAt(text, at + 1)
  if (codeAt(text, at) !== COLON || hour < 0 || hour > 23 || minute > 59) return undefined
  at += 3
  const second = codeAt(text, at) === COLON ? twoDigitsAt(text, (at += 3) - 2) : 0
  if (second > 59) return undefined
  if (at === text.length) return fromClock(hour, minute, second, 0)

  if (codeAt(text, at) === SPACE) at++
  const letter = codeAt(text, at) | LOWER_CASE_BIT
  const isPeriod = (letter === LOWER_A || letter === LOWER_P) && (codeAt(text, at + 1) | LOWER_CASE_BIT) === LOWER_M
  return isPeriod && at + 2 === text.length && hour >= 1 && hour <= 12
    ? fromClock((hour % 12) + (letter === LOWER_P ? 12 : 0), minute, second, 0)
    : undefined
}
