// The Compare view. Its matching of rows is tested in compare-matching.test.js.
import assert from "node:assert/strict";
import { it } from "node:test";
import { assertAccessible, assertFitsScreen, becomes, inAddress } from "./browser.js";
import { inBoth, PHONE, suite, textOf } from "./browser.js";

const result = (page) => textOf(page, ".verdicts p:first-child");
const working = (page) => textOf(page, ".verdicts p:nth-child(2)");
const asked = (page) => textOf(page, ".verdicts p:last-child");
const choices = (page, name) => page.getByRole("group", { name: `Choices of ${name}` });
const figure = (page, name) => page.getByRole("group", { name: `Figure of ${name}` });
const next = (page) => page.getByRole("button", { name: "Next difference" });

/** Where a figure's marks of one kind lie, in the operation's own coordinates. */
const marked = (page, name, kind) => () =>
  figure(page, name).evaluate((holder, kind) => {
    const numbers = holder.querySelector("[data-matrix]")?.dataset.matrix.split(" ").map(Number);
    return [...holder.querySelectorAll(kind)].map((mark) => {
      const { x, y, width, height } = mark.getBBox();
      const middle = new DOMPoint(x + width / 2, y + height / 2);
      const at = middle.matrixTransform(new DOMMatrix(numbers).inverse());
      return [at.x, at.y].map((each) => Math.round(each) + 0);
    });
  }, kind);

