/** Finds a locale's words by having `Intl` print times. */
import { boundedCache } from "../../base/boundedCache.js"
import { normalizeText } from "../../base/typedText.js"
import { wordsOf } from "../languages.js"
import { LOCALE_CACHE_SIZE, otherDayPeriodsOf } from "../locale.js"
import { lacksDayPeriod } from "./formats.js"
import { hoursFrom, hoursInSpeech, namesAnHourTwice } from "./partsOfDay.js"
import { builtInVocabulary, type DayPeriod, type Vocabulary } from "./vocabulary.js"
import { compactWord, indexed, type Words, words, wordVariants } from "./words.js"

const STYLES: ReadonlyArray<Intl.DateTimeFormatOptions> = [
  { timeStyle: "short" },
  { timeStyle: "medium" },
  { hour: "numeric" },
  { hour: "numeric", minute: "numeric" },
  { hour: "numeric", minute: "numeric", second: "numeric" }
]

const formatsOf = (locale: string, hourCycle: "h12" | "h23"): Array<Intl.DateTimeFormat> =>
  STYLES.map((style) => new Intl.DateTimeFormat(locale, { ...style, hourCycle, timeZone: "UTC" }))

/** The hours for which the formats print each word for a part of the day, as bits. */
const hoursByWord = (formats: ReadonlyArray<Intl.DateTimeFormat>): Map<string, number> => {
  const hoursPerWord = new Map<string, number>()
  for (const format of formats) {
    for (let hour = 0; hour < 24; hour++) {
      const parts = format.formatToParts(Date.UTC(1970, 0, 1, hour, 30))
      const word = compactWord(parts.find((part) => part.type === "dayPeriod")?.value ?? "")
      if (word !== "") hoursPerWord.set(word, (hoursPerWord.get(word) ?? 0) | (1 << hour))
    }
  }
  return hoursPerWord
}

const dayPeriodsFor = (locale: string, formats: ReadonlyArray<Intl.DateTimeFormat>): Words<DayPeriod> => {
  const builtIn = builtInVocabulary().dayPeriods.all
  const printed = [...hoursByWord(formats)].map(([word, hours]): DayPeriod => {
    // Where the locale and the built-in words mean the same thing, people use the word for the hours of both.
    const known = builtIn.find((dayPeriod) => dayPeriod.word === word && (dayPeriod.hours & hours) !== 0)
    return { word, hours: hours | (known?.hours ?? 0), exact: false }
  })
  const partsOfDay = (["long", "short"] as const).map(
    (dayPeriod) => new Intl.DateTimeFormat(locale, { hour: "numeric", hourCycle: "h12", dayPeriod, timeZone: "UTC" })
  )
  const spoken = [...hoursByWord(partsOfDay)]
    .filter(([, hours]) => !namesAnHourTwice(hours))
    .map(([word, hours]): DayPeriod => ({ word, hours: hoursInSpeech(word, hours), exact: false }))
  const ofOtherRuntimes = otherDayPeriodsOf(locale).flatMap((pair) =>
    pair.map((word, half): DayPeriod => ({
      word: compactWord(word),
      hours: hoursFrom(12 * half, 12 * half + 11),
      exact: false
    }))
  )
  const { noon = [], midnight = [] } = wordsOf(locale)
  const named = [midnight, noon].flatMap((list, half) =>
    list.flatMap(wordVariants).map((word): DayPeriod => ({ word, hours: hoursFrom(12 * half, 12 * half), exact: true }))
  )
  return indexed([...printed, ...builtIn, ...ofOtherRuntimes, ...spoken, ...named])
}

/** Literal text, with the numeric fields on either side of it. */
interface Literal {
  readonly text: string
  readonly after: string | undefined
  readonly before: string | undefined
}

const literalsOf = (parts: ReadonlyArray<Intl.DateTimeFormatPart>): Array<Literal> => {
  const isNumber = ({ type }: Intl.DateTimeFormatPart): boolean =>
    type === "hour" || type === "minute" || type === "second"
  return parts.flatMap(({ type, value }, index) =>
    type === "literal"
      ? [
          {
            text: normalizeText(value).text,
            after: parts.slice(0, index).findLast(isNumber)?.type,
            before: parts.slice(index).find(isNumber)?.type
          }
        ]
      : []
  )
}

const buildForLocale = (locale: string): Vocabulary => {
  const twelveHour = formatsOf(locale, "h12")
  const samples = [...twelveHour, ...formatsOf(locale, "h23")].map((format) =>
    format.formatToParts(Date.UTC(1970, 0, 1, 13, 5, 9))
  )
  const literals = samples.flatMap(literalsOf).filter((literal) => literal.text !== ":")
  const wordsWhere = (known: Words, fits: (literal: Literal) => boolean, list?: ReadonlyArray<string>): Words =>
    words(list, [...known.all, ...literals.filter(fits).map((literal) => ({ word: compactWord(literal.text) }))])
  const builtIn = builtInVocabulary()
  const { at, from, to, until, nextDay, between, and } = wordsOf(locale)

  const { numberingSystem } = twelveHour[0]!.resolvedOptions()
  const numbers = new Intl.NumberFormat("en", { numberingSystem })
  const digits = Array.from({ length: 10 }, (_, digit) => numbers.format(digit))

  const isUnpadded = (parts: ReadonlyArray<Intl.DateTimeFormatPart>): boolean =>
    parts.some(({ type, value }, index) => {
      const isShort = (type === "minute" || type === "second") && normalizeText(value, digits).text.length === 1
      return isShort && [":", "."].includes(parts[index - 1]!.value)
    })

  return {
    ...builtIn,
    dayPeriods: dayPeriodsFor(locale, twelveHour),
    leads: wordsWhere(builtIn.leads, ({ after }) => after === undefined, at),
    hourUnits: wordsWhere(builtIn.hourUnits, ({ after }) => after === "hour"),
    minuteUnits: wordsWhere(builtIn.minuteUnits, ({ after }) => after === "minute"),
    secondUnits: wordsWhere(builtIn.secondUnits, ({ after }) => after === "second"),
    // A word that follows only the seconds is their unit: the Korean "9초" is no time.
    tails: wordsWhere(builtIn.tails, ({ after, before }) => (after === "hour" || after === "minute") && !before),
    from: words(from, builtIn.from.all),
    to: words(to, builtIn.to.all),
    until: words(until),
    nextDay: words(nextDay, builtIn.nextDay.all),
    between: words(between, builtIn.between.all),
    and: words(and, builtIn.and.all),
    secondMarks: literals
      .filter(({ before, text }) => before === "second" && compactWord(text) === "")
      .map(({ text }) => text),
    unpadded: samples.some(isUnpadded),
    lacksDayPeriod: twelveHour.some(lacksDayPeriod),
    digits
  }
}

/** The built-in words together with those of a resolved locale. */
export const vocabularyOf: (locale: string) => Vocabulary = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  buildForLocale
)
