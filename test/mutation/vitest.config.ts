import { defineConfig } from "vitest/config"
import { project } from "../vitest.config.js"

const base = project(
  "mutation",
  4,
  ["test/{values,text,schemas}/*.test.ts", "test/conformance/replay.test.ts"],
  120_000
)

export default defineConfig({ ...base, test: { ...base.test, isolate: false } })
