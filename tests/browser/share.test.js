// "Use this request": what is copied is run, and what would not run is not offered.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { assertAccessible, assertSharp, becomes, DENSE, suite, textOf, visit } from "./browser.js";
import { keyFlags, KEY, scratch, serve } from "./daemon.js";
import { sceneOf, setScene } from "./scenes.js";

const FOLDER = scratch();
const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
/** JSON.parse changes both its numbers, and the daemon refuses the second as JSON.stringify writes it. */
const ODD = `\ufeff{"Width": 40, "height": "30",\t"items": [
\t{"op": "point", "point": [1, 2], "id": 9007199254740993},
\t{"op": "path", "d": "M0 0L9 20", "stroke_width": 3, "id": 1e20, "color": "#c00"},
\t{"op": "text", "algorithm": "outline", "text": "é'+&", "at": [2, 9], "size": 8,
\t "id": "it's $HOME \`id\` \${a} !! \\\\n \\" %41 </script> \x7f\x85\u00a0\u2028\u202e 😀"}]}\n`;

const button = (page, name) => page.getByRole("button", { name, exact: true });
const press = (page, name) => button(page, name).click();
const litRowOf = (page) => () => page.locator("tr[aria-current] td").allInnerTexts();
const bytesOf = async (reply) => Buffer.from(await reply.arrayBuffer());

