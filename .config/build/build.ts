/** Builds `dist`. */
import { rmSync } from "node:fs"
import { join } from "node:path"
import { buildBundles } from "./bundles.js"
import { AS_WRITTEN, buildDeclarations, checkBothMajors, STAGE } from "./declarations.js"
import { root } from "./files.js"

for (const folder of ["dist", AS_WRITTEN, STAGE]) rmSync(join(root, folder), { recursive: true, force: true })
checkBothMajors()
buildDeclarations()
await buildBundles()
