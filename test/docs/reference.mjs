// Makes the API reference and the listing of the public API from the declarations.
import { readFileSync } from "node:fs"
import { entryPoints, exportsOf, publicModules, supporting, textOfComment, withoutComments } from "./declarations.mjs"

const NOTICE = "<!-- Made from the TSDoc by `npm run docs:api`. Edit the source, not this file. -->"

const code = (text) => `\`\`\`ts\n${text}\n\`\`\``

const isForEffect3 = ({ path }) => path.includes("/v3")

const titleOf = ({ path, namespace }) => namespace ?? { "effect-time": "Root", "effect-time/qt": "Qt" }[path]

const sourceOf = (file) => file.replace(/\.cache\/declarations\/(.*)\.d\.ts$/, "src/$1.ts")

const introOf = (file) => textOfComment(/^\/\*\*[^]*?\*\//.exec(readFileSync(sourceOf(file), "utf8"))?.[0])

const CATEGORY = /\n*@category (.*)/

export const categoryOf = ({ doc }) => CATEGORY.exec(doc)?.[1]

const entry = (declaration, heading) => {
  const [description, example] = declaration.doc.replace(CATEGORY, "").split(/\n*@example\n/)
  const base = supporting([declaration]).find(({ name }) => name === `${declaration.name}_base`)
  const signature = base
    ? `class ${declaration.name} ${/fields: (\{[^]*?\n\})/.exec(base.signature)[1]}`
    : declaration.signature
  return [`${heading} ${declaration.name}`, code(signature), description, example && code(example)]
    .filter(Boolean)
    .join("\n\n")
}

/** The entries under a heading for each category, in the order of the source, and then the types. */
const sections = (declarations) =>
  [...new Set(declarations.map(categoryOf))]
    .sort((a, b) => Number(a === "models") - Number(b === "models"))
    .flatMap((category = "") => {
      const own = declarations.filter((one) => categoryOf(one) === category)
      return [`## ${category.replace(/^./, (first) => first.toUpperCase())}`, ...own.map((one) => entry(one, "###"))]
    })

/** The pages of docs/api, by file name. */
export const referencePages = () => {
  const modules = publicModules()
  const main = modules.filter((module) => !isForEffect3(module) && module.path !== "effect-time/readable")
  const pages = Object.fromEntries(
    main.map((module) => {
      const from = module.namespace
        ? `\`import { ${module.namespace} } from "${module.path}"\``
        : `From \`${module.path}\`.`
      return [
        `${titleOf(module)}.md`,
        [`# ${titleOf(module)}`, from, introOf(module.file), ...sections(module.declarations)]
      ]
    })
  )

  const known = new Set(main.flatMap(({ declarations }) => declarations.map(({ signature }) => signature)))
  pages["Effect3.md"] = [
    "# Effect 3",
    "The names and meanings are those of the other pages. These are the signatures that differ.",
    ...modules.filter(isForEffect3).flatMap(({ path, namespace, declarations }) => {
      const differing = declarations.map(({ signature }) => signature).filter((signature) => !known.has(signature))
      return differing.length > 0 ? [`## ${namespace} from \`${path}\``, code(differing.join("\n"))] : []
    })
  ]

  const types = supporting(main.flatMap(({ declarations }) => declarations)).filter(
    ({ name, file }) => !name.endsWith("_base") && !/literal|hints/i.test(file)
  )
  pages["Types.md"] = [
    "# Supporting types",
    "What the signatures mention and the other pages do not spell out. `effect-time/Types` exports those that a declaration can need.",
    ...types.map(({ name, doc, signature }) => [`## ${name}`, doc, code(signature)].filter(Boolean).join("\n\n"))
  ]

  pages["README.md"] = [
    "# API reference",
    Object.keys(pages)
      .map((name) => `- [${name.slice(0, -3)}](${name})`)
      .join("\n"),
    'Each example is the body of an `Effect.gen`, under `TestTime.layer({ now: "2026-07-01T10:00:00Z", zone: "Europe/Berlin" })`.\nAfter `// =>` stands the value of that line, which the tests check.'
  ]
  return Object.fromEntries(
    Object.entries(pages).map(([name, parts]) => [name, `${[NOTICE, ...parts].filter(Boolean).join("\n\n")}\n`])
  )
}

/** Every import path, export and signature, with the types that they rest on. */
export const apiListing = () => {
  const modules = publicModules()
  const signatures = (declarations) =>
    declarations
      .map(({ signature }) => withoutComments(signature))
      .sort()
      .join("\n")
  const paths = entryPoints().map(
    ([path, file]) =>
      `${path}: ${[...new Set(exportsOf(file).map((one) => one.name ?? one.namespace))].sort().join(" ")}`
  )
  return `${[
    `# Import paths\n${paths.join("\n")}`,
    ...modules.map(
      ({ path, namespace, declarations }) =>
        `# ${[path, namespace].filter(Boolean).join(" ")}\n${signatures(declarations)}`
    ),
    `# Supporting types\n${signatures(supporting(modules.flatMap(({ declarations }) => declarations)))}`
  ].join("\n\n")}\n`
}
