import { existsSync, readFileSync } from "node:fs"
import { dirname, join } from "node:path"

const proseOf = (file: string) => readFileSync(file, "utf8").replace(/^```[^]*?^```/gm, "")

/** The anchors of a page's headings, as GitHub makes them. */
const anchorsOf = (file: string) =>
  [...proseOf(file).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-")
  )

/** The relative links in these pages of a folder that lead to no file, or to no heading in it. */
export const deadLinks = (folder: string, pages: Array<string>) =>
  pages.flatMap((page) =>
    [...proseOf(join(folder, page)).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)]
      .filter(([, path, anchor]) => {
        const target = path ? join(folder, dirname(page), path) : join(folder, page)
        return !existsSync(target) || (anchor !== "" && !anchorsOf(target).includes(anchor))
      })
      .map(([link]) => `${page}: ${link.slice(2, -1)}`)
  )
