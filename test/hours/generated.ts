// Random opening hours around some dates: as text, and as a model that is too simple to be wrong.
import { Temporal } from "temporal-polyfill"

const DAYS = ["Mo", "Tu", "We", "Th", "Fr", "Sa", "Su"]
const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"]

const two = (value: number) => String(value).padStart(2, "0")
const clock = (minutes: number) => `${two(Math.floor(minutes / 60))}:${two(minutes % 60)}`
const monthDay = (date) => `${MONTHS[date.month - 1]} ${two(date.day)}`

/** What the model needs to know of a date, from Temporal. */
export const datesFrom = (first: string, count: number) =>
  Array.from({ length: count }, (_, index) => {
    const date = Temporal.PlainDate.from(first).add({ days: index })
    const { year, month, day, dayOfWeek, daysInMonth } = date
    return { text: date.toString(), year, month, day, dayOfWeek, daysInMonth, inYear: month * 100 + day }
  })

/** `nights` is "none", "apart" for those that end before any morning, or "any". */
export const generateHours = ({ int, pick }, dates, holidays: Array<string>, nights: string) => {
  const opening = () => {
    const start = 15 * int(nights === "apart" ? 16 : 0, 95)
    const latest = { none: 96, apart: 112, any: 192 }[nights]!
    const end = pick([
      1440,
      15 * int(start / 15 + 1, latest),
      15 * int(start / 15 + 1, Math.min(latest, start / 15 + 12))
    ])
    const written = end > 1440 && end - start <= 1440 && int(0, 1) ? end - 1440 : end
    return nights !== "apart" && int(0, 9) === 0
      ? ["00:00-24:00", 0, 1440]
      : [`${clock(start)}-${clock(written)}`, start, end]
  }
  const weekdays = () => {
    const [first, more] = [int(0, 6), int(0, 6)]
    return [
      more ? `${DAYS[first]}-${DAYS[(first + more) % 7]}` : DAYS[first],
      (date) => (date.dayOfWeek + 6 - first) % 7 <= more
    ]
  }
  const nthWeekday = () => {
    const { dayOfWeek, day, daysInMonth } = pick(dates)
    const nthOf = pick([(one) => Math.ceil(one.day / 7), (one) => -1 - Math.floor((one.daysInMonth - one.day) / 7)])
    const nth = nthOf({ day, daysInMonth })
    return [`${DAYS[dayOfWeek - 1]}[${nth}]`, (date) => date.dayOfWeek === dayOfWeek && nthOf(date) === nth]
  }
  const holiday = () => ["PH", (date) => holidays.includes(date.text)]
  const season = () => {
    // Readers of the grammar differ on 29 February in a common year.
    const [a, b] = [0, 1].map(() => pick(dates.filter(({ inYear }) => inYear !== 229)))
    const [early, late] = a.text <= b.text ? [a, b] : [b, a]
    const within = ({ inYear }) =>
      a.inYear <= b.inYear ? inYear >= a.inYear && inYear <= b.inYear : inYear >= a.inYear || inYear <= b.inYear
    return pick([
      [monthDay(a), (date) => date.inYear === a.inYear],
      [`${monthDay(a)}-${monthDay(b)}`, within],
      [MONTHS[a.month - 1], (date) => date.month === a.month],
      [`${a.year} ${monthDay(a)}`, (date) => date.text === a.text],
      [
        `${early.year} ${monthDay(early)}-${late.year} ${monthDay(late)}`,
        ({ text }) => text >= early.text && text <= late.text
      ],
      [`${a.year}-${a.year + 1}`, ({ year }) => year === a.year || year === a.year + 1]
    ])
  }
  const both = ([a, isA], [b, isB]) => [`${a} ${b}`, (date) => isA(date) && isB(date)]
  const either = ([a, isA], [b, isB]) => [`${a},${b}`, (date) => isA(date) || isB(date)]
  const special: Array<() => any> = [
    weekdays,
    season,
    season,
    nthWeekday,
    holiday,
    () => both(season(), weekdays() as any),
    () => both(holiday() as any, weekdays() as any),
    () => either(weekdays() as any, holiday() as any)
  ]

  const rules = [...Array(int(1, 3)).fill([weekdays]), ...Array(int(0, 3)).fill(special)].map((kinds, index) => {
    const [days, isFor] = (pick(kinds) as any)()
    const openings = Array.from({ length: int(index === 0 ? 1 : 0, 2) }, opening)
    const adds = index > 0 && openings.length > 0 && int(0, 3) === 0
    const text = `${index === 0 ? "" : adds ? ", " : "; "}${days} ${openings.map(([written]) => written).join(",") || "off"}`
    return { text, days, isFor, adds, openings }
  })

  const openingsOn = (date) =>
    rules.reduce(
      (found, rule) => (!rule.isFor(date) ? found : [...(rule.adds ? found : []), ...rule.openings]),
      [] as Array<any>
    )
  const byDay = dates.map(openingsOn)
  /** `minute` counts on the local clock from the start of the first date. */
  const isOpenAt = (minute: number) =>
    [0, 1].some((back) => {
      const day = Math.floor(minute / 1440) - back
      return byDay[day].some(([, start, end]) => minute - day * 1440 >= start && minute - day * 1440 < end)
    })
  return { text: rules.map(({ text }) => text).join(""), isOpenAt, byDay, rules }
}

/** The runs of open steps, as `[start, end]`. */
export const runsOf = (steps: Array<number>, isOpen: (index: number) => boolean) => {
  const runs: Array<Array<number>> = []
  for (let index = 0; index < steps.length - 1; index++) {
    if (!isOpen(index)) continue
    if (runs.at(-1)?.[1] === steps[index]) runs.at(-1)![1] = steps[index + 1]
    else runs.push([steps[index], steps[index + 1]])
  }
  return runs
}

/** Twelve days around each kind of clock change. */
export const AWKWARD = [
  ["Europe/Berlin", "2026-03-24", "an hour skipped"],
  ["Europe/Berlin", "2026-10-20", "an hour repeated"],
  ["America/Sao_Paulo", "2018-10-30", "midnight skipped"],
  ["America/Sao_Paulo", "2018-02-13", "the hour before midnight repeated"],
  ["America/Havana", "2026-10-27", "midnight repeated"],
  ["Australia/Lord_Howe", "2026-09-29", "half an hour skipped"],
  ["Australia/Lord_Howe", "2026-03-31", "half an hour repeated"],
  ["Pacific/Apia", "2011-12-25", "a day skipped"],
  ["Pacific/Kwajalein", "1969-09-25", "23 hours repeated"],
  ["Asia/Kathmandu", "2028-02-24", "a leap day"]
]

export const QUARTER = 900_000

export const quarters = (count: number) => ({ minutes: count * 15 })

/**
 * Walks a zone's clock by quarters of an hour, from the start of the day `firstDay` in UTC. `shown` is the minute on the
 * clock at each step, counted from the start of `first`, and `reached` the latest that it has shown.
 */
export const walkOf = (zone: string, first: string, firstDay: number, days: number) => {
  const steps = Array.from(
    { length: days * 96 + 1 },
    (_, index) => Date.parse(first) + (firstDay * 96 + index) * QUARTER
  )
  const shown = steps.map((millis) => {
    const { offsetNanoseconds } = Temporal.Instant.fromEpochMilliseconds(millis).toZonedDateTimeISO(zone)
    return (millis + offsetNanoseconds / 1e6 - Date.parse(first)) / 60_000
  })
  let latest = -Infinity
  return { steps, shown, reached: shown.map((minute) => (latest = Math.max(latest, minute))) }
}
