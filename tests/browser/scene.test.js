import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { it } from "node:test";
import { SCENES } from "../../clients/web/views/scene-examples.js";
import { assertAccessible, assertFitsScreen, assertSharp, becomes, DENSE } from "./browser.js";
import { inAddress, inBoth, PHONE, suite, textOf, widthOf } from "./browser.js";
import { ROOT } from "./daemon.js";
import { sceneIn, sceneOf, setScene } from "./scenes.js";

const press = (page, name) => page.getByRole("button", { name }).click();
const ODD_ITEM = '\t{"id": "é 漢字 😀😀",\t"op": "point", "point": [0, 0]},\t';

/** A scene, the line of its error, and the text to select there. */
const FAULTS = [
  [sceneOf(5000, { 3000: '{"op": "circle", "center": [0, 0], "RADIUS": -1}' }), 3002, '"RADIUS"'],
  [sceneOf(300, { 200: `${ODD_ITEM.repeat(20)}@` }).replaceAll("\n", "\r\n"), 202, "@"],
  [`\ufeff${sceneOf(300, { 200: `${ODD_ITEM}😀` }).replaceAll("\n", "")}`, 1, "😀"],
  [sceneOf(300, { 299: '{"op": "lime"}' }), 301, '"op"'],
];

/**
 * Where the selection and its line's number are on the screen. The textarea does not say, so this
 * lays a copy of its text over it.
 */
function measure(box, line) {
  const frame = box.getBoundingClientRect();
  const style = getComputedStyle(box);
  const copy = document.body.appendChild(document.createElement("pre"));
  copy.textContent = box.value;
  for (const name of ["font", "padding", "tabSize"]) copy.style[name] = style[name];
  const [left, top] = [frame.left - box.scrollLeft, frame.top - box.scrollTop];
  Object.assign(copy.style, { position: "fixed", left: `${left}px`, top: `${top}px` });
  Object.assign(copy.style, { whiteSpace: "pre", maxHeight: "none" });
  const centre = ({ firstChild }, start, end) => {
    const range = new Range();
    range.setStart(firstChild, start);
    range.setEnd(firstChild, end);
    const { x, y, width, height } = range.getBoundingClientRect();
    return [x + width / 2, y + height / 2];
  };
  const [x, y] = centre(copy, box.selectionStart, box.selectionEnd);
  copy.remove();
  const numbers = document.querySelector(".numbers");
  const at = `\n${numbers.textContent}\n`.indexOf(`\n${line}\n`);
  const band = document.querySelector(".band").getBoundingClientRect();
  return {
    selected: box.value.slice(box.selectionStart, box.selectionEnd),
    inView: document.elementFromPoint(x, y) === document.activeElement,
    numbered: Math.abs(centre(numbers, at, at + 1)[1] - y) < 3,
    marked: Math.abs(band.y + band.height / 2 - y) < 3,
  };
}

async function goToFaults(page) {
  for (const [scene, line, selected] of FAULTS) {
    await setScene(page, scene);
    await press(page, `Go to the error, on line ${line}`);
    const found = () => page.locator("textarea").evaluate(measure, line);
    await becomes(found, { selected, inView: true, numbered: true, marked: true });
  }
}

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

  inBoth("brings an error's line into view, and marks it", () =>
    open("#scene", goToFaults, { refusals: [400, 422] }),
  );

  it("does so on a phone", () =>
    open(
      "#scene",
      async (page) => {
        await goToFaults(page);
        await assertFitsScreen(page);
        await assertAccessible(page);
      },
      { ...PHONE, colorScheme: "dark", refusals: [400, 422] },
    ));

  it("sends one request for a burst of typing", () =>
    open("#scene?scene=", async (page) => {
      const sent = [];
      page.on("request", (request) => request.postData() && sent.push(request.postData()));
      await page.getByText("Type or paste a scene").waitFor();
      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 3_600_000);
      await page.locator("textarea").pressSequentially('{"width": 12}');
      await page.clock.resume();
      await becomes(widthOf(page.getByAltText("The scene")), 12);
      assert.deepEqual(sent, ['{"width": 12}']);
    }));

  it("sets typed scenes aside for an example, and leaves an empty editor empty", () =>
    open("#scene", async (page) => {
      const [first, second] = ['{"width": 11}', '{"width": 12}'];
      await setScene(page, first);
      await press(page, "Badge");
      await setScene(page, second);
      await press(page, "Shapes");
      await press(page, "App icon");
      await page.reload();
      await becomes(sceneIn(page), SCENES["App icon"]);
      await press(page, "Your scene 1");
      await becomes(sceneIn(page), first);
      await press(page, "Your scene 2");
      await becomes(sceneIn(page), second);
      assert.equal(await page.getByRole("button", { name: "Your scene" }).count(), 2);
      await setScene(page, "");
      await becomes(() => inAddress(page, "scene"), "");
      await page.reload();
      await page.getByText("Type or paste a scene").waitFor();
      assert.equal(await sceneIn(page)(), "");
    }));

  it("shows a scene that its scale shrinks at its own pixels, and reads names in any case", () =>
    open("#scene", async (page) => {
      await setScene(page, '{"mode": "vector", "width": 512, "height": 512, "scale": 0.0625}');
      await becomes(textOf(page, ".canvas .help"), /^32 × 32 pixels, shown \d+ times as large/);
      await setScene(page, '{"Width": 30, "HEIGHT": "20", "Scale": 2}');
      await becomes(textOf(page, ".canvas .help"), "60 × 40 pixels, shown at 30 × 20.");
    }));
});
