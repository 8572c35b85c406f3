/** The words of a shop's status line. They are apart from `languages.ts`, so that a parser's bundle does not carry them. */
import { languageOfTag } from "./languages.js"

export type Until = (state: string, when: string) => string

export type StatusWords = readonly [open: string, closed: string, until: string | Until]

const WORDS: Readonly<Record<string, StatusWords>> = {
  en: ["Open", "Closed", "until"],
  ar: ["مفتوح", "مغلق", "حتى"],
  de: ["Geöffnet", "Geschlossen", "bis"],
  es: ["Abierto", "Cerrado", "hasta"],
  fr: ["Ouvert", "Fermé", "jusqu’à"],
  hi: ["खुला", "बंद", (state, when) => `${when} तक ${state}`],
  id: ["Buka", "Tutup", "sampai"],
  it: ["Aperto", "Chiuso", "fino a"],
  ja: ["営業中", "休業", (state, when) => `${when}まで${state}`],
  ko: ["영업 중", "휴무", (state, when) => `${when}까지 ${state}`],
  nl: ["Geopend", "Gesloten", "tot"],
  pl: ["Otwarte", "Zamknięte", "do"],
  pt: ["Aberto", "Fechado", "até"],
  ru: ["Открыто", "Закрыто", "до"],
  vi: ["Mở cửa", "Đóng cửa", "đến"],
  zh: ["营业", "休息", (state, when) => `${state}至${when}`]
}

const TRADITIONAL_CHINESE = /^zh-(?:Hant|TW|HK|MO)/

/** English stands in for a language that is not listed. */
export const statusWordsOf = (resolved: string): StatusWords => {
  const words = WORDS[languageOfTag(resolved)] ?? WORDS["en"]!
  return TRADITIONAL_CHINESE.test(resolved) ? ["營業", words[1], words[2]] : words
}
