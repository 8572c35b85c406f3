export default {
  testRunner: "vitest",
  vitest: { configFile: "test/mutation/vitest.config.ts", related: false },
  mutate: ["src/values/**/*.ts", "src/text/**/*.ts"],
  // Stryker would read tsconfig.json through an API that TypeScript 7 does not have. The tests do not need the file.
  tsconfigFile: "none",
  ignorePatterns: ["dist", "docs", ".cache"],
  tempDirName: ".cache/stryker",
  incremental: true,
  incrementalFile: ".cache/mutation/incremental.json",
  reporters: ["clear-text", "progress-append-only", "json"],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: ".cache/mutation/report.json" },
  thresholds: { high: 90, low: 90, break: 90 },
  timeoutMS: 8000,
  concurrency: 2
}
