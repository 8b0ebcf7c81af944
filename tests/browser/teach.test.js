// Building a paper and setting it, as an instructor would: only through the page.
import assert from "node:assert/strict";
import { it } from "node:test";
import { assertAccessible, assertFitsScreen, becomes, PHONE, suite, textOf } from "./browser.js";
import { KEY, keyFlags } from "./daemon.js";
import { choose, downloaded, openPaper, press, step, worksheet } from "./teach.js";

const HOSTILE = `<img src=x onerror=alert(1)> & "$5" \\input{x} </textarea>`;
const REFUSED = { refusals: [422] };
const LINE = { op: "line", from: [0, 0], to: [4, 2] };
const PAPER = {
  title: "Test 1",
  assignment: "first",
  questions: [
    { id: "1", generate: { op: "circle" } },
    { id: "2", statement: "Draw it.", problem: LINE, ask: [{ for: "pixels" }] },
  ],
};

const box = (within, label) => within.getByLabel(label, { exact: true });
const question = (page, id) => page.getByRole("region", { name: `Question ${id}`, exact: true });
const order = (page) => () =>
  page.locator(".question").evaluateAll((all) => all.map((each) => each.ariaLabel.slice(9)));
const errorAt = (control) => () => control.locator("..").locator(".error").textContent();

async function blank(page) {
  await page.getByRole("button", { name: "A blank paper" }).click();
}

async function own(page, op) {
  await blank(page);
  await press(page, "Add a question of my own");
  await box(page, "Operation").selectOption(op);
}

async function savedFile(page) {
  await step(page, "set");
  const text = await downloaded(page, page.getByRole("button", { name: "Save the file" }));
  await step(page, "paper");
  return JSON.parse(text);
}

async function useKey(page) {
  await page.locator("#key").fill(KEY);
  await press(page, "Use this key");
}

const accessCodes = (page) => () =>
  page.locator(".link li[data-code]").evaluateAll((all) => all.map(({ dataset }) => dataset.code));

/** Answers the next question that the browser asks, and gives its words. */
async function answering(page, how, act) {
  const asked = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog[how]();
    return dialog.message();
  });
  return (await Promise.all([asked, act()]))[0];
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
        await becomes(errorAt(box(page, "Name")), /Use a letter/);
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
        await becomes(textOf(page, ".preview > .error"), /^Question 1c, wording: “z”/);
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
        await becomes(textOf(page, ".link > .error"), /^Question 2, to: /);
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
        await becomes(() => page.locator(".preview > .error:not(:empty)").count(), 5);
      },
      REFUSED,
    ));

  it("keeps papers apart, across reloads, views and tabs, until one is forgotten", () =>
    open("#teach", async (page) => {
      await openPaper(page, PAPER);
      await step(page, "set");
      await box(page, "Students' ids").fill("s777");
      await press(page, "New or open…");
      await blank(page);
      await box(page, "Title").pressSequentially("Second");
      await page.reload();
      await page.getByRole("link", { name: "scene" }).click();
      await page.getByRole("link", { name: "teach" }).click();
      await becomes(() => box(page, "Title").inputValue(), "Second");

      const other = await page.context().newPage();
      await other.goto(site.url + "#teach");
      await box(other, "Title").fill("Second, mended");
      await becomes(() => box(page, "Title").inputValue(), "Second, mended");
      await other.close();

      await press(page, "New or open…");
      await openPaper(page, PAPER);
      await step(page, "set");
      assert.equal(await box(page, "Students' ids").inputValue(), "s777");
      await answering(page, "accept", () => press(page, "Forget…"));
      await becomes(textOf(page, "#papers option"), "Second, mended");
      const stored = await page.evaluate(async () => {
        const done = (request) =>
          new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const database = await done(indexedDB.open((await indexedDB.databases())[0].name));
        return JSON.stringify(
          await done(database.transaction("kept").objectStore("kept").getAll()),
        );
      });
      assert.match(stored, /mended/);
      assert.doesNotMatch(stored, /s777|Test 1/);
    }));

  it("says when it cannot save, and works on", () =>
    open("#teach", async (page) => {
      await openPaper(page, PAPER);
      await page.evaluate(() => {
        globalThis.put = IDBObjectStore.prototype.put;
        IDBObjectStore.prototype.put = () => {
          throw new DOMException("Full", "QuotaExceededError");
        };
      });
      await box(page, "Title").fill("Unsaved");
      const alert = page.getByText("is not saving your work");
      await alert.waitFor();
      assert.equal((await savedFile(page)).title, "Unsaved");
      await page.evaluate(() => void (IDBObjectStore.prototype.put = globalThis.put));
      await box(page, "Title").fill("Saved");
      await alert.waitFor({ state: "hidden" });
    }));

  it("opens a ready paper on a phone in the dark", () =>
    open(
      "#teach",
      async (page) => {
        await page
          .getByRole("button", { name: /questions, which/ })
          .first()
          .click();
        assert.notEqual(await box(page, "Assignment").inputValue(), "");
        await becomes(textOf(page, ".totals strong"), /^\d+ marks in all/);
        await page
          .locator(".head > button")
          .evaluateAll((all) => all.forEach((edit) => edit.click()));
        await page.locator(".model").last().waitFor();
        await assertFitsScreen(page);
        await assertAccessible(page);
        await step(page, "set");
        await page.locator('[data-code="open"]').waitFor();
        await assertFitsScreen(page);
        await assertAccessible(page);
      },
      { ...PHONE, colorScheme: "dark" },
    ));
});

