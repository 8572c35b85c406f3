import { Option } from "effect"
import { OpeningHours, TimeValue } from "effect-time"
import Peer from "opening_hours"
import { getSlots } from "slot-calculator"
import { each, fresh, instants, millisOf, spread, ZONE } from "../contenders.mjs"
import { HOLIDAYS, tenantIn } from "../tenants.mjs"

const TEXTS = [
  "Mo-Fr 09:00-17:00",
  "Mo-Fr 08:30-12:30,14:00-18:30; Sa 09:00-13:00",
  "Tu-Su 11:30-14:30,17:30-23:00",
  "Mo-Sa 08:00-20:00; Dec 24 08:00-14:00; Dec 25-26 off",
  "Mon-Fri 9am-5pm; Sat 10am-2pm",
  "Tu-Sa 17:00-02:00"
]
const MONTH_MILLIS = 30 * 864e5

const dates = instants.map((millis) => new Date(millis))

/** The peer knows only the machine's zone. */
const inZone = (contenders) => () => {
  process.env.TZ = ZONE
  const ours = TEXTS.map((text) => OpeningHours.parseUnsafe(text, { zone: ZONE }))
  return contenders(
    ours,
    TEXTS.map((text) => new Peer(text))
  )
}

const asking = (name, ask, key, askPeer) => ({
  name: `OpeningHours.${name}`,
  contenders: inZone((ours, theirs) => ({
    "effect-time": each(dates, (date, index) => ask(ours[index % TEXTS.length], date), key),
    opening_hours: each(dates, (date, index) => askPeer(theirs[index % TEXTS.length], date), Number)
  }))
})

const monthAfter = (date) => new Date(date.getTime() + MONTH_MILLIS)

/** Each user's own quiet hours, as they come from a database. */
const storedWeeks = fresh(
  spread(4, 2).map((shape, index) => {
    const text = [
      "22:00-07:00",
      "Mo-Fr 21:30-06:30; Sa,Su 23:00-09:00",
      "Mo-Fr 12:00-13:00,18:00-08:00",
      "Sa,Su 00:00-24:00"
    ][shape]
    return JSON.stringify(OpeningHours.parseUnsafe(text, { zone: [ZONE, "America/New_York", "Asia/Tokyo"][index % 3] }))
  })
)

const firstQuery = (name, stored, target) => ({
  name: `JSON.parse of ${name}, and its first isOpen`,
  target: { "effect-time": target },
  contenders: () => ({
    "effect-time": each(
      stored,
      (json, index) => OpeningHours.isOpen(JSON.parse(json), dates[index]),
      (isOpen) => typeof isOpen === "boolean"
    ),
    "JSON.parse alone": each(
      stored,
      (json) => JSON.parse(json).week.length,
      (days) => days === 7
    )
  })
})

/** The peer takes no list of holidays, so it gets them as dates. */
const askingATenant = () => {
  process.env.TZ = ZONE
  const ours = tenantIn(ZONE)
  const asDate = new Intl.DateTimeFormat("en-US", { month: "short", day: "2-digit", timeZone: "UTC" })
  const holidays = HOLIDAYS.map((date) => `${date.slice(0, 4)} ${asDate.format(new Date(date))}`)
  const theirs = new Peer(OpeningHours.format(ours).replace("PH", holidays.join()))
  return {
    "effect-time": each(dates, (date) => OpeningHours.isOpen(ours, date), Number),
    opening_hours: each(dates, (date) => theirs.getState(date), Number)
  }
}

/** New records, so that each query looks its zone up. `Intl` lists about 420 names, so some come again in upper case. */
const inTurn = (count) => {
  const names = Intl.supportedValuesOf("timeZone")
  const zones = [...names, ...names.map((name) => name.toUpperCase())].slice(0, count)
  const tenant = tenantIn(ZONE)
  return each(
    Array.from({ length: 3000 }, (_, index) => zones[index % count]),
    (zone) => OpeningHours.isOpen({ ...tenant, zone }, dates[0]),
    (isOpen) => typeof isOpen === "boolean"
  )
}

