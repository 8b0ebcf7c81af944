import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { it } from "node:test";
import { makeHandIn, Raster, readHandIn } from "../../clients/js/index.js";
import { classLink, paperOfLink } from "../../clients/web/paper/link.js";
import { assertAccessible, assertFitsScreen, becomes, inBoth, paste } from "./browser.js";
import { PHONE, suite, textOf } from "./browser.js";
import { KEY, keyFlags } from "./daemon.js";
import { assertFollowsTheme } from "./theme.js";

const WINDOW = [
  [5, 0],
  [12, 10],
];
// The line's p starts at 2·2 − 5 and adds 4 or −6. The clipped line lies left of the window.
const PAPER = {
  title: "Test <b>1</b>",
  instructions: "Answer all.",
  assignment: "test-1",
  marking: { tolerance: 0.123 },
  questions: [
    {
      marks: 4,
      statement: "Draw the line from (0, 0) to (5, 2).",
      problem: { op: "line", from: [0, 0], to: [5, 2] },
      ask: [{ for: "rows", columns: ["p"] }, "pixels"],
    },
    {
      statement: "The window is from (5, 0) to (12, 10).",
      parts: [
        {
          marks: 1,
          problem: { op: "clip-line", from: [0, 0], to: [1, 3], window: WINDOW },
          ask: ["segment"],
        },
        {
          marks: 1,
          problem: { op: "clip-point", point: [6, 6], window: WINDOW },
          ask: ["visible"],
        },
      ],
    },
    { marks: 2, generate: { op: "fill-seed" } },
  ],
};
const link = (paper = PAPER) => classLink(paper, "");

const question = (page, id) => page.getByRole("region", { name: `Question ${id}`, exact: true });
const handIn = async (page) => readHandIn(await page.locator("#hand-in").inputValue());
const answers = (page) => async () => (await handIn(page)).answers;
const firstCell = (page) => question(page, 1).getByLabel("pₖ, row 1");

async function sit(page, id) {
  await page.getByLabel("Your student id").fill(id);
  await page.keyboard.press("Enter");
  await page.getByLabel(`Hand-in for ${id}`).waitFor();
}

async function answerThree(page) {
  await firstCell(page).focus();
  for (const p of ["-1", "3", "−3", "1", "-5", ""]) {
    await page.keyboard.insertText(p);
    await page.keyboard.press("Enter");
  }
  await paste(page.locator(":focus"), "x\ty\r\n0\t0\r\n1\t0\r\n2\t1\r\n3\t1\r\n4\t2\r\n5\t2\r\n");
  await question(page, "2a").getByLabel("x, row 1").fill("Rejected");
  await question(page, "2b").getByRole("combobox").selectOption({ index: 1 });
}

it("a class link holds the paper, and of its marking only what shapes a sheet", async () => {
  const back = async (paper) => paperOfLink(new URLSearchParams((await link(paper)).split("?")[1]));
  const { marking, ...rest } = PAPER;
  assert.deepEqual(await back(PAPER), rest);
  const strict = await back({ ...PAPER, marking: { ...marking, working: "required" } });
  assert.deepEqual(strict.marking, { working: "required" });
});

