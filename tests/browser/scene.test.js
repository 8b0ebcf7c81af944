import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { SCENES } from "../../clients/web/views/scene-examples.js";
import { assertSharp, becomes, DENSE, inAddress, suite, textOf, widthOf } from "./browser.js";
import { ROOT } from "./daemon.js";

suite("Scene", [], (open) => {
  it("draws a scene as it is edited, and finds an error in it", () =>
    open(
      "#scene",
      async (page) => {
        const [editor, image] = [page.locator("textarea"), page.getByAltText("The scene")];
        const selected = () =>
          editor.evaluate((box) => box.value.slice(box.selectionStart, box.selectionEnd));
        for (const name of ["Transforms and clips", "Pixels, close up", "Shapes"]) {
          await page.getByRole("button", { name }).click();
          await becomes(widthOf(image), name.startsWith("Pixels") ? 48 : 480);
        }
        await editor.fill('{"width": 9, "height": 9, "items": [\n{"op": "circle", "radius": -1}]}');
        await page.getByRole("button", { name: "Go to the error, on line 2" }).click();
        assert.equal(await selected(), '"radius"');
        await editor.fill('{"width": 9,\n"height" 9}');
        await page.getByText(/^Go to the error, on line 2/).waitFor();
        await becomes(textOf(page, ".editor .error"), /line 2/);
        const scene =
          '{"width": 9, "height": 9, "items": [{"op": "point", "point": [0, 8], "color": "red"}]}';
        await editor.fill(scene);
        await becomes(() => inAddress(page, "scene"), scene);
        await page.reload();
        await becomes(widthOf(image), 9);
        const corner = await image.evaluate((picture) => {
          const canvas = new OffscreenCanvas(9, 9).getContext("2d");
          canvas.drawImage(picture, 0, 0);
          return [...canvas.getImageData(0, 0, 1, 1).data];
        });
        assert.deepEqual(corner, [255, 0, 0, 255]);
      },
      { refusals: [400, 422] },
    ));

  it("shows and copies the gallery's vector scenes at their CSS size", () =>
    open(
      "#scene",
      async (page) => {
        const gallery = readFileSync(join(ROOT, "docs/gallery.md"), "utf8");
        const image = page.getByAltText("The scene");
        await page.getByRole("button", { name: "<img>" }).click();
        for (const name of ["Badge", "App icon", "Chart card"]) {
          assert.ok(gallery.includes(`-d '${SCENES[name]}'`), `the gallery's ${name} differs`);
          const { width, height } = JSON.parse(SCENES[name]);
          await page.getByRole("button", { name }).click();
          await becomes(widthOf(image), 2 * width);
          await becomes(() => image.evaluate((it) => [it.width, it.height]), [width, height]);
          await becomes(textOf(page, "pre"), new RegExp(`width="${width}" height="${height}"`));
          const [, src] = /src="([^"]+)"/.exec(await page.locator("pre").innerText());
          assert.equal((await fetch(src)).status, 200);
        }
        await assertSharp(image);
      },
      DENSE,
    ));
});
