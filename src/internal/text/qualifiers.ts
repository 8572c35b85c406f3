/**
 * The words that pick some of the days beside them, by language. Only `interpret` needs them, so they are apart from
 * `languages.ts`. Each field lists its words with commas between them.
 */
import { boundedCache } from "../base/boundedCache.js"
import { endOfWord, type Entry, indexed, wordAt, type Words, wordVariants } from "./human/words.js"
import { languageOfTag } from "./languages.js"
import { LOCALE_CACHE_SIZE } from "./locale.js"
import type { Cursor } from "./human/cursor.js"

interface QualifierWords {
  /** The first to the fourth, and then the last. */
  readonly ordinals: readonly [string, string, string, string, string]
  /** "Every", or an article: before a weekday, it changes nothing. */
  readonly every?: string
  /** "Of the month". */
  readonly ofMonth: string
  /** "Every other", and other ways to name some of the weeks. */
  readonly someWeeks: string
  /** "Except", where it follows its days. */
  readonly exceptAfter?: string
  /** "Morning" and "also": between days and their times, these pick no days. */
  readonly aboutTimes?: string
  /** Other words that pick days or turn them round: "not", "after", "until". */
  readonly other?: string
}

// oxfmt-ignore
const QUALIFIERS: Readonly<Record<string, QualifierWords>> = {
  en: { ordinals: ["first", "second", "third", "fourth", "last"], ofMonth: "month,monthly",
    someWeeks: "every other,every second,every two,every 2,alternate,alternating,biweekly,bi-weekly,fortnightly,odd weeks,even weeks,once a month,twice a month",
    aboutTimes: "morning,mornings,afternoon,afternoons,evening,evenings,night,nights,also,only",
    other: "every,some,select,selected,no,not,never,but,except,excluding,after,before,following,previous,from,until,till" },
  ar: { ordinals: ["أول,الأول", "ثاني,الثاني", "ثالث,الثالث", "رابع,الرابع", "آخر,الأخير"], every: "كل,يوم",
    ofMonth: "من الشهر,من كل شهر", someWeeks: "كل أسبوعين" },
  de: { ordinals: ["erste,ersten,erster", "zweite,zweiten,zweiter", "dritte,dritten,dritter", "vierte,vierten,vierter", "letzte,letzten,letzter"],
    every: "jeden,jeder,am,immer", ofMonth: "im Monat,des Monats,jeden Monats", someWeeks: "alle zwei,alle 2,alle 14,14-tägig,14-täglich,jede zweite,gerade,geraden,ungerade,ungeraden",
    aboutTimes: "vormittags,nachmittags,abends,auch,nur",
    other: "nicht,kein,ab,nach dem,vor dem" },
  es: { ordinals: ["primer,primero,primeros", "segundo,segundos", "tercer,tercero,terceros", "cuarto,cuartos", "último,últimos"],
    every: "cada,todos,los,el,de", ofMonth: "del mes,de mes,de cada mes", someWeeks: "alternos,alternas,cada dos,cada 15,quincenal", aboutTimes: "mañana,mañanas,tarde,tardes,por la,también,solo",
    other: "no,a partir,desde,hasta" },
  fr: { ordinals: ["premier,premiers", "deuxième,second", "troisième", "quatrième", "dernier,derniers"], every: "chaque,tous,les,le",
    ofMonth: "du mois,de chaque mois,mois", someWeeks: "sur deux,sur 2,paires,impaires,tous les quinze,tous les 15", aboutTimes: "matin,matins,après-midi,soir,aussi,uniquement",
    other: "pas,à partir,à compter,jusqu'au" },
  hi: { ordinals: ["पहला,पहले", "दूसरा,दूसरे", "तीसरा,तीसरे", "चौथा,चौथे", "आखिरी,अंतिम"], every: "हर,प्रत्येक", ofMonth: "महीने का,महीने के",
    someWeeks: "हर दूसरे", exceptAfter: "को छोड़कर,छोड़कर" },
  id: { ordinals: ["pertama", "kedua", "ketiga", "keempat", "terakhir"], every: "setiap,hari", ofMonth: "setiap bulan", someWeeks: "dua minggu sekali" },
  it: { ordinals: ["primo,prima", "secondo,seconda", "terzo,terza", "quarto,quarta", "ultimo,ultima"], every: "ogni,tutti i,tutte le,la,il",
    ofMonth: "del mese,di ogni mese", someWeeks: "alterni,alterne,ogni due,ogni 15", aboutTimes: "mattina,mattino,pomeriggio,sera,anche,solo",
    other: "non,a partire,fino al" },
  ja: { ordinals: ["第1,第一", "第2,第二", "第3,第三", "第4,第四", "最終"], every: "毎週", ofMonth: "毎月", someWeeks: "隔週", exceptAfter: "を除く,除く,以外" },
  ko: { ordinals: ["첫째,첫째 주", "둘째,둘째 주", "셋째,셋째 주", "넷째,넷째 주", "마지막,마지막 주"], every: "매주", ofMonth: "매월,매달", someWeeks: "격주", exceptAfter: "제외" },
  nl: { ordinals: ["eerste", "tweede", "derde", "vierde", "laatste"], every: "elke,iedere", ofMonth: "van de maand",
    someWeeks: "om de week,om de twee,even weken,oneven weken", aboutTimes: "ochtend,middag,avond,ook",
    other: "niet,vanaf" },
  pl: { ordinals: ["pierwszy,pierwsza,pierwszą", "drugi,druga,drugą", "trzeci,trzecia,trzecią", "czwarty,czwarta,czwartą", "ostatni,ostatnia,ostatnią"],
    every: "w,we,każdy,każda,każdą", ofMonth: "miesiąca", someWeeks: "co drugi,co druga,co drugą,co dwa", other: "nie,poza" },
  pt: { ordinals: ["primeiro,primeira", "segundo", "terceiro,terceira", "quarto", "último,última"], every: "todo,toda,todos os,todas as,aos,às,de",
    ofMonth: "do mês,de cada mês", someWeeks: "alternados,alternadas,quinzenal,quinzenalmente", aboutTimes: "manhã,tarde,noite,também",
    other: "não,a partir,até" },
  ru: { ordinals: ["первый,первая,первое", "второй,вторая,второе", "третий,третья,третье", "четвёртый,четвёртая,четвёртое", "последний,последняя,последнее"],
    every: "каждый,каждая,каждое", ofMonth: "месяца,каждого месяца", someWeeks: "через неделю,раз в две,чётные,нечётные", other: "не" },
  vi: { ordinals: ["đầu tiên", "tuần thứ hai", "tuần thứ ba", "tuần thứ tư", "cuối cùng"], every: "mỗi,hàng tuần", ofMonth: "của tháng,hàng tháng", someWeeks: "cách tuần" },
  zh: { ordinals: ["第一个,第一個,第1个,第1個", "第二个,第二個,第2个,第2個", "第三个,第三個,第3个,第3個", "第四个,第四個,第4个,第4個", "最后一个,最後一個"],
    every: "每,每逢", ofMonth: "每月", someWeeks: "隔周,隔週,单周,單週,双周,雙週", exceptAfter: "除外,以外", other: "除,非,不" }
}

