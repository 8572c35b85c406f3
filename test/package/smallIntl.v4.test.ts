import { expect, it } from "vitest"
import { run } from "../support/commands.js"

const PARTS = ["PluralRules", "ListFormat", "RelativeTimeFormat", "Locale", "longOffset", "formatToParts"]

it.each([...PARTS, PARTS.join(" ")])(
  "without %s in Intl, English works and the rest names what is missing",
  (parts) => {
    expect(run(process.execPath, ["test/package/consumers/smallIntl.mjs", ...parts.split(" ")]).trim()).toBe("works")
  }
)
