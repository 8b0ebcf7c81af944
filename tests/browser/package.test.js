// The client as its users get it: packed, and installed in a project of its own.
import assert from "node:assert/strict";
import { execFile } from "node:child_process";
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { before, describe, it } from "node:test";
import { promisify } from "node:util";
import { ROOT, scratch, startDaemon } from "./daemon.js";

const TOOLS = join(ROOT, "clients/node_modules");
const TYPED_USES = ["typed-use.ts", "typed-use-1.0.ts"];
const PAGES = [
  "clients/js/README.md",
  "README.md",
  ...readdirSync(join(ROOT, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A page's examples make one program, in which each may use the names of those before. */
const PROGRAMS = PAGES.map((page) => {
  const text = readFileSync(join(ROOT, page), "utf8");
  const blocks = [...text.matchAll(/^```(?:js|ts|javascript|typescript)\n(.*?)^```/gms)];
  return { name: page.replace(/\W/g, "-"), code: blocks.map(([, block]) => block).join("") };
}).filter(({ code }) => code);

describe("The packed client", () => {
  const cwd = scratch();
  const run = (command, ...words) =>
    promisify(execFile)(command, words, { cwd }).catch((error) =>
      assert.fail(error + error.stdout),
    );
  const compile = (flags) =>
    run(
      join(TOOLS, ".bin/tsc"),
      ...`--strict --target es2022 ${flags} --types node --typeRoots`.split(" "),
      join(TOOLS, "@types"),
      ...TYPED_USES,
      ...PROGRAMS.map(({ name }) => `${name}.ts`),
    );

  before(async () => {
    await run("npm", "pack", join(ROOT, "clients/js"));
    const [tarball] = readdirSync(cwd);
    writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
    await run("npm", "install", "--offline", "--no-audit", "--no-fund", `./${tarball}`);
    for (const name of TYPED_USES) copyFileSync(join(ROOT, "tests/browser", name), join(cwd, name));
    for (const { name, code } of PROGRAMS) writeFileSync(join(cwd, `${name}.ts`), code);
  });

  it("has types for the docs' examples and for users' code, with a bundler", () =>
    compile("--module esnext --moduleResolution bundler --noEmit"));

  it("has them in Node, where the examples print what they promise", async (t) => {
    await compile("--module nodenext");
    const { url, stop } = await startDaemon();
    t.after(stop);
    for (const { name, code } of PROGRAMS) {
      const file = join(cwd, `${name}.js`);
      writeFileSync(file, readFileSync(file, "utf8").replaceAll("http://localhost:8080", url));
      const promised = [...code.matchAll(/console\.log\(.*\); \/\/ (.*\n)/g)];
      const { stdout } = await run(process.execPath, file);
      assert.equal(stdout, promised.map(([, line]) => line).join(""));
    }
    const png = readFileSync(join(cwd, "sun.png"));
    assert.deepEqual([png.toString("latin1", 1, 4), png.readUInt32BE(16)], ["PNG", 320]);
  });
});
