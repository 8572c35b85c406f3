// Rewrites docs/api. With --accept it also rewrites the listing of the public API: read that diff for breaks.
import { mkdirSync, rmSync, writeFileSync } from "node:fs"
import { root } from "./declarations.mjs"
import { apiListing, referencePages } from "./reference.mjs"

const pages = referencePages()
rmSync(`${root}docs/api`, { recursive: true, force: true })
mkdirSync(`${root}docs/api`)
for (const [name, text] of Object.entries(pages)) writeFileSync(`${root}docs/api/${name}`, text)

if (process.argv.includes("--accept")) writeFileSync(`${root}test/promises/api.txt`, apiListing())
