import { outcome } from "#major"
import { Effect } from "effect"
import { OpeningHours, TimePeriod } from "effect-time"
import { TEXTS } from "../support/inputs.js"
import { epoch, span } from "../support/models.js"
import type { Random } from "../support/random.js"
import { damagedRecord, damagedText, number, type Target } from "./damage.js"

const PARSE = ["TimeParseError"]
const INVALID = ["InvalidTimeError"]
const PLACE = {
  zone: "Europe/Berlin",
  holidays: ["1970-01-01"],
  holidaysComplete: true,
  onHolidays: "usual",
  strict: false
} as const
const KEYS = ["12-24", "2026-12-24", "1970-01-03/1970-01-14", "12-24/01-02"]

const TYPED = [
  "9am-5pm Mon-Fri, Sat closed",
  "Mon 9-17\nTue -\nWed 9-17",
  "Weekdays 8-18 | weekends 10am-2pm",
  "24/7; 22:00-07:00 off; Dec 24, 2026 off",
  "Mo-Su 20:00-03:00; 25 Dec closed; Jan 01 01:00-05:00",
  "lundi au vendredi 9h-12h 14h-17h",
  "月曜日 9時00分～17時00分\n火曜日 定休日"
]

const AMBIGUOUS = [
  "Kitchen: Mon-Fri 9-12 & 1-5 (call ahead); Sat by appointment",
  "Apr-Oct: Mon-Fri 9am-5pm, closed 12-1pm, 2nd & 4th Sat 10pm-2pm except holidays",
  "Daily 7-11 (last orders 9:30pm) closed 12-25\nChildren only: Mon 2-3, call 800-555-0100",
  "Fri 6pm-12am, 12am-3am; Sat 00:00-00:00; November 4th Thursday closed; lunch 12-1"
]

const HOURS = [
  "24/7",
  "off",
  "Mo-Fr 09:00-12:00,13:00-17:00; PH off",
  "Th-Sa 20:00-03:00; Jan 03 01:00-05:00",
  "Jan Su[1] 02:00-03:00"
].map((text) => OpeningHours.parseUnsafe(text, PLACE))

const orOdd = (r: Random, good: unknown) => (r.chance(0.05) ? number(r) : good)
const instant = (r: Random) => orOdd(r, epoch(r.int(-1e11, 2e12)))
const length = (r: Random) => orOdd(r, span(r.int(1, 40) * 9e8))
const periods = (r: Random) =>
  Array.from({ length: r.int(0, 3) }, () => r.int(0, 1e12)).map((start) =>
    orOdd(r, { start: epoch(start), end: orOdd(r, epoch(start + r.int(0, 1e11))) })
  )

/** A pure function throws its typed error. */
const query = (module, name: string, input: (r: Random) => Array<unknown>): Target => [
  name,
  INVALID,
  input,
  (...args) => {
    try {
      return module[name](...args)
    } catch (error) {
      return error
    }
  }
]

