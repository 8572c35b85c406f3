import { DateTime } from "effect"
import { Instant, OpeningHours } from "effect-time"
import { create, field } from "./page.js"

const DAY_MILLIS = 86_400_000

export const showStatus = (hours: OpeningHours.OpeningHours, now: Instant.Instant, locale: string): void => {
  field("status").textContent = OpeningHours.describeStatus(hours, now, { locale })
}

/** The periods of one day, placed by what the local clock shows. */
const dayRow = (hours: OpeningHours.OpeningHours, day: DateTime.Zoned): HTMLElement => {
  const midnight = DateTime.toDate(day).setUTCHours(0, 0, 0, 0)
  const percentAt = (instant: Instant.Instant): number => {
    const local = DateTime.toDate(DateTime.setZone(Instant.toDateTime(instant), day.zone))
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

export const showWeek = (hours: OpeningHours.OpeningHours, now: Instant.Instant, locale: string): void => {
  const today = DateTime.setParts(DateTime.makeZonedUnsafe(Instant.toDate(now), { timeZone: hours.zone }), {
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