async function copied(page, kind) {
  await press(page, kind);
  await press(page, "Copy");
  await page.getByText("Copied.").waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

async function assertRefused(page, kind, why) {
  await press(page, kind);
  await becomes(textOf(page, ".share"), why);
  assert.ok(await button(page, "Copy").isDisabled());
  assert.ok(await page.locator(".share pre").isHidden());
}

/** What a command prints, or the file that it writes. */
function inShell(command, file) {
  const [cwd, env] = [
    mkdtempSync(join(FOLDER, "shell-")),
    { ...process.env, no_proxy: "*", RASTERD_KEY: KEY },
  ];
  const output = execFileSync("sh", ["-c", command], { cwd, env, stdio: "pipe" });
  return file ? readFileSync(join(cwd, file)) : output;
}

async function inNode(code, name) {
  const module = `${code} export default ${name};`;
  return (await import(`data:text/javascript,${encodeURIComponent(module)}`)).default;
}

/** Opens markup in a page of another site. */
async function inPage(t, site, markup, use, options) {
  const url = await serve(t, (_, response) => {
    response.setHeader("Content-Type", "text/html; charset=utf-8");
    response.end(`<!doctype html><link rel="icon" href="data:,">${markup}`);
  });
  await visit(site.browser, url, use, { ...options, origins: [site.url] });
}

async function pictureOf(t, site, tag) {
  let source;
  await inPage(t, site, tag, async (page) => {
    source = await page.locator("img").evaluate((image) => image.decode().then(() => image.src));
  });
  return bytesOf(await fetch(source));
}

suite("Use this request", [], (open, site) => {
  it("copies a scene as code that draws the same bytes, or says what to use instead", (t) =>
    open(
      "#scene",
      async (page) => {
        const runners = {
          curl: (code) => inShell(code, "scene.png"),
          fetch: async (code) => bytesOf(await inNode(code, "picture")),
          "<img>": (code) => pictureOf(t, site, code),
        };
        const tooLong = { "<img>": /proxies refuse over 8,000\. Use fetch instead, or save/ };
        for (const [scene, refused] of [
          [sceneOf(60), {}],
          [ODD, {}],
          [sceneOf(170), tooLong],
          [sceneOf(1700), tooLong],
          [sceneOf(2000), { ...tooLong, curl: /too many for a shell.*curl -d @FILE/ }],
        ]) {
          const reply = await fetch(`${site.url}v1/render`, { method: "POST", body: scene });
          assert.equal(reply.status, 200);
          const drawn = await bytesOf(reply);
          await setScene(page, scene);
          for (const [kind, run] of Object.entries(runners)) {
            if (refused[kind]) await assertRefused(page, kind, refused[kind]);
            else {
              const code = await copied(page, kind);
              assert.doesNotMatch(code, /(?!\n)[\p{Cc}\p{Cf}\u2028]|<\/script/u);
              assert.deepEqual(await run(code), drawn);
            }
          }
        }
        await assertAccessible(page);
      },
      CLIPBOARD,
    ));

  it("has nothing to copy for a scene that is broken, refused, empty or not yet drawn", () =>
    open(
      "#scene",
      async (page) => {
        for (const [scene, why] of [
          ['{"width": 9,', /not valid JSON/],
          ['{"width": 9, "width": 8}', /appears twice/],
          ['{"width": -9}', /found -9/],
          ["", /Type or paste/],
        ]) {
          await setScene(page, scene);
          await becomes(textOf(page, ".editor .standing"), why);
          for (const kind of ["fetch", "<img>"]) await assertRefused(page, kind, /nothing to copy/);
        }
        await setScene(page, '{"width": 7}');
        assert.match(await copied(page, "curl"), /"width": 7/);
        const held = new Promise((resolve) => page.route("**/v1/render", resolve));
        await setScene(page, '{"width": 8}');
        const route = await held;
        assert.ok(await button(page, "Copy").isDisabled());
        await route.continue();
        assert.match(await copied(page, "curl"), /"width": 8/);
      },
      { ...CLIPBOARD, refusals: [400, 422] },
    ));

  it("copies an operation as code that works, and saves files", (t) =>
    open(
      "#explore?op=line&from=0,0&to=2,2",
      async (page) => {
        const pixels = (reply) => reply.result.pixels.join(" ");
        assert.equal(pixels(JSON.parse(inShell(await copied(page, "curl")))), "0,0 1,1 2,2");
        assert.equal(pixels(await inNode(await copied(page, "fetch"), "reply")), "0,0 1,1 2,2");
        assert.match(String(await pictureOf(t, site, await copied(page, "<img>"))), /<svg/);

        const [file] = await Promise.all([
          page.waitForEvent("download"),
          press(page, "Save as .csv"),
        ]);
        assert.equal(file.suggestedFilename(), "line.csv");
        assert.match(readFileSync(await file.path(), "utf8"), /^1,2,NE,2,2\r?$/m);

        await page.getByLabel("to", { exact: true }).fill("2,two");
        await assertRefused(page, "curl", /nothing to copy/);
        await page.goto(`${site.url}#explore?op=path&d=M0,0${"h1v1h-1v-1".repeat(800)}`);
        await assertRefused(page, "<img>", /no <img> to copy.*proxies/);
        await assertRefused(page, "<raster-steps>", /no <raster-steps> to copy.*proxies/);
      },
      { ...CLIPBOARD, refusals: [422] },
    ));

  it("copies a request for marks only as it was checked", () =>
    open(
      "#practise?generator=2&op=line&seed=s001",
      async (page) => {
        const cell = page.locator("main td input").first();
        await cell.fill("1234");
        await assertRefused(page, "curl", /nothing to copy/);
        await press(page, "Check");
        const command = await copied(page, "curl");
        assert.match(command, /1234/);
        assert.ok(JSON.parse(inShell(command)).score < 1);
        await cell.fill("4321");
        await assertRefused(page, "curl", /nothing to copy/);
      },
      CLIPBOARD,
    ));

  it("keeps the step and the figure's options in all that it copies", (t) =>
    open(
      "#explore?op=line&from=4,4&to=12,9&conventions.tie=straight&figure.step=2",
      async (page) => {
        async function snippet(kind, pattern) {
          await press(page, kind);
          await becomes(textOf(page, "pre"), pattern);
          return page.locator("pre").innerText();
        }
        await becomes(litRowOf(page), ["2", "6", "NE", "7", "6"]);
        await page.getByLabel("title", { exact: true }).fill('A "tie" & more');
        await press(page, "Next step");
        await snippet("curl", /^curl.*"figure": \{"step": 3, "theme": "dark", "title": "A/s);
        await snippet("fetch", /^const.*"figure": \{"step": 3, "theme": "dark", "title": "A/s);
        const tags = [
          await snippet("<img>", /^<img.*step=3/),
          await snippet("<raster-steps>", /^<script.*step=3/s),
        ];
        async function check(pasted) {
          await becomes(litRowOf(pasted), ["3", "0", "E", "8", "6"]);
          assert.equal(await pasted.locator("img").count(), 2);
          for (const image of await pasted.locator("img").all()) {
            const src = await image.getAttribute("src");
            assert.equal(new URL(src).searchParams.get("figure.theme"), "dark");
            assert.match(await (await fetch(src)).text(), /<title>A \S+tie\S+ &amp; more</);
            assert.match(await image.getAttribute("alt"), /step 3: p = 0 is a tie/);
            await assertSharp(image);
          }
        }
        await inPage(t, site, tags.join(""), check, DENSE);
      },
      { ...DENSE, colorScheme: "dark" },
    ));
});

suite("Use this request, on a strict daemon", [...keyFlags(), "--max-url", "1K"], (open, site) => {
  it("counts the signature against the daemon's own limit, and knows what needs a key", (t) =>
    open(
      "#scene",
      async (page) => {
        await page.getByRole("textbox", { name: "API key" }).fill(KEY);
        await page.keyboard.press("Enter");
        // Either URL is within the limit until signing adds its 94 characters.
        const scene = (length) => `{"items": [{"id": "${"a".repeat(length)}", "items": []}]}`;
        await setScene(page, scene(800));
        const drawn = inShell(await copied(page, "curl"), "scene.png");
        assert.deepEqual(await pictureOf(t, site, await copied(page, "<img>")), drawn);
        await setScene(page, scene(900));
        await assertRefused(page, "<img>", /no <img> to copy.*limit.*Use fetch instead/);
        await page.goto(`${site.url}#explore`);
        await assertRefused(page, "<raster-steps>", /--public ops\. Use <img> instead/);
      },
      { ...CLIPBOARD, refusals: [401, 414] },
    ));
});
