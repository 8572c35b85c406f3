// Empties `dist`, so that a build cannot ship the output of a source file that is gone.
import { rmSync } from "node:fs"

rmSync(new URL("../../dist", import.meta.url), { recursive: true, force: true })
