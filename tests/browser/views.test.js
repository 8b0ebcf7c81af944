import assert from "node:assert/strict";
import { it } from "node:test";
import { assertAccessible, assertFitsScreen, becomes, PHONE, suite } from "./browser.js";
import { textOf, WIDE } from "./browser.js";
import { KEY, keyFlags } from "./daemon.js";

suite("The playground under a prefix", ["--prefix", "/course/raster"], (open, site) => {
  for (const [name, look] of Object.entries({
    "wide and light": WIDE,
    "narrow and dark": { ...PHONE, colorScheme: "dark" },
  })) {
    it(`fits the screen and passes axe-core, ${name}`, () =>
      open(
        "",
        async (page) => {
          for (const [hash, ready] of [
            ["explore?op=fill-polygon&figure.step=2", ".sentence.lit"],
            ["explore?op=light", ".share pre"],
            ["explore?op=circle&radius=-1", "[aria-invalid]"],
            ["compare", "mark"],
            ["practise?rows.0.p=3&rows.0.x=15&rows.0.y=5&checked=true", "td[data-status=wrong]"],
            ["scene", ".picture"],
          ]) {
            await page.goto(`${site.url}#${hash}`);
            await page.locator(ready).first().waitFor();
            await assertAccessible(page);
            await assertFitsScreen(page);
          }
        },
        { ...look, refusals: [422] },
      ));
  }

  it("serves its files under a strict policy, and no others", async () => {
    const page = await fetch(site.url.slice(0, -1));
    assert.equal(page.url, site.url);
    assert.match(page.headers.get("Content-Security-Policy"), /^default-src 'none'/);
    assert.doesNotMatch(page.headers.get("Content-Security-Policy"), /unsafe|\*/);
    const headers = { "If-None-Match": page.headers.get("ETag") };
    assert.equal((await fetch(site.url, { headers })).status, 304);
    for (const path of ["", "web", "js/package.json", "web/main.js/", "..%2F..%2FMakefile"]) {
      assert.equal((await fetch(`${site.url}assets/${path}`)).status, 404, path);
    }
  });
});

suite("The playground on a locked daemon", keyFlags(), (open) => {
  it("asks for a key, keeps it out of all that is shared, and signs <img>", () =>
    open(
      "#explore?op=line&figure.view=textbook",
      async (page) => {
        async function enter(key) {
          await page.getByRole("textbox", { name: "API key" }).fill(key);
          await page.keyboard.press("Enter");
        }
        await enter("wrong");
        await page.getByText("That key was refused.").waitFor();
        await assertAccessible(page);
        await enter(KEY);
        await becomes(textOf(page, "pre"), /Bearer \$RASTERD_KEY/);
        await page.getByRole("button", { name: "<img>" }).click();
        await becomes(textOf(page, "pre"), /signature=/);
        const tag = await page.locator("pre").innerText();
        assert.ok(!`${tag} ${page.url()}`.includes(KEY));
        assert.equal(
          (await fetch(/src="([^"]+)"/.exec(tag)[1].replaceAll("&amp;", "&"))).status,
          200,
        );
      },
      { refusals: [401] },
    ));
});
