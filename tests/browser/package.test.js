import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { promisify } from "node:util";
import { ROOT, scratch, startDaemon } from "./daemon.js";

const TYPED_USE = `
import { ApiError, Raster } from "rasterd-client";
import "rasterd-client/raster-steps";

const raster = new Raster();
const line = await raster.run({ op: "line", algorithm: "dda", from: [0, 0], to: [8, 5] });
export const count: number | undefined = line.result.pixels?.length;
export const score: number = (await raster.grade({ problem: { op: "line" }, answer: "" })).score;
export const pointer = (error: ApiError): string | undefined => error.pointer;
export const step: number | null | undefined = document.querySelector("raster-steps")?.step;
// @ts-expect-error a line has no such algorithm
await raster.run({ op: "line", algorithm: "polar", from: [0, 0], to: [8, 5] });
// @ts-expect-error a line needs both ends
await raster.run({ op: "line", from: [0, 0] });
// @ts-expect-error only a circle has an octant
line.result.octant;
`;

it("packed and installed elsewhere, the client runs its README and has types", async (t) => {
  const { url, stop } = await startDaemon();
  t.after(stop);
  const cwd = scratch();
  const run = (command, ...words) =>
    promisify(execFile)(command, words, { cwd }).catch((error) =>
      assert.fail(error + error.stdout),
    );

  await run("npm", "pack", join(ROOT, "clients/js"));
  const [tarball] = readdirSync(cwd);
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  await run("npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);

  const readme = readFileSync(join(ROOT, "clients/js/README.md"), "utf8");
  const code = [...readme.matchAll(/^```js\n(.*?)^```/gms)].map(([, block]) => block).join("");
  writeFileSync(join(cwd, "readme.js"), code.replace("http://localhost:8080", url));
  const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*)/g)].map(([, line]) => line);
  assert.ok(promised.length >= 3);
  assert.deepEqual(
    (await run(process.execPath, "readme.js")).stdout.trimEnd().split("\n"),
    promised,
  );
  const png = readFileSync(join(cwd, "sun.png"));
  assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 320]);

  writeFileSync(join(cwd, "use.ts"), TYPED_USE);
  await run(
    join(ROOT, "clients/node_modules/.bin/tsc"),
    ..."--strict --noEmit --module nodenext --target es2022 use.ts".split(" "),
  );
});
