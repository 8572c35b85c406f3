// Reads the public API from the built declaration files, which the compiler lays out one statement to a block.
import { readFileSync } from "node:fs"
import { dirname, join } from "node:path"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))

const STATEMENT = /^(\/\*\*(?:(?!\*\/)[^])*\*\/\n)?((?:export|import|declare|interface|type) .*\n(?:[ })\]>].*\n)*)/gm
const DECLARATION = /^(export )?(?:declare )?(?:const|class|interface|type|function) (\w+)/
const LINK = /^(import|export) (?:type )?(?:\{(.*)\}|\*(?: as (\w+))?)(?: from "(.*)")?;/

export const textOfComment = (comment = "") =>
  comment
    .replace(/^\/\*\*|\*\/\s*$/g, "")
    .replace(/^ ?\*? ?/gm, "")
    .trim()

const modules = new Map()

/** A file's own declarations, and the names that it takes from or passes on to others. */
const moduleAt = (file) => {
  if (modules.has(file)) return modules.get(file)
  const module = { declarations: [], links: [] }
  for (const [, comment, text] of readFileSync(file, "utf8").matchAll(STATEMENT)) {
    if (text.startsWith("declare global")) continue
    const link = LINK.exec(text)
    if (!link) {
      const [, exported, name] = DECLARATION.exec(text)
      const signature = text
        .replace(/^(export )?(declare )?|\/\* @__PURE__ \*\/ |import\("effect\/\w+"\)\./g, "")
        .replaceAll("    ", "  ")
        .replace(/;$/gm, "")
        .trim()
      module.declarations.push({ file, name, exported: Boolean(exported), doc: textOfComment(comment), signature })
      continue
    }
    const [, direction, list, namespace, from] = link
    if (from && !from.startsWith(".")) continue
    const target = from && join(dirname(file), from.replace(/\.js$/, ".d.ts"))
    const names = list
      ?.split(",")
      .filter((item) => item.trim())
      .map((item) =>
        item
          .trim()
          .replace(/^type /, "")
          .split(" as ")
      )
    module.links.push({ direction, namespace, target, names })
  }
  modules.set(file, module)
  return module
}

/** The declarations that a name stands for in a file. */
const lookUp = (file, name) => {
  const { declarations, links } = moduleAt(file)
  const own = declarations.filter((declaration) => declaration.name === name)
  if (own.length > 0) return own
  return links.flatMap(({ target, names }) =>
    target && names
      ? names.filter((pair) => pair.at(-1) === name).flatMap(([original]) => lookUp(target, original))
      : []
  )
}

/** What a file exports: declarations, and `{ namespace, target }` for each module that it exports whole. */
export const exportsOf = (file) => {
  const { declarations, links } = moduleAt(file)
  const passedOn = links
    .filter(({ direction }) => direction === "export")
    .flatMap(({ namespace, target, names }) =>
      namespace
        ? [{ namespace, target }]
        : names
          ? names.flatMap(([name]) => lookUp(target ?? file, name))
          : exportsOf(target)
    )
  return [...passedOn, ...declarations.filter(({ exported }) => exported)]
}

export const withoutComments = (signature) => signature.replace(/^ *\/\*\*[^]*?\*\/\n/gm, "")

/** The declarations that these refer to, however indirectly, and that are not among them. `skipped` names are not followed. */
export const supporting = (declarations, skipped = []) => {
  const found = new Set(declarations)
  for (const { file, signature } of found) {
    for (const [name] of withoutComments(signature)
      .replace(/"[^"\n]*"/g, "")
      .matchAll(/\b[A-Z]\w*/g))
      for (const one of skipped.includes(name) ? [] : lookUp(file, name)) found.add(one)
  }
  return [...found].slice(new Set(declarations).size)
}

/** Each import path of the package but `Types`, which has nothing of its own, with its declaration file. */
export const entryPoints = () =>
  Object.entries(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).exports)
    .filter(([path, target]) => target.types && path !== "./Types")
    .map(([path, { types }]) => [
      `effect-time${path.slice(1)}`,
      join(root, ".cache/declarations", types.slice("./dist".length))
    ])

/** Each module as users reach it. A module that is reached in two ways is listed under the first. */
export const publicModules = () => {
  const listed = new Map()
  for (const [path, file] of entryPoints()) {
    const all = exportsOf(file)
    const parts = [{ target: file }, ...all.filter(({ namespace }) => namespace)]
    for (const { namespace, target } of parts) {
      const declarations = exportsOf(target).filter(({ name }) => name)
      if (declarations.length > 0 && !listed.has(target))
        listed.set(target, { path, namespace, file: target, declarations })
    }
  }
  return [...listed.values()]
}
