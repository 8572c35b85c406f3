// A server of the test file's own, from Debian's `postgresql` or from the folder that POSTGRES_BIN names.
import { chownSync, mkdtempSync, readdirSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { afterAll, beforeAll } from "vitest"
import { run } from "../support/commands.js"

/** It listens on a Unix socket. With `tcpPort` it listens on that port of 127.0.0.1 too, where it offers TLS. */
export const postgresServer = (tcpPort?: number) => {
  const port = tcpPort ?? 5432
  const binaries = process.env.POSTGRES_BIN ?? `/usr/lib/postgresql/${readdirSync("/usr/lib/postgresql").at(-1)}/bin`
  const folder = mkdtempSync(join(tmpdir(), "effect-time-"))

  // PostgreSQL does not run as root.
  const [uid, gid] = process.getuid?.() === 0 ? ["-u", "-g"].map((flag) => Number(run("id", [flag, "postgres"]))) : []
  const postgres = (name: string, ...args: Array<string>) =>
    run(join(binaries, name), ["-D", join(folder, "data"), ...args], { cwd: folder, uid, gid })

  beforeAll(() => {
    if (uid !== undefined) chownSync(folder, uid, gid)
    postgres("initdb", "--username=test", "--auth=trust", "--no-sync")
    const certificate = "req -x509 -newkey rsa:2048 -nodes -subj /CN=localhost -keyout server.key -out server.crt"
    if (tcpPort) run("openssl", certificate.split(" "), { cwd: join(folder, "data"), uid, gid })
    const listening = tcpPort ? "-c listen_addresses=127.0.0.1 -c ssl=on" : "-c listen_addresses="
    postgres("pg_ctl", "start", "--wait", "--log=log", "-o", `${listening} -k ${folder} -p ${port}`)
  })

  afterAll(() => {
    postgres("pg_ctl", "stop", "--mode=fast")
    rmSync(folder, { recursive: true })
  })

  return {
    folder,
    socket: join(folder, `.s.PGSQL.${port}`),
    connection: { host: folder, port, user: "test", database: "postgres" }
  }
}
