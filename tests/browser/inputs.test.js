import assert from "node:assert/strict";
import { it } from "node:test";
import {
  assertAccessible,
  assertFitsScreen,
  becomes,
  inAddress,
  inBoth,
  PHONE,
  suite,
  textOf,
} from "./browser.js";

const box = (page, label) => page.getByLabel(label, { exact: true });
const valueIn = (page, label) => () => box(page, label).inputValue();
const resultOf = (page) => textOf(page, ".working dd");
const noticeOf = (page) => textOf(page, "#link-notice p");
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const REFUSED = { refusals: [422] };

async function pickAlgorithm(page, name) {
  await box(page, "Algorithm").selectOption(name);
  await becomes(() => inAddress(page, "algorithm"), name);
}

const transform = (steps) => `#explore?op=transform&points=3,1&steps=${encodeURIComponent(steps)}`;
const stepsIn = (page) => () => JSON.parse(inAddress(page, "steps"));
const step = (page, number) => page.getByRole("group", { name: `Step ${number}` });

suite("Controls", [], (open, site) => {
  inBoth("add, edit, reorder and remove steps, in 2D and in 3D", () =>
    open(transform('[{"rotate":90}]'), async (page) => {
      await becomes(resultOf(page), /^\(−1, 3\)/m);
      await press(page, "Add a step");
      await box(step(page, 2), "Kind").selectOption("translate");
      await box(step(page, 2), "By").fill("(10, 0)");
      await becomes(resultOf(page), /^\(9, 3\)/m);
      await press(page, "Move step 2 up");
      await becomes(resultOf(page), /^\(−1, 13\)/m);
      assert.equal(await box(step(page, 2), "Axis").isVisible(), false);

      await press(page, "3D");
      await becomes(resultOf(page), /^\(−1, 13, 0\)/m);
      await box(step(page, 2), "Axis").fill("x");
      await becomes(resultOf(page), /^\(13, 0, 1\)/m);
      await press(page, "Remove step 1");
      await becomes(stepsIn(page), [{ rotate: 90, axis: "x" }]);
      await press(page, "2D");
      await becomes(resultOf(page), /^\(−1, 3\)/m);
      await page.goBack();
      await becomes(resultOf(page), /^\(3, 0, 1\)/m);
    }),
  );

  it("leave other steps as they were spelt, and follow a pivot's handle", () => {
    const others = [{ reflect: { slope: "1/3" } }, { translate: { x: 1, y: 2 } }, { scale: "2,3" }];
    return open(
      transform(JSON.stringify([{ Rotate: 90, about: [1, 1] }, ...others])),
      async (page) => {
        assert.equal(await valueIn(page, "Slope")(), "1/3");
        await box(step(page, 1), "By").fill("45°");
        await becomes(stepsIn(page), [{ rotate: 45, about: [1, 1] }, ...others]);
        await page.getByLabel(/^pivot 1/).press("ArrowRight");
        await becomes(valueIn(step(page, 1), "About"), /^(?!1,)[\d.]+,1$/);
      },
    );
  });

  it("show an error at its own box, and broken JSON as text", () =>
    open(
      transform('[{"rotate":90},{"scale":2,"about":[1,"q"]}]'),
      async (page) => {
        await becomes(() => box(step(page, 2), "About").getAttribute("aria-invalid"), "true");
        await becomes(textOf(page, ".parts .error:not(:empty)"), /^"q" is not a number/);
        await assertAccessible(page);
        await assertFitsScreen(page);

        await page.goto(site.url + transform('[{"rotate":90'));
        await becomes(() => box(page, "steps").getAttribute("aria-invalid"), "true");
        await box(page, "steps").fill('{"rotate":180}');
        await becomes(resultOf(page), /^\(−3, −1\)/m);
        await press(page, "Show controls");
        assert.equal(await valueIn(page, "By")(), "180");
      },
      { ...REFUSED, ...PHONE },
    ));

  it("make a working call of a new light, hole, texture row or mesh step", () =>
    open("", async (page) => {
      const lists = { light: "light", "fill-polygon": "hole", triangle: "row", mesh: "step" };
      for (const [op, noun] of Object.entries(lists)) {
        await page.goto(`${site.url}#explore?op=${op}`);
        await page.getByRole("button", { name: `Add a ${noun}` }).waitFor();
        await becomes(resultOf(page), /./);
        const old = await resultOf(page)();
        await press(page, `Add a ${noun}`);
        if (op === "mesh") await box(page, "Kind").selectOption("translate");
        await becomes(async () => (await resultOf(page)()) === old, false);
        await assertAccessible(page);
      }
    }));

  inBoth("take a step's kind, Tab and its amount from the keyboard", () =>
    open(
      transform('[{"rotate":90}]'),
      async (page) => {
        await box(page, "Kind").focus();
        await page.keyboard.type("tr");
        await page.keyboard.press("Tab");
        await becomes(stepsIn(page), [{ translate: [1, 1] }]);
        await page.keyboard.type("5,2");
        await becomes(resultOf(page), /^\(8, 3\)/m);
      },
      REFUSED,
    ),
  );

  it("take a list typed a line at a time", () =>
    open(
      "#explore?op=matrix&algorithm=determinant",
      async (page) => {
        await box(page, "a").selectText();
        await page.keyboard.type("3 1\n2 4\n\n");
        assert.equal(await valueIn(page, "a")(), "3 1; 2 4; ");
        await becomes(resultOf(page), /^10$/m);
      },
      REFUSED,
    ));

  it("take lines pasted from a spreadsheet", () =>
    open("#explore?op=polyline", async (page) => {
      await box(page, "points").selectText();
      await box(page, "points").evaluate((input) => {
        const event = new Event("paste", { cancelable: true });
        event.clipboardData = { getData: () => "0\t0\r\n2\t0\r\n" };
        input.dispatchEvent(event);
      });
      await becomes(resultOf(page), /\(0, 0\) \(1, 0\) \(2, 0\)$/);
    }));
});

