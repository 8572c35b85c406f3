// A server of the test file's own, from Debian's `postgresql` or from the folder that POSTGRES_BIN names.
import { chownSync, mkdtempSync, readdirSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll } from "vitest"
import { run } from "../support/commands.js"

export const postgresServer = () => {
  const binaries = process.env.POSTGRES_BIN ?? `/usr/lib/postgresql/${readdirSync("/usr/lib/postgresql").at(-1)}/bin`
  const folder = mkdtempSync(join(tmpdir(), "effect-time-"))

  // PostgreSQL does not run as root.
  const [uid, gid] = process.getuid?.() === 0 ? ["-u", "-g"].map((flag) => Number(run("id", [flag, "postgres"]))) : []
  const postgres = (name: string, ...args: Array<string>) =>
    run(join(binaries, name), ["-D", join(folder, "data"), ...args], { cwd: folder, uid, gid })

  beforeAll(() => {
    if (uid !== undefined) chownSync(folder, uid, gid)
    postgres("initdb", "--username=test", "--auth=trust", "--no-sync")
    postgres("pg_ctl", "start", "--wait", "--log=log", "-o", `-c listen_addresses= -k ${folder} -p 5432`)
  })

  afterAll(() => {
    postgres("pg_ctl", "stop", "--mode=fast")
    rmSync(folder, { recursive: true })
  })

  return {
    folder,
    socket: join(folder, ".s.PGSQL.5432"),
    connection: { host: folder, port: 5432, user: "test", database: "postgres" }
  }
}
