// Starts the real daemon, and small stand-in servers, on free loopback ports.
import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const KEY = "a-key-for-these-tests-only";

/** A folder that goes when the process ends. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), "rasterd-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function keyFlags() {
  const file = join(scratch(), "keys");
  writeFileSync(file, `${KEY}\n`, { mode: 0o600 });
  return ["--keys", file];
}

/** `stop` demands a clean exit, so that a sanitizer's report fails the test. */
export async function startDaemon(...flags) {
  const binary = resolve(ROOT, process.env.RASTERD ?? "build/rasterd");
  const child = spawn(binary, ["--port", "0", ...flags]);
  const ended = once(child, "close");
  const kill = () => child.kill();
  process.on("exit", kill);
  let log = "";
  const url = await new Promise((found, fail) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (text) => {
        log = (log + text).slice(-8000);
        const address = /(http:\/\/[^\s"]+)[\s"]/.exec(log);
        if (address) found(address[1].replace(/\/?$/, "/"));
      });
    }
    ended.then(() => fail(new Error(`the daemon did not start: ${log}`)), fail);
  });
  async function stop() {
    process.off("exit", kill);
    kill();
    assert.equal((await ended)[0], 0, log);
  }
  return { url, stop };
}

/** A server that lasts as long as the test. */
export async function serve(t, handle) {
  const server = createServer(handle).listen(0, "127.0.0.1");
  await once(server, "listening");
  t.after(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}/`;
}
