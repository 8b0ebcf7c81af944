import assert from "node:assert/strict";
import { it } from "node:test";
import { assertAccessible, becomes, suite, textOf } from "./browser.js";
import { KEY, keyFlags } from "./daemon.js";

suite("The playground under a prefix", ["--prefix", "/course/raster"], (open, site) => {
  it("finds its files and the API there", () =>
    open("#explore?op=circle&radius=5", (page) => becomes(textOf(page, ".values"), /\(3, 4\)/)));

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
