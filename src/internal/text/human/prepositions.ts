/** The words for "at", "from" and "to", which `Intl` does not have. */

export type Prepositions = Readonly<Record<"at" | "from" | "to" | "until" | "between" | "and", string>>

/** By language. Each row has the six lists of `Prepositions`, with `|` between them. */
const TABLE: Readonly<Record<string, string>> = {
  ar: "الساعة,في الساعة|من|إلى,الى,حتى||بين|و",
  de: "um|von|bis,bis um||zwischen|und",
  es: "a las,a la,las,la|de,desde|a,a las,a la,hasta||entre|y",
  fr: "à|de,dès|à,a,jusqu'à||entre|et",
  hi: "||से|तक||और",
  id: "pukul,jam|dari|sampai,hingga||antara|dan",
  it: "alle,alle ore,ore,all',le|dalle,dall',da|alle,all',a,fino alle||tra,fra|e",
  ja: "||から,より|まで||と",
  ko: "||부터,에서|까지||",
  nl: "om|van|tot,t/m||tussen|en",
  pl: "o,o godz,o godzinie,godz|od|do||między|i,a",
  pt: "às,as,à|das,de,da|às,as,à,a,até||entre|e",
  ru: "в|с,от|до,по||между|и",
  vi: "lúc|từ|đến,tới|||và",
  zh: "在|从,從||||和"
}

export const prepositionsOf = (locale: string): Prepositions => {
  const [at = "", from = "", to = "", until = "", between = "", and = ""] =
    TABLE[locale.split("-")[0]!]?.split("|") ?? []
  return { at, from, to, until, between, and }
}
