/** Whether two names are of one time zone. V8 resolves an alias to its primary name, and JavaScriptCore keeps it. */
import { boundedCache, once } from "../base/boundedCache.js"
import { orThrow } from "../base/outcome.js"
import { SECONDS_PER_DAY } from "../values/units.js"
import { newYearOf } from "./dates.js"
import { LAST_YEAR_OF_ZONE_DATA, parseZoneOffset } from "./offsets.js"
import { storedZoneNamed, type Zone } from "./zones.js"

const primaryNames = /* @__PURE__ */ once(() => new Set(Intl.supportedValuesOf?.("timeZone")))

/** Before standard time, nearly every city had an offset of its own. */
const FIRST_YEAR_COMPARED = 1850
const DAYS_BETWEEN_SAMPLES = 28
const PAIRS_CACHED = 256

const haveSameOffsets = /* @__PURE__ */ boundedCache(PAIRS_CACHED, (pair: string): boolean => {
  const [a, b] = pair.split(" ").map((id) => orThrow(storedZoneNamed(id)))
  for (let day = newYearOf(FIRST_YEAR_COMPARED); day < newYearOf(LAST_YEAR_OF_ZONE_DATA); day += DAYS_BETWEEN_SAMPLES)
    if (a!.offsetAt(day * SECONDS_PER_DAY) !== b!.offsetAt(day * SECONDS_PER_DAY)) return false
  return true
})

/** `Intl` does not say what an alias stands for, so an alias is compared by its offsets. */
export const isSameZone = (a: Zone, b: Zone): boolean => {
  if (a.id === b.id) return true
  if (parseZoneOffset(a.id) !== undefined || parseZoneOffset(b.id) !== undefined) return false
  return !(primaryNames().has(a.id) && primaryNames().has(b.id)) && haveSameOffsets(`${a.id} ${b.id}`)
}