suite("Switching algorithm", [], (open) => {
  it("adds only what fits the inputs on show", () =>
    open(
      "#explore?op=framebuffer",
      async (page) => {
        await box(page, "width").fill("1000");
        await pickAlgorithm(page, "load-time");
        // 1000 × 480 × 12 bits, at 100,000 a second.
        await becomes(resultOf(page), /\b57\.6\b/);

        await page.locator("#op").selectOption("interpolate");
        await box(page, "points").fill("0,0,1; 1,1,1; 2,0,5");
        await pickAlgorithm(page, "hermite");
        await becomes(resultOf(page), /\(0, 0, 1\).*\(2, 0, 5\)/s);
        assert.equal(await valueIn(page, "points")(), "0,0,1; 1,1,1; 2,0,5");
      },
      REFUSED,
    ));

  it("keeps a typed value that does not fit, and offers the example", () =>
    open(
      "#explore?op=line&algorithm=dda&from=0.5,1&to=3,1&figure.center=1,1&figure.zoom=150",
      async (page) => {
        await pickAlgorithm(page, "bresenham");
        await becomes(textOf(page, "#field-from-error"), /whole pixels/);
        await press(page, "Use the example");
        await becomes(resultOf(page), /\(4, 4\) \(5, 5\)/);
        assert.equal(inAddress(page, "figure.zoom"), null);
        await page.goBack();
        await becomes(valueIn(page, "from"), "0.5,1");
      },
      REFUSED,
    ));

  it("is busy while it waits, and keeps what is typed meanwhile", () =>
    open(
      "#explore?op=framebuffer&width=1000&height=480&bits_per_pixel=12",
      async (page) => {
        await page.locator(".drawn:not([data-standing]) > svg").waitFor();
        let release;
        const held = new Promise((resolve) => (release = resolve));
        await page.route("**/v1/ops/*", (route) => held.then(() => route.continue()));
        await box(page, "Algorithm").selectOption("load-time");
        assert.equal(await page.locator(".sentence").getAttribute("data-standing"), "busy");
        await box(page, "height").fill("100");
        release();
        // 1000 × 100 × 12 bits, at 100,000 a second.
        await becomes(resultOf(page), /^12$/m);
      },
      REFUSED,
    ));

  it("gives back a typed value that the other algorithm has no use for", () =>
    open("#explore?op=circle&algorithm=polar&radius=7&angle_step=15", async (page) => {
      await pickAlgorithm(page, "midpoint");
      await pickAlgorithm(page, "polar");
      await becomes(valueIn(page, "angle step"), "15");
    }));
});

