// npm run docs:hours
import { Effect, Stream } from "effect"
import { OpeningHours, SystemClock, type TimeParseError } from "effect-time"
import { showSlots } from "./booking.js"
import { choose, localeToRead } from "./choices.js"
import { create, field, offer } from "./page.js"
import { showStatus, showWeek } from "./week.js"

const LOCALES = ["en-US", "en-GB", "ar", "de", "es", "fr", "it", "ja", "ko", "nl", "pt", "ru", "zh"]

const marked = ({ input, position }: TimeParseError): Array<Node | string> => {
  const word = /^\s*[^\s;,]*/.exec(input.slice(position))![0]
  return [input.slice(0, position), create("mark", word || " "), input.slice(position + word.length)]
}

const draw = Effect.gen(function* () {
  const locale = field("locale").value
  const holidays = field("holidays")
    .value.split(/[\s,]+/)
    .filter(Boolean)
  const text = field("text").value
  // The field lists all the holidays that there are, and a notice says if the text has no rule for them.
  const place = { zone: field("zone").value, holidays, holidaysComplete: true, onHolidays: "usual" } as const
  const found = yield* OpeningHours.interpret(text, { ...place, locale: localeToRead(text, locale) })
  const usual = choose(text, found, locale)
  field("result").hidden = !usual
  if (!usual) return
  const [from, to] = [field("closed-from").value, field("closed-to").value]
  const hours = from && to ? yield* OpeningHours.update(usual, { exceptions: { [`${from}/${to}`]: [] } }) : usual
  field("unused-holidays").hidden = holidays.length === 0 || usual.holidays.length > 0
  field("half-closure").hidden = Boolean(from) === Boolean(to)
  const now = yield* SystemClock.now
  showStatus(hours, now, locale)
  showWeek(hours, now, locale)
  showSlots(hours, now, locale)
}).pipe(
  Effect.match({ onSuccess: () => undefined, onFailure: (error) => error }),
  Effect.map((error) => {
    const isInHolidays = error?._tag === "InvalidTimeError" && error.field.startsWith("holidays[")
    field("holidays-error").textContent = isInHolidays ? `“${error.value}” is no date. Write one as 2026-12-25.` : ""
    field("error").hidden = !error || isInHolidays
    if (error) field("result").hidden = field("question").hidden = true
    field("excerpt").replaceChildren(...(error?._tag === "TimeParseError" ? marked(error) : []))
    field("message").textContent = error?.message ?? ""
  })
)

Effect.gen(function* () {
  const languages = new Intl.DisplayNames("en", { type: "language" })
  const zones = [yield* SystemClock.zone, ...Intl.supportedValuesOf("timeZone")]
  offer("zone", zones, String)
  offer("visitor", zones, String)
  offer("locale", LOCALES, (locale) => languages.of(locale)!)
  // After Back, the browser puts the old values into the fields, and tells only by "pageshow".
  const edits = Stream.merge(
    Stream.fromEventListener(field("form"), "input"),
    Stream.fromEventListener(window, "pageshow")
  )
  const redraws = Stream.merge(edits, SystemClock.ticks("1 minute"))
  yield* Stream.runForEach(Stream.merge(redraws, Stream.make("start")), () => draw)
}).pipe(Effect.provide(SystemClock.layer), Effect.runFork)
