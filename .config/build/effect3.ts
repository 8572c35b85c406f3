/** Some modules mention types that the majors name differently. They are written for Effect 4, and copied for Effect 3. */
import { read } from "./files.js"

export const MODULES_BY_MAJOR: ReadonlyArray<string> = [
  "Stopwatch",
  "SystemClock",
  "TestTime",
  "TimeBudget",
  "TimeConfig",
  "TimeSchema"
]

type Substitutions = ReadonlyArray<readonly [from: string, to: string]>

const FOR_EFFECT_3: Substitutions = [
  ['"./internal/effect4/', '"./internal/effect3/'],
  ['"./internal/', '"../internal/'],
  ["Context.Service<", "Context.Tag<"],
  ["Cause.TimeoutError", "Cause.TimeoutException"],
  // A `Schedule` of Effect 3 has no error channel.
  [" | ScheduleError", ""],
  [", ScheduleError", ""]
]

const FOR_OLD_SCHEMA: Substitutions = [
  ...FOR_EFFECT_3,
  ['"../internal/effect3/', '"../internal/effect3/effectSchema/'],
  ['"../internal/', '"../../internal/']
]

const copyOf = (name: string, substitutions: Substitutions): string =>
  `// Generated from src/${name}.ts by \`npm run generate\`. Edit that file, not this one.\n` +
  substitutions.reduce((text, [from, to]) => text.replaceAll(from, to), read(`src/${name}.ts`))

/** The text of each copy, by its path. */
export const effect3Copies = (): Record<string, string> => ({
  ...Object.fromEntries(MODULES_BY_MAJOR.map((name) => [`src/v3/${name}.ts`, copyOf(name, FOR_EFFECT_3)])),
  "src/v3/effectSchema/TimeSchema.ts": copyOf("TimeSchema", FOR_OLD_SCHEMA)
})
