/** Effect's `DateTime.TimeZone` for a zone that a test changes. */
import * as DateTime from "effect/DateTime"
import * as Option from "effect/Option"
import { boundedCache } from "../../base/boundedCache.js"
import { parseZoneOffset } from "../../calendar/offsets.js"

const effectZone = (name: string): DateTime.TimeZone => {
  const offset = parseZoneOffset(name)
  return offset === undefined ? Option.getOrThrow(DateTime.zoneMakeNamed(name)) : DateTime.zoneMakeOffset(offset * 1e3)
}

/** A running fiber's `CurrentTimeZone` cannot be replaced from outside. So this proxy forwards to the zone that was set last. */
export const liveTimeZone = (name: () => string): DateTime.TimeZone => {
  const zoneFor = boundedCache(1, effectZone)
  const zone = (): DateTime.TimeZone => zoneFor(name())
  return new Proxy({} as DateTime.TimeZone, {
    get: (_, key) => {
      if (key === "simulatedZone") return name
      const member: unknown = Reflect.get(zone(), key)
      return typeof member === "function" ? member.bind(zone()) : member
    },
    has: (_, key) => key in zone(),
    getPrototypeOf: () => Object.getPrototypeOf(zone()),
    ownKeys: () => Object.keys(zone()),
    getOwnPropertyDescriptor: (_, key) => {
      const descriptor = Object.getOwnPropertyDescriptor(zone(), key)
      return descriptor && { ...descriptor, configurable: true }
    }
  })
}
