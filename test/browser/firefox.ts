// Playwright drives only its own build of Firefox. So a page on a local server runs the script, and posts the result.
import { spawn } from "node:child_process"
import { once } from "node:events"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { createServer } from "node:http"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { text } from "node:stream/consumers"

/** It needs no name to reach the server, and so reaches nothing else. */
const PREFERENCES = {
  "network.dns.disabled": true,
  "network.proxy.type": 0,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.max_script_run_time": 0
}

const PAGE = `<!doctype html><meta charset="utf-8">
<script>
  console.log = (line) => fetch("/result", { method: "POST", body: line })
  onerror = (message) => console.log("Error: " + message)
  onunhandledrejection = ({ reason }) => console.log("Error: " + reason)
</script>
<script src="/script.js"></script>`

/** The first line that a script logs, in the Firefox that FIREFOX names, or else in `firefox-esr`. */
export const firstLogInFirefox = async (script: string): Promise<string> => {
  const server = createServer(async (request, response) => {
    if (request.method === "POST") server.emit("result", await text(request))
    const isScript = request.url === "/script.js"
    response.setHeader("content-type", `text/${isScript ? "javascript" : "html"}; charset=utf-8`)
    response.end(isScript ? script : PAGE)
  }).listen(0, "127.0.0.1")
  await once(server, "listening")

  const profile = mkdtempSync(join(tmpdir(), "effect-time-firefox-"))
  const lines = Object.entries(PREFERENCES).map(([name, value]) => `user_pref("${name}", ${value});`)
  writeFileSync(join(profile, "user.js"), lines.join("\n"))
  const url = `http://127.0.0.1:${(server.address() as any).port}/`
  const browser = spawn(
    process.env.FIREFOX ?? "firefox-esr",
    ["--headless", "--no-remote", "--profile", profile, url],
    {
      env: { ...process.env, HOME: profile },
      stdio: "ignore"
    }
  )
  const ended = once(browser, "exit")
  try {
    const [result] = await Promise.race([
      once(server, "result", { signal: AbortSignal.timeout(600_000) }),
      ended.then(([code]) => Promise.reject(new Error(`Firefox ended with ${code} before the script logged a line.`)))
    ])
    return result
  } finally {
    browser.kill()
    await ended.catch(() => {})
    server.close()
    rmSync(profile, { recursive: true, force: true, maxRetries: 5 })
  }
}
