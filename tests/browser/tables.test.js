import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { formatNumber } from "../../clients/js/format.js";
import { assertAccessible, assertFitsScreen, becomes, inBoth, PHONE } from "./browser.js";
import { suite, textOf } from "./browser.js";

const LAPTOP = { viewport: { width: 1280, height: 720 } };
const litRowOf = (page) => () => page.locator("tr[aria-current] > *").allInnerTexts();

describe("A number on show", () => {
  const cases = {
    "keeps four places": [
      [-129.75, "−129.75"],
      [25 / 3, "8.3333"],
      [0.1 + 0.2, "0.3"],
      [-0, "0"],
    ],
    "keeps four digits of a tiny one": [
      [1 / 30000, "0.00003333"],
      [-1.23456e-9, "−1.235e−9"],
    ],
    "keeps all of a whole one": [
      [7372800, "7372800"],
      [2 ** 53 - 1, "9007199254740991"],
    ],
    "makes up no digits of a huge one": [
      [2 ** 64, "1.84467440737096e19"],
      [-1e21, "−1e21"],
    ],
    "is whole, or a half, only if it is": [
      [2.49999, "2.49999"],
      [0.99999, "0.99999"],
      [-3.000001, "−3.000001"],
      [Math.SQRT2 ** 2, "2"],
    ],
  };
  for (const [name, pairs] of Object.entries(cases)) {
    it(name, () => pairs.forEach(([number, text]) => assert.equal(formatNumber(number), text)));
  }
});

