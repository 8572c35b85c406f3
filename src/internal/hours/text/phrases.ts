/** The words of opening hours that `Intl` does not have, as people and Google Maps write them. */
import { boundedCache } from "../../base/boundedCache.js"
import { type Entry, indexed, spellings, type Words } from "../../text/human/words.js"
import { LOCALE_CACHE_SIZE } from "../../text/locale.js"

const MEANINGS = ["closed", "daily", "allDay", "open", "filler", "to", "weekdays", "weekend", "holidays"] as const

/** A filler says nothing, and is passed over. `to` joins two days, besides the word that joins two times. */
export interface Phrase extends Entry {
  readonly meaning: (typeof MEANINGS)[number]
}

/** By language. Each row has a list for each of `MEANINGS`, as far as it goes, with `|` between them. */
const TABLE: Readonly<Record<string, string>> = {
  en:
    "off,closed,closed all day|daily,every day,7 days a week,seven days a week" +
    "|24/7,24/24,24x7,24h,24hr,24hrs,24 hour,24 hours,24 hours a day,all day|open|on,hours,opening hours" +
    "||weekday,weekdays|weekend,weekends" +
    "|ph,holiday,holidays,public holiday,public holidays,bank holiday,bank holidays",
  ar: "مغلق,مغلقة|يوميًا,يومياً,يوميا,كل يوم|24 ساعة,على مدار 24 ساعة,على مدار الساعة|مفتوح,نعمل",
  de: "geschlossen,ruhetag|täglich,jeden tag|24 stunden,rund um die uhr|geöffnet,offen",
  es: "cerrado,cerrada|todos los días,diario,diariamente|24 horas,las 24 horas|abierto,abierta|el,los",
  fr: "fermé,fermée|tous les jours,7j/7|24h/24,24 heures,24 heures sur 24|ouvert,ouverte|le,les,du|au",
  hi: "बंद,बंद है|रोज़,रोज,रोज़ाना,रोजाना,प्रतिदिन,हर दिन|24 घंटे|खुला,खुला है,खुला रहता है",
  id: "tutup|setiap hari|24 jam|buka||s/d",
  it: "chiuso,chiusa|tutti i giorni,ogni giorno|24 ore,24 ore su 24|aperto,aperta|il,dal|al,alla",
  ja: "定休日,定休,休業日,休業,休み|毎日|24時間|営業",
  ko: "휴무일,휴무,정기 휴무|매일|24시간|영업",
  nl: "gesloten|dagelijks,elke dag|24 uur|geopend|op|tot en met",
  pl: "zamknięte,nieczynne|codziennie|całą dobę,całodobowo,24 godziny|czynne,otwarte",
  pt: "fechado,fechada,encerrado|todos os dias,diariamente|24 horas|aberto,aberta,atendimento",
  ru: "закрыто,выходной|ежедневно,каждый день|круглосуточно,24 часа|открыто",
  vi: "đóng cửa,nghỉ|hàng ngày,hằng ngày,mỗi ngày|cả ngày,24 giờ|mở cửa",
  zh: "休息,休息日,关闭,關閉,歇业,公休|每天,每日|24小时,24小時,全天|营业,營業"
}

const phrasesOf = (language: string): Array<Phrase> =>
  (TABLE[language] ?? "").split("|").flatMap((list, index) =>
    list
      .split(",")
      .flatMap(spellings)
      .map((word) => ({ word, meaning: MEANINGS[index]! }))
  )

interface WeekInfo {
  readonly weekend: ReadonlyArray<number>
}

const FRIDAY = 5

const hasFridayWeekend = (tag: string): boolean => {
  const locale: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?: () => WeekInfo } = new Intl.Locale(tag)
  return (locale.getWeekInfo?.() ?? locale.weekInfo)?.weekend.includes(FRIDAY) ?? false
}

/** English, and the language of a locale, if it is not empty. "Weekend" is left out where it may mean other days. */
export const phrasesIn: (locale: string) => Words<Phrase> = /* @__PURE__ */ boundedCache(
  LOCALE_CACHE_SIZE,
  (locale: string) => {
    const all = [...phrasesOf(locale.split("-")[0]!), ...phrasesOf("en")]
    return indexed(locale && hasFridayWeekend(locale) ? all.filter(({ meaning }) => !meaning.startsWith("week")) : all)
  }
)
