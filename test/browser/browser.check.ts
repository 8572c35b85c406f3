// With RECORD=1 it also takes the pictures for the docs.
import { outcome } from "#major"
import { TimeCodec, TimeSchema } from "effect-time"
import { context } from "esbuild"
import fc from "fast-check"
import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest"
import { Schema } from "effect"
import { root } from "../support/commands.js"
import { anyNanos, clock, timeAt } from "../support/models.js"
import { launchChromium } from "./chromium.js"

let browser

beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser.close())

/** Serves one of the example pages until the test ends. */
const example = async (name: string, height: number) => {
  const folder = `${root}docs/examples/${name}`
  const server = await context({
    entryPoints: [`${folder}/main.ts`],
    bundle: true,
    format: "esm",
    outdir: folder,
    write: false
  })
  onTestFinished(() => server.dispose())
  const { port } = await server.serve({ host: "127.0.0.1", port: 0, servedir: folder })

  const page = await browser.newPage({ timezoneId: "Europe/Berlin", viewport: { width: 760, height } })
  const errors: Array<unknown> = []
  page.on("pageerror", (error) => errors.push(error))
  const shows = (id: string) =>
    expect.poll(async () => (await page.textContent(id)).replace(/\s/g, " "), { timeout: 10_000 })
  return { page, errors, shows, url: `http://127.0.0.1:${port}/` }
}

it("shows the week of typed hours, their next change, and an error at its place", async () => {
  const { page, errors, shows, url } = await example("hours", 520)
  const barsInHours = () =>
    page.$$eval(".day", (days) =>
      days.map((day) =>
        [...day.children]
          .map(({ style }) =>
            [parseFloat(style.left), 100 - parseFloat(style.right)]
              .map((percent) => Math.round(percent * 0.24))
              .join("-")
          )
          .join()
      )
    )

  await page.clock.install({ time: "2026-06-01T09:58:00Z" })
  await page.clock.pauseAt("2026-06-01T09:59:30Z")
  await page.goto(url)
  await shows("#status").toBe("Open until 12 PM")
  await page.fill("#holidays", "2026-06-04")
  await expect.poll(barsInHours).toEqual(["9-12,14-18", "9-12,14-18", "9-12,14-18", "", "9-24", "0-2,10-14", ""])
  await page.clock.runFor(31_000)
  await shows("#status").toBe("Closed until 2 PM")

  await page.selectOption("#zone", "Asia/Tokyo")
  await page.selectOption("#locale", "de")
  await page.fill("#text", "Mo bis Di 18-23 Uhr")
  await shows("#status").toBe("Geöffnet bis 23:00")
  await shows("#lines").toBe("Mo–Di 18:00–23:00")

  await page.fill("#text", "Mo 9-17; <img/src=x>Di 9-12")
  await shows("#skipped").toBe("Skipped: <img/src=x>Di 9-12")
  expect(await page.locator("img").count()).toBe(0)

  const typed = "Mo <img/src=x>Di"
  await page.fill("#text", typed)
  await shows("#excerpt").toBe(typed)
  await shows("#excerpt mark").toBe("<img/src=x>Di")
  await shows("#message").toContain("at position 3")
  expect([await page.locator("img").count(), await page.isVisible("#week"), errors]).toEqual([0, false, []])
})

it("closes a range of dates, and books a free slot in the visitor's zone", async () => {
  const { page, errors, shows, url } = await example("hours", 780)
  const slots = async () =>
    (await page.locator("#slots > span, #slots button").allTextContents()).join().replace(/\s/g, " ")

  await page.clock.install({ time: "2026-06-01T09:58:00Z" })
  await page.goto(url)
  await page.fill("#closed-from", "2026-06-02")
  await page.fill("#closed-to", "2026-06-03")
  await page.selectOption("#visitor", "America/Los_Angeles")
  // Berlin is nine hours ahead. It is open from 14:00 to 18:00 today, and then from 09:00 on Thursday.
  await expect
    .poll(slots)
    .toMatch(/^2026-06-01,5:00 AM,6:00 AM,7:00 AM,8:00 AM,2026-06-04,12:00 AM,1:00 AM,2:00 AM,5:00 AM/)
  const before = await slots()
  await page.dblclick("#slots button >> nth=1")
  await shows("#booked").toBe("Booked: Monday, June 1, 2026 at 6:00 AM")
  const marked = async () =>
    (await page.locator("#slots [aria-pressed=true]").allTextContents()).join().replace(/\s/g, " ")
  expect([await slots(), await marked()]).toEqual([before, "6:00 AM"])

  await page.fill("#holidays", "2026-12-01")
  await page.fill("#closed-from", "2026-06-01")
  await shows("#stranded").toBe("Booked, but now closed: Monday, June 1, 2026 at 6:00 AM")
  await page.fill("#closed-from", "2026-06-02")
  await shows("#stranded").toBe("")
  expect([await slots(), await marked()]).toEqual([before, "6:00 AM"])

  await page.click("#slots [aria-pressed=true]")
  await shows("#booked").toBe("Cancelled: Monday, June 1, 2026 at 6:00 AM")
  expect(await marked()).toBe("")

  await page.fill("#closed-to", "2026-06-01")
  await shows("#message").toContain("2026-06-02/2026-06-01")
  expect(errors).toEqual([])
})

