// npm run docs:hours
import { DateTime, Effect, Option, Stream } from "effect"
import { OpeningHours, SystemClock, type TimeParseError, TimeValue } from "effect-time"

const LOCALES = ["en-US", "en-GB", "ar", "de", "es", "fr", "it", "ja", "ko", "nl", "pt", "ru", "zh"]
const DAY_MILLIS = 86_400_000

const field = (id: string): HTMLInputElement => document.getElementById(id) as HTMLInputElement

/** Strings become text nodes, so nothing that is typed is ever read as HTML. */
const create = (tag: string, ...children: Array<Node | string>): HTMLElement => {
  const element = document.createElement(tag)
  element.append(...children)
  return element
}

const offer = (id: string, values: Array<string>, nameOf: (value: string) => string): void =>
  field(id).replaceChildren(...Array.from(new Set(values), (value) => new window.Option(nameOf(value), value)))

const showStatus = (hours: OpeningHours.OpeningHours, now: TimeValue.TimeValue, locale: string): void => {
  const isOpen = OpeningHours.isOpen(hours, now)
  const change = (isOpen ? OpeningHours.nextClose : OpeningHours.nextOpen)(hours, now)
  const until = Option.map(change, (instant) => {
    const isSoon = TimeValue.isLessThan(TimeValue.subtract(instant, now), TimeValue.days(6))
    const day = isSoon ? ({ weekday: "long" } as const) : ({ year: "numeric", month: "long", day: "numeric" } as const)
    const format = new Intl.DateTimeFormat(locale, { ...day, hour: "numeric", minute: "2-digit", timeZone: hours.zone })
    return `until ${format.format(TimeValue.toMillis(instant))}`
  })
  field("status").textContent = `${isOpen ? "Open" : "Closed"} ${Option.getOrElse(until, () => "from now on")}`
}

/** The periods of one day, placed by what the local clock shows. */
const dayRow = (hours: OpeningHours.OpeningHours, day: DateTime.Zoned): HTMLElement => {
  const midnight = DateTime.toDate(day).setUTCHours(0, 0, 0, 0)
  const percentAt = (instant: TimeValue.TimeValue): number => {
    const local = DateTime.toDate(DateTime.setZone(DateTime.makeUnsafe(TimeValue.toMillis(instant)), day.zone))
    return Math.min(100, ((local.getTime() - midnight) / DAY_MILLIS) * 100)
  }
  const nextDay = DateTime.startOf(DateTime.add(day, { days: 1 }), "day")
  const bars = OpeningHours.periods(hours, DateTime.startOf(day, "day"), nextDay).map(({ start, end }) => {
    const bar = create("span")
    Object.assign(bar.style, { left: `${percentAt(start)}%`, right: `${100 - percentAt(end)}%` })
    return bar
  })
  return Object.assign(create("div", ...bars), { className: "day" })
}

const showWeek = (hours: OpeningHours.OpeningHours, now: TimeValue.TimeValue, locale: string): void => {
  const today = DateTime.setParts(DateTime.makeZonedUnsafe(TimeValue.toMillis(now), { timeZone: hours.zone }), {
    hour: 12
  })
  const days = Array.from({ length: 7 }, (_, index) => DateTime.add(today, { days: index }))
  const scale = Array.from({ length: 8 }, (_, index) => create("span", String(index * 3)))
  field("week").replaceChildren(
    create("span"),
    Object.assign(create("div", ...scale), { id: "scale" }),
    ...days.flatMap((day) => [
      create("bdi", DateTime.format(day, { locale, weekday: "short", month: "short", day: "numeric" })),
      dayRow(hours, day)
    ])
  )
  field("lines").replaceChildren(
    ...OpeningHours.describe(hours, { locale }).map((line) => create("li", create("bdi", line)))
  )
}

const marked = ({ input, position }: TimeParseError): Array<Node | string> => {
  const word = /^\s*[^\s;,]*/.exec(input.slice(position))![0]
  return [input.slice(0, position), create("mark", word || " "), input.slice(position + word.length)]
}

const draw = Effect.gen(function* () {
  const locale = field("locale").value
  const holidays = field("holidays")
    .value.split(/[\s,]+/)
    .filter(Boolean)
  const hours = yield* OpeningHours.parse(field("text").value, {
    zone: field("zone").value,
    locale,
    holidays,
    strict: true
  })
  const now = yield* SystemClock.now
  showStatus(hours, now, locale)
  showWeek(hours, now, locale)
}).pipe(
  Effect.match({ onSuccess: () => undefined, onFailure: (error) => error }),
  Effect.map((error) => {
    field("error").hidden = !error
    field("result").hidden = !!error
    field("excerpt").replaceChildren(...(error?._tag === "TimeParseError" ? marked(error) : []))
    field("message").textContent = error?.message ?? ""
  })
)

Effect.gen(function* () {
  const languages = new Intl.DisplayNames("en", { type: "language" })
  offer("zone", [Intl.DateTimeFormat().resolvedOptions().timeZone, ...Intl.supportedValuesOf("timeZone")], String)
  offer("locale", LOCALES, (locale) => languages.of(locale)!)
  yield* draw
  const edits = Stream.fromEventListener(field("form"), "input")
  yield* Stream.runForEach(Stream.merge(edits, SystemClock.ticks("1 minute")), () => draw)
}).pipe(Effect.provide(SystemClock.layer), Effect.runFork)
