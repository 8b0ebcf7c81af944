// Every view in its main states passes axe-core and fits the screen: light and dark, wide and narrow.
import { it } from "node:test";
import { classLink } from "../../clients/web/paper/link.js";
import { assertAccessible, assertFitsScreen, becomes, PHONE, suite, WIDE } from "./browser.js";
import { keyFlags } from "./daemon.js";
import { box, choose, give, openPaper, PAPER, press, quiz, step } from "./teach.js";

/** Once `ready` is on show. */
async function audit(page, ready) {
  await page.locator(ready).first().waitFor();
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    await becomes(() => page.locator("[aria-busy]").count(), 0);
    await assertAccessible(page);
    await assertFitsScreen(page);
  }
}

const ERROR = ".error:not(:empty)";
const LINKS = {
  "explore?op=fill-polygon&figure.step=2": ".handle",
  "explore?op=transform": "table",
  "explore?op=light": "main svg",
  "explore?op=cirle&radius=-1": "[aria-invalid]",
  "compare?op=line&from=0,0&to=4,2": "mark",
  "compare?op=circle&radius=-1": "[aria-invalid]",
  "practise?generator=2&op=clip-line&seed=1": ".answer input",
  "practise?rows.0.p=3&rows.0.x=15&rows.0.y=5&checked=true": "td[data-status=wrong]",
  "practise?rows.0.p=far&checked=true": "td[data-status=unreadable]",
  "scene?scene={": ERROR,
  scene: ".picture",
  "paper?p=cut": ERROR,
};

async function studentsPage(page) {
  await audit(page, "text=Your student id");
  await box(page, "Your student id").fill("s001");
  await press(page, "Show my questions");
  await page.locator("td > input").first().fill("1o");
  await press(page, "Copy the hand-in");
  await audit(page, "#hand-in");
}

async function teach(page) {
  await audit(page, "text=questions, which");
  const parts = PAPER.questions.map((each, i) => ({ ...each, id: "ab"[i] }));
  const third = { id: "3", vary: { a: { from: 1, to: 4 }, b: [2, 3] }, parts };
  await openPaper(page, { ...PAPER, questions: [...PAPER.questions, third] });
  await press(page, "Edit question 3");
  await page.getByText("Marking options").click();
  await audit(page, ".open .model");
  await box(page, "To").first().fill("0");
  await audit(page, "[aria-invalid]");
  await press(page, "Remove question 3");

  await step(page, "set");
  await box(page, "Students' ids").fill("s001\ns002\ns003\ns001");
  await press(page, "Copy the link for the class");
  await page.locator("#class-link").waitFor();
  await press(page, "Print the papers");
  await audit(page, "iframe");

  await step(page, "mark");
  await choose(page, "#export-file", "Own,Partner\n1,2");
  await audit(page, ERROR);
  const attempts = ["s001", "s002", "s009"].map((id) => [id, "see my photo", "(0,0) (1,0) (2,1)"]);
  await choose(page, "#export-file", quiz(attempts));
  await audit(page, ".class-marks");
  await step(page, "review");
  await give(page, "s001, question 1", "0");
  await give(page, "s002, question 1", "many");
  await audit(page, ".panes");
  await step(page, "results");
  await audit(page, ".upload");
}

for (const [width, screen] of Object.entries({ wide: WIDE, narrow: PHONE })) {
  const options = { ...screen, refusals: [400, 401, 422] };

  suite(`On a ${width} screen`, [], (open) => {
    for (const [link, ready] of Object.entries(LINKS)) {
      it(`#${link} is accessible`, () => open(`#${link}`, (page) => audit(page, ready), options));
    }
    it("so is the student's page", async () =>
      open(await classLink(PAPER, ""), studentsPage, options));
    it("so is each of Teach's steps", () => open("#teach", teach, options));
  });

  suite(`A locked daemon on a ${width} screen`, keyFlags(), (open) => {
    async function refused(page) {
      await page.locator("#key").fill("wrong");
      await press(page, "Use this key");
      await audit(page, `dialog ${ERROR}`);
      await press(page, "Cancel");
      await audit(page, ".failure");
    }
    it("asks accessibly for its key", () => open("", refused, options));
  });
}
