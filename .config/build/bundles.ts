/** The JavaScript and its maps, from Rolldown: ES modules, and CommonJS for Effect 3. */
import { join } from "node:path"
import { build } from "rolldown"
import { MODULES_BY_MAJOR } from "./effect3.js"
import { entryPoints, filesIn, root, specifier, write } from "./files.js"

/**
 * These only re-export modules as namespaces. Bundled, a namespace would become an object, which no consumer's bundler
 * can take apart again, so they are built on their own.
 */
const BARRELS = ["index", "testing", "v3/index", "v3/testing", "v3/effect-schema"]

/** Each keeps a file of its own, because the name of that file is the message for whoever has the wrong major. */
const ONLY_IN_EFFECT_4 = "internal/effect4/on-effect-3-import-effect-time-v3"
const ONLY_IN_EFFECT_3 = "internal/effect3/on-effect-4-import-effect-time"

const needsEffect4 = (name: string): boolean =>
  ["index", "testing", ONLY_IN_EFFECT_4, ...MODULES_BY_MAJOR].includes(name)

/**
 * Node spends most of an import on finding and opening files, so files that are mostly used together share a chunk. The
 * first that fits counts. Each import path still loads only the layers that it needs.
 */
const CHUNKS = [
  {
    name: "base",
    test: /internal[\\/](base[\\/](?!replace)|values[\\/](units|rounding|timeOfDay|timeValue[\\/]record))/
  },
  { name: "values", test: /internal[\\/]values/ },
  { name: "calendar", test: /internal[\\/]calendar/ },
  { name: "human", test: /internal[\\/]text[\\/](human|locale)/ },
  { name: "services", test: /internal[\\/]services[\\/](?!simulated|realWork|hours)/ }
]

const bundle = async (names: ReadonlyArray<string>, format: "esm" | "cjs", folder: string): Promise<void> => {
  const run = (some: ReadonlyArray<string>, isExternal: (id: string) => boolean): Promise<unknown> =>
    build({
      cwd: root,
      input: Object.fromEntries(some.map((name) => [name, join(root, `src/${name}.ts`)])),
      external: isExternal,
      makeAbsoluteExternalsRelative: false,
      platform: "neutral",
      preserveEntrySignatures: "strict",
      // V8 folds a number where it stands, and not one that another chunk exports.
      optimization: { inlineConst: { mode: "all" } },
      output: {
        format,
        dir: folder,
        chunkFileNames: "chunks/[name]-[hash].js",
        codeSplitting: { groups: CHUNKS },
        minifyInternalExports: false,
        comments: { jsdoc: false, annotation: true },
        sourcemap: true,
        sourcemapExcludeSources: true
      }
    })
  await run(
    names.filter((name) => !BARRELS.includes(name)),
    (id) => id.startsWith("effect/") || id.startsWith("@effect/")
  )
  for (const barrel of names.filter((name) => BARRELS.includes(name))) await run([barrel], (id) => id.startsWith("."))
}

const refusal = (major: number, paths: string): string =>
  `throw new Error('effect-time: Effect ${major} is installed, so import ${paths}')`

const ONLY_TYPES = "// @ts-ignore Only types come from this ES module, which `module: node16` would refuse to require."

/** `require` must reach the same copy of Effect as the caller's: CommonJS on Effect 3, the ES module on Effect 4. */
const writeLoaders = (): void => {
  for (const { name, loader } of entryPoints()) {
    const load = (folder: string): string => `module.exports = require("${specifier(loader, `${folder}/${name}.js`)}")`
    const on3 = needsEffect4(name) ? refusal(3, '"effect-time/v3" or "effect-time/v3/testing"') : load("dist/cjs")
    const on4 = name.startsWith("v3/") ? refusal(4, '"effect-time" or "effect-time/testing"') : load("dist")
    write(loader, `"use strict"\nif (require("effect/package.json").version.startsWith("3.")) ${on3}\nelse ${on4}\n`)
    write(loader.replace(".cjs", ".d.cts"), `${ONLY_TYPES}\nexport * from "${specifier(loader, `dist/${name}.js`)}"\n`)
  }
}

export const buildBundles = async (): Promise<void> => {
  const publicFiles = filesIn("src", ".ts").filter((file) => !file.startsWith("internal/"))
  const names = [
    ...publicFiles.map((file) => file.slice(0, -".ts".length)),
    // The barrels import the errors by this path.
    "internal/base/errors",
    ONLY_IN_EFFECT_3,
    ONLY_IN_EFFECT_4
  ]
  await bundle(names, "esm", "dist")
  await bundle(
    names.filter((name) => !needsEffect4(name)),
    "cjs",
    "dist/cjs"
  )
  write("dist/cjs/package.json", '{ "type": "commonjs", "sideEffects": false }\n')
  writeLoaders()
}
