/**
 * The words that `Intl` does not have, by language. Letter case, dots, spaces and accents do not matter, so each word is
 * listed once.
 */

export interface LanguageWords {
  /** Before a time: "alle 14". */
  readonly at?: ReadonlyArray<string>
  /** The two times that have a name. */
  readonly noon?: ReadonlyArray<string>
  readonly midnight?: ReadonlyArray<string>
  /** Before a range, between its ends, and after it: "von 9 bis 17", "9時から17時まで". */
  readonly from?: ReadonlyArray<string>
  readonly to?: ReadonlyArray<string>
  readonly until?: ReadonlyArray<string>
  /** Before or after the end of a range: "翌2:00". */
  readonly nextDay?: ReadonlyArray<string>
  /** "Between" one time "and" another. "And" also joins ranges and days. */
  readonly between?: ReadonlyArray<string>
  readonly and?: ReadonlyArray<string>
  /** Between two days, besides the words in `to`: "du lundi au vendredi". */
  readonly toDay?: ReadonlyArray<string>
  /** The usual short names and plurals that `Intl` does not print. Each list has the seven days from Monday, "" where it has none. */
  readonly dayNames?: ReadonlyArray<ReadonlyArray<string>>
  /** Before days: "except Monday". */
  readonly except?: ReadonlyArray<string>
  /** A label before times: "lunch". */
  readonly meal?: ReadonlyArray<string>
  readonly open?: ReadonlyArray<string>
  readonly closed?: ReadonlyArray<string>
  /** "24 hours". */
  readonly allDay?: ReadonlyArray<string>
  readonly daily?: ReadonlyArray<string>
  /** Monday to Friday. */
  readonly weekdays?: ReadonlyArray<string>
  /** Saturday and Sunday. */
  readonly weekend?: ReadonlyArray<string>
  /** Public holidays. */
  readonly holidays?: ReadonlyArray<string>
  /** Words that add nothing to opening hours, and are skipped: "le lundi". */
  readonly filler?: ReadonlyArray<string>
}