suite("Tables and values", [], (open, site) => {
  inBoth("shows every example whole on a laptop, with the player's step in the lit row", () =>
    open(
      "",
      async (page) => {
        const { ops } = await (await fetch(`${site.url}v1/ops`)).json();
        await page.locator(".values").first().waitFor();
        for (const { op, by_algorithm } of ops) {
          for (const [algorithm, { columns }] of Object.entries(by_algorithm)) {
            if (!columns.length) continue;
            const { position, counter, ...seen } = await page.evaluate(
              atLastStep,
              `explore?op=${op}&algorithm=${algorithm}`,
            );
            const expected = { cut: 0, litInView: true, oneStepColumn: true };
            assert.deepEqual(seen, expected, `${op} by ${algorithm}`);
            assert.equal(position, `Step ${counter}`, `${op} by ${algorithm}`);
          }
        }
      },
      LAPTOP,
    ),
  );

  inBoth("turns to every row of a long trace, and every item of a long list", () =>
    open("#explore?op=line&from=0,0&to=30000,0&figure.step=25000", async (page) => {
      const rows = page.locator(".trace tbody tr");
      const [table, list] = [page.locator(".trace"), page.locator(".values details")];
      await becomes(litRowOf(page), ["25000", "−30000", "E", "25001", "0"]);
      assert.equal(await rows.count(), 200);
      await page.getByRole("img", { name: "step 25000" }).waitFor();
      await table.getByRole("button", { name: "Previous page" }).click();
      await rows.last().click();
      await becomes(textOf(page, ".position"), "Step 24999");
      await page.getByRole("button", { name: "Next step" }).click();
      await becomes(async () => (await litRowOf(page)())[0], "25000");

      await list.getByText("30001 in all").click();
      await list.getByRole("button", { name: "Next page" }).click();
      await becomes(textOf(page, "details > :last-child"), /^\(200, 0\) .* \(399, 0\)$/);
      await list.getByRole("spinbutton").fill("999");
      await page.keyboard.press("Enter");
      await becomes(textOf(page, "details > :last-child"), "(30000, 0)");
      await page.getByLabel("to", { exact: true }).fill("201,0");
      await becomes(textOf(page, "details > :last-child"), "(200, 0) (201, 0)");
      await assertAccessible(page);
    }),
  );

  it("leads on to the end of a list inside a list", () => {
    const points = Array.from({ length: 70 }, (_, i) => [i, i * i]).join(";");
    return open(`#explore?op=clip-polygon&points=${points}&window=-1,-1;99,9999`, async (page) => {
      const result = page.locator(".working > :last-child");
      await result.getByText("70 in all").click();
      await becomes(async () => (await result.innerText()).match(/\(\d+,\s\d+\)/g).length, 70);
    });
  });

  it("brackets matrices, and not lists of points, and gives them as rows of text", () =>
    open("#explore?op=matrix&algorithm=inverse&a=1,2;3,4&numbers=exact", async (page) => {
      const matrix = (name) => page.getByRole("img", { name: `matrix: ${name}` });
      assert.equal(await matrix("−2, 1; 3/2, −1/2").innerText(), " −2     1\n3/2  −1/2");
      await page.goto(`${site.url}#explore?op=bezier&algorithm=matrix&points=0,0,0;1,2,3;4,4,4`);
      await matrix("1, −2, 1; −2, 2, 0; 1, 0, 0").waitFor();
      await becomes(textOf(page, "dd"), /\(0, 0, 0\) \(2, 4, 6\) \(2, 0, −2\)/);
    }));

  inBoth("veils each edge that hides part of a table", () =>
    open(
      "#explore?op=viewport",
      async (page) => {
        const region = page.getByRole("region", { name: "Trace" });
        const arrows = () =>
          region.evaluate((element) =>
            ["::before", "::after"].map((edge) => getComputedStyle(element, edge).content),
          );
        await becomes(arrows, ["none", '"›"']);
        await region.evaluate((element) => (element.scrollLeft = element.scrollWidth));
        await becomes(arrows, ['"‹"', "none"]);
        await page.setViewportSize(LAPTOP.viewport);
        await becomes(arrows, ["none", "none"]);
      },
      { viewport: PHONE.viewport },
    ),
  );

  it("has the inputs right under a phone's picture, in the keyboard's order", () =>
    open(
      "",
      async (page) => {
        for (const view of ["explore", "compare"]) {
          await page.goto(`${site.url}#${view}?op=line`);
          const drawn = page.locator(`.${view} .drawn`).last();
          await drawn.locator("svg").waitFor();
          const cards = await page
            .locator("section.card")
            .evaluateAll((all) =>
              all.map((card) => ({ name: card.ariaLabel, top: card.getBoundingClientRect().top })),
            );
          assert.deepEqual(
            cards,
            [...cards].sort((a, b) => a.top - b.top),
          );
          assert.deepEqual(
            cards.slice(0, 3).map(({ name }) => name),
            ["Operation", "Picture", "Inputs"],
          );
          const picture = await drawn.boundingBox();
          const input = await page.getByLabel("to", { exact: true }).boundingBox();
          assert.ok(input.y + input.height - picture.y < PHONE.viewport.height, view);
        }
      },
      PHONE,
    ));

  it("never scrolls the page sideways, nor loses the focus as it rearranges", () =>
    open("", async (page) => {
      const points = Array.from({ length: 13 }, (_, i) => `${i}/7,-${999983 - i}/11`).join(";");
      for (const view of ["explore", "compare"]) {
        await page.goto(
          `${site.url}#${view}?op=bezier&algorithm=matrix&numbers=exact&points=${points}`,
        );
        await page.locator(`.${view} .trace td`).first().waitFor();
        await page.getByLabel("points", { exact: true }).focus();
        for (const width of [320, 375, 768, 1024, 1280, 1920]) {
          await page.setViewportSize({ width, height: 800 });
          await becomes(() => page.locator(".roomy").count(), width < 1280 ? 0 : 1);
          await assertFitsScreen(page);
          assert.equal(await page.locator(":focus").getAttribute("name"), "points");
        }
      }
    }));
});

/** Runs in the page, since a round trip for each measure would be slow. */
async function atLastStep(hash) {
  const find = (selector) => document.querySelector(selector);
  const all = (selector) => [...document.querySelectorAll(selector)];
  const old = find(".working");
  location.hash = hash;
  for (let i = 0; i < 6000 && (old.isConnected || !find(".values")); i++) {
    await new Promise((resolve) => setTimeout(resolve, 5));
  }
  find('[title="Previous step"]').click();
  const [lit, frame] = ["tr[aria-current]", ".trace"].map((each) =>
    find(each).getBoundingClientRect(),
  );
  return {
    position: find(".position").textContent,
    counter: find("tr[aria-current] > *").textContent,
    cut: all(".working *").filter(
      (each) => each.clientWidth && each.scrollWidth > each.clientWidth + 1,
    ).length,
    litInView: lit.top >= frame.top && lit.bottom <= Math.min(frame.bottom, innerHeight),
    oneStepColumn: all(".trace thead th").filter((th) => /^step$/i.test(th.textContent)).length < 2,
  };
}
