import { Option } from "effect"
import { OpeningHours, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { epoch, epochMicros, span } from "../../support/models.js"
import { random } from "../../support/random.js"
import { isFullRun, scaled } from "../../support/scaled.js"
import { AWKWARD, datesFrom, generateHours, runsOf, walkOf } from "../generated.js"
import { hoursOf, millisAt, millisOf } from "../support.js"

it.each(AWKWARD)("agrees with a walk of the clock in %s from %s, with %s", (zone, first) => {
  const dates = datesFrom(first, 12)
  const holidays = [dates[4].text, dates[5].text]
  const { steps, reached } = walkOf(zone, first, 3, 6)
  const [from, to] = [steps[0], steps.at(-1)!]
  const r = random(from / 1000)

  for (let round = 0; round < scaled(60); round++) {
    const { text, isOpenAt } = generateHours(r, dates, holidays, r.pick(["none", "apart", "any"]))
    const hours = hoursOf(text, { zone, holidays })
    const runs = runsOf(steps, (index) => isOpenAt(reached[index]))
    expect(OpeningHours.periods(hours, new Date(from), new Date(to)).map(millisOf), text).toEqual(runs)

    const inside = (millis: number) => millis > from && millis < to
    const openMicros = (until: number) =>
      runs.reduce((sum, [start, end]) => sum + Math.max(0, Math.min(end * 1e3, until) - start * 1e3), 0)
    for (let probe = 0; probe < 8; probe++) {
      const [a, b] = [0, 1].map(
        () => r.pick([...runs.flat().filter(inside), steps[r.int(1, 570)]]) * 1e3 + r.pick([0, 0, 1, -1, 400_000])
      )
      const found = (name: string) =>
        Option.getOrUndefined(Option.filter(Option.map(OpeningHours[name](hours, epoch(a)), millisAt), inside))
      const [opens, closes] = [0, 1].map((side) => runs.map((run) => run[side]).filter(inside))
      expect(["nextOpen", "nextClose", "previousOpen", "previousClose"].map(found), `${text} at ${a}`).toEqual([
        ...[opens, closes].map((all) => all.find((millis) => millis * 1e3 > a)),
        ...[opens, closes].map((all) => all.findLast((millis) => millis * 1e3 < a))
      ])
      expect(OpeningHours.isOpen(hours, epoch(a))).toBe(runs.some(([start, end]) => a >= start * 1e3 && a < end * 1e3))

      const open = openMicros(b) - openMicros(a)
      expect(OpeningHours.openTimeBetween(hours, epoch(a), epoch(b)), text).toEqual(span(open))
      // It is the nearest instant with that much open time: a microsecond less has less.
      const arrived = Number(epochMicros(Option.getOrThrow(OpeningHours.addOpenTime(hours, epoch(a), span(open)))))
      expect([arrived, arrived - Math.sign(open)].map((micros) => openMicros(micros) - openMicros(a))).toEqual([
        open,
        open - Math.sign(open)
      ])
    }
  }
})

it("gives back the span that was added, over months and either way", () => {
  const r = random(7)
  const dates = datesFrom("2026-01-01", 400)
  let added = 0
  for (let round = 0; round < scaled(200); round++) {
    const hours = hoursOf(generateHours(r, dates, [], "any").text, {
      zone: "America/Santiago",
      holidays: []
    })
    const from = epoch(Date.UTC(2026, 0, r.int(0, 365)) * 1e3 + r.int(0, 864e8))
    const length = span(r.int(-4e12, 4e12))
    for (const to of Option.toArray(OpeningHours.addOpenTime(hours, from, length))) {
      expect(OpeningHours.openTimeBetween(hours, from, to)).toEqual(length)
      added++
    }
  }
  if (isFullRun) expect(added).toBeGreaterThan(150)
})

it("gives the slots that a search of every start finds", () => {
  const r = random(11)
  const dates = datesFrom("2026-03-24", 12)
  const minutes = (min: number, max: number) => r.int(min, max) * 60_000
  let total = 0
  for (let round = 0; round < scaled(150); round++) {
    const hours = hoursOf(generateHours(r, dates, [], "apart").text, {
      zone: "Europe/Berlin",
      holidays: []
    })
    const from = Date.parse("2026-03-27") + minutes(0, 1440)
    const [to, length, step, buffer] = [
      from + minutes(0, 5000),
      minutes(10, 120),
      minutes(10, 120),
      r.pick([0, minutes(1, 30)])
    ]
    const busy = Array.from({ length: r.int(0, 6) }, () => from + minutes(-200, 5000)).map((start) => [
      start,
      start + minutes(1, 900)
    ])
    const expected = OpeningHours.periods(hours, new Date("2026-03-20"), new Date(to))
      .map(millisOf)
      .flatMap(([open, close]) =>
        Array.from({ length: Math.ceil((close - open) / step) }, (_, index) => [
          open + index * step,
          open + index * step + length
        ]).filter(
          ([start, end]) =>
            start >= from && end <= close && busy.every(([a, b]) => end + buffer <= a || start - buffer >= b)
        )
      )
    const options = {
      from: new Date(from),
      to: new Date(to),
      length: TimeValue.millis(length),
      step: TimeValue.millis(step),
      buffer: TimeValue.millis(buffer),
      busy: busy.map(([a, b]) => ({ start: new Date(a), end: new Date(b) }))
    }
    expect(OpeningHours.slots(hours, options).map(millisOf), OpeningHours.format(hours)).toEqual(expected)
    total += expected.length
  }
  if (isFullRun) expect(total).toBeGreaterThan(500)
})
