// Adds up vitest's JSON reports. A file that failed before any of its tests could counts as one failure. The failures are
// named again, since their own reports may be thousands of lines further up.
import { readFileSync } from "node:fs"

const files = process.argv.slice(2).flatMap((path) => JSON.parse(readFileSync(path, "utf8")).testResults)
const count = (file, status) => file.assertionResults.filter((test) => test.status === status).length
const total = (each) => files.reduce((sum, file) => sum + each(file), 0)

for (const file of files.filter(({ status }) => status === "failed")) {
  console.log(`FAILED ${file.name} ${file.message}`)
  for (const test of file.assertionResults.filter(({ status }) => status === "failed"))
    console.log(`  ${test.fullName}: ${test.failureMessages.join("\n").slice(0, 500)}`)
}

const passed = total((file) => count(file, "passed"))
const failed = total((file) => Math.max(count(file, "failed"), file.status === "failed" ? 1 : 0))
console.log(`${passed} passed, ${failed} failed`)
