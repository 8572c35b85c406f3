import { outcome } from "#major"
import { TimeCodec } from "effect-time"
import { createServer } from "node:http"
import { expect, it } from "vitest"
import { epoch, instant } from "../support/models.js"
import { random } from "../support/random.js"
import { scaled } from "../support/scaled.js"

const decode = (text: unknown) => outcome(TimeCodec.httpDate.decode(text as string))

it.each([
  // The three forms of RFC 9110.
  "Sun, 06 Nov 1994 08:49:37 GMT",
  "Sunday, 06-Nov-94 08:49:37 GMT",
  "Sun Nov  6 08:49:37 1994",
  // A cookie, mail and feeds.
  "Sun, 06-Nov-1994 08:49:37 GMT",
  "6 Nov 1994 09:49:37 +0100 (CET)",
  "Sun,  6 Nov 1994 08:49:37 -0000",
  "Sun, 06 Nov 1994\r\n 03:49:37 EST",
  " sun, 06 november 1994 8:49:37 utc\n",
  "Sun, 06 Nov 1994 14:19:37 +05:30",
  "Sun, 06 Nov 1994 10:49:37 GMT+0200"
])("reads %j", (text) => expect(decode(text)).toEqual(instant("1994-11-06T08:49:37Z")))

it("reads any instant, as written at any offset and with any optional part left out", () => {
  const r = random(1)
  const NAMED = {
    GMT: 0,
    UT: 0,
    EST: -300,
    EDT: -240,
    CST: -360,
    CDT: -300,
    MST: -420,
    MDT: -360,
    PST: -480,
    PDT: -420
  }
  for (let round = 0; round < scaled(1000); round++) {
    const millis = r.int(-1e7, 4e7) * 6e4
    const [zone, minutes] = r.pick([...Object.entries(NAMED), ["+0545", 345], ["-0330", -210], ["+1400", 840]] as const)
    const [weekday, day, month, year, clock] = new Date(millis + minutes * 6e4).toUTCString().split(" ")
    const parts = [
      r.pick([weekday, ""]),
      r.pick([day, Number(day)]),
      month,
      r.pick([year, year.slice(2)]),
      r.pick([clock, clock.slice(0, 5)]),
      zone
    ]
    expect(decode(parts.join(" ")), parts.join(" ")).toEqual(epoch(BigInt(millis) * 1000n))
  }
})

it.each([
  ["Mon, 30 Feb 2026 10:00:00 GMT", "a day that the month has at position 5"],
  ["Mon, 01 Jul 2026 10:00:00 GMT", "the weekday of that date, Wed"],
  ["Wed, 01 Okt 2026 10:00:00 GMT", "the English name of a month at position 8"],
  ["Wed, 01 Jul 2026 24:00:00 GMT", "hours"],
  ["Wed, 01 Jul 2026 10:00:00", '"GMT", an offset'],
  ["Wed, 01 Jul 2026 10:00:00 IST", '"GMT", an offset'],
  ["Wed, 01 Jul 2026 10:00:00 PM", '"GMT", an offset'],
  ["Wed, 01 Jul 2026 10:00:00 +2500", '"GMT", an offset'],
  ...["0", "-1", "", "2026-07-01T10:00:00Z", "Wed, 01 Jul 2026"].map((text) => [text, "a date such as"]),
  [`1 Jul 2026 10:00${" ".repeat(2 ** 20)}!!`, "at most 1024"],
  [5, "a string"]
])("refuses case %#", (text, reason) => {
  expect(decode(text)).toMatchObject({ _tag: "TimeDecodeError", reason: expect.stringContaining(reason as string) })
})

it("reads the Date header of a real server, and writes the same text", async ({ onTestFinished }) => {
  const server = createServer((_, response) => response.end())
  await new Promise<void>((listening) => server.listen(0, "127.0.0.1", listening))
  onTestFinished(() => void server.close())
  const header = (await fetch(`http://127.0.0.1:${(server.address() as any).port}`)).headers.get("date")!
  expect(decode(header).epochMilliseconds).toBe(Date.parse(header))
  expect(outcome(TimeCodec.httpDate.encode(decode(header)))).toBe(header)
})
