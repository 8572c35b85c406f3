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

it.each([
  [
    ["24/7", "+05:30"],
    /^Hours: +24\/7 \(\+05:30\)\nNow: +open\nCloses: +never\n4 open hours end: +\w+day.* \d\d:\d\d\n$/
  ],
  [["Mo 9-5 (call ahead)", "UTC"], /^Did you mean…\?\n  Mo 09:00-17:00\n[^]*\nSkipped: \(call ahead\)\n$/],
  [["2020 Jan 9am-5pm", "UTC"], /Now: +closed\nOpens: +never\n4 open hours end: +never\n$/],
  [
    ["2999 Jan 9am-noon", "Asia/Tokyo"],
    /Opens: +Tuesday,? 1 January 2999 at 09:00\n.*Wednesday,? 2 January 2999 at 10:00\n$/
  ]
])("npm start -- %j describes the hours", (args, expected) => {
  expect(start(...args)).toMatchObject({ status: 0, stdout: expect.stringMatching(expected) })
})

it.each([
  [["by appointment", "UTC"], 'not "by"'],
  [["24/7", "Mars"], "Unknown time zone"],
  [["24/7"], "hours and a zone"]
])("npm start -- %j says what is wrong", (args, cause) => {
  expect(start(...args)).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(cause) })
})