suite("Teach: setting", [], (open) => {
  it("takes the class as pasted, or from a column of a file however it was saved", () =>
    open(
      "#teach",
      async (page) => {
        await openPaper(page, PAPER);
        await step(page, "set");
        const [ids, column] = [box(page, "Students' ids"), box(page, "Column of ids")];
        await ids.fill("s001\n S001 \ns002, s003\n\n2.3E+11");
        await becomes(textOf(page, ".roster > strong"), "4 students");
        await becomes(
          textOf(page, ".roster .warnings"),
          /counted once: s001\.\n.*short: 2\.3E\+11/,
        );
        const rows = [
          ["Student", "ID", "SIS User ID"],
          ["Points Possible", "", ""],
          ['"Student, ""s001""\n;"', "71", "é01"],
          ["Student s002", "72", "é02"],
        ];
        const joined = (separator, end) => rows.map((row) => row.join(separator) + end).join("");
        for (const content of [
          `\ufeff${joined(",", "\n")}`,
          Buffer.from(`sep=;\r\n${joined(";", "\r\n")}`, "latin1"),
          Buffer.from(`\ufeff${joined("\t", "\r\n")}`, "utf16le"),
          Buffer.from(`\ufeff${joined(",", "\r")}`, "utf16le").swap16(),
        ]) {
          await choose(page, "#roster-file", content);
          await becomes(errorAt(column), /^Say which column/);
          await column.selectOption("2");
          assert.equal(await ids.inputValue(), "é01\né02");
          await column.selectOption("1");
          assert.equal(await ids.inputValue(), "71\n72");
        }
        for (const [content, id, title] of [
          [worksheet([["s005", ""]]), "s005", "ID number"],
          ["Class list, term 1\nName;Enrolment No\nStudent s006;2206", "2206", "Enrolment No"],
          [
            "Identifier,Email address\nParticipant 1,s007@x.invalid",
            "s007@x.invalid",
            "Email address",
          ],
        ]) {
          await choose(page, "#roster-file", content);
          await becomes(() => ids.inputValue(), id);
          await becomes(textOf(column, ":checked"), `${title} (${id})`);
        }
        const dataTransfer = await page.evaluateHandle(() => {
          const dropped = new DataTransfer();
          dropped.items.add(new File(["Roll no\ns008\ns009"], "class.txt"));
          return dropped;
        });
        await page.locator(".drop").dispatchEvent("drop", { dataTransfer });
        await becomes(() => ids.inputValue(), "s008\ns009");
        await ids.focus();
        await page.evaluate(() => {
          const box = document.activeElement;
          box.value = "1\tStudent s001\ts001\n2\tStudent s002\ts002";
          box.dispatchEvent(new InputEvent("input", { inputType: "insertFromPaste" }));
        });
        await becomes(errorAt(column), /^Say which column/);
        await column.selectOption("2");
        await page.reload();
        await becomes(() => ids.inputValue(), "s001\ns002");
      },
      REFUSED,
    ));

  it("prints the papers apart from the key, and downloads them", () =>
    open("#teach", async (page) => {
      await openPaper(page, { ...PAPER, title: HOSTILE, questions: PAPER.questions.slice(1) });
      await step(page, "set");
      await press(page, "Print the papers");
      await becomes(textOf(page, ".print > .error"), /List the class first/);
      await box(page, "Students' ids").fill("s001\n<i>s002");
      const printed = () => page.frameLocator("iframe").locator("body").innerText();
      await press(page, "Print the papers");
      await becomes(printed, /s001[^]*<i>s002/);
      assert.ok((await printed()).includes(HOSTILE));
      assert.doesNotMatch(await printed(), /\(3,\s2\)/);
      await page.locator("iframe").evaluate((frame) => {
        frame.contentWindow.print = () => (frame.title = "printing");
      });
      await press(page, "Print");
      await page.getByTitle("printing").waitFor();
      await press(page, "Print the key");
      await becomes(printed, /\(3,\s2\)/);
      assert.doesNotMatch(await printed(), /Name:/);
      const button = (row, name) =>
        page.getByRole("group", { name: row }).getByRole("button", { name });
      assert.match(await downloaded(page, button("The papers", "LaTeX")), /\\documentclass/);
      assert.doesNotMatch(await downloaded(page, button("The papers", "Markdown")), /\(3,\s2\)/);
      assert.match(await downloaded(page, button("The key", "Markdown")), /\(3,\s2\)/);
      const quiz = page.getByRole("button", { name: "Download the quiz" });
      assert.match(await downloaded(page, quiz), /<quiz>/);
    }));

  it("gives a link, and then guards the paper's numbers", () =>
    open(
      "#teach",
      async (page) => {
        await openPaper(page, PAPER);
        await step(page, "set");
        await becomes(textOf(page, '[data-code="open"]'), /a student can get every answer/);
        await press(page, "Copy the link for the class");
        await becomes(textOf(page, ".link [role=status]"), "Copied.");
        const student = await page.context().newPage();
        await student.goto(await page.evaluate(() => navigator.clipboard.readText()));
        await student.getByText("Test 1").first().waitFor();
        await student.close();

        await step(page, "paper");
        await press(page, "Edit question 2");
        for (const label of ["Assignment", "To", "Remove question 1"]) {
          assert.ok(await box(page, label).isDisabled(), label);
        }
        await box(page, "Wording").fill("Draw it well.");
        await press(page, "Allow changes to the numbers");
        await box(page, "To").fill("5, 2");
        await becomes(textOf(page, ".step .notice.claims"), /no longer those that were set/);
        await step(page, "set");
        const copy = () => press(page, "Copy the link for the class");
        assert.match(await answering(page, "dismiss", copy), /will not fit/);
        await step(page, "paper");
        await press(page, "Go back to the paper as it was set");
        await page.locator(".step .notice.claims").waitFor({ state: "hidden" });
        assert.deepEqual(await savedFile(page), PAPER);
        await press(page, "Copy it for a new sitting");
        await becomes(() => box(page, "Assignment").isEnabled(), true);
        assert.notEqual(await box(page, "Assignment").inputValue(), PAPER.assignment);
        assert.equal(await page.locator("#papers option").count(), 2);
      },
      { permissions: ["clipboard-read", "clipboard-write"] },
    ));
});