suite("Compare", [], (open, site) => {
  inBoth("marks rival pixels in the tables and on both figures, and no shared one", () =>
    // The line passes midway between (4, 1) and (4, 2). Only DDA has a row for the start.
    open("#compare?op=line&from=8,3&to=0,0&other.algorithm=dda", async (page) => {
      await becomes(result(page), "Pixels: 8 shared, 1 only in A, 1 only in B.");
      await becomes(working(page), "The working differs. Rows: 7 alike, 1 different, 1 only in B.");
      await becomes(textOf(page, ".side-a mark"), "1");
      await becomes(textOf(page, ".side-b mark"), "2");
      await becomes(textOf(page, ".side-b tbody tr:first-child td:last-child"), "none");
      for (const name of ["A", "B"]) {
        await becomes(marked(page, name, ".only-a"), [[4, 1]]);
        await becomes(marked(page, name, ".only-b"), [[4, 2]]);
      }
      await becomes(textOf(page, ".only-legend li"), "Only in A: 1\nOnly in B: 1");
      await choices(page, "A").getByLabel("tie").selectOption("straight");
      await becomes(result(page), "A and B set the same pixels, 9 in all.");
      await becomes(marked(page, "A", ".only-a"), []);
      await choices(page, "B").getByLabel("direction").selectOption("reversed");
      await becomes(result(page), "A and B set the same pixels, 9 in all, in another order.");
      await becomes(working(page), /8 alike, 1 only in B. The tables run in opposite directions/);
      await becomes(() => inAddress(page, "other.conventions.direction"), "reversed");
    }),
  );

  it("goes to a difference beyond the first page", () =>
    // y = x/600 is a half only at x = 300.
    open(
      "#compare?op=line&from=0,0&to=600,1&other.algorithm=dda&other.conventions.rounding=half-even",
      async (page) => {
        await next(page).click();
        await becomes(textOf(page, ".differences p"), "1 of 2: B’s step 0 has no partner.");
        await next(page).click();
        await becomes(
          textOf(page, ".differences p"),
          /^2 of 2: A’s step 299 and B’s step 300 differ/,
        );
        await becomes(textOf(page, ".sides [aria-current] mark"), "1\n0");
      },
    ));

  it("tells what differs where the pixels or the values do not", () =>
    open("#compare", async (page) => {
      const colours = (last) => `colors=["red","lime","${last}"]`;
      for (const [query, ofResult, ofWorking] of [
        ["op=mesh&algorithm=phong&other.algorithm=flat", /the same, but the pictures differ/],
        [
          "op=mesh&algorithm=flat&other.algorithm=flat",
          /^The results are the same/,
          /are the same/,
        ],
        [
          "op=clip-polygon&points=1,5;9,1;13,9&window=4,2;11,10",
          /^The results are the same/,
          /nothing to compare/,
        ],
        [
          "op=line&algorithm=wu&from=0,0.2&to=4,0.2&other.from=0,0.4&other.to=4,0.4",
          /same pixels, 10 in all. The results differ in: coverage/,
        ],
        [
          `op=triangle&points=0,0;4,0;0,4&${colours("blue")}&other.${colours("white")}`,
          /same pixels.* differ in: colors/,
        ],
        [
          "op=fill-seed&other.algorithm=flood&other.conventions.visit=queue",
          /same pixels, 9 in all, in another order/,
        ],
        [
          "op=bezier&numbers=exact&other.algorithm=bernstein",
          /^The results are the same/,
          /3 alike, 6 only in A/,
        ],
        // Rows 0 to 9 of a rectangle 10⁸ wide, and then its right side too.
        [
          "op=fill-polygon&points=0,0;100000000,0;100000000,10;0,10&other.algorithm=scanline&other.conventions.span=closed",
          /^Pixels: 1,000,000,000 shared, 0 only in A, 10 only in B/,
        ],
        [
          "op=line&from=0,0&to=20001,0&other.algorithm=dda",
          /same pixels, 20,002/,
          /Past 20,000 rows/,
        ],
      ]) {
        await page.goto(`${site.url}#compare?${query}`);
        await becomes(result(page), ofResult);
        if (ofWorking) await becomes(working(page), ofWorking);
      }
    }));

  it("gives B an input of its own, which its handle moves and its error names", () =>
    open(
      "#compare?op=line&from=0,0&to=4,0&other.algorithm=bresenham",
      async (page) => {
        const own = choices(page, "B");
        await own.getByLabel("Give B its own").selectOption("to");
        await own.getByRole("button", { name: "Add" }).click();
        await figure(page, "B").locator(".handle").last().press("ArrowRight");
        await becomes(result(page), "Pixels: 5 shared, 0 only in A, 1 only in B.");
        assert.equal(await own.getByLabel("to", { exact: true }).inputValue(), "5,0");
        await figure(page, "B").locator(".handle").first().press("ArrowRight");
        await becomes(result(page), "Pixels: 4 shared, 0 only in A, 1 only in B.");
        await own.getByLabel("to", { exact: true }).fill("");
        await becomes(textOf(page, ".standing .error"), /^B: .*to/);
        assert.equal(await page.locator("[aria-invalid]").getAttribute("name"), "other.to");
        assert.equal(await page.locator(".verdicts").getAttribute("data-standing"), "stale");
        await own.getByRole("button", { name: "Same as A" }).click();
        await becomes(result(page), "A and B set the same pixels, 4 in all.");
      },
      { refusals: [422] },
    ));

  it("shows with B the fields that only its algorithm takes", () =>
    open(
      "#compare?op=interpolate&points=0,0;4,4;8,0&other.algorithm=cardinal",
      async (page) => {
        await page.getByLabel("Algorithm of B").selectOption("hermite");
        await choices(page, "B").getByLabel("tangents").waitFor();
        await becomes(result(page), /^The results differ in: points/);
        assert.equal(
          await page.getByRole("region", { name: "Inputs" }).getByLabel("tangents").count(),
          0,
        );
      },
      { refusals: [422] },
    ));

  it("names all that the calls differ in, and has both algorithms on the first screen", () =>
    open(
      "#compare?op=fill-seed",
      async (page) => {
        const menu = page.getByLabel("Algorithm of B");
        assert.ok((await menu.boundingBox()).y < 400);
        await menu.selectOption("span");
        await becomes(
          asked(page),
          "The calls differ in: algorithm (flood against span) and connectivity (4 against 8).",
        );
        await page.getByRole("button", { name: "Same as A" }).click();
        await menu.selectOption("flood");
        await becomes(asked(page), "A and B have the same algorithm, inputs and conventions.");
        await page.goto(`${site.url}#compare?op=line&other.algorithm=midpoint&other.to=5,5`);
        await becomes(
          asked(page),
          /, to \(12,9 against 5,5\) and tie \(diagonal against straight\)\.$/,
        );
      },
      { viewport: { width: 1280, height: 720 } },
    ));

  it("shows on each figure where the other's points went, when B reorders its own steps", () =>
    open(
      '#compare?op=transform&points=1,1&steps=[{"rotate":90},{"translate":[9,0]}]&other.algorithm=homogeneous',
      async (page) => {
        const own = choices(page, "B");
        await own.getByLabel("Give B its own").selectOption("steps");
        await own.getByRole("button", { name: "Add" }).click();
        await own.getByRole("button", { name: "Move step 2 up" }).click();
        // (1, 1) turns to (−1, 1) and then moves, or moves to (10, 1) and then turns.
        for (const name of ["A", "B"]) {
          await becomes(marked(page, name, ".only-a"), [[8, 1]]);
          await becomes(marked(page, name, ".only-b"), [[-1, 10]]);
        }
      },
    ));

  it("lets each figure fit itself where the axes of both are past the daemon's limits", () =>
    open(
      '#compare?op=transform&points=2,3&steps=[{"scale":2}]&other.steps=[{"scale":1e9}]',
      (page) => becomes(() => page.locator(".drawn [data-movable]").count(), 2),
      { refusals: [422] },
    ));

  it("zooms both figures together", () =>
    open("#compare?op=circle", async (page) => {
      const matrix = (name) =>
        figure(page, name).locator("[data-matrix]").getAttribute("data-matrix");
      const before = await matrix("B");
      await figure(page, "A").getByRole("button", { name: "Zoom in" }).click();
      await becomes(
        async () => (await matrix("B")) !== before && (await matrix("B")) === (await matrix("A")),
        true,
      );
    }));

  for (const [name, look] of Object.entries({
    "in the dark": { colorScheme: "dark" },
    "on a phone": PHONE,
  })) {
    it(`opens an operation from the menu, and is accessible ${name}`, () =>
      open(
        "#compare",
        async (page) => {
          await page
            .getByLabel("Operation", { exact: true })
            .and(page.locator("select"))
            .selectOption("fill-seed");
          // Eight neighbours leak through a corner, into a room of four.
          await becomes(result(page), "Pixels: 9 shared, 0 only in A, 4 only in B.");
          await becomes(() => page.locator(".drawn .only-b").count(), 8);
          await next(page).click();
          await page.locator("[data-standing]").first().waitFor({ state: "detached" });
          await assertAccessible(page);
          await assertFitsScreen(page);
        },
        look,
      ));
  }
});
