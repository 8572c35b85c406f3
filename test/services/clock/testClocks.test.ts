import { afterEach, expect, it, vi } from "vitest"
import { slackMillisOf } from "../../../src/internal/services/clock/testClocks.js"

afterEach(() => void vi.restoreAllMocks())

it("only real timers are allowed to fire early", () => {
  const [real, test]: any = [{}, { adjust: () => {} }]
  expect([slackMillisOf(real), slackMillisOf(test)]).toEqual([2, 0])
  vi.spyOn(globalThis, "setTimeout")
  expect(slackMillisOf(real)).toBe(0)
})
