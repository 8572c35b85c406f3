/** Rewrites the copies for Effect 3 in `src/v3`. */
import { effect3Copies } from "./effect3.js"
import { write } from "./files.js"

for (const [file, text] of Object.entries(effect3Copies())) write(file, text)
