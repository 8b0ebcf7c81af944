import assert from "node:assert/strict";
import { it } from "node:test";
import { becomes, inAddress, suite, textOf } from "./browser.js";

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
      "#explore?op=line&algorithm=dda&from=0.5,1&to=3,1",
      async (page) => {
        await pickAlgorithm(page, "bresenham");
        await becomes(textOf(page, "#field-from-error"), /whole pixels/);
        await press(page, "Use the example");
        await becomes(resultOf(page), /\(4, 4\) \(5, 5\)/);
        await page.goBack();
        await becomes(valueIn(page, "from"), "0.5,1");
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
    it(`takes a whole word in ${view}, and its steps make one entry in the history`, () =>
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
      }));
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
        await page.goto(`${site.url}#explore?op=line&profile=cs999`);
        await becomes(textOf(page, "#profile-error"), /cs999/);
      },
      REFUSED,
    ));
});
