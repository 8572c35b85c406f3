import { expect, it } from "vitest"
import { civilDateOf, daysInMonth, epochDayOf, weekdayOf } from "../../src/internal/calendar/dates.js"
import { random } from "../support/random.js"

it("agrees with Date on days over all of its range", () => {
  const { int } = random(1)
  const days = Array.from({ length: 3000 }, (_, index) => (index < 1500 ? 10_500 + index : int(-99e6, 99e6)))
  for (const epochDay of [...days, -719_528, -719_469, -1, 0, 47_540, 47_541]) {
    const date = new Date(epochDay * 864e5)
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()]
    expect([civilDateOf(epochDay), epochDayOf(year, month, day), weekdayOf(epochDay)]).toEqual([
      { year, month, day },
      epochDay,
      date.getUTCDay() || 7
    ])
    date.setUTCMonth(month, 0)
    expect(daysInMonth(year, month)).toBe(date.getUTCDate())
  }
})
