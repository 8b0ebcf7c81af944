// Giving a paper to a class: its list, its link and its printed copies.
import assert from "node:assert/strict";
import { it } from "node:test";
import { becomes, downloaded, suite, textOf } from "./browser.js";
import { keyFlags } from "./daemon.js";
import { answering, box, choose, errorAt, HOSTILE, openPaper, PAPER, press } from "./teach.js";
import { question, REFUSED, savedFile, step, useKey, worksheet } from "./teach.js";

const accessCodes = (page) => () =>
  page.locator(".link li[data-code]").evaluateAll((all) => all.map(({ dataset }) => dataset.code));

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
      await becomes(textOf(page, ".print .error"), /List the class first/);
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
      assert.match(await downloaded(button("The papers", "LaTeX")), /\\documentclass/);
      assert.doesNotMatch(await downloaded(button("The papers", "Markdown")), /\(3,\s2\)/);
      assert.match(await downloaded(button("The key", "Markdown")), /\(3,\s2\)/);
      const quiz = page.getByRole("button", { name: "Download the quiz" });
      assert.match(await downloaded(quiz), /<quiz>/);
    }));

  it("gives a link, and then guards the paper's numbers", () =>
    open(
      "#teach",
      async (page) => {
        await openPaper(page, PAPER);
        await step(page, "set");
        await becomes(textOf(page, '[data-code="open"]'), /a student can get every answer/);
        await press(page, "Copy the link for the class");
        await becomes(textOf(page, ".link .errand"), "Copied.");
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
          await becomes(textOf(page, ".print .error"), /needs its key/);
          await page.locator('[data-code="key"]').waitFor();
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
