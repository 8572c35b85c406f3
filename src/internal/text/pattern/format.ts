import { boundedCache, once } from "../../base/boundedCache.js"
import { pad } from "../../base/scanning.js"
import type { TimeOfDay } from "../../values/timeOfDay/record.js"
import { assertTag } from "../../base/arguments.js"
import type { Step } from "./steps.js"

/** A step, with the text of each value that it can have. These tables more than halve the time to format. */
export interface Printer {
  readonly step: Step
  readonly texts: ReadonlyArray<string>
}

const TABLE_CACHE_SIZE = 64

/** The key is the least number of digits, and then the text that follows the number. */
const clockTexts = /* @__PURE__ */ boundedCache(TABLE_CACHE_SIZE, (key: string) =>
  Array.from({ length: 60 }, (_, value) => pad(value, Number(key[0])) + key.slice(1))
)

const threeDigits = /* @__PURE__ */ once(() => Array.from({ length: 1000 }, (_, value) => pad(value, 3)))

const isClockField = (step: Step | undefined): boolean => step?.maxDigits === 2 && step.kind !== "fraction"

/** A clock field takes the literal text after it into its table. */
export const printersOf = (steps: ReadonlyArray<Step>): ReadonlyArray<Printer> =>
  steps.flatMap((step, index) => {
    if (step.kind === "text" && isClockField(steps[index - 1])) return []
    const next = steps[index + 1]
    return {
      step,
      texts: isClockField(step) ? clockTexts(step.minDigits + (next?.kind === "text" ? next.text : "")) : threeDigits()
    }
  })

const printFraction = (time: TimeOfDay, { step, texts }: Printer): string => {
  let all = texts[time.millisecond]!
  if (step.maxDigits > 3) all += texts[time.microsecond]! + texts[time.nanosecond]!
  let length = step.maxDigits
  while (length > step.minDigits && all[length - 1] === "0") length--
  return length === all.length ? all : all.slice(0, length)
}

const printOne = (time: TimeOfDay, printer: Printer): string => {
  const { step, texts } = printer
  switch (step.kind) {
    case "hour":
      return texts[time.hour]!
    case "minute":
      return texts[time.minute]!
    case "second":
      return texts[time.second]!
    case "fraction":
      return printFraction(time, printer)
    case "hour12":
      return texts[time.hour % 12 || 12]!
    case "period":
      return time.hour < 12 ? step.text : step.pmText
    case "millis":
      return String(time.millisecond)
    case "text":
      return step.text
  }
}

export const print = (time: TimeOfDay, printers: ReadonlyArray<Printer>): string => {
  assertTag(time, "TimeOfDay")
  let text = ""
  for (let index = 0; index < printers.length; index++) text += printOne(time, printers[index]!)
  return text
}
