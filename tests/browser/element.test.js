import assert from "node:assert/strict";
import { it } from "node:test";
import { assertAccessible, assertSharp, becomes, DENSE, suite } from "./browser.js";
import { inBoth, textOf, visit, widthOf } from "./browser.js";
import { serve } from "./daemon.js";

suite("<raster-steps> on a page of another origin", ["--prefix", "/raster"], (_, site) => {
  async function coursePage(t, attributes, use, refusals = []) {
    const { origin } = new URL(site.url);
    const url = await serve(t, (_, response) => {
      response.setHeader("Content-Type", "text/html; charset=utf-8");
      response.setHeader(
        "Content-Security-Policy",
        `default-src ${origin}; img-src ${origin} data:`,
      );
      response.end(`<!doctype html><html lang="en"><title>Week 3</title><link rel="icon" href="data:,">
        <script type="module" src="${site.url}assets/js/raster-steps.js"></script>
        <main><h1>Lines</h1><raster-steps ${attributes}></raster-steps></main>`);
    });
    await visit(site.browser, url, use, { ...DENSE, origins: [origin], refusals });
  }

  inBoth("steps, with its table, from one script tag", (t) =>
    coursePage(
      t,
      `src="${site.url}v1/ops/line?from=4,4&amp;to=12,9&amp;conventions.tie=straight" step="2" table`,
      async (page) => {
        const [element, image] = [page.locator("raster-steps"), page.locator("img")];
        const litRow = () => page.locator("tr[aria-current] td").allInnerTexts();
        await becomes(litRow, ["2", "6", "NE", "7", "6"]);
        await page.evaluate(() =>
          addEventListener("step", ({ detail }) => (globalThis.heard = detail)),
        );
        await page.getByRole("button", { name: "Next step" }).click();
        await becomes(litRow, ["3", "0", "E", "8", "6"]);
        assert.deepEqual(
          await page.evaluate(() => [globalThis.heard.step, globalThis.heard.row.y]),
          [3, 6],
        );
        assert.match(await image.getAttribute("src"), /conventions\.tie=straight.*figure\.step=3/);
        await becomes(widthOf(image), 640);
        await assertAccessible(page);

        await element.evaluate((steps, src) => {
          steps.setAttribute("theme", "dark");
          steps.setAttribute("src", src);
        }, `${site.url}v1/ops/polygon.png?points=0,0;6,0;6,6;0,6`);
        await becomes(() => page.locator("tbody tr").count(), 4);
        assert.match(await image.getAttribute("src"), /polygon\.svg.*figure\.theme=dark/);
        await becomes(widthOf(image), 640);
        await assertAccessible(page);
      },
    ),
  );

  it("is sharp on a dense screen, and describes the result and each step", (t) =>
    coursePage(t, `src="${site.url}v1/ops/line?from=0,0&amp;to=3,1"`, async (page) => {
      const image = page.locator("img");
      const alt = () => image.getAttribute("alt");
      await becomes(alt, /\(0, 0\), \(1, 0\), \(2, 1\) and \(3, 1\)/);
      await assertSharp(image);
      await page.getByRole("button", { name: "Next step" }).click();
      await becomes(alt, /step 0: .*\(1, 0\)/);
      await page.locator("raster-steps").evaluate((steps) => steps.setAttribute("alt", "Mine"));
      await becomes(alt, "Mine");
    }));

  it("keeps its source's figure, and its step when it is moved or gains a table", (t) =>
    coursePage(
      t,
      `src='${site.url}v1/ops/line.png?from=0,0&amp;to=8,5&amp;figure={"step":2,"title":"Q1"}'`,
      async (page) => {
        const element = page.locator("raster-steps");
        const source = () => page.locator("img").getAttribute("src");
        await becomes(source, /figure\.step=2&.*figure\.title=Q1/);
        await page.getByRole("button", { name: "Next step" }).click();
        await element.evaluate((steps) => {
          steps.parentElement.prepend(steps);
          steps.toggleAttribute("table");
        });
        await becomes(textOf(page, "tr[aria-current] td:first-child"), "3");

        const question = `${site.url}v1/ops/line?from=0,0&to=8,5&figure.show=given`;
        await element.evaluate((steps, src) => steps.setAttribute("src", src), question);
        await becomes(source, /figure\.show=given/);
        await becomes(widthOf(page.locator("img")), 640);
        assert.equal(await page.locator(":is(table, button):visible").count(), 0);
      },
    ));

  it("says what is wrong with its source", (t) =>
    coursePage(
      t,
      `src="${site.url}v1/ops/line?from=0,0&amp;too=1,1"`,
      (page) => becomes(textOf(page, "[role=alert]"), /cannot be shown: too.*\bto\b/),
      [422],
    ));
});
