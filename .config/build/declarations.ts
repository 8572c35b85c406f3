/** The declarations and their maps, from `tsc`. */
import remapping from "@jridgewell/remapping"
import MagicString from "magic-string"
import { spawnSync } from "node:child_process"
import { createRequire } from "node:module"
import { dirname, join } from "node:path"
import { entryPoints, filesIn, read, root, specifier, write } from "./files.js"
import { addCommentsToOverloads } from "./overloads.js"

const TSC = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc")

const emitDeclarations = (project: string, ...flags: Array<string>): void => {
  const args = [TSC, "-p", project, "--emitDeclarationOnly", ...flags]
  const { status } = spawnSync(process.execPath, args, { cwd: root, stdio: "inherit" })
  if (status !== 0) process.exit(status ?? 1)
}

/** The declarations as they were written, from which the API reference and the listing of the API are made. */
export const AS_WRITTEN = ".cache/declarations"

/** A copy of the source with what editors and consumers' compilers need, which is what gets compiled for `dist`. */
export const STAGE = ".cache/stage"

export const checkBothMajors = (): void => {
  for (const project of ["src/v3", "."]) emitDeclarations(project, "--outDir", AS_WRITTEN)
}

const staged = (file: string, isEntryPoint: boolean): MagicString => {
  const source = new MagicString(read(`src/${file}`))
  addCommentsToOverloads(file, source)
  // A compiler names a type only through an import path whose file it has loaded.
  if (isEntryPoint && file !== "Types.ts") source.append(`import "${specifier(file, "Types.js")}"\n`)
  return source
}

const compileStage = (base: string, files: ReadonlyArray<string>): void => {
  const compilerOptions = { rootDir: ".", outDir: "../../dist", declarationMap: true, noCheck: true }
  write(`${STAGE}/tsconfig.json`, JSON.stringify({ extends: `../../${base}`, compilerOptions, files, include: [] }))
  emitDeclarations(STAGE)
}

export const buildDeclarations = (): void => {
  const entries = entryPoints().map(({ name }) => `${name}.ts`)
  const sources = new Map(filesIn("src", ".ts").map((file) => [file, staged(file, entries.includes(file))]))
  for (const [file, source] of sources) write(`${STAGE}/${file}`, source.toString())

  const isForEffect3 = (file: string): boolean => file.startsWith("v3/")
  compileStage("src/v3/tsconfig.json", entries.filter(isForEffect3))
  compileStage(
    "tsconfig.json",
    entries.filter((file) => !isForEffect3(file))
  )

  // The compiler's maps lead to the stage. Joined with the maps of the staging, they lead to `src`.
  for (const [file, source] of sources) {
    const mapFile = `dist/${file.slice(0, -".ts".length)}.d.ts.map`
    const toSource = source.generateMap({ source: specifier(mapFile, `src/${file}`), hires: "boundary" })
    write(mapFile, remapping([read(mapFile), toSource.toString()], () => null, { excludeContent: true }).toString())
  }
}
