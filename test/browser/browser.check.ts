// With RECORD=1 it also takes the picture for the docs.
import { outcome } from "#major"
import { TimeCodec } from "effect-time"
import { context } from "esbuild"
import fc from "fast-check"
import { afterAll, beforeAll, expect, it } from "vitest"
import { root } from "../support/commands.js"
import { anyNanos, clock, timeAt } from "../support/models.js"
import { launchChromium } from "./chromium.js"

let browser

beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser.close())

it("shows both clocks through a repeated hour, with a stopwatch that pauses and restarts", async ({
  onTestFinished
}) => {
  const folder = `${root}docs/examples/clock`
  const server = await context({
    entryPoints: [`${folder}/main.ts`],
    bundle: true,
    format: "esm",
    outdir: folder,
    write: false
  })
  onTestFinished(() => server.dispose())
  const { port } = await server.serve({ host: "127.0.0.1", port: 0, servedir: folder })

  const page = await browser.newPage({ timezoneId: "Europe/Berlin", viewport: { width: 760, height: 310 } })
  const errors: Array<unknown> = []
  page.on("pageerror", (error) => errors.push(error))
  const shows = (id: string) => expect.poll(() => page.textContent(id), { timeout: 10_000 })
  const angleOf = async (hand: string) => Number(/[\d.]+/.exec(await page.getAttribute(hand, "transform"))![0])

  await page.clock.install({ time: "2026-10-25T00:59:00Z" })
  await page.clock.pauseAt("2026-10-25T00:59:58Z")
  await page.goto(`http://127.0.0.1:${port}/`)
  await shows("#digital").toBe("02:59:58 CEST")
  await page.clock.runFor(7000)
  await shows("#digital").toBe("02:00:05 CET")
  await shows("#stopwatch").toBe("00:00:07.0")
  expect(await angleOf("#second-hand")).toBeCloseTo(30)
  expect(await angleOf("#minute-hand")).toBeCloseTo(0.5)
  expect(await angleOf("#hour-hand")).toBeCloseTo(60 + 5 / 120)

  await page.click("#toggle")
  await page.clock.runFor(2000)
  await shows("#toggle").toBe("Resume")
  await shows("#stopwatch").toBe("00:00:07.0")

  await page.click("#restart")
  await page.clock.setSystemTime("2026-10-25T09:09:30Z")
  await page.clock.runFor(4500)
  await shows("#digital").toBe("10:09:34 CET")
  await shows("#stopwatch").toBe("00:00:04.5")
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
