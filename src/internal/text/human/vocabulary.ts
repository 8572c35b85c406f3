/** The words that may stand around the numbers of a time, and the small set of them that needs no locale. */
import { once } from "../../base/boundedCache.js"
import { hoursFrom } from "./partsOfDay.js"
import { type Entry, indexed, compactWord, type Words, words } from "./words.js"

/** A word such as "pm" or "noon". */
export interface DayPeriod extends Entry {
  /** Bit `h` is set for each hour of the day that the word is used for. */
  readonly hours: number
  /** The word names one time, and may stand alone. */
  readonly exact: boolean
}

export interface Vocabulary {
  readonly dayPeriods: Words<DayPeriod>
  /** Before the hour: "kl." */
  readonly leads: Words
  /** After the hour, with or without minutes to follow: "h", "時". */
  readonly hourUnits: Words
  readonly minuteUnits: Words
  readonly secondUnits: Words
  /** After the whole time: "Uhr". */
  readonly tails: Words
  /** Those of the hour units and tails that go with a 24-hour clock. */
  readonly fullClock: Words
  /** After an hour unit, for 30 minutes: "半". */
  readonly halves: Words
  /** Before a range, between its ends and after it: "from", "to", "まで". */
  readonly from: Words
  readonly to: Words
  readonly until: Words
  /** Before or after the end of a range. */
  readonly nextDay: Words
  /** "Between" one time "and" another. "And" also joins ranges. */
  readonly between: Words
  readonly and: Words
  /** What the locale puts between minutes and seconds, where that is no word and no colon: "." or " ". */
  readonly secondMarks: ReadonlyArray<string>
  /** Whether the locale prints 09:05 as "9:5". */
  readonly unpadded: boolean
  /** Whether the locale prints a 12-hour time with nothing that tells morning from evening. */
  readonly lacksDayPeriod: boolean
  /** The locale's digits from 0 to 9. */
  readonly digits: ReadonlyArray<string> | undefined
}

/** The words in `list`, for the hours from `first` to `last`, which may lie past midnight. */
const dayPeriods = (first: number, last: number, list: string): Array<DayPeriod> =>
  list.split(",").map((word) => ({ word: compactWord(word), hours: hoursFrom(first, last), exact: first === last }))

export const builtInVocabulary: () => Vocabulary = /* @__PURE__ */ once(() => ({
  dayPeriods: indexed([
    ...dayPeriods(0, 11, "am, a, in the morning, this morning, morning, 午前, 上午, 오전"),
    ...dayPeriods(12, 23, "pm, p, 午後, 下午, 오후"),
    ...dayPeriods(12, 12, "noon, midday, 正午, 정오"),
    ...dayPeriods(0, 0, "midnight, 자정"),
    ...dayPeriods(12, 18, "in the afternoon, this afternoon, afternoon"),
    ...dayPeriods(16, 23, "in the evening, this evening, evening"),
    ...dayPeriods(18, 28, "at night, tonight, night"),
    ...dayPeriods(0, 6, "凌晨"),
    ...dayPeriods(4, 11, "早上, 清晨"),
    ...dayPeriods(11, 13, "中午"),
    ...dayPeriods(17, 24, "晚上")
  ]),
  leads: words(["at", "t", "kl", "klo", "um", "à"]),
  hourUnits: words(["h", "heure", "heures", "uhr", "uur", "u", "時", "时", "点", "點", "시"]),
  minuteUnits: words(["m", "min", "分", "분"]),
  secondUnits: words(["s", "sec", "秒", "초"]),
  tails: words(["h", "hr", "hrs", "hs", "hours", "horas", "uhr", "uur", "u", "o'clock", "oclock"]),
  fullClock: words(["h", "heure", "heures", "hr", "hrs", "hs", "hours", "horas", "uhr", "uur", "u"]),
  halves: words(["半", "반"]),
  from: words(["from", "von"]),
  to: words(["through", "thru", "until", "till", "til", "'til", "'till", "bis", "to", "--", "-", "~", "至", "到"]),
  until: words(),
  nextDay: words(["next day", "(next day)", "the next day"]),
  between: words(["between"]),
  and: words(["and", "&"]),
  secondMarks: [],
  unpadded: false,
  lacksDayPeriod: false,
  digits: undefined
}))
