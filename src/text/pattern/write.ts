import { pad } from "../../values/scanning.js"
import { nanosOfSecond, tagged, type TimeOfDay } from "../../values/timeOfDayRecord.js"
import type { Step } from "./steps.js"

const PADDED: ReadonlyArray<string> = /* @__PURE__ */ Array.from({ length: 100 }, (_, value) => pad(value, 2))

const writeNumber = (value: number, step: Step): string => (step.minDigits === 2 ? PADDED[value]! : String(value))

const writeFraction = (time: TimeOfDay, step: Step): string => {
  const millis = String((time.millisecond / 100) | 0) + PADDED[time.millisecond % 100]!
  const all = step.maxDigits > 3 ? pad(nanosOfSecond(time), 9) : millis
  let length = step.maxDigits
  while (length > step.minDigits && all[length - 1] === "0") length--
  return length === all.length ? all : all.slice(0, length)
}

const writeStep = (time: TimeOfDay, step: Step): string => {
  switch (step.kind) {
    case "text":
      return step.text
    case "hour":
      return writeNumber(time.hour, step)
    case "minute":
      return writeNumber(time.minute, step)
    case "second":
      return writeNumber(time.second, step)
    case "fraction":
      return writeFraction(time, step)
    case "hour12":
      return writeNumber(time.hour % 12 || 12, step)
    case "period":
      return time.hour < 12 ? step.text : step.pmText
    case "millis":
      return String(time.millisecond)
  }
}

export const writeSteps = (time: TimeOfDay, steps: ReadonlyArray<Step>): string => {
  tagged(time, "TimeOfDay")
  let text = ""
  for (const step of steps) text += writeStep(time, step)
  return text
}