const PEOPLE = [
  ["09:00", "17:00"],
  ["10:00", "18:00"],
  ["08:00", "16:00"]
]
const WORKDAYS = ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday"]
const month = { from: new Date("2026-06-01T00:00Z"), to: new Date("2026-07-01T00:00Z") }
const bookings = spread(30 * 16, 3, 200).map((slot) => {
  const start = month.from.getTime() + Math.floor(slot / 16) * 864e5 + (14 + (slot % 16)) * 18e5
  return { start: new Date(start), end: new Date(start + 18e5) }
})

const findingSlots = () => {
  const team = PEOPLE.map((times) => OpeningHours.parseUnsafe(`Mo-Fr ${times.join("-")}`, { zone: ZONE }))
  const request = {
    from: month.from.toISOString(),
    to: month.to.toISOString(),
    duration: 30,
    availability: PEOPLE.flatMap(([from, to], user) =>
      WORKDAYS.map((day) => ({ day, from, to, timezone: ZONE, metadata: { user } }))
    ),
    unavailability: bookings.map(({ start, end }, index) => ({
      from: start.toISOString(),
      to: end.toISOString(),
      metadata: { user: index % PEOPLE.length }
    }))
  }
  return {
    "effect-time": each(
      [team],
      (hours) => OpeningHours.slots(hours, { ...month, length: "30 minutes", busy: bookings, align: "clock" }),
      (slots) => slots.map(({ start }) => millisOf(start)).join()
    ),
    "slot-calculator": each(
      [request],
      (one) => getSlots(one).availableSlots.filter((slot) => slot.metadataAvailable.length === PEOPLE.length),
      (slots) => slots.map(({ from }) => Date.parse(from)).join()
    )
  }
}

const parsing = (name, target, texts, strict) => ({
  name,
  target: { "effect-time": target },
  contenders: inZone(() => {
    const inputs = fresh(Array.from({ length: 36 }, (_, index) => texts[index % texts.length]))
    return {
      "effect-time": each(
        inputs,
        (text) => OpeningHours.parseUnsafe(text, { zone: ZONE, strict }),
        (hours) => dates.map((date) => OpeningHours.isOpen(hours, date)).join()
      ),
      opening_hours: each(
        inputs,
        (text) => new Peer(text),
        (hours) => dates.map((date) => hours.getState(date)).join()
      )
    }
  })
})

export default [
  parsing("OpeningHours.parse", 12, TEXTS, true),
  parsing("OpeningHours.parse, with a date", 10, ["Mo-Fr 08:30-12:00,13:30-18:00; Sa 09:00-13:00; Jan 01 off"], false),
  asking(
    "isOpen",
    (hours, date) => OpeningHours.isOpen(hours, date),
    Number,
    (hours, date) => hours.getState(date)
  ),
  asking(
    "nextClose",
    (hours, date) => OpeningHours.nextClose(hours, date),
    (instant) => millisOf(Option.getOrThrow(instant)),
    (hours, date) => {
      const changes = hours.getIterator(date)
      do changes.advance()
      while (changes.getState())
      return changes.getDate()
    }
  ),
  asking(
    "openTimeBetween, over 30 days",
    (hours, date) => OpeningHours.openTimeBetween(hours, date, monthAfter(date)),
    TimeValue.toMillis,
    (hours, date) => hours.getOpenDuration(date, monthAfter(date))[0]
  ),
  firstQuery("a stored week", storedWeeks, 0.5),
  firstQuery("a record with holidays", fresh(dates.map(() => JSON.stringify(tenantIn(ZONE)))), 0.4),
  { name: "OpeningHours.isOpen, with holidays", target: { "effect-time": 10 }, contenders: askingATenant },
  {
    name: "a query with 600 zone names in turn",
    target: { "effect-time": 0.5 },
    contenders: () => ({ "effect-time": inTurn(600), "500 names": inTurn(500) })
  },
  { name: "OpeningHours.slots, for a month", target: { "effect-time": 5 }, contenders: findingSlots }
]
