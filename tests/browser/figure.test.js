import assert from "node:assert/strict";
import { it } from "node:test";
import { assertAccessible, becomes, inAddress, inBoth, PHONE, suite, textOf } from "./browser.js";
import { axes, descriptionOf, drag, onScreen, settled } from "./figure.js";

const resultOf = (page) => textOf(page, ".working > div:last-child dd");
const typed = (page, name) => () => page.getByLabel(name, { exact: true }).inputValue();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const handle = (page, name) => page.getByRole("button", { name });
const unitOf = (page) => async () => Math.round((await axes(page))[0].scale);

function assertNear(got, wanted) {
  const off = Math.hypot(got[0] - wanted[0], got[1] - wanted[1]);
  assert.ok(off < 2.5, `${got} is not at ${wanted}`);
}

async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** It rests before it lifts, so that the page is not flung. */
async function swipe(page, from, to) {
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...places) =>
    screen.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: places.map(([x, y]) => ({ x, y })),
    });
  const [start, end] = [await onScreen(page, from), await onScreen(page, to)];
  await touch("touchStart", start);
  await touch("touchMove", end);
  await page.waitForTimeout(200);
  await touch("touchEnd");
}

suite("The figure", [], (open, site) => {
  inBoth("has a handle on each point, and holds still under a drag", () =>
    open("#explore?op=line&from=4,4&to=12,9", async (page) => {
      const before = await onScreen(page, [4, 4]);
      assertNear(await middleOf(handle(page, "from (4, 4)")), before);
      await drag(page, [12, 9], [7, 7], async () => {
        await becomes(descriptionOf(page), /from \(4, 4\) to \(7, 7\)/);
        assertNear(await onScreen(page, [4, 4]), before);
      });
      await becomes(resultOf(page), "(4, 4) (5, 5) (6, 6) (7, 7)");
      assert.equal(await typed(page, "to")(), "7,7");
      assert.equal(inAddress(page, "figure.zoom"), null);
    }),
  );

  it("drags a window, a vertex, a control point, a radius, an angle and a pivot", () =>
    open("#explore?op=clip-line&from=0,5&to=12,5&window=2,2;8,8", async (page) => {
      await drag(page, [8, 8], [10, 7]);
      await becomes(resultOf(page), /\(2, 5\) \(10, 5\)/);
      const cases = [
        ["inside&points=0,0;8,0;0,8&point=3,3", [0, 8], [0, 2], /^no/],
        ["bezier&points=0,0;4,8;8,0&t=1/2", [4, 8], [6, 4], /^\(5, 2\)/],
        ["ellipse&rx=6&ry=4", [0, 4], [0, 2], /\(0, 2\) \(1, 2\)/],
        ["arc&radius=5&start=0&end=90", [0, 5], [-5, 0], /\(−5, 0\)$/],
        [
          'transform&points=4,0;4,4&steps=[{"scale":2,"about":[0,0]}]',
          [0, 0],
          [2, 2],
          /^\(6, −2\) \(6, 6\)/,
        ],
      ];
      for (const [query, from, to, result] of cases) {
        await page.goto(`${site.url}#explore?op=${query}`);
        await becomes(() => page.locator("#op").inputValue(), query.split("&")[0]);
        await drag(page, from, to);
        await becomes(resultOf(page), result);
      }
    }));

  it("leaves as typed all that a drag does not move", () =>
    open("#explore?op=bezier&points=1/3,0;4,17/2;8,sqrt(2)&t=1/2", async (page) => {
      await drag(page, [4, 8.5], [6, 4]);
      await becomes(typed(page, "points"), "1/3,0;6,4;8,sqrt(2)");
      await handle(page, "point 1 ").press("ArrowUp");
      await becomes(typed(page, "points"), "1/3,1;6,4;8,sqrt(2)");
    }));

  it("drags in a unit window by tenths, and a viewport on its own plot", () =>
    open(
      "#explore?op=viewport&window=0,0;1,1&viewport=0,0;640,480&points=0.5,0.5",
      async (page) => {
        await drag(page, [0.5, 0.5], [0.8, 0.2]);
        await becomes(resultOf(page), /^\(512, 96\)/);
        await settled(page);
        const corners = [1, 2].map((i) => middleOf(handle(page, `viewport corner ${i}`)));
        const [low, high] = await Promise.all(corners);
        await page.mouse.move(...high);
        await page.mouse.down();
        await page.mouse.move((low[0] + high[0]) / 2, high[1], { steps: 3 });
        await page.mouse.up();
        await becomes(typed(page, "viewport"), "0,0;320,480");
      },
    ));

  it("adds, moves and removes points by keyboard", () =>
    open("#explore?op=polyline&points=0,0;4,0", async (page) => {
      await handle(page, "point 1 ").focus();
      for (const key of ["+", "Tab", "ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
      await becomes(typed(page, "points"), "0,0;2,2;4,0");
      await becomes(resultOf(page), "(0, 0) (1, 1) (2, 2) (3, 1) (4, 0)");
      for (const key of ["Delete", "Delete"]) await page.keyboard.press(key);
      await becomes(resultOf(page), "(0, 0) (1, 0) (2, 0) (3, 0) (4, 0)");
    }));

  it("zooms out for a far point, pans, keeps that in the link, and fits again", () =>
    open("#explore?op=line&from=0,0&to=8,5", async (page) => {
      const fitted = await unitOf(page)();
      for (let i = 0; i < 6; i++) await press(page, "Zoom out");
      await becomes(async () => (await unitOf(page)()) < fitted / 12, true);
      await drag(page, [8, 5], [70, 40]);
      await becomes(async () => {
        const [x, y] = (await typed(page, "to")()).split(",");
        return Math.hypot(x - 70, y - 40) < 2;
      }, true);

      const target = await onScreen(page, [-30, 20]);
      await drag(page, [-10, 30], [-30, 20]);
      await becomes(async () => assertNear(await onScreen(page, [-10, 30]), target), undefined);
      await page.reload();
      assertNear(await onScreen(page, [-10, 30]), target);
      await press(page, "Fit");
      await becomes(() => inAddress(page, "figure.zoom"), null);
    }));

  it("zooms about the pointer, and keeps a handle that is out of view at the edge", () =>
    open("#explore?op=clip-line&from=-500,-300&to=500,300&window=0,0;1,1", async (page) => {
      const origin = await onScreen(page, [0, 0]);
      await page.mouse.move(...origin);
      await page.keyboard.down("Control");
      for (let i = 0; i < 4; i++) await page.mouse.wheel(0, -100);
      await page.keyboard.up("Control");
      await becomes(async () => (await unitOf(page)()) >= 2, true);
      const now = await onScreen(page, [0, 0]);
      assert.ok(Math.hypot(now[0] - origin[0], now[1] - origin[1]) < 15);
      assert.equal(await page.locator(".handle[data-away]").count(), 2);
      await assertAccessible(page);
      await page.locator(".drawn").press("ArrowRight");
      await becomes(async () => Math.round((now[0] - (await onScreen(page, [0, 0]))[0]) / 20), 3);
    }));

  it("paints and clears a seed fill's walls", () =>
    open(
      "#explore?op=fill-seed&algorithm=boundary&seed=0,0&boundary=X&grid=....;....;....",
      async (page) => {
        await drag(page, [1, 2], [1, 0]);
        await becomes(typed(page, "grid"), ".X..\n.X..\n.X..");
        await becomes(resultOf(page), "(0, 0) (0, 1) (0, 2)");
        await page.mouse.click(...(await onScreen(page, [1, 1])));
        await becomes(typed(page, "grid"), ".X..\n....\n.X..");
      },
    ));

  inBoth("stays put when a drag brings an error, or a call with no steps", async () => {
    const cases = [
      ["fill-seed&grid=...;...;...&seed=1,1", [1, 1], [1, -1], ".standing .error:not(:empty)"],
      ["line&from=4,4&to=12,9", [12, 9], [4, 4], ".player[hidden]"],
    ];
    for (const [query, from, to, sign] of cases) {
      const use = async (page) => {
        await settled(page);
        const topOf = async () => (await page.locator(".figure").boundingBox()).y;
        const top = await topOf();
        await drag(page, from, to, async () => {
          await page.locator(sign).waitFor({ state: "attached" });
          assert.equal(await topOf(), top);
        });
      };
      await open(`#explore?op=${query}`, use, { refusals: [422] });
    }
  });

  it("follows a finger", () =>
    open(
      "#explore?op=line&from=4,4&to=12,9",
      async (page) => {
        await swipe(page, [4, 4], [10, 9]);
        await becomes(resultOf(page), "(10, 9) (11, 9) (12, 9)");
      },
      PHONE,
    ));

  it("lays a wall at a tap, and none under a finger that scrolls", () =>
    open(
      "#explore?op=fill-seed&seed=0,0&grid=....;....;....",
      async (page) => {
        await swipe(page, [3, 0], [3, 2]);
        await becomes(() => page.evaluate(() => scrollY > 0), true);
        await page.touchscreen.tap(...(await onScreen(page, [2, 0])));
        await becomes(typed(page, "grid"), "....\n....\n..#.");
      },
      PHONE,
    ));

  it("offers neither handles nor zoom where there is no flat plot", () =>
    open("#explore?op=mesh&viewport=0,0;80,60", async (page) => {
      await settled(page);
      assert.equal(await page.locator(".handle, .zoom:visible").count(), 0);
    }));
});
