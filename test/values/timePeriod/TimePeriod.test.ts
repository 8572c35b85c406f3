import { DateTime, Option, pipe } from "effect"
import { TimePeriod, TimeValue } from "effect-time"
import { expect, it } from "vitest"
import { inAllForms, invalidError, thrown } from "../../support/forms.js"
import { epoch, span } from "../../support/models.js"
import { random } from "../../support/random.js"
import { scaled } from "../../support/scaled.js"

const between = (start: number, end: number) => ({ start: epoch(start), end: epoch(end) })

it("takes any instants as its ends, and refuses an end before the start", () => {
  expect(inAllForms(TimePeriod, "make", new Date(-1), Option.getOrThrow(DateTime.make(2)))).toEqual(
    between(-1000, 2000)
  )
  expect(inAllForms(TimePeriod, "make", epoch(1), epoch(1))).toEqual(between(1, 1))
  expect(inAllForms(TimePeriod, "make", epoch(1), epoch(0))).toMatchObject(invalidError("end", "not before start"))
  expect(inAllForms(TimePeriod, "make", new Date(NaN), epoch(0))).toMatchObject(invalidError("start", "a valid Date"))
})

it("agrees with sets of ticks, around 1970 and across whole seconds", () => {
  const TICK = 400_000
  const r = random(3)
  const anyRun = () => [r.int(-20, 20), r.int(0, 8)].map((one, index, [start]) => (index ? start + one : one))
  const periodOf = ([start, end]: Array<number>) => between(start * TICK, end * TICK)
  const ALL = Array.from({ length: 50 }, (_, index) => index - 21)
  const has = (runs, tick: number) => runs.some(([start, end]) => tick >= start && tick < end)
  const where = (holds: (tick: number) => boolean) =>
    ALL.filter((tick) => holds(tick) && !holds(tick - 1)).map((start) =>
      periodOf([start, ALL.find((tick) => tick > start && !holds(tick))!])
    )

  for (let round = 0; round < scaled(500); round++) {
    const [a, b] = [0, 1].map(() => Array.from({ length: r.int(0, 6) }, anyRun))
    const [ofA, ofB] = [a, b].map((runs) => Object.freeze(runs.map(periodOf)))
    expect(TimePeriod.merge(ofA)).toEqual(where((tick) => has(a, tick)))
    expect(TimePeriod.intersect(ofA, ofB)).toEqual(where((tick) => has(a, tick) && has(b, tick)))
    expect(pipe(ofA, TimePeriod.subtract(ofB))).toEqual(where((tick) => has(a, tick) && !has(b, tick)))
    expect(TimePeriod.total(ofA)).toEqual(span(ALL.filter((tick) => has(a, tick)).length * TICK))

    const [one, other, tick] = [anyRun(), anyRun(), r.int(-20, 20)]
    expect(TimePeriod.overlaps(periodOf(one), periodOf(other))).toBe(
      ALL.some((each) => has([one], each) && has([other], each))
    )
    expect(TimePeriod.contains(periodOf(one), epoch(tick * TICK))).toBe(has([one], tick))
    expect(TimePeriod.duration(periodOf(one))).toEqual(span((one[1] - one[0]) * TICK))
  }
})

it("works on very many periods in any order", () => {
  const count = scaled(100_000)
  const shuffled = (offset: number) =>
    Array.from({ length: count }, (_, index) => ((index * 7919) % count) * 10 + offset).map((start) =>
      between(start, start + 6)
    )
  const [a, b] = [shuffled(0), shuffled(4)]
  expect([TimePeriod.intersect(a, b), TimePeriod.subtract(a, b)].map(TimePeriod.total)).toEqual([
    span(2 * count),
    span(4 * count)
  ])
})

it("keeps only the ends of a row that it is given", () => {
  expect(TimePeriod.merge([{ id: 7, start: new Date(0), end: new Date(1) } as any])).toEqual([between(0, 1000)])
})

it.each([
  ["periods", () => TimePeriod.merge(between(0, 1) as any)],
  ["periods[1].start", () => TimePeriod.total([between(0, 1), null as any])],
  ["that[0].end", () => TimePeriod.subtract([], [between(1, 0)])],
  ["period.start", () => TimePeriod.duration({ start: "2026-07-01", end: epoch(0) } as any)],
  ["period", () => TimePeriod.duration(TimeValue.hours(1) as any)],
  ["instant", () => TimePeriod.contains(between(0, 1), between(0, 1) as any)]
])("names the field %s of a bad argument", (field, run) => {
  expect(thrown(run)).toMatchObject({ _tag: "InvalidTimeError", field })
})
