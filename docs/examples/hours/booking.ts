import { Daily, HumanTime, Instant, OpeningHours, type TimePeriod } from "effect-time"
import { button, create, field, replaceKeepingFocus } from "./page.js"

type Slot = TimePeriod.TimePeriod

const DAYS_SHOWN = 3

/** A booking stays until it is cancelled, whatever happens to the hours. */
const booked = new Set<Slot>()

let lastPressed: Slot | undefined

/** The slots of the next days, by the date and the clock of the visitor. A click books one, or cancels its booking. */
export const showSlots = (hours: OpeningHours.OpeningHours, now: Instant.Instant, locale: string): void => {
  const zone = field("visitor").value
  const dateOf = ({ start }: Slot): string => Daily.dateAtUnsafe(start, zone)
  const inWords = ({ start }: Slot): string =>
    Instant.toDate(start).toLocaleString(locale, { dateStyle: "full", timeStyle: "short", timeZone: zone })

  const toggle = (slot: Slot): void => {
    if (!booked.delete(slot)) booked.add(slot)
    lastPressed = slot
    showSlots(hours, now, locale)
  }

  const buttonFor = (slot: Slot): HTMLElement => {
    const label = HumanTime.format(Daily.timeOfDayAtUnsafe(slot.start, zone), { locale })
    const element = button(`slot-${Instant.format(slot.start)}`, label, booked.has(slot), () => toggle(slot))
    return Object.assign(element, { ariaLabel: inWords(slot) })
  }

  const lastBooked = [...booked].reduce((last, { end }) => Instant.max(last, end), now)
  const to = Instant.add(lastBooked, "30 days")
  const free = OpeningHours.slots(hours, { from: now, to, length: "1 hour", busy: [...booked] })
  const all = [...free, ...booked].sort((a, b) => Instant.Order(a.start, b.start))
  const firstDates = [...new Set(free.map(dateOf))].slice(0, DAYS_SHOWN)
  const dates = new Set([...firstDates, ...Array.from(booked, dateOf)].sort())
  const rows = [...dates].flatMap((date) => {
    const slots = all.filter((slot) => dateOf(slot) === date)
    const heading = create("span", date)
    heading.dataset.weekday = new Date(date).toLocaleDateString(locale, { weekday: "long", timeZone: "UTC" })
    return [heading, create("div", ...slots.map(buttonFor))]
  })
  replaceKeepingFocus("slots", rows)

  if (lastPressed)
    field("booked").textContent = `${booked.has(lastPressed) ? "Booked" : "Cancelled"}: ${inWords(lastPressed)}`
  const stranded = [...booked].filter(({ start, end }) => !OpeningHours.isOpenThroughout(hours, start, end))
  field("stranded").replaceChildren(...stranded.map((slot) => create("li", `Booked, but now closed: ${inWords(slot)}`)))
  field("no-slots").hidden = free.length > 0
}
