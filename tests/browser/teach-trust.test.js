// Teach loses no work, and shows no reply as current that is not.
import assert from "node:assert/strict";
import { it } from "node:test";
import { becomes, inBoth, suite, textOf } from "./browser.js";
import { answering, blank, box, choose, give, isAt, openPaper, PAPER, press } from "./teach.js";
import { question, quiz, REFUSED, savedFile, step } from "./teach.js";

const ROSTER = ["s001", "s002"];
const QUIZ = quiz(ROSTER.map((id) => [id, "see my photo", "see my photo"]));
const UNREACHED = { refusals: ["net::ERR_FAILED"] };

/** Types into a box, and reloads before the page can do anything more. */
async function typeAndReload(page, control, text) {
  const reloaded = page.waitForEvent("load");
  await control.evaluate((element, text) => {
    element.value = text;
    element.dispatchEvent(new InputEvent("input", { bubbles: true, inputType: "insertFromPaste" }));
    location.reload();
  }, text);
  await reloaded;
}

suite("Teach: keeping work", [], (open, site) => {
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

  inBoth("keeps what is typed at each step through an instant reload and another view", () =>
    open(
      "#teach",
      async (page) => {
        async function survives(label, text, read = () => box(page, label).inputValue()) {
          await typeAndReload(page, box(page, label), text);
          await becomes(read, text);
          await page.getByRole("link", { name: "scene" }).click();
          await page.getByRole("link", { name: "teach" }).click();
          await becomes(read, text);
        }
        const varied = { ...PAPER.questions[1], vary: { a: [1, 2] } };
        await openPaper(page, { ...PAPER, questions: [PAPER.questions[0], varied] });
        await survives("Title", "Mended");
        await press(page, "Edit question 2");
        await survives(
          "Name",
          "k",
          async () => Object.keys((await savedFile(page)).questions[1].vary)[0],
        );
        await step(page, "set");
        await survives("Students' ids", ROSTER.join("\n"));
        await step(page, "mark");
        await page.getByText("Or paste hand-ins").click();
        await survives("Hand-ins", "rasterd1-and so on");
        await choose(page, "#export-file", QUIZ);
        await page.getByRole("link", { name: "Review them" }).click();
        await isAt(page, "s001, question 1");
        await survives("Comment for the student", "Half of");
        await survives(/^Mark, of/, "0.5");
        await becomes(textOf(page, ".queue p"), "4 to review");
        await press(page, "Give this mark");
        await press(page, "Previous");
        await press(page, "Remove my mark");
        assert.equal(await box(page, "Comment for the student").inputValue(), "");
        await step(page, "results");
        await survives("The grade's name", "Quiz 3");
      },
      REFUSED,
    ),
  );

  it("says so when a link names a paper or a step that is not here", () =>
    open("#teach?paper=gone", async (page) => {
      await page.getByText("this browser does not hold").waitFor();
      await openPaper(page, PAPER);
      await page.goto(`${site.url}#teach?step=reveiw`);
      await becomes(textOf(page, "#link-notice"), /reveiw/);
    }));
});

suite("Teach: a network that fails", [], (open) => {
  it("dims a question's version while a request hangs", () =>
    open("#teach", async (page) => {
      await openPaper(page, PAPER);
      await press(page, "Edit question 2");
      const second = question(page, 2);
      await second.locator(".model").waitFor();
      let release;
      const released = new Promise((resolve) => (release = resolve));
      await page.route("**/v1/papers", (route) => released.then(() => route.continue()));
      await box(page, "To").fill("2, 2");
      await second.getByText("Waiting for the daemon").waitFor();
      await second.locator("[data-standing=busy] .model").waitFor();
      release();
      await becomes(textOf(second, ".model dd"), "(0, 0) (1, 1) (2, 2)");
      await becomes(() => page.locator("[data-standing]").count(), 0);
    }));

  inBoth("offers to try again at each step, and then clears the error", () =>
    open(
      "#scene",
      async (page) => {
        async function recovers(part, act, result) {
          await page.route("**/v1/**", (route) => route.abort());
          await act();
          const again = page.locator(part).getByRole("button", { name: "Try again" }).first();
          await again.waitFor();
          await page.unrouteAll({ behavior: "wait" });
          await again.click();
          await page.locator(result).first().waitFor();
          await becomes(() => page.locator(".error:not(:empty), [data-standing]").count(), 0);
        }
        await page.locator("main.scene").waitFor();
        const enter = () => page.getByRole("link", { name: "teach" }).click();
        await recovers(".start", enter, "text=questions, which");
        await recovers(".question", () => openPaper(page, PAPER), ".model");
        await recovers(".link", () => step(page, "set"), '[data-code="open"]');
        const list = () => choose(page, "#roster-file", ROSTER.join("\n"));
        await recovers(".roster", list, "text=2 students");
        await recovers(".print", () => press(page, "Print the papers"), "iframe");
        await step(page, "mark");
        await recovers(".marking", () => choose(page, "#export-file", QUIZ), ".class-marks");
        await recovers(".case", () => step(page, "review"), ".panes .key");
        await give(page, "s001, question 1", "1");
        await step(page, "results");
        await recovers(".hand-back", () => press(page, "Print or save…"), "iframe");
      },
      UNREACHED,
    ),
  );
});
