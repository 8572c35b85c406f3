export type { QtDialect } from "./internal/text/qt/dialect.js"
export { CopperSpice, Qt3, Qt6, Qt6_5 } from "./internal/text/qt/libraries.js"