it("keeps the keyboard's focus on a slot, when it is booked and when the page is drawn again", async () => {
  const { page, errors, shows, url } = await example("hours", 780)
  const focused = () => page.evaluate(() => [document.activeElement!.id, document.activeElement!.ariaPressed])
  await page.clock.install({ time: "2026-06-01T09:58:00Z" })
  await page.goto(url)
  await page.press("#slots button >> nth=1", "Enter")
  expect(await focused()).toEqual(["slot-2026-06-01T13:00:00Z", "true"])
  await page.clock.runFor(180_000)
  await shows("#status").toBe("Closed until 2 PM")
  expect([await focused(), errors]).toEqual([["slot-2026-06-01T13:00:00Z", "true"], []])
})

it("says so if holidays have no rule, a closure has one end, or no slot is free", async () => {
  const { page, errors, url } = await example("hours", 780)
  const notices = () => Promise.all(["#unused-holidays", "#half-closure", "#no-slots"].map((id) => page.isVisible(id)))
  await page.goto(url)
  await page.fill("#holidays", "2026-12-25")
  await page.waitForSelector("#slots button")
  expect(await notices()).toEqual([false, false, false])
  await page.fill("#text", "Mo 09:00-09:30")
  await page.fill("#closed-to", "2026-06-03")
  await expect.poll(notices).toEqual([true, true, true])
  expect(errors).toEqual([])
})

it("puts the error and the question under the field on a phone, and gives a slot room for a finger", async () => {
  const { page, url } = await example("hours", 700)
  await page.setViewportSize({ width: 360, height: 700 })
  await page.goto(url)
  const boxOf = async (selector: string) => (await page.waitForSelector(selector)).boundingBox()
  const slot = await boxOf("#slots button")
  expect(Math.min(slot.width, slot.height)).toBeGreaterThanOrEqual(44)
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
  for (const [text, selector] of [
    ["Mo nonsense", "#error"],
    ["Mon 9-5", "#question"]
  ]) {
    await page.fill("#text", text)
    const [shown, input, next] = [await boxOf(selector), await boxOf("#text"), await boxOf("#zone")]
    expect([shown.y - input.y - input.height < 20, shown.y < next.y], selector).toEqual([true, true])
  }
})

it("asks what ambiguous hours mean, shows what was skipped, and draws the choice", async () => {
  const { page, errors, shows, url } = await example("hours", 1000)
  await page.clock.install({ time: "2026-06-01T09:58:00Z" })
  await page.goto(url)
  await page.fill("#text", "Mon-Fri 9-12 & 2-6; 1st Sat 10am-2pm; Sun by appointment")
  await shows("#skipped").toBe("Skipped: Sun by appointment")
  expect(await page.locator("#choices button").count()).toBeGreaterThan(1)
  expect(await page.isVisible("#week")).toBe(false)

  await page.press("#choices button >> nth=0", "Enter")
  await expect.poll(() => page.evaluate(() => document.activeElement!.ariaPressed)).toBe("true")
  await shows("#status").toBe("Open until 12 PM")
  await shows("[aria-pressed=true]").toMatch(/9\sAM–12\sPM, 2\sPM–6\sPM/)
  if (process.env.RECORD) await page.screenshot({ path: `${root}docs/hours.png` })

  await page.fill("#text", "Mon-Fri 9am-6pm")
  await shows("#status").toBe("Open until 6 PM")
  expect([await page.isVisible("#question"), errors]).toEqual([false, []])
})

it("draws what the fields show after Back", async () => {
  const { page, errors, shows, url } = await example("hours", 780)
  await page.goto(url)
  await page.selectOption("#zone", "Asia/Tokyo")
  await page.selectOption("#locale", "de")
  await page.fill("#holidays", "2026-13-01")
  await page.goto(`${url}main.js`)
  await page.goBack()
  await expect.poll(() => page.inputValue("#locale")).toBe("de")
  await shows("#holidays-error").toBe("“2026-13-01” is no date. Write one as 2026-12-25.")
  const [message, input] = await Promise.all(
    ["#holidays-error", "#holidays"].map((id) => page.locator(id).boundingBox())
  )
  expect([message.y - input.y - input.height < 10, await page.isVisible("#error"), errors]).toEqual([true, false, []])
})

it("keeps the chosen meaning in another language, and shows a booking in the new zone", async () => {
  const { page, errors, shows, url } = await example("hours", 980)
  await page.clock.install({ time: "2026-06-01T05:00:00Z" })
  await page.goto(url)
  await page.fill("#text", "Daily 7-11")
  await page.click("#choices button >> nth=0")
  await page.click("#slots button >> nth=0")
  await shows("#booked").toBe("Booked: Monday, June 1, 2026 at 8:00 AM")
  await page.selectOption("#locale", "de")
  await page.selectOption("#visitor", "Asia/Tokyo")
  await shows("#lines").toBe("Mo–So 07:00–23:00")
  await shows("#booked").toBe("Booked: Montag, 1. Juni 2026 um 15:00")
  expect(errors).toEqual([])
})

