/**
 * The words of a status line and of the lines of `describe`. They are apart from `languages.ts`, so that a parser's bundle
 * does not carry them.
 */
import { languageOfTag } from "./languages.js"

/** When the hours next change. It has a weekday or a date, unless that is today. */
export interface When {
  readonly weekday?: string
  readonly date?: string
  readonly time: string
  /** The day and the time, with a space between them. */
  readonly text: string
}

/** A weekday's name, and its number from 1 for Monday, which some languages need for its gender. */
type Nth = (name: string, count: number, weekday: number) => string

export interface DisplayWords {
  readonly open: string
  /** Of a whole day. */
  readonly closed: string
  /** Of this moment, where the word for a day would mean a day off. */
  readonly closedNow?: string
  readonly until: (state: string, when: When) => string
  readonly holidays: string
  readonly nth: Nth
  /** The last one in a month, and one that is counted from its end. */
  readonly last: Nth
  readonly fromEnd: Nth
}

export const withWord =
  (until: string): DisplayWords["until"] =>
  (state, { text }) =>
    `${state} ${until} ${text}`

const isOneOClock = (time: string): boolean => /^0?1(?!\d)/.test(time)

const englishOrdinal = (count: number): string => count + (["st", "nd", "rd"][count - 1] ?? "th")

const italianOrdinal: Nth = (name, count, weekday) => `${count}${weekday === 7 ? "ª" : "º"} ${name}`

const portugueseOrdinal: Nth = (name, count, weekday) => `${count}.${weekday <= 5 ? "ª" : "º"} ${name}`

/** Wednesday, Friday and Saturday are feminine in Russian, and Sunday is neuter. */
const byRussianGender = (weekday: number, masculine: string, feminine: string, neuter: string): string =>
  weekday === 7 ? neuter : [3, 5, 6].includes(weekday) ? feminine : masculine

const russianOrdinal: Nth = (name, count, weekday) => `${count}-${byRussianGender(weekday, "й", "я", "е")} ${name}`

export const ENGLISH_WORDS: DisplayWords = {
  open: "Open",
  closed: "Closed",
  until: /* @__PURE__ */ withWord("until"),
  holidays: "Public holidays",
  nth: (name, count) => `${englishOrdinal(count)} ${name}`,
  last: (name) => `last ${name}`,
  fromEnd: (name, count) => `${englishOrdinal(count)} last ${name}`
}

const ARABIC_ORDINALS = ["أول", "ثاني", "ثالث", "رابع", "خامس"]
const HINDI_ORDINALS = ["पहला", "दूसरा", "तीसरा", "चौथा", "पाँचवाँ"]

