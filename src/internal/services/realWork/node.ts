/** The parts of Node that the test clock asks for. It imports none, so that it loads on any runtime. */

interface NodeProcess {
  readonly versions?: Readonly<Record<string, string | undefined>>
  readonly getBuiltinModule?: (name: string) => unknown
  readonly uptime: () => number
  readonly _getActiveHandles: () => ReadonlyArray<unknown>
}

const host = (): NodeProcess => Reflect.get(globalThis, "process")

/** Bun and Deno have these modules too, but their hooks report nothing. Node has the function from 20.16 on. */
export const isNode = (): boolean =>
  host()?.getBuiltinModule !== undefined && !host().versions?.bun && !host().versions?.deno

export const builtinModule = <Module>(name: string): Module => host().getBuiltinModule!(name) as Module

/** A reading of the machine's monotonic clock. Fake timers leave this one alone. */
export const realMillis = (): number => host().uptime() * 1e3

/** The sockets, servers and the like that keep the process alive. */
export const activeHandles = (): ReadonlyArray<unknown> => host()._getActiveHandles()