suite("A menu", [], (open) => {
  for (const view of ["explore", "compare", "practise"]) {
    (view === "explore" ? inBoth : it)(
      `takes a whole word in ${view}, and its steps make one entry in the history`,
      () =>
        open(`#${view}?op=line`, async (page) => {
          await page.locator("#op").focus();
          await page.keyboard.type("circle");
          await becomes(() => inAddress(page, "op"), "circle");
          await page.keyboard.press("ArrowDown");
          await becomes(() => inAddress(page, "op"), "ellipse");
          await page.keyboard.press("ArrowUp");
          await page.keyboard.press("Tab");
          await becomes(() => inAddress(page, "op"), "circle");
          assert.equal(await page.locator("#op:focus").count(), 0);
          assert.equal(await page.locator("main :focus").count(), 1);
          await page.goBack();
          await becomes(() => page.locator("#op").inputValue(), "line");
        }),
    );
  }
});

suite("A link", [], (open, site) => {
  it("takes names in any letter case, with no notice", () =>
    open(
      "#Explore?OP=Line&algorithm=DDA&From=0,0&to=2,1&conventions.Rounding=Half_Even&profile=CS602",
      async (page) => {
        await becomes(resultOf(page), /\(0, 0\) \(1, 0\)/);
        assert.equal(await valueIn(page, "Algorithm")(), "dda");
        assert.equal(await valueIn(page, "rounding")(), "half-even");
        assert.equal(await valueIn(page, "Course profile")(), "cs602");
        assert.equal(await noticeOf(page)(), "");
      },
    ));

  it("takes a name alone for a switch", () =>
    open(`${transform('[{"rotate":90}]')}&inverse`, (page) =>
      becomes(resultOf(page), /^\(1, −3\)/m),
    ));

  it("says what it made of any other name", () =>
    open("", async (page) => {
      const notices = {
        "explore?op=elipse": /“elipse”.*“ellipse”/,
        "explore?op=teapot": /“teapot”.*“line”/,
        "explore?op=circle&raduis=3": /“raduis” was read as “radius”/,
        "explore?op=line&tie=straight": /“tie” was read as “conventions.tie”/,
        "explore?op=line&conventions.mood=<b>": /“conventions.mood=<b>” was left out/,
        "explore?op=circle&radius=3&radius=4": /“radius=4” was left out.*twice/,
        "compare?op=line&other.algorithm=bresenhm": /“bresenhm”.*“bresenham”/,
        "practice?op=circle": /“practice”.*“practise”/,
        "practise?op=clip-line&algorithm=liang": /“liang”.*“liang-barsky”/,
      };
      for (const [link, notice] of Object.entries(notices)) {
        await page.goto(`${site.url}#${link}`);
        await becomes(noticeOf(page), notice);
      }
    }));

  it("shows a choice that is not offered at its menu, with the daemon's advice", () =>
    open(
      "#explore?op=line&conventions.tie=strait",
      async (page) => {
        await becomes(textOf(page, ".field .error:not(:empty)"), /Did you mean "straight"/);
        assert.equal(await valueIn(page, "tie")(), "strait");
        await page.goto(`${site.url}#explore?op=point&profile=cs999`);
        await becomes(textOf(page, "#profile-error"), /cs999/);
      },
      REFUSED,
    ));
});