it("always offers a further free slot, under its day, also off the whole hour", async () => {
  const { page, errors, shows, url } = await example("hours", 700)
  await page.setViewportSize({ width: 360, height: 700 })
  await page.clock.install({ time: "2026-06-01T05:00:00Z" })
  await page.goto(url)
  await page.fill("#text", "Sat 9:30am-10:30am")
  await shows("#lines").toBe("Sat 9:30 AM–10:30 AM")
  for (const day of ["June 6", "June 13", "June 20", "June 27", "July 4"]) {
    await page.click("#slots [aria-pressed=false] >> nth=0")
    await shows("#booked").toBe(`Booked: Saturday, ${day}, 2026 at 9:30 AM`)
  }
  const [heading, slot] = await Promise.all(
    ["#slots > span", "#slots button"].map((one) => page.locator(one).first().boundingBox())
  )
  expect([slot.y >= heading.y + heading.height, heading.width > 300, errors]).toEqual([true, true, []])
})

it("shows both clocks through a repeated hour, with a stopwatch that pauses and restarts", async () => {
  const { page, errors, shows, url } = await example("clock", 310)
  const angleOf = async (hand: string) => Number(/[\d.]+/.exec(await page.getAttribute(hand, "transform"))![0])

  await page.clock.install({ time: "2026-10-25T00:59:00Z" })
  await page.clock.pauseAt("2026-10-25T00:59:58Z")
  await page.goto(url)
  await shows("#digital").toBe("02:59:58 CEST")
  await page.clock.runFor(7000)
  await shows("#digital").toBe("02:00:05 CET")
  await shows("#stopwatch").toBe("0:07.0")
  expect(await angleOf("#second-hand")).toBeCloseTo(30)
  expect(await angleOf("#minute-hand")).toBeCloseTo(0.5)
  expect(await angleOf("#hour-hand")).toBeCloseTo(60 + 5 / 120)

  await page.click("#toggle")
  // The page handles a click in real time, so the test waits to see that before the clock runs on.
  await shows("#toggle").toBe("Resume")
  await page.clock.runFor(2000)
  await shows("#stopwatch").toBe("0:07.0")

  await page.click("#restart")
  await shows("#stopwatch").toBe("0:00.0")
  await page.clock.runFor(50)
  await page.clock.setSystemTime("2026-10-25T09:09:30Z")
  await page.clock.runFor(4500)
  await shows("#digital").toBe("10:09:34 CET")
  await shows("#stopwatch").toBe("0:04.5")
  expect(errors).toEqual([])
  if (process.env.RECORD) await page.screenshot({ path: `${root}docs/clock.png` })
})

it('exchanges times with a real <input type="time">', async () => {
  const page = await browser.newPage({ locale: "en-US" })
  await page.setContent('<input type="time" step="any"><input type="time" id="typed">')

  const millis = [
    0,
    86_399_999,
    ...fc.sample(anyNanos, { seed: 1, numRuns: 500 }).map((nanos) => Number(nanos / 1_000_000n))
  ]
  const times = millis.map((count) => timeAt(count * 1e6))
  const exchanged = await page.$eval(
    "input",
    (input, rows) =>
      rows.map(([text, count]) => [
        Object.assign(input, { value: text }).valueAsNumber,
        Object.assign(input, { valueAsNumber: count }).value
      ]),
    times.map((time, index) => [TimeCodec.htmlInput.encode(time), millis[index]])
  )
  expect(exchanged.map(([count]) => count)).toEqual(millis)
  expect(exchanged.map(([, text]) => outcome(TimeCodec.htmlInput.decode(text)))).toEqual(times)

  expect(outcome(TimeCodec.htmlInput.decode(await page.inputValue("#typed")))._tag).toBe("TimeDecodeError")
  await page.locator("#typed").pressSequentially("0905A")
  expect(outcome(TimeCodec.htmlInput.decode(await page.inputValue("#typed")))).toEqual(clock(9, 5))
})

it('<input type="datetime-local"> keeps what InstantFromLocal writes, and that reads what the input gives', async () => {
  const page = await browser.newPage({ timezoneId: "Europe/Berlin" })
  await page.setContent('<input type="datetime-local" step="any">')
  const Local = TimeSchema.InstantFromLocal({ zone: "Europe/Berlin" })
  const inGapAndOverlap = ["2026-03-29T02:30", "2026-10-25T02:30"]
  for (const typed of [
    "2026-07-01T14:30",
    "2026-07-01T14:30:05",
    "2026-01-01T00:00:00.25",
    "1901-02-03T04:05",
    ...inGapAndOverlap
  ]) {
    await page.fill("input", typed)
    const [value, millis] = await page.$eval("input", (input) => [input.value, new Date(input.value).getTime()])
    const instant = Schema.decodeUnknownSync(Local)(value)
    expect(instant.epochMilliseconds).toBe(millis)
    const written = Schema.encodeSync(Local)(instant)
    expect(await page.$eval("input", (input, text) => ((input.value = text), input.value), written)).toBe(written)
  }
})