// oxfmt-ignore
const WORDS: Readonly<Record<string, () => DisplayWords>> = {
  en: () => ENGLISH_WORDS,
  ar: () => ({ open: "مفتوح", closed: "مغلق", until: withWord("حتى"), holidays: "العطل الرسمية",
    nth: (name, count) => `${name} (${ARABIC_ORDINALS[count - 1]} مرة في الشهر)`,
    last: (name) => `${name} (آخر مرة في الشهر)`,
    fromEnd: (name, count) => `${name} (${ARABIC_ORDINALS[count - 1]} مرة من نهاية الشهر)` }),
  de: () => ({ open: "Geöffnet", closed: "Geschlossen", until: withWord("bis"), holidays: "Feiertage",
    nth: (name, count) => `${count}. ${name}`,
    last: (name) => `letzter ${name}`,
    fromEnd: (name, count) => `${["vor", "dritt", "viert", "fünft"][count - 2]}letzter ${name}` }),
  es: () => ({ open: "Abierto", closed: "Cerrado", holidays: "Festivos",
    until: (state, { weekday, date = weekday, time }) =>
      `${state} hasta ${date ? `el ${date} a ` : ""}${isOneOClock(time) ? "la" : "las"} ${time}`,
    nth: (name, count) => `${count}.${count === 1 || count === 3 ? "er" : "º"} ${name}`,
    last: (name) => `último ${name}`,
    fromEnd: (name, count) => `${name} (${count}.º desde el final)` }),
  fr: () => ({ open: "Ouvert", closed: "Fermé", holidays: "Jours fériés",
    until: (state, { date, time, text }) => (date ? `${state} jusqu’au ${date} à ${time}` : `${state} jusqu’à ${text}`),
    nth: (name, count) => `${count}${count === 1 ? "er" : "e"} ${name}`,
    last: (name) => `dernier ${name}`,
    fromEnd: (name, count) => `${count}e ${name} en partant de la fin` }),
  hi: () => ({ open: "खुला", closed: "बंद", until: (state, { text }) => `${text} तक ${state}`, holidays: "सार्वजनिक अवकाश",
    nth: (name, count) => `${HINDI_ORDINALS[count - 1]} ${name}`,
    last: (name) => `अंतिम ${name}`,
    fromEnd: (name, count) => `अंत से ${HINDI_ORDINALS[count - 1]} ${name}` }),
  id: () => ({ open: "Buka", closed: "Tutup", until: withWord("sampai"), holidays: "Libur nasional",
    nth: (name, count) => `${name} ${count === 1 ? "pertama" : `ke-${count}`}`,
    last: (name) => `${name} terakhir`,
    fromEnd: (name, count) => `${name} ke-${count} dari akhir` }),
  it: () => ({ open: "Aperto", closed: "Chiuso", holidays: "Festività",
    until: (state, { weekday, date, time }) => {
      const day = date ? `${/^(?:1|8|11)(?!\d)/.test(date) ? "all’" : "al "}${date} ` : weekday ? `a ${weekday} ` : ""
      return `${state} fino ${day}${isOneOClock(time) ? "all’" : "alle "}${time}`
    },
    nth: italianOrdinal,
    last: (name, _, weekday) => `${weekday === 7 ? "ultima" : "ultimo"} ${name}`,
    fromEnd: (...day) => `${italianOrdinal(...day)} dalla fine` }),
  ja: () => ({ open: "営業中", closed: "休業", closedNow: "営業時間外", until: (state, { text }) => `${text}まで${state}`, holidays: "祝日",
    nth: (name, count) => `第${count}${name}曜`,
    last: (name) => `最終${name}曜`,
    fromEnd: (name, count) => `最後から${count}番目の${name}曜` }),
  ko: () => ({ open: "영업 중", closed: "휴무", closedNow: "영업 종료", until: (state, { text }) => `${text}까지 ${state}`, holidays: "공휴일",
    nth: (name, count) => `${["첫", "둘", "셋", "넷", "다섯"][count - 1]}째 ${name}요일`,
    last: (name) => `마지막 ${name}요일`,
    fromEnd: (name, count) => `끝에서 ${count}번째 ${name}요일` }),
  nl: () => ({ open: "Geopend", closed: "Gesloten", until: withWord("tot"), holidays: "Feestdagen",
    nth: (name, count) => `${count}e ${name}`,
    last: (name) => `laatste ${name}`,
    fromEnd: (name, count) => `op ${count - 1} na laatste ${name}` }),
  pl: () => ({ open: "Otwarte", closed: "Zamknięte", until: withWord("do"), holidays: "Święta",
    nth: (name, count) => `${count}. ${name}`,
    last: (name, _, weekday) => `${[3, 6, 7].includes(weekday) ? "ostatnia" : "ostatni"} ${name}`,
    fromEnd: (name, count) => `${count}. ${name} od końca` }),
  pt: () => ({ open: "Aberto", closed: "Fechado", holidays: "Feriados",
    until: (state, { weekday, date = weekday, time }) =>
      `${state} até ${date ? `${date} ` : ""}${isOneOClock(time) ? "à" : "às"} ${time}`,
    nth: portugueseOrdinal,
    last: (name, _, weekday) => `${weekday <= 5 ? "última" : "último"} ${name}`,
    fromEnd: (...day) => `${portugueseOrdinal(...day)} a contar do fim` }),
  ru: () => ({ open: "Открыто", closed: "Закрыто", until: withWord("до"), holidays: "Праздники",
    nth: russianOrdinal,
    last: (name, _, weekday) => `последн${byRussianGender(weekday, "ий", "яя", "ее")} ${name}`,
    fromEnd: (...day) => `${russianOrdinal(...day)} с конца` }),
  vi: () => ({ open: "Mở cửa", closed: "Đóng cửa", until: withWord("đến"), holidays: "Ngày lễ",
    nth: (name, count) => `${name} (lần ${count} trong tháng)`,
    last: (name) => `${name} cuối cùng`,
    fromEnd: (name, count) => `${name} (lần ${count} từ cuối tháng)` }),
  zh: () => ({ open: "营业", closed: "休息", until: (state, { text }) => `${state}至${text}`, holidays: "节假日",
    nth: (name, count) => `第${count}个${name}`,
    last: (name) => `最后一个${name}`,
    fromEnd: (name, count) => `倒数第${count}个${name}` }),
  "zh-Hant": () => ({ open: "營業", closed: "休息", until: (state, { text }) => `${state}至${text}`, holidays: "國定假日",
    nth: (name, count) => `第${count}個${name}`,
    last: (name) => `最後一個${name}`,
    fromEnd: (name, count) => `倒數第${count}個${name}` })
}

const TRADITIONAL_CHINESE = /^zh-(?:Hant|TW|HK|MO)/

/** Returns `undefined` for a language that is not listed. */
export const displayWordsOf = (resolved: string): DisplayWords | undefined =>
  WORDS[TRADITIONAL_CHINESE.test(resolved) ? "zh-Hant" : languageOfTag(resolved)]?.()