suite("The student's page", [...keyFlags(), "--public", "problems"], (open, site) => {
  it("offers to try again, and draws its figures in the system's theme", async () =>
    open(
      await link(),
      async (page) => {
        await page.route("**/v1/papers", (route) => route.fulfill({ status: 500 }));
        await page.getByLabel("Your student id").fill("s001");
        await page.keyboard.press("Enter");
        await page.getByRole("button", { name: "Try again" }).waitFor();
        await page.unrouteAll();
        await page.getByRole("button", { name: "Try again" }).click();
        await firstCell(page).fill("-1");
        await assertFollowsTheme(page);
        assert.equal(await page.locator(":focus").inputValue(), "-1");
      },
      { refusals: [500] },
    ));

  inBoth("goes from the link to full marks with no key, and asks only for the paper", async () =>
    open(await link(), async (page) => {
      const asked = new Set();
      page.on("request", (request) => asked.add(/\/v1\/.*/.exec(request.url())?.[0]));
      await page.reload();
      await sit(page, "S 001");
      await becomes(textOf(page, "h2"), PAPER.title);
      assert.equal(await page.getByText("The window is from (5, 0) to (12, 10).").count(), 1);
      assert.equal(await page.getByRole("link").count(), 0);
      await becomes(textOf(page, ".left button"), "1\n2a\n2b\n3");
      await answerThree(page);
      await becomes(textOf(page, ".left button"), "3");
      await becomes(async () => Object.keys(await answers(page)()), ["1", "2a", "2b"]);
      const text = await page.locator("#hand-in").inputValue();
      const client = new Raster({ url: site.url, key: KEY });
      const { results } = await client.gradePapers({
        paper: PAPER,
        export: `id,answer\ns001,${text}`,
      });
      assert.deepEqual([results[0].total, results[0].review], [6, false]);
      assert.deepEqual([...asked].filter(Boolean), ["/v1/papers"]);
    }),
  );

  it("keeps work through a reload, another id, a mended paper and a second tab", async () =>
    open(await link(), async (page) => {
      const value = () => firstCell(page).inputValue();
      await sit(page, "s001");
      await firstCell(page).fill("12");
      await page.reload();
      await becomes(value, "12");
      await sit(page, "s002");
      await becomes(value, "");
      const [first, ...others] = PAPER.questions;
      const questions = [{ ...first, marks: 9, statement: "Mended." }, ...others];
      await page.goto(site.url + (await link({ ...PAPER, title: "Again", questions })));
      await page.getByText("Mended.").waitFor();
      await sit(page, "S001");
      await becomes(value, "12");

      const other = await page.context().newPage();
      await other.goto(page.url());
      await sit(other, "s001");
      await firstCell(other).fill("13");
      await becomes(answers(page), { 1: { rows: [{ k: 0, p: "13" }] } });
    }));

  it("carries on from a hand-in in another browser, and refuses another paper's", async () => {
    let text;
    await open(await link(), async (page) => {
      await sit(page, "s001");
      await answerThree(page);
      await question(page, 3).getByRole("button", { name: "Free text" }).click();
      await question(page, 3).getByLabel("Your answer as text").fill("(1, 1)\n(2, 1)");
      await becomes(async () => (await answers(page)())[3], "(1, 1)\n(2, 1)");
      text = await page.locator("#hand-in").inputValue();
    });
    await open(await link(), async (page) => {
      const carryOn = async (text) => {
        await page.getByLabel("A hand-in that you copied").fill(text);
        await page.getByRole("button", { name: "Carry on" }).click();
      };
      await page.getByText("Carry on from a hand-in").click();
      await carryOn(text.slice(0, -9));
      await becomes(textOf(page, "#earlier-error"), /not a whole hand-in/);
      await carryOn(await makeHandIn({ paper: "00000000", id: "s001", answers: {} }));
      await becomes(textOf(page, "#earlier-error"), /another paper/);
      await carryOn(text);
      await becomes(() => handIn(page), await readHandIn(text));
    });
  });

  it("warns of a mistyped cell, sends it as typed, and warns of a hand-in that is too long", async () =>
    open(await link(), async (page) => {
      await sit(page, "s001");
      await firstCell(page).fill("1o");
      await page.keyboard.press("Enter");
      await becomes(
        textOf(page, ".left"),
        /A part is blank in:\s+1\s+A cell may be mistyped in:\s+1$/,
      );
      await becomes(answers(page), { 1: { rows: [{ k: 0, p: "1o" }] } });
      const submissions = [{ id: "s001", answers: await answers(page)() }];
      const client = new Raster({ url: site.url, key: KEY });
      const { results } = await client.gradePapers({ paper: PAPER, submissions });
      assert.deepEqual([results[0].questions[0].earned, results[0].review], [null, true]);
      await question(page, 3).getByRole("button", { name: "Free text" }).click();
      await page.locator("textarea:visible").first().fill(randomBytes(21_000).toString("base64"));
      await becomes(textOf(page, "#hand-in-error"), /too long/);
    }));

  it("copies with no clipboard interface, and says when the browser keeps nothing", async () =>
    open(await link(), async (page) => {
      await page.addInitScript(() => {
        delete Navigator.prototype.clipboard;
        Object.defineProperty(globalThis, "localStorage", { get: () => JSON.parse("blocked") });
      });
      await page.reload();
      await sit(page, "s001");
      await firstCell(page).fill("1");
      await becomes(textOf(page, ".unsaved"), /not keeping your work/);
      await page.getByRole("button", { name: "Copy the hand-in" }).click();
      await becomes(textOf(page, ".hand-in [role=status]"), "Copied.");
      await page.getByText("Carry on from a hand-in").click();
      await page.getByLabel("A hand-in that you copied").press("Control+V");
      const pasted = await readHandIn(await page.locator("#earlier").inputValue());
      assert.deepEqual(pasted.answers, { 1: { rows: [{ k: 0, p: "1" }] } });
      await firstCell(page).fill("2");
      await becomes(textOf(page, ".hand-in [role=status]"), "Changed since you copied it.");
    }));

  it("names a link that was cut", async () =>
    open((await link()).slice(0, -8), (page) => becomes(textOf(page, ".error"), /cut short/)));

  for (const colorScheme of ["light", "dark"]) {
    it(`fits a phone and a screen reader, in ${colorScheme} mode`, async () =>
      open(
        await link(),
        async (page) => {
          await sit(page, "s001");
          await answerThree(page);
          await assertFitsScreen(page);
          await assertAccessible(page);
        },
        { ...PHONE, colorScheme },
      ));
  }
});
