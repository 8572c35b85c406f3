/** The project's files, by their paths from its root. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join, posix } from "node:path"
import { fileURLToPath } from "node:url"

export const root: string = fileURLToPath(new URL("../..", import.meta.url))

export const read = (file: string): string => readFileSync(join(root, file), "utf8")

export const write = (file: string, text: string): void => {
  mkdirSync(dirname(join(root, file)), { recursive: true })
  writeFileSync(join(root, file), text)
}

/** The files under `folder` with this ending, by their paths from that folder. */
export const filesIn = (folder: string, ending: string): Array<string> =>
  readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
    .map((file) => file.replaceAll("\\", "/"))
    .filter((file) => file.endsWith(ending))

/** How `file` imports `target`. */
export const specifier = (file: string, target: string): string => {
  const path = posix.relative(posix.dirname(file), target)
  return path.startsWith("../") ? path : `./${path}`
}

export interface EntryPoint {
  /** Its path from `src` or `dist`, without an ending. */
  readonly name: string
  /** The file that `require` gets. */
  readonly loader: string
}

type Export = string | { readonly default: string; readonly require: { readonly default: string } }

/** The import paths in package.json. */
export const entryPoints = (): Array<EntryPoint> =>
  Object.values<Export>(JSON.parse(read("package.json")).exports).flatMap((target) =>
    typeof target === "string"
      ? []
      : { name: target.default.slice("./dist/".length, -".js".length), loader: posix.normalize(target.require.default) }
  )
