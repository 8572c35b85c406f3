import { expect, it } from "vitest"
import { attempt } from "../support/commands.js"

const start = (...args: Array<string>) => attempt("npm", ["start", "--silent", "--", ...args])

it.each([
  [[], "7h 45m"],
  [["09:00", "17:30"], "8h 30m"]
])("npm start -- %j describes the shift", (args, length) => {
  const { status, stdout } = start(...args)
  expect(stdout).toMatch(
    /^Shift: .+\nLength: .+\nLocal time: \d\d:\d\d:\d\d \(.+\)\nStarts in: +\d.+\nStopwatch: +\d.*s\n$/
  )
  expect(stdout).toContain(length)
  expect(status).toBe(0)
})

it("prints a bad time's message, without a stack, and exits with 1", () => {
  const { status, stdout, stderr } = start("25:00", "06:15")
  expect([status, stdout]).toEqual([1, ""])
  expect(stderr).toBe('Invalid time "25:00": expected hours from 00 to 23 at position 0\n  at ["start"]\n')
})
