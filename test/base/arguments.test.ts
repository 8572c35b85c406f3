// Each public function is given each look-alike in the place of each argument.
import { Duration } from "effect"
import { Instant, OpeningHours, TimeOfDay, TimeRange, TimeValue } from "effect-time"
import { isDeepStrictEqual } from "node:util"
import { Temporal } from "temporal-polyfill"
import { expect, it } from "vitest"
import { thrown } from "../support/forms.js"
import { random } from "../support/random.js"
import { isFullRun } from "../support/scaled.js"
import { Argument, DATE, DATE_TIME, MODULES } from "./calls.js"
import { cases, settled } from "./outcomes.js"

const LOOK_ALIKES: Array<[name: string, kinds: string, value: unknown]> = [
  ["Date", "instant", DATE],
  ["DateTime", "instant", DATE_TIME],
  ["Temporal.Instant", "instant", Temporal.Instant.fromEpochMilliseconds(72e5)],
  ["Temporal.ZonedDateTime", "instant date time", Temporal.ZonedDateTime.from("1970-01-01T02:00[UTC]")],
  ["Duration", "span", Duration.hours(2)],
  ["Temporal.Duration", "span", Temporal.Duration.from({ hours: 2 })],
  ["Temporal.PlainTime", "time", Temporal.PlainTime.from("02:00")],
  ["TimeValue", "span", TimeValue.hours(2)],
  ["Instant", "instant", Instant.makeUnsafe(DATE)],
  ["TimeOfDay", "time", TimeOfDay.literal("02:00")],
  ["TimeRange", "range", TimeRange.literal("02:00-04:00")],
  ["OpeningHours", "hours place", OpeningHours.parseUnsafe("02:00-04:00", { zone: "UTC" })],
  ["undefined", "", undefined]
]

/** One of ours, or Effect's for a schema or a config, which then carries our message. */
const isClearError = (error: any) =>
  (/^(Invalid)?Time\w*Error$/.test(error?._tag) || /expected|Unknown time zone/.test(error?._tag && error.message)) &&
  !error.message.includes("[object")

it("has a call for every public function", () => {
  expect(cases.length).toBeGreaterThan(250)
  expect(cases.filter(([, , call]) => !call).map(([name]) => name)).toEqual([])
})

it("gives the right value or a clear error for every look-alike", async () => {
  const wrong: Array<string> = []
  const { chance } = random(1)
  const someLookAlikes = () => LOOK_ALIKES.filter(() => isFullRun || chance(0.1))
  for (const [name, fn, call] of cases) {
    const { args, use = (result) => result } = Array.isArray(call) ? ({ args: call } as any) : call
    const good = args.map((one) => (one instanceof Argument ? one.value : one))
    const outcomeOf = (given) => settled(() => use(fn(...given)))
    const right = await outcomeOf(good)
    if (args.length > 0 && right instanceof Error) wrong.push(`${name} refuses its good call: ${right.message}`)
    for (const [index, argument] of args.entries()) {
      for (const [lookAlike, kinds, value] of argument instanceof Argument ? someLookAlikes() : []) {
        const result = await outcomeOf(good.with(index, value))
        const saysNo =
          (name.endsWith("Option") && result?._tag === "None") ||
          (/\.is(Instant|Time|Valid|OpeningHours)/.test(name) && result === false)
        const isRight =
          kinds.includes(argument.kind) &&
          isDeepStrictEqual(
            result,
            argument.kind === "instant" ? await outcomeOf(good.with(index, Instant.makeUnsafe(DATE))) : right
          )
        const isIgnored =
          argument.isOptional &&
          !(result instanceof Error) &&
          isDeepStrictEqual(result, await outcomeOf(good.with(index, undefined)))
        if (!(isClearError(result) || saysNo || isRight || isIgnored))
          wrong.push(
            `${name}, ${lookAlike} at ${index}: ${result?.message ?? JSON.stringify(result, (_, one) => (typeof one === "bigint" ? String(one) : one))}`
          )
      }
    }
  }
  expect(wrong).toEqual([])
})

it("does not take a look-alike on its own for the options of a call in a pipe", () => {
  const { HumanSpan, HumanTime } = MODULES
  const isNoSpan = ([, kinds]) => kinds !== "span"
  for (const fn of [HumanSpan.format, HumanSpan.formatRelative])
    for (const [, , value] of LOOK_ALIKES.slice(0, 7).filter(isNoSpan))
      expect(thrown(() => fn(value))._tag).toBe("InvalidTimeError")
  for (const fn of [HumanTime.format, HumanTime.formatRange, OpeningHours.describe, TimeValue.toParts] as Array<any>)
    for (const [, , value] of LOOK_ALIKES.slice(0, 7)) expect(thrown(() => fn(value))._tag).toBe("InvalidTimeError")
})

it("shows what it was given", () => {
  const messageOf = (value) => thrown(() => TimeValue.add(TimeValue.zero, value)).message
  expect(
    LOOK_ALIKES.slice(0, 7)
      .filter(([name]) => name !== "DateTime")
      .map(([name, , value]) => messageOf(value).includes(name))
  ).not.toContain(false)
  expect(messageOf({ hours: 2 })).toContain("{hours: 2}")
  expect(thrown(() => TimeOfDay.round(TimeOfDay.noon, { unit: "days" as any })).message).toContain('"days"')
})