interface Qualifier extends Entry {
  /** A number is an ordinal, and -1 is the last. */
  readonly meaning: number | Exclude<keyof QualifierWords, "ordinals">
}

const NTHS = [1, 2, 3, 4, -1]

const entriesOf = (list: string, meaning: Qualifier["meaning"]): Array<Qualifier> =>
  list
    .split(",")
    .flatMap(wordVariants)
    .map((word) => ({ word, meaning }))

const entriesOfLanguage = (language: string): Array<Qualifier> => {
  if (!Object.hasOwn(QUALIFIERS, language)) return []
  const { ordinals, ...others } = QUALIFIERS[language]!
  return [
    ...ordinals.flatMap((list, index) => entriesOf(list, NTHS[index]!)),
    ...Object.entries(others).flatMap(([meaning, list]) => entriesOf(list, meaning as Qualifier["meaning"]))
  ]
}

/** English, and the language of a locale, if it is not empty. */
const qualifiersIn: (locale: string) => Words<Qualifier> = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string) => indexed([...entriesOfLanguage(languageOfTag(locale)), ...entriesOfLanguage("en")])
)

/** A part of a cursor's text, from `at` up to, but without, `end`. */
export interface Extent {
  readonly at: number
  readonly end: number
}

/** A word, a number, or one character of a script that has no spaces. */
const WORD = /[a-z\u00c0-\u10ff]+|\d+(?:[:.]\d+)*|[\u1100-\u115f\u3040-\u9fff]/g

const ORDINAL_IN_DIGITS = /^([1-5])(?:st|nd|rd|th|er?\b|e\u0300me|\.(?!\d)|[º°ª])/

export const wordStartsIn = ({ text }: Cursor, { at, end }: Extent): Array<number> =>
  Array.from(text.slice(at, end).matchAll(WORD), ({ index }) => at + index)

/** What each word of a part means as a qualifier, or `undefined` if it is none. The word "and" is left out. */
export const qualifiersOf = (cursor: Cursor, part: Extent): Array<Qualifier["meaning"] | undefined> => {
  const { text } = cursor
  let end = 0
  return wordStartsIn(cursor, part).flatMap((at) => {
    if (at < end || wordAt(text, at, cursor.vocabulary.and)) return []
    const found = wordAt(text, at, qualifiersIn(cursor.locale ?? ""))
    const [inDigits = "", digit] = ORDINAL_IN_DIGITS.exec(text.slice(at, at + 6)) ?? []
    end = found ? endOfWord(text, at, found.word) : at + inDigits.length
    return [found?.meaning ?? (digit ? Number(digit) : undefined)]
  })
}

/** "Every other week", "1st and 3rd" or "last of the month", but not "last orders". */
export const picksWeeks = (cursor: Cursor, part: Extent): boolean => {
  const meanings = qualifiersOf(cursor, part)
  const ordinals = meanings.filter((one) => typeof one === "number").length
  const isWholeOrdinal = ordinals === 1 && (meanings.length === 1 || meanings.includes("ofMonth"))
  return meanings.includes("someWeeks") || ordinals > 1 || isWholeOrdinal
}

/**
 * The weeks of the month that the words around a weekday name: [1] for "jeden ersten", and none for "every". It returns
 * `undefined` if they say anything else. "Jeden zweiten Samstag" is unclear, since it may count weeks.
 */
export const nthsNamedBy = (cursor: Cursor, before: Extent, hasOfMonthAfter: boolean): Array<number> | undefined => {
  const meanings = qualifiersOf(cursor, before)
  const nths = meanings.filter((one) => typeof one === "number")
  const isOfMonth = hasOfMonthAfter || meanings.includes("ofMonth")
  const areAllKnown =
    meanings.length > 0 && meanings.every((one) => typeof one === "number" || one === "every" || one === "ofMonth")
  return areAllKnown && (nths.length === 0 ? !isOfMonth : isOfMonth || nths.join() !== "2") ? nths : undefined
}
