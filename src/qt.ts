export type { QtDialect } from "./text/qt/dialect.js"
export { CopperSpice, Qt3, Qt6 } from "./text/qt/libraries.js"