/** The English words around a time need no locale, and are in `human/vocabulary.ts`. */
const LANGUAGES: Readonly<Record<string, LanguageWords>> = {
  en: {
    open: ["open", "we open", "we're open", "we are open"],
    closed: ["off", "closed", "closed all day", "closed for lunch", "not open", "dark", "shut"],
    allDay: [
      "24/7",
      "24/24",
      "24x7",
      "24h",
      "24hr",
      "24hrs",
      "24 hour",
      "24 hours",
      "24 hours a day",
      "all day",
      "always open"
    ],
    daily: ["daily", "every day", "7 days a week", "seven days a week"],
    weekdays: ["weekday", "weekdays"],
    weekend: ["weekend", "weekends"],
    holidays: ["ph", "holiday", "holidays", "public holiday", "public holidays", "bank holiday", "bank holidays"],
    filler: ["on", "hours", "opening hours"],
    except: [
      "except",
      "except for",
      "excluding",
      "other than",
      "apart from",
      "not",
      "never",
      "but",
      "but not",
      "but no"
    ],
    meal: ["breakfast", "brunch", "lunch", "dinner"]
  },
  ar: {
    at: ["الساعة", "في الساعة"],
    from: ["من"],
    to: ["إلى", "الى", "حتى"],
    between: ["بين"],
    and: ["و"],
    open: ["مفتوح", "نعمل"],
    closed: ["مغلق", "مغلقة"],
    allDay: ["24 ساعة", "على مدار 24 ساعة", "على مدار الساعة"],
    daily: ["يوميًا", "يومياً", "يوميا", "كل يوم"],
    nextDay: ["اليوم التالي"],
    weekdays: ["أيام الأسبوع", "أيام العمل"],
    weekend: ["نهاية الأسبوع"],
    holidays: ["العطل الرسمية", "العطلات الرسمية"],
    except: ["ما عدا", "عدا", "باستثناء"],
    midnight: ["منتصف الليل"]
  },
  de: {
    at: ["um"],
    from: ["von"],
    to: ["bis", "bis um"],
    between: ["zwischen"],
    and: ["und"],
    open: ["geöffnet", "offen"],
    closed: ["geschlossen", "ruhetag"],
    allDay: ["24 stunden", "rund um die uhr"],
    daily: ["täglich", "tägl.", "jeden tag"],
    nextDay: ["Folgetag", "am Folgetag"],
    weekdays: ["wochentags"],
    weekend: ["Wochenende", "am Wochenende"],
    holidays: ["Feiertag", "Feiertage", "feiertags", "an Feiertagen"],
    except: ["außer", "ausser", "ausgenommen"],
    noon: ["Mittag"],
    midnight: ["Mitternacht"],
    dayNames: [
      ["montags", "dienstags", "mittwochs", "donnerstags", "freitags", "samstags", "sonntags"],
      ["", "", "", "", "", "", "Sonn-"]
    ]
  },
  es: {
    at: ["a las", "a la", "las", "la"],
    from: ["de", "desde"],
    to: ["a", "a las", "a la", "hasta"],
    between: ["entre"],
    and: ["y"],
    open: ["abierto", "abierta"],
    closed: ["cerrado", "cerrada"],
    allDay: ["24 horas", "las 24 horas"],
    daily: ["todos los días", "diario", "diariamente"],
    filler: ["el", "los"],
    nextDay: ["del día siguiente"],
    weekdays: ["entre semana", "laborables"],
    weekend: ["fin de semana", "fines de semana"],
    holidays: ["festivos", "feriados"],
    except: ["excepto", "salvo", "menos"],
    noon: ["mediodía"],
    midnight: ["medianoche"],
    dayNames: [
      ["L", "M", "X", "J", "V", "S", "D"],
      ["Lu", "Ma", "Mi", "Ju", "Vi", "Sa", "Do"],
      ["", "", "", "", "", "sábados", "domingos"]
    ]
  },
  fr: {
    at: ["à"],
    from: ["de", "dès"],
    to: ["à", "a", "jusqu'à"],
    between: ["entre"],
    and: ["et"],
    toDay: ["au"],
    open: ["ouvert", "ouverte"],
    closed: ["fermé", "fermée"],
    allDay: ["24h/24", "24 heures", "24 heures sur 24"],
    daily: ["tous les jours", "7j/7", "7 jours sur 7"],
    filler: ["le", "les", "du"],
    nextDay: ["le lendemain"],
    weekdays: ["en semaine"],
    weekend: ["week-end", "week-ends", "WE"],
    holidays: ["fériés", "jours fériés"],
    except: ["sauf", "excepté", "hors"],
    noon: ["midi"],
    midnight: ["minuit"],
    dayNames: [
      ["Lu", "Ma", "Me", "Je", "Ve", "Sa", "Di"],
      ["lundis", "mardis", "mercredis", "jeudis", "vendredis", "samedis", "dimanches"]
    ]
  },
  hi: {
    to: ["से"],
    until: ["तक"],
    and: ["और"],
    open: ["खुला", "खुला है", "खुला रहता है"],
    closed: ["बंद", "बंद है"],
    allDay: ["24 घंटे"],
    daily: ["रोज़", "रोज", "रोज़ाना", "रोजाना", "प्रतिदिन", "हर दिन"],
    nextDay: ["अगले दिन"],
    weekdays: ["कार्यदिवस"],
    weekend: ["सप्ताहांत"],
    holidays: ["सार्वजनिक अवकाश"]
  },
  id: {
    at: ["pukul", "jam"],
    from: ["dari"],
    to: ["sampai", "hingga"],
    between: ["antara"],
    and: ["dan"],
    toDay: ["s/d"],
    open: ["buka"],
    closed: ["tutup"],
    allDay: ["24 jam"],
    daily: ["setiap hari"],
    nextDay: ["hari berikutnya"],
    weekdays: ["hari kerja"],
    weekend: ["akhir pekan"],
    holidays: ["libur nasional", "hari libur nasional"],
    except: ["kecuali"],
    midnight: ["tengah malam"]
  },
  it: {
    at: ["alle", "alle ore", "ore", "all'", "le"],
    from: ["dalle", "dall'", "da"],
    to: ["alle", "all'", "a", "fino alle"],
    between: ["tra", "fra"],
    and: ["e"],
    toDay: ["al", "alla"],
    open: ["aperto", "aperta"],
    closed: ["chiuso", "chiusa"],
    allDay: ["24 ore", "24 ore su 24"],
    daily: ["tutti i giorni", "ogni giorno"],
    filler: ["il", "dal", "ad"],
    nextDay: ["del giorno dopo"],
    // "Feriali" includes Saturday, and "festivi" Sunday.
    weekdays: ["infrasettimanali"],
    weekend: ["fine settimana"],
    holidays: ["festività"],
    except: ["tranne", "escluso", "esclusa", "esclusi", "eccetto"],
    noon: ["mezzogiorno"],
    midnight: ["mezzanotte"],
    dayNames: [
      ["Lu", "Ma", "Me", "Gi", "Ve", "Sa", "Do"],
      ["", "", "", "", "", "sabati", "domeniche"]
    ]
  },
  ja: {
    to: ["から", "より"],
    until: ["まで"],
    and: ["と"],
    open: ["営業"],
    closed: ["定休日", "定休", "休業日", "休業", "休み", "休館", "休館日", "休診"],
    allDay: ["24時間"],
    daily: ["毎日"],
    nextDay: ["翌", "翌日"],
    weekdays: ["平日"],
    weekend: ["週末"],
    holidays: ["祝", "祝日"],
    meal: ["ランチ", "ディナー"]
  },
  ko: {
    and: ["및"],
    to: ["부터", "에서"],
    until: ["까지"],
    open: ["영업"],
    closed: ["휴무일", "휴무", "정기 휴무", "휴관", "휴진"],
    allDay: ["24시간"],
    daily: ["매일"],
    nextDay: ["익일", "다음날"],
    weekdays: ["평일"],
    weekend: ["주말"],
    holidays: ["공휴일"],
    meal: ["조식", "중식", "석식"]
  },
  nl: {
    at: ["om"],
    from: ["van"],
    to: ["tot", "t/m"],
    between: ["tussen"],
    and: ["en"],
    toDay: ["tot en met"],
    open: ["geopend"],
    closed: ["gesloten"],
    allDay: ["24 uur"],
    daily: ["dagelijks", "elke dag"],
    filler: ["op"],
    nextDay: ["volgende dag"],
    weekdays: ["werkdagen", "doordeweeks"],
    holidays: ["feestdagen"],
    except: ["behalve", "uitgezonderd"],
    midnight: ["middernacht"],
    dayNames: [["maandags", "dinsdags", "woensdags", "donderdags", "vrijdags", "zaterdags", "zondags"]]
  },
  pl: {
    at: ["o", "o godz", "o godzinie", "godz"],
    from: ["od"],
    to: ["do"],
    between: ["między"],
    and: ["i", "a"],
    open: ["czynne", "otwarte"],
    closed: ["zamknięte", "nieczynne"],
    allDay: ["całą dobę", "całodobowo", "24 godziny"],
    daily: ["codziennie"],
    nextDay: ["następnego dnia"],
    weekdays: ["dni robocze"],
    weekend: ["weekendy"],
    holidays: ["święta"],
    except: ["oprócz", "z wyjątkiem"],
    noon: ["południa"],
    midnight: ["północy"],
    dayNames: [
      ["pn", "wt", "śr", "cz", "pt", "sb", "nd"],
      ["", "", "", "", "", "so", "ndz"],
      ["poniedziałki", "wtorki", "środy", "czwartki", "piątki", "soboty", "niedziele"]
    ]
  },
  pt: {
    at: ["às", "as", "à"],
    from: ["das", "de", "da"],
    to: ["às", "as", "à", "a", "até"],
    between: ["entre"],
    and: ["e"],
    open: ["aberto", "aberta", "atendimento"],
    closed: ["fechado", "fechada", "encerrado"],
    allDay: ["24 horas"],
    daily: ["todos os dias", "diariamente"],
    nextDay: ["do dia seguinte"],
    weekdays: ["dias úteis"],
    weekend: ["fim de semana", "fins de semana"],
    holidays: ["feriados"],
    except: ["exceto", "excepto", "salvo"],
    noon: ["meio-dia"],
    midnight: ["meia-noite"],
    dayNames: [
      ["2a", "3a", "4a", "5a", "6a"],
      ["2ª", "3ª", "4ª", "5ª", "6ª"],
      ["segundas", "terças", "quartas", "quintas", "sextas", "sábados", "domingos"],
      ["segundas-feiras", "terças-feiras", "quartas-feiras", "quintas-feiras", "sextas-feiras"]
    ]
  },
  ru: {
    at: ["в"],
    from: ["с", "от"],
    to: ["до", "по"],
    between: ["между"],
    and: ["и"],
    open: ["открыто"],
    closed: ["закрыто", "выходной"],
    allDay: ["круглосуточно", "24 часа"],
    daily: ["ежедневно", "каждый день"],
    nextDay: ["следующего дня"],
    weekdays: ["будни", "по будням"],
    weekend: ["по выходным", "выходные дни"],
    holidays: ["праздники"],
    except: ["кроме"],
    noon: ["полудня"],
    midnight: ["полуночи"]
  },
  vi: {
    at: ["lúc"],
    from: ["từ"],
    to: ["đến", "tới"],
    and: ["và"],
    open: ["mở cửa"],
    closed: ["đóng cửa", "nghỉ"],
    allDay: ["cả ngày", "24 giờ"],
    daily: ["hàng ngày", "hằng ngày", "mỗi ngày"],
    nextDay: ["hôm sau"],
    weekdays: ["ngày thường"],
    weekend: ["cuối tuần"],
    holidays: ["ngày lễ"],
    except: ["trừ", "ngoại trừ"],
    midnight: ["nửa đêm"],
    dayNames: [["T2", "T3", "T4", "T5", "T6", "T7", "CN"]]
  },
  zh: {
    at: ["在"],
    from: ["从", "從"],
    and: ["和"],
    open: ["营业", "營業", "营业时间"],
    closed: ["休息", "休息日", "关闭", "關閉", "歇业", "公休", "休館", "闭馆", "閉館"],
    allDay: ["24小时", "24小時", "全天"],
    daily: ["每天", "每日"],
    nextDay: ["次日"],
    weekdays: ["工作日", "平日"],
    weekend: ["周末", "週末"],
    holidays: ["节假日", "法定节假日", "國定假日"],
    meal: ["早餐", "午餐", "晚餐", "早市", "午市", "晚市"],
    dayNames: [["", "", "", "", "", "", "星期天"]]
  }
}

export const LANGUAGE_CODES: ReadonlyArray<string> = /* @__PURE__ */ Object.keys(LANGUAGES)

export const languageOfTag = (tag: string): string => tag.split("-")[0]!.toLowerCase()

export const hasWords = (tag: string): boolean => Object.hasOwn(LANGUAGES, languageOfTag(tag))

export const wordsOf = (tag: string): LanguageWords => (hasWords(tag) ? LANGUAGES[languageOfTag(tag)]! : {})