suite(
  "Teach: a daemon that is locked for a test",
  [...keyFlags(), "--public", "problems"],
  (open) => {
    it("asks for the key, and warns only of the link's address", () =>
      open(
        "#teach",
        async (page) => {
          await useKey(page);
          await openPaper(page, PAPER);
          await question(page, 2).locator(".model").waitFor();
          await step(page, "set");
          await becomes(accessCodes(page), ["local"]);
        },
        { refusals: [401] },
      ));
  },
);

suite(
  "Teach: a daemon that works any problem",
  [...keyFlags(), "--public", "problems,ops"],
  (open) => {
    it("says what needs the key", () =>
      open(
        "#teach",
        async (page) => {
          await openPaper(page, PAPER);
          await becomes(textOf(page, ".wording"), /Draw it/);
          await page.getByText("Model answers, checks").waitFor();
          await step(page, "set");
          await box(page, "Students' ids").fill("s001");
          await press(page, "Print the key");
          await becomes(textOf(page, ".print > .error"), /needs its key/);
          await page.locator('[data-code="key"]').waitFor();
          await press(page, "Key");
          await useKey(page);
          await page.locator('[data-code="key"]').waitFor({ state: "detached" });
          await press(page, "Print the key");
          await page
            .frameLocator("iframe")
            .getByText(/\(3,\s2\)/)
            .first()
            .waitFor();
          await becomes(accessCodes(page), ["ops", "local"]);
        },
        { refusals: [401] },
      ));
  },
);

suite(
  "Teach: a daemon that is closed to students",
  [...keyFlags(), "--public", "ops,grade"],
  (open) => {
    it("says what students cannot do, and what they can", () =>
      open(
        "#teach",
        async (page) => {
          await openPaper(page, PAPER);
          await becomes(textOf(question(page, 1), ".error"), /needs its key/);
          await step(page, "set");
          await becomes(
            textOf(page, ".link .warnings"),
            /cannot open the link[^]*in Explore[^]*try an answer/,
          );
        },
        { refusals: [401] },
      ));
  },
);
