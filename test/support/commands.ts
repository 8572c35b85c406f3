import { spawnSync } from "node:child_process"
import { fileURLToPath } from "node:url"

export const root = fileURLToPath(new URL("../..", import.meta.url))

export const bin = (name: string) => `${root}node_modules/.bin/${name}`

export const attempt = (command: string, args: Array<string>, options = {}) => {
  // Under `npm run`, these would tie another project's npm to this checkout.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package_|lifecycle_|command)/.test(name))
  )
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: root, encoding: "utf8", env, ...options })
  if (error) throw error
  return { status, stdout, stderr }
}

/** Runs a command that must succeed, and gives what it printed. */
export const run = (command: string, args: Array<string>, options = {}) => {
  const { status, stdout, stderr } = attempt(command, args, options)
  if (status !== 0) throw new Error(`${command} ${args.join(" ")} exited with ${status}\n${stdout}${stderr}`)
  return stdout
}