export const HOURS_TARGETS: Array<Target> = [
  [
    "OpeningHours.parse",
    PARSE,
    (r) => [
      damagedText(r, [...TEXTS.hours, ...TYPED]),
      { ...PLACE, locale: r.pick([undefined, undefined, "es", "fr", "ja"]), strict: r.chance(0.5) }
    ],
    (...input) => outcome(OpeningHours.parse(...input))
  ],
  [
    "OpeningHours.interpret",
    PARSE,
    (r) => [
      damagedText(r, [...TEXTS.hours, ...TYPED, ...AMBIGUOUS]),
      { ...PLACE, locale: r.pick([undefined, "es", "ja"]) }
    ],
    (...input) => outcome(Effect.map(OpeningHours.interpret(...input), (found) => found.map(({ hours }) => hours)))
  ],
  [
    "OpeningHours.make",
    [...PARSE, "InvalidTimeError"],
    (r) => [
      {
        zone: "UTC",
        week: { friday: [damagedText(r, TEXTS.humanRanges)] },
        exceptions: { [damagedText(r, KEYS)]: [] }
      }
    ],
    (table) => outcome(OpeningHours.make(table))
  ],
  [
    "OpeningHours.fromSchemaOrg",
    ["TimeDecodeError"],
    (r) => {
      const entry = { dayOfWeek: "Monday", opens: "09:00", closes: "02:00:00", validFrom: "2026-12-24" }
      const key = r.pick(Object.keys(entry))
      return [r.chance(0.2) ? damagedRecord(r, entry) : { ...entry, [key]: damagedText(r, [entry[key]]) }]
    },
    (entry) => outcome(OpeningHours.fromSchemaOrg(entry, PLACE))
  ],
  [
    "OpeningHours.fromGooglePlaces",
    ["TimeDecodeError"],
    (r) => [
      [
        {
          open: damagedRecord(r, { day: 1, hour: 9, minute: 0 }),
          close: { day: r.int(0, 6), time: damagedText(r, ["1700"]) }
        }
      ]
    ],
    (periods) => outcome(OpeningHours.fromGooglePlaces(periods, PLACE))
  ],
  [
    "OpeningHours.fromSchemaOrg, of text",
    ["TimeDecodeError"],
    (r) => [["Mo-Sa 11:00-14:30", "Mo-Th 17:00-23:59"].map((text) => damagedText(r, [text]))],
    (texts) => outcome(OpeningHours.fromSchemaOrg(texts, PLACE))
  ],
  [
    "OpeningHours.update, toTable and make",
    [...PARSE, ...INVALID],
    (r) => [
      r.pick(HOURS),
      { week: { friday: [damagedText(r, TEXTS.humanRanges)] }, exceptions: { [String(damagedText(r, KEYS))]: [] } }
    ],
    (hours, changes) =>
      outcome(
        OpeningHours.update(hours, changes).pipe(
          Effect.flatMap(OpeningHours.toTable),
          Effect.flatMap(OpeningHours.make)
        )
      )
  ],
  [
    "OpeningHours.toForm and updateFromForm",
    [...PARSE, ...INVALID],
    (r) => [r.pick(HOURS), [damagedText(r, TEXTS.humanRanges)], { [String(damagedText(r, KEYS))]: [] }],
    (hours, friday, exceptions) =>
      outcome(OpeningHours.updateFromForm(hours, { ...OpeningHours.toForm(hours), week: { friday }, exceptions }))
  ],
  [
    "OpeningHours.updateFromGooglePlaces",
    ["TimeDecodeError", ...INVALID],
    (r) => {
      const point = (day: number) => {
        const date = { year: 1970, month: 1, day }
        const good = { hour: r.int(0, 24), date, truncated: r.chance(0.2) }
        return r.chance(0.1) ? damagedRecord(r, good) : r.chance(0.1) ? { ...good, date: damagedRecord(r, date) } : good
      }
      const periods = Array.from({ length: r.int(0, 3) }, () => ({
        open: point(r.int(1, 5)),
        close: point(r.int(4, 8))
      }))
      return [r.pick(HOURS), { periods }, r.chance(0.9) ? "1970-01-01" : damagedText(r, ["1970-01-01"])]
    },
    (...input) => outcome(OpeningHours.updateFromGooglePlaces(...input))
  ],
  query(OpeningHours, "openTimeBetween", (r) => [r.pick(HOURS), instant(r), instant(r), { except: periods(r) }]),
  query(OpeningHours, "closeBetween", (r) => [r.pick(HOURS), instant(r), instant(r)]),
  query(OpeningHours, "periodsOn", (r) => [r.pick(HOURS), damagedText(r, ["1970-01-03", "2026-03-29"])]),
  query(OpeningHours, "addOpenDays", (r) => [
    r.pick(HOURS),
    instant(r),
    r.pick([r.int(-9, 9), r.int(-9, 9), 0.5, NaN])
  ]),
  query(OpeningHours, "endOfOpenDay", (r) => [r.pick(HOURS), instant(r), r.pick([r.int(-9, 9), r.int(-9, 9), "1"])]),
  query(OpeningHours, "addOpenTime", (r) => [
    r.pick(HOURS),
    instant(r),
    span(r.int(-1e10, 1e10)),
    { except: periods(r) }
  ]),
  query(OpeningHours, "describeStatus", (r) => [r.pick(HOURS), instant(r), { locale: damagedText(r, ["de", "ja"]) }]),
  query(OpeningHours, "describeDay", (r) => [r.pick(HOURS), damagedText(r, ["1970-01-03", "2026-03-29"])]),
  query(OpeningHours, "groupSlots", (r) => [
    r.pick(HOURS),
    {
      from: epoch(0),
      to: orOdd(r, epoch(r.int(0, 3e11))),
      length: span(r.int(0, 40) * 9e8),
      buffer: length(r),
      seats: orOdd(r, r.int(1, 9)),
      bookings: periods(r)
    }
  ]),
  query(OpeningHours, "slots", (r) => [
    [r.pick(HOURS), r.pick(HOURS)],
    {
      from: epoch(0),
      to: orOdd(r, epoch(r.int(0, 3e11))),
      length: span(r.int(0, 40) * 9e8),
      busy: periods(r),
      buffer: { after: length(r) },
      align: r.pick(["clock", "opening"]),
      capacity: orOdd(r, r.int(1, 3)),
      window: r.pick(["whole", "start"])
    }
  ]),
  [
    "TimePeriod.splitByDay",
    INVALID,
    (r) => [periods(r)[0], PLACE.zone],
    (period, zone) => {
      const parts = query(TimePeriod, "splitByDay", () => [])[3](period, zone)
      return Array.isArray(parts) ? parts.map((part) => part.period) : parts
    }
  ],
  query(TimePeriod, "ofDate", (r) => [damagedText(r, ["2026-03-29"]), PLACE.zone]),
  query(TimePeriod, "intersect", (r) => [periods(r), periods(r)]),
  query(TimePeriod, "subtract", (r) => [periods(r), periods(r)])
]
