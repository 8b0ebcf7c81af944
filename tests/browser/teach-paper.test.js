// Building a paper, as an instructor would: only through the page.
import assert from "node:assert/strict";
import { it } from "node:test";
import { assertAccessible, becomes, suite, textOf } from "./browser.js";
import { blank, box, choose, errorAt, HOSTILE, LINE, openPaper, PAPER, press } from "./teach.js";
import { question, REFUSED, savedFile, step } from "./teach.js";

const order = (page) => () =>
  page.locator(".question").evaluateAll((all) => all.map((each) => each.ariaLabel.slice(9)));

async function own(page, op) {
  await blank(page);
  await press(page, "Add a question of my own");
  await box(page, "Operation").selectOption(op);
}

suite("Teach: the paper", [], (open, site) => {
  it("builds a question with varied numbers, and shows each student's version", () =>
    open(
      "#teach",
      async (page) => {
        await own(page, "transform");
        await box(page, "Title").fill(HOSTILE);
        await box(page, "Assignment").fill("first");
        await box(page, "Points").fill("(a, 1), (2*(a + 1), −3)");
        await becomes(errorAt(box(page, "Points")), /^“a” has no values yet/);
        await press(page, "Add a name");
        await box(page, "To").fill("900");
        await box(page, "About").fill("");
        await press(page, "Add a step");
        await box(page, "Kind").last().selectOption("translate");
        await box(page, "By").last().fill("10, a");
        await box(page, "Wording").fill(`Take {{a}}. ${HOSTILE}`);
        await becomes(textOf(page, ".wording"), /^Take \d+\. <img/);
        for (let i = 0; i < 2; i++) {
          const wording = await textOf(page, ".wording")();
          const a = Number(/\d+/.exec(wording));
          // A quarter turn takes (x, y) to (−y, x).
          await becomes(textOf(page, ".model dd"), `(9, ${2 * a}) (13, ${3 * a + 2})`);
          assert.equal(wording, `Take ${a}. ${HOSTILE}`);
          await press(page, "Next student");
          await becomes(async () => (await textOf(page, ".wording")()) !== wording, true);
        }
        await assertAccessible(page);
        const { title, questions } = await savedFile(page);
        assert.equal(title, HOSTILE);
        assert.deepEqual(questions[0].vary, { a: { from: 1, to: 900 } });
        assert.deepEqual(questions[0].problem.points, [
          ["{{a}}", 1],
          ["{{2*(a + 1)}}", -3],
        ]);
        assert.deepEqual(questions[0].problem.steps, [
          { rotate: 90 },
          { translate: [10, "{{a}}"] },
        ]);
      },
      REFUSED,
    ));

  it("draws a name from a list of points, and renames it", () =>
    open(
      "#teach",
      async (page) => {
        await own(page, "line");
        await press(page, "Add a name");
        await box(page, "Drawn from").selectOption("list");
        await box(page, "Values").fill("(2, 2), (2, 2)");
        await box(page, "Name").fill("2P");
        await page.keyboard.press("Tab");
        await box(page, "Wording").fill("A reply leaves that error alone.");
        await becomes(textOf(page, ".wording"), /^A reply/);
        assert.match(await errorAt(box(page, "Name"))(), /Use a letter/);
        await box(page, "Name").fill("constructor");
        await page.keyboard.press("Tab");
        await page.getByRole("button", { name: "Remove constructor" }).waitFor();
        await box(page, "From").fill("0 0");
        await box(page, "To").fill("constructor");
        await becomes(textOf(page, ".model dd"), "(0, 0) (1, 1) (2, 2)");
        await becomes(textOf(page, ".question .warnings"), /version/);
      },
      REFUSED,
    ));

  it("turns a range into its list and back, and shows an empty range's error at its box", () =>
    open(
      "#teach",
      async (page) => {
        const vary = { a: { from: "1/3", to: "3/2", step: "1/3" } };
        await openPaper(page, { questions: [{ id: "1", vary, problem: LINE }] });
        await press(page, "Edit question 1");
        const name = page.getByRole("group", { name: "The name a" });
        const shown = () =>
          name.locator("input").evaluateAll((all) => all.slice(1).map(({ value }) => value));
        await box(name, "Drawn from").selectOption("list");
        await becomes(shown, ["1/3, 2/3, 1, 4/3"]);
        await box(name, "Values").fill("0.3, -0.3, 0.1");
        await box(name, "Drawn from").selectOption("range");
        await becomes(shown, ["-0.3", "0.3", "0.2"]);
        await press(page, "Undo");
        await becomes(shown, ["0.3, -0.3, 0.1"]);
        await box(name, "Drawn from").selectOption("range");
        await box(name, "To").fill("-5");
        await becomes(errorAt(box(name, "To")), /^The range ends below its start, /);
      },
      REFUSED,
    ));

  it("has plain controls for every operation, which read back what they show", () =>
    open(
      "#teach",
      async (page) => {
        const { ops } = await (await fetch(`${site.url}v1/ops`)).json();
        const problems = ops.flatMap(({ by_algorithm }) => {
          const examples = Object.values(by_algorithm).map(({ example }) => example);
          return [...new Map(examples.map((each) => [`${Object.keys(each)}`, each])).values()];
        });
        problems.push({
          op: "inside",
          point: [1, 1],
          points: [
            [0, 0],
            [9, 0],
            [0, 9],
          ],
          holes: [
            [
              [2, 2],
              [3, 2],
              [2, 3],
            ],
          ],
        });
        const questions = problems.map((problem, i) => ({
          id: `${i + 1}`,
          figure: "none",
          problem,
        }));
        await openPaper(page, { questions });
        const texts = await page.evaluate(() => {
          for (const edit of document.querySelectorAll(".head > button")) edit.click();
          const boxes = [
            ...document.querySelectorAll('.form :is(input, textarea)[id*="/problem/"]'),
          ];
          for (const each of boxes) each.dispatchEvent(new Event("input"));
          return boxes.flatMap(({ value, placeholder }) => [value, placeholder]);
        });
        assert.ok(texts.length > 4 * problems.length);
        assert.deepEqual(
          texts.filter((text) => /[[{"]/.test(text)),
          [],
        );
        assert.deepEqual((await savedFile(page)).questions, questions);
      },
      REFUSED,
    ));

  it("asks for what is ticked, with its marks", () =>
    open(
      "#teach",
      async (page) => {
        await openPaper(page, PAPER);
        const second = question(page, 2);
        await press(second, "Edit question 2");
        await second.getByRole("checkbox", { name: /steps/ }).check();
        const steps = second.getByRole("group", { name: /steps/ });
        await box(steps, "Marks").fill("2.5");
        await box(steps, "Only the first").fill("0");
        await becomes(errorAt(box(steps, "Only the first")), /^Found 0; expected/);
        await box(steps, "Only the first").fill("2");
        await becomes(textOf(second, "h2"), /3\.5 marks/);
        // p starts at 2·2 − 4, and after a diagonal move gains 2·2 − 2·4.
        await becomes(textOf(second, ".model td:nth-child(2)"), "0\n−4");
        const first = question(page, 1);
        await press(first, "Edit question 1");
        await box(first, "Difficulty").selectOption("easy");
        await first.getByRole("checkbox", { name: /steps/ }).uncheck();
        await becomes(() => first.locator(".model table").count(), 0);
        await press(first, "Ask what is usual");
        await first.locator(".model table").waitFor();
        const { questions } = await savedFile(page);
        assert.deepEqual(questions[0], { id: "1", generate: { op: "circle", difficulty: "easy" } });
        assert.deepEqual(questions[1].ask, [
          { for: "rows", marks: 2.5, first: 2 },
          { for: "pixels" },
        ]);
      },
      REFUSED,
    ));

  it("keeps ids and numbers through moving, copying and removing", () =>
    open("#teach", async (page) => {
      await openPaper(page, {
        questions: [{ generate: { op: "line" } }, { generate: { op: "line" } }],
      });
      const wording = textOf(question(page, 2), ".wording");
      await becomes(wording, /line/);
      const before = await wording();
      await press(page, "Move question 2 up");
      await press(page, "Copy question 2");
      await becomes(order(page), ["2", "3", "1"]);
      await press(page, "Remove question 3");
      await press(page, "Remove question 2");
      await press(page, "Undo");
      await becomes(order(page), ["2", "1"]);
      await page.reload();
      await press(page, "Add a generated question");
      await becomes(order(page), ["2", "1", "4"]);
      await becomes(wording, before);
      await press(page, "Add a part");
      await press(page, "Remove part 4b");
      await press(page, "Add a part");
      await becomes(textOf(question(page, 4), ".task h3"), /^4a .*\n4c /);
      await press(page, "Number the questions in order");
      await becomes(textOf(question(page, 3), ".task h3"), /^3a .*\n3b /);
    }));

  it("offers no undo that would lose later work", () =>
    open("#teach", async (page) => {
      await own(page, "line");
      await press(page, "Add a part");
      await becomes(textOf(page, ".undo"), /now has parts/);
      await box(page, "Wording").last().fill("Work that came after.");
      await becomes(textOf(page, ".undo"), "");
    }));

  it("takes points and angles as a textbook writes them, and types over what is selected", () =>
    open("#teach", async (page) => {
      await own(page, "transform");
      await box(page, "Points").fill("A(1, 2), B′ = (3, 4)");
      await box(page, "By").fill("180°");
      await box(page, "About").fill("O(0, 0)");
      await becomes(textOf(page, ".model dd"), "(−1, −2) (−3, −4)");
      await press(page, "Add a name");
      await box(page, "Name").fill("k");
      await box(page, "From").selectText();
      await page.getByRole("button", { name: "Remove k" }).waitFor();
      await page.keyboard.type("2");
      assert.equal(await box(page, "From").inputValue(), "2");
    }));

  it("shows the sound parts of a question beside the fault in another", () =>
    open(
      "#teach",
      async (page) => {
        const ask = [{ for: "p0" }];
        const parts = ["a", "b", "c"].map((id) => ({ id, problem: LINE, ask }));
        await openPaper(page, { questions: [{ id: "1", parts }] });
        await press(page, "Edit question 1");
        await becomes(textOf(page, ".task h3"), /^1a .*\n1b .*\n1c /);
        await box(page, "To").first().fill("");
        await box(page, "Wording").last().fill("{{z}}");
        await becomes(textOf(page, ".task h3"), "1b 1 mark");
        await box(page, "To").first().fill("4, 2");
        await becomes(textOf(page, ".shown > .error"), /^Question 1c, wording: “z”/);
        await press(page, "Add a generated question");
        await becomes(
          textOf(question(page, 1), ".asked .tick"),
          /^(The initial decision.*\n?){3}$/,
        );
      },
      REFUSED,
    ));

  it("shows an error at its control in plain words, and the other questions all the same", () =>
    open(
      "#teach",
      async (page) => {
        await openPaper(page, PAPER);
        await press(page, "Edit question 2");
        for (const [text, words] of [
          ["", /^Fill this in/],
          ["1, 2, 3", /a point \(x, y\)/],
          ["1, <b>", /"<b>"/],
        ]) {
          await box(page, "To").fill(text);
          await becomes(errorAt(box(page, "To")), words);
          assert.doesNotMatch(await question(page, 2).innerText(), /questions\/|\[x/);
        }
        await page.reload();
        await becomes(textOf(question(page, 1), ".wording"), /circle/);
        await becomes(textOf(question(page, 2), ".error"), /^Question 2, to: /);
        await step(page, "set");
        await press(page, "Copy the link for the class");
        await becomes(textOf(page, ".link .errand .error"), /^Question 2, to: /);
      },
      REFUSED,
    ));

  it("keeps what the forms do not show in a file made by hand", () =>
    open(
      "#teach",
      async (page) => {
        const paper = {
          marking: { costs: { "early-rounding": 0.5 }, origin: "top-left" },
          questions: [
            {
              id: "A",
              generate: { op: "line", generator: 1, profile: "msbte" },
              marking: { tolerance: 1 },
            },
            {
              id: "B",
              problem: { ...LINE, from: { x: 0, y: 0 }, ask: [{ for: "pixels", at: [1, 2] }] },
            },
          ],
        };
        await openPaper(page, paper);
        await press(page, "Edit question A");
        await press(page, "Edit question B");
        await box(question(page, "A"), "Wording").fill("First.");
        await box(page.getByRole("group", { name: /pixels/ }).last(), "Marks").fill("3");
        paper.questions[0].statement = "First.";
        paper.questions[1].problem.ask[0].marks = 3;
        assert.deepEqual(await savedFile(page), paper);
      },
      REFUSED,
    ));

  it("refuses what is no paper, and opens a faulty one to be mended", () =>
    open(
      "#teach",
      async (page) => {
        for (const [content, words] of [
          ['{"questions": [', /damaged/],
          ['{"questions": [1]}', /no list of questions/],
          ["PK\u0003\u0004\u0000\u0000", /not a text file/],
          [" ", /empty/],
        ]) {
          await choose(page, "#paper-file", content);
          await becomes(textOf(page, ".picker .error"), words);
        }
        const questions = [
          { problem: { op: "circle", radius: 3, centre: [1, 1] } },
          {},
          { generate: "line", vary: [1], ask: [null] },
          { problem: { op: "lion" }, vary: { x: null }, statement: {} },
          { problem: { op: "transform", steps: [null, 3], conventions: 1 }, ask: { for: [] } },
          { parts: [] },
        ];
        await openPaper(page, { title: [], marking: 3, questions });
        await page
          .locator(".head > button")
          .evaluateAll((all) => all.forEach((edit) => edit.click()));
        await page.getByText("Marking options").click();
        await box(page, "Working").selectOption("required");
        await becomes(errorAt(box(page, "Centre")), /Did you mean "center"/);
        await box(page, "Centre").fill("");
        await question(page, 1).locator(".model").waitFor();
        await becomes(() => page.locator(".preview .error:not(:empty)").count(), 5);
      },
      REFUSED,
    ));
});
