import assert from "node:assert/strict";
import { it } from "node:test";
import { becomes, inAddress, inBoth, suite, textOf } from "./browser.js";
import { descriptionOf, drag } from "./figure.js";

const resultOf = (page) => textOf(page, ".working > div:last-child dd");
const litRowOf = (page) => () => page.locator("tr[aria-current] td").allInnerTexts();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const EXAMPLE = "(4, 4) (5, 5) (6, 5) (7, 6) (8, 7) (9, 7) (10, 8) (11, 8) (12, 9)";

suite("Explore", [], (open, site) => {
  inBoth("opens on an example, follows a drag, and comes back from its address", () =>
    open("", async (page) => {
      await becomes(resultOf(page), EXAMPLE);
      await drag(page, [12, 9], [7, 7]);
      await becomes(resultOf(page), "(4, 4) (5, 5) (6, 6) (7, 7)");
      assert.equal(await page.getByLabel("to", { exact: true }).inputValue(), "7,7");
      await press(page, "Next step");
      await becomes(() => inAddress(page, "figure.step"), "0");
      await page.reload();
      await becomes(litRowOf(page), ["0", "3", "NE", "5", "5"]);
      await page.getByLabel("Operation", { exact: true }).last().selectOption("circle");
      await page.getByLabel("radius", { exact: true }).waitFor();
      await page.goBack();
      await becomes(resultOf(page), "(4, 4) (5, 5) (6, 6) (7, 7)");
    }),
  );

  inBoth("lights a step's row, sentence and figure together", () =>
    open("#explore?op=line&from=4,4&to=12,9&figure.step=2", async (page) => {
      await becomes(litRowOf(page), ["2", "6", "NE", "7", "6"]);
      await press(page, "Next step");
      await becomes(litRowOf(page), ["3", "0", "NE", "8", "7"]);
      await becomes(textOf(page, ".sentence"), /p = 0 is a tie.*\(8, 7\)/);
      await becomes(descriptionOf(page), /step 3: .*\(8, 7\)/);
      await page.locator(".trace tbody tr").nth(6).click();
      await page.keyboard.press("ArrowUp");
      await becomes(descriptionOf(page), /step 5: .*\(10, 8\)/);

      await page.clock.install();
      await page.clock.pauseAt(Date.now() + 3_600_000);
      await press(page, "Play");
      await page.clock.runFor(1300);
      await becomes(descriptionOf(page), /step 6: .*\(11, 8\)/);
      await page.clock.runFor(5000);
      await becomes(textOf(page, ".position"), "Result");
      await page.getByRole("button", { name: "Play" }).waitFor();
    }),
  );

  it("shows an error at its field, with the user's text as text", () =>
    open(
      "#explore?op=line&from=4,4&to=<b>x</b>,9",
      async (page) => {
        const field = page.getByLabel("to", { exact: true });
        await becomes(textOf(page, "#field-to-error"), /<b>x<\/b>/);
        assert.equal(await field.getAttribute("aria-invalid"), "true");
        assert.equal(await page.locator("b").count(), 0);
        await field.fill("12,9");
        await becomes(resultOf(page), EXAMPLE);
        assert.equal(await field.getAttribute("aria-invalid"), null);
      },
      { refusals: [422] },
    ));

  it("shows figures that describe themselves", () =>
    open("#explore?op=path", async (page) => {
      await page.getByLabel("d", { exact: true }).fill("M0,0 h2\nv+1");
      await becomes(resultOf(page), "(0, 0) (1, 0) (2, 0) (2, 1)");
      await becomes(descriptionOf(page), /\b4 pixels/);
      await press(page, "Next step");
      await becomes(descriptionOf(page), /step 0/);
      await page.getByLabel("show", { exact: true }).selectOption("given");
      await becomes(descriptionOf(page), /answer is not shown/);

      await page.goto(`${site.url}#explore?op=text&algorithm=outline&text=Hé&figure.step=1`);
      await becomes(descriptionOf(page), /step 1: .*é/);
    }));

  it("opens every algorithm of every operation on its example, and steps through it", () =>
    open("", async (page) => {
      const { ops } = await (await fetch(`${site.url}v1/ops`)).json();
      assert.ok(ops.length > 0);
      await becomes(resultOf(page), EXAMPLE);
      for (const { op, by_algorithm } of ops) {
        for (const [algorithm, { example }] of Object.entries(by_algorithm)) {
          const post = { method: "POST", body: JSON.stringify(example) };
          const { trace } = await (await fetch(`${site.url}v1/ops/${op}`, post)).json();
          const seen = await page.evaluate(openAndStep, `explore?op=${op}&algorithm=${algorithm}`);
          const expected = { steps: trace?.rows.length ?? 0, errors: "", drawn: true };
          assert.deepEqual(seen, expected, `${op} by ${algorithm}`);
        }
      }
    }));
});

/** Runs in the page, since a round trip for each click would be slow. */
async function openAndStep(hash) {
  const find = (selector) => document.querySelector(selector);
  const errors = () => [...document.querySelectorAll(".error")].map((line) => line.textContent);
  async function until(done) {
    for (let i = 0; i < 10_000 && !done() && !errors().join(""); i++) {
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    return Boolean(done());
  }
  const old = find(".working");
  location.hash = hash;
  await until(() => !old.isConnected && find(".values"));
  const drawn = await until(() => find(".drawn text"));
  const steps = Number(find(".player input").max);
  for (const name of ["Next step", "Previous step", "Previous step"])
    find(`[title="${name}"]`).click();
  return { steps, errors: errors().join(""), drawn };
}
