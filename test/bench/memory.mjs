// Measures the heap of the values, and growth with the amount and variety of input. Exits with 1 if a limit is broken.
import { Effect } from "effect"
import { HumanTime, Instant, OpeningHours, SystemClock, TimeOfDay, TimePattern, TimeValue } from "effect-time"
import { Qt6 } from "effect-time/qt"
import { tenantIn } from "./tenants.mjs"

const MEGABYTE = 1e6

const settled = async () => {
  // What `Intl` holds outside the heap is freed a turn after the collection.
  for (let round = 0; round < 3; round++) {
    globalThis.gc()
    await new Promise(setImmediate)
  }
  return process.memoryUsage()
}

const report = (name, value, unit, limit) => {
  console.log(
    `${name.padEnd(52)}${value.toFixed(2).padStart(8)} ${unit.padEnd(6)} limit ${limit}${value <= limit ? "" : " BROKEN"}`
  )
  if (!(value <= limit)) process.exitCode = 1
}

const bytesEach = async (make) => {
  const kept = Array.from({ length: 1e6 }, () => null)
  const before = (await settled()).heapUsed
  for (let index = 0; index < kept.length; index++) kept[index] = make(index)
  return Math.round(((await settled()).heapUsed - before) / kept.length)
}

report("a TimeOfDay", await bytesEach((index) => TimeOfDay.addNanos(TimeOfDay.noon, index * 1_234_567)), "bytes", 96)
report("a TimeValue", await bytesEach((index) => TimeValue.micros(index * 1_234_567)), "bytes", 64)
report("an Instant", await bytesEach((index) => Instant.makeUnsafe(new Date(17e11 + index))), "bytes", 72)
report(
  "a TimeValue beyond 2^31 seconds",
  await bytesEach((index) => TimeValue.makeUnsafe(2 ** 40 + index, index)),
  "bytes",
  64
)

const reportQueries = async (name, hours, limit) => {
  const [stored, now] = [JSON.stringify(hours), new Date("2026-12-23T10:00Z")]
  const records = Array.from({ length: 1e5 }, () => JSON.parse(stored))
  const before = (await settled()).heapUsed
  for (const record of records) OpeningHours.isOpen(record, now)
  for (const record of records) OpeningHours.nextClose(record, now)
  report(`what queries add to ${name}`, ((await settled()).heapUsed - before) / records.length, "bytes", limit)
}

const zone = "Europe/Berlin"
await reportQueries("a plain week", OpeningHours.parseUnsafe("Mo-Fr 21:30-06:30; Sa,Su 23:00-09:00", { zone }), 800)
await reportQueries("a record with holidays", tenantIn(zone), 2000)

const decode = async (count) => {
  const before = (await settled()).heapUsed
  const start = performance.now()
  let sum = 0
  for (let index = 0; index < count; index++) {
    sum += Effect.runSync(
      TimeOfDay.parse(`${10 + (index % 14)}:${10 + (index % 49)}:${10 + (index % 47)}.${index}`)
    ).hour
  }
  const nanos = ((performance.now() - start) * 1e6) / count
  if (sum < 10 * count) throw new Error("Wrong results")
  return { nanos, growth: ((await settled()).heapUsed - before) / MEGABYTE }
}

await decode(1e6)
const [few, many] = [await decode(1e6), await decode(1e7)]
report("time per string, 10 million against 1 million", many.nanos / few.nanos, "×", 1.5)
report("heap growth over 10 million strings", many.growth, "MB", 1)

const growthOver = async (name, use) => {
  const useRange = async (from, to) => {
    for (let index = from; index < to; index++) {
      use(index)
      if (index % 5000 === 0) await settled()
    }
    return settled()
  }
  const start = await settled()
  const half = await useRange(0, 50_000)
  const end = await useRange(50_000, 100_000)
  report(`heap growth over 100,000 ${name}`, (end.heapUsed - start.heapUsed) / MEGABYTE, "MB", 5)
  report("  process growth over the second 50,000", (end.rss - half.rss) / MEGABYTE, "MB", 50)
}

await growthOver("patterns", (index) => {
  TimePattern.format(TimeOfDay.noon, TimePattern.makeUnsafe(`HH'${index}'mm`))
  Qt6.format(TimeOfDay.noon, `hh${index}`)
})

await growthOver("locales", (index) => {
  const options = { locale: `${["de", "ja", "fr", "ar"][index % 4]}-x-${index}` }
  HumanTime.parseUnsafe(HumanTime.format(TimeOfDay.noon, options), options)
})

// A zone's name may be written in any letter case, so these are all valid and all different.
await growthOver("zone names", (index) => {
  let letter = 0
  const zone = "america/argentina/buenos_aires".replace(/[a-z]/g, (one) =>
    (index >> letter++) & 1 ? one.toUpperCase() : one
  )
  Effect.runSync(Effect.provide(SystemClock.timeOfDayIn(zone), SystemClock.layer))
})
