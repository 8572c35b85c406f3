/** Sees the work that no hook reports: WebAssembly, Web Crypto from Node 26 on, and an import under Vitest. */
import { replaceMethod } from "../../base/replace.js"
import type { Watcher, Work } from "./work.js"

const WASM_METHODS = ["compile", "compileStreaming", "instantiate", "instantiateStreaming"]

const methodsOf = (prototype: object): Array<string> =>
  Object.entries(Object.getOwnPropertyDescriptors(prototype))
    .filter(([name, { value }]) => name !== "constructor" && typeof value === "function")
    .map(([name]) => name)

/** Vitest has its main process transform each module, and lists those that it has asked for. */
const vitestImports = (): ReadonlySet<string> | undefined =>
  Reflect.get(globalThis, "__vitest_worker__")?.resolvingModules

export const watchPromises = (): Watcher => {
  const pending = new Set<Work>()
  const importing = vitestImports()
  let imports = new Map<string, Work>()

  const watch = (target: object, method: string, kind: Work["kind"]): (() => void) =>
    replaceMethod<(...args: Array<unknown>) => Promise<unknown>>(
      target,
      method,
      (original) =>
        function (this: unknown, ...args) {
          const [work, result] = [{ kind, name: `the ${kind} call ${method}` }, original.apply(this, args)]
          pending.add(work)
          return result.finally(() => pending.delete(work))
        }
    )

  // Node has neither under `--jitless` or in some sandboxes of test runners.
  const wasm: object | undefined = globalThis.WebAssembly
  const subtle: object | undefined = globalThis.crypto?.subtle && Object.getPrototypeOf(crypto.subtle)
  const restores = [
    ...(wasm
      ? WASM_METHODS.filter((method) => method in wasm).map((method) => watch(wasm, method, "WebAssembly"))
      : []),
    ...(subtle ? methodsOf(subtle).map((method) => watch(subtle, method, "crypto")) : [])
  ]

  return {
    collect: (into) => {
      if (pending.size > 0) into.push(...pending)
      if (!importing?.size && imports.size === 0) return
      imports = new Map(
        Array.from(importing!, (id) => [id, imports.get(id) ?? { kind: "import", name: `the import of ${id}` }])
      )
      into.push(...imports.values())
    },
    events: () => 0,
    stop: () => restores.forEach((restore) => restore())
  }
}
