import { Daily, HumanTime, Instant, OpeningHours, type TimePeriod } from "effect-time"
import { create, field } from "./page.js"

const DAYS_SHOWN = 3

let booked: Array<TimePeriod.TimePeriod> = []
let bookedHours: OpeningHours.OpeningHours | undefined

/** Bookings belong to the hours that they were made in. */
const forgetBookingsUnlessFor = (hours: OpeningHours.OpeningHours): void => {
  if (bookedHours && OpeningHours.equals(hours, bookedHours)) return
  booked = []
  bookedHours = hours
  field("booked").textContent = ""
}

/** The free hours of the next days, by the date and the clock of the visitor. A click books one. */
export const showSlots = (hours: OpeningHours.OpeningHours, now: Instant.Instant, locale: string): void => {
  forgetBookingsUnlessFor(hours)
  const zone = field("visitor").value
  const to = Instant.add(now, "30 days")
  const free = OpeningHours.slots(hours, { from: now, to, length: "1 hour", align: "clock", busy: booked })

  const buttonFor = (slot: TimePeriod.TimePeriod): HTMLElement => {
    const button = create("button", HumanTime.format(Daily.timeOfDayAtUnsafe(slot.start, zone), { locale }))
    button.onclick = () => {
      booked.push(slot)
      field("booked").textContent = `Booked for ${Instant.format(slot.start, zone)}`
      showSlots(hours, now, locale)
    }
    return button
  }

  const dateOf = ({ start }: TimePeriod.TimePeriod): string => Daily.dateAtUnsafe(start, zone)
  const dates = [...new Set(free.map(dateOf))].slice(0, DAYS_SHOWN)
  field("slots").replaceChildren(
    ...dates.flatMap((date) => [
      create("span", date),
      create("div", ...free.filter((slot) => dateOf(slot) === date).map(buttonFor))
    ])
  )
}
