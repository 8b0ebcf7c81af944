// Marking, review and results, as an instructor would: only through the page.
import assert from "node:assert/strict";
import { it } from "node:test";
import { makeHandIn, Raster } from "../../clients/js/index.js";
import { isWaiting, settle } from "../../clients/web/teach/marking/settle.js";
import { becomes, downloaded, inBoth, suite, textOf, visit } from "./browser.js";
import { KEY, keyFlags } from "./daemon.js";
import { typeAnswer } from "./fill.js";
import { choose, csv, give, isAt, press, quiz, REFUSED, startMarking, step } from "./teach.js";
import { useKey, worksheet } from "./teach.js";

const HOSTILE = `<img src=x onerror=alert(1)> & "$5" </article>`;
const line = (from, to) => ({ op: "line", from, to, ask: [{ for: "pixels" }] });
const PAPER = {
  title: "Test 1",
  assignment: "first",
  questions: [
    {
      id: "1",
      marks: 4,
      figure: "given",
      statement: "Draw the gentle line.",
      problem: line([0, 0], [3, 1]),
    },
    { id: "2", marks: 6, statement: "Draw the diagonal.", problem: line([0, 0], [2, 2]) },
  ],
};
const [ONE, TWO] = ["(0,0) (1,0) (2,1) (3,1)", "(0,0) (1,1) (2,2)"];
const ROSTER = ["s001", "s002", "s003", "s004"];
// The second has a photo, the third a line that is not read and a blank, and the fourth is absent.
const ATTEMPTS = [
  ["s001", ONE, TWO],
  ["s002", "see my photo", TWO],
  ["s003", "(0,0) (1,0)\n2 over 1 up, 3 over 1 up", ""],
];
const QUIZ = quiz(ATTEMPTS);

const saved = (page, name) => downloaded(page.getByRole("button", { name, exact: true }));
const marksOf = (page, id) => () =>
  page.locator(".scroller tr", { hasText: id }).locator(".mark").allInnerTexts();
const strip = (page) => () => page.locator(".strip .mark").allInnerTexts();
const lines = (text) => text.trimEnd().split("\r\n");
const cells = (text, count) => lines(text).map((row) => row.split(",", count).join());

async function startReview(page, text = QUIZ) {
  await startMarking(page, PAPER, ROSTER, text);
  await page.getByRole("link", { name: "Review them" }).click();
}

suite("marking in the Teach view", [], (open, site) => {
  const client = () => new Raster({ url: site.url });
  const handIn = async (id, answers) => {
    const { fingerprint } = await client().papers({ paper: PAPER, students: [id] });
    return makeHandIn({ paper: fingerprint, id, answers });
  };

  it("shows the columns, who is absent or unknown, and no mark apart from 0", () =>
    open("#teach", async (page) => {
      await startMarking(page, PAPER, ROSTER, quiz([...ATTEMPTS, ["s009", "", TWO]]));
      await becomes(textOf(page, ".reading strong"), "A Moodle quiz's responses");
      await becomes(textOf(page, "#column-1 :checked"), "Response 2 (found)");
      await becomes(marksOf(page, "s001"), ["4", "6", "10"]);
      await becomes(marksOf(page, "s002"), ["?", "6", "6?"]);
      await becomes(marksOf(page, "s004"), ["–", "–", "–"]);
      await becomes(marksOf(page, "s009"), ["0", "6", "6"]);
      await becomes(textOf(page, ".roll"), /Absent:\s+s004\s+Not on the roster:\s+s009/);
      await press(page, "Add to the roster");
      await becomes(
        textOf(page, ".figures"),
        /4 handed in\s+1 absent\s+0 not on the roster\s+2 to/,
      );
      await press(page, "Absent");
      await becomes(textOf(page, ".scroller tbody th"), "s004");
      await step(page, "set");
      assert.equal(await page.locator("#roster").inputValue(), [...ROSTER, "s009"].join("\n"));
    }));

  it("changes the attempt that counts, and a question's column", () =>
    open("#teach", async (page) => {
      await startMarking(page, PAPER, ROSTER, quiz([ATTEMPTS[0], ["s001", TWO, ""]]));
      await becomes(async () => (await marksOf(page, "s001")())[1], "0?");
      await page.getByLabel("Question 2").selectOption("Response 1");
      await becomes(async () => (await marksOf(page, "s001")())[1], "6");
      await page.getByLabel("Question 2").selectOption("");
      await page.getByLabel("Attempt that counts").selectOption("first");
      await becomes(marksOf(page, "s001"), ["4", "6", "10"]);
      await becomes(textOf(page, "td.notes"), /Attempt 1 of 2/);
    }));

  it("offers the columns of a refused file, and holds back marks for the wrong problems", async () => {
    const vary = { x: { from: 0, to: 500 } };
    const question = { id: "1", vary, problem: line(["{{x}}", 0], ["{{x + 2}}", 2]) };
    const paper = { ...PAPER, questions: [question] };
    const ids = Array.from({ length: 20 }, (_, i) => `s${100 + i}`);
    const { papers } = await client().papers({ paper, students: ids });
    const rows = papers.map(({ id, questions: [{ problem }] }, i) => {
      const pixels = [0, 1, 2].map((k) => `(${problem.from[0] + k}, ${k})`);
      return [id, ids.at(i - 1), pixels.join(" ")];
    });
    const use = async (page) => {
      await startMarking(
        page,
        paper,
        ids,
        csv([["Test 1, as sat"], ["Own", "Partner", "Q1"], ...rows]),
      );
      await becomes(
        textOf(page, ".marking > .standing .error"),
        /"Own" or "Partner".*Choose the column below/,
      );
      await page.locator("#column-id").selectOption("Partner");
      await becomes(textOf(page, ".alarm"), /probably wrong/);
      await step(page, "results");
      await press(page, "Download the file to upload");
      await becomes(textOf(page, ".upload .errand"), /tick the box/);
      await page.getByLabel("I have checked").check();
      assert.equal(lines(await saved(page, "Download the file to upload")).length, 21);
      await step(page, "mark");
      await page.locator("#column-id").selectOption("Own");
      await becomes(marksOf(page, "s119"), ["1", "1"]);
      assert.equal(await page.locator(".alarm").count(), 0);
    };
    await open("#teach", use, REFUSED);
  });

  it("reviews by keyboard without marking the class again, and undoes", () =>
    open("#teach", async (page) => {
      let markings = 0;
      page.on("request", (request) => (markings += /"export":/.test(request.postData())));
      await startReview(page);
      await becomes(textOf(page, ".answered"), /^Draw the gentle line/);
      await becomes(textOf(page, ".panes .key"), /\(0, 0\) \(1, 0\) \(2, 1\) \(3, 1\)/);
      await page.getByText("The question's figure").click();
      await page.locator(".answered img").waitFor();
      await page.locator("#earned").focus();
      for (const text of ["", "4.5", "-1", "two"]) {
        await give(page, "s002, question 1", text);
        await becomes(textOf(page, "#earned-error"), "Type a mark from 0 to 4.");
      }
      await give(page, "s002, question 1", "2,5", "From the photo.");
      await becomes(textOf(page, ".typed .unread"), /^2 over 1 up/);
      await becomes(textOf(page, ".panes .read"), /\(0, 0\) \(1, 0\)$/);
      await page.keyboard.press("Alt+ArrowUp");
      await becomes(strip(page), ["2.5", "6", "8.5"]);
      await page.keyboard.press("Alt+ArrowDown");
      await give(page, "s003, question 1", "");
      await isAt(page, "Nothing is left");
      await page.keyboard.press("Alt+z");
      await isAt(page, "s003, question 1");
      await becomes(textOf(page, ".queue p"), "1 to review, 1 settled");
      await step(page, "mark");
      await becomes(marksOf(page, "s002"), ["2.5", "6", "8.5"]);
      assert.equal(markings, 1);
    }));

  it("keeps a review over a reload and a second export, but for an answer that has changed", () =>
    open("#teach", async (page) => {
      await startReview(page);
      await give(page, "s002, question 1", "3", "From the photo.");
      await give(page, "s003, question 1", "1", "Half of it.");
      await isAt(page, "Nothing is left");
      await page.reload();
      await becomes(textOf(page, ".queue p"), "Nothing to review, 2 settled");
      await step(page, "mark");
      const later = [...ATTEMPTS.slice(0, 2), ["s003", ONE, ""], ["s004", ONE, TWO]];
      await choose(page, "#export-file", quiz(later));
      await becomes(marksOf(page, "s003"), ["4?", "0", "4?"]);
      await becomes(marksOf(page, "s002"), ["3", "6", "9"]);
      await step(page, "review");
      await becomes(textOf(page, ".case .notice"), /changed.*Earlier you gave 1, “Half of it.”/s);
      await press(page, "Accept 4");
      await step(page, "results");
      const file = await saved(page, "Download the file to upload");
      assert.deepEqual(cells(file, 2).slice(1), ["s001,10", "s002,9", "s003,4", "s004,10"]);
    }));

  it("opens any mark, and gives an absent student marks", () =>
    open("#teach", async (page) => {
      await startMarking(page, PAPER, ROSTER, quiz([ATTEMPTS[0]]));
      await page.locator("tr", { hasText: "s004" }).locator(".mark").first().click();
      await give(page, "s004, question 1", "0");
      await becomes(strip(page), ["0", "–", "0?"]);
      await give(page, "s004, question 2", "5");
      await becomes(strip(page), ["0", "5", "5"]);
      await step(page, "results");
      await becomes(textOf(page, ".left-out"), /^2 grades.*2 absent:\s+s002\s+s003$/s);
      await page.locator("#importer").selectOption("canvas");
      await page.locator("#item").fill("Quiz 3");
      await page.locator("#points").fill("2,5");
      assert.deepEqual(lines(await saved(page, "Download the file to upload")), [
        "Student,ID,SIS User ID,SIS Login ID,Section,Quiz 3",
        "Points Possible,,,,,2.5",
        "s001,,s001,s001,,2.5",
        "s004,,s004,s004,,1.25",
      ]);
    }));

  it("saves overrides that the daemon takes, and opens them elsewhere beside those made there", async () => {
    let file;
    await open("#teach", async (page) => {
      await startReview(page);
      await give(page, "s002, question 1", "3", HOSTILE);
      await give(page, "s003, question 1", "1");
      file = await saved(page, "Save them to a file");
    });
    const overrides = JSON.parse(file);
    const request = { paper: PAPER, students: ROSTER, export: QUIZ, overrides };
    const { results } = await client().gradePapers(request);
    assert.deepEqual(
      results.map(({ total }) => total),
      [10, 9, 1, null],
    );
    await open("#teach", async (page) => {
      await startReview(page);
      await give(page, "s002, question 1", "2");
      for (const [text, fault] of [
        [file.slice(0, -9), /not a whole file/],
        ['[{"id": "a", "mark": 1}]', /Entry 1.*“mark”/],
      ]) {
        await choose(page, "#overrides-file", text);
        await becomes(textOf(page, ".keeping .error"), fault);
      }
      const stray = { id: "s777", question: 1, earned: "1/2" };
      await choose(page, "#overrides-file", JSON.stringify([...overrides, stray]));
      await becomes(
        textOf(page, ".opened"),
        /Added 2 marks.*s002, question 1: here 2; in the file 3, “<img/s,
      );
      await becomes(textOf(page, ".queue .sign"), "✓ 2\n✓ 1");
      await becomes(textOf(page, ".queue .warnings"), /s777, question 1, is kept but not used/);
      await press(page, "Use the file's");
      await becomes(textOf(page, ".queue .sign"), "✓ 3\n✓ 1");
    });
  });

  it("reviews a damaged hand-in, and another's, as whole papers", async () => {
    const own = await handIn("s001", { 1: ONE, 2: TWO });
    const text = worksheet([
      ["s001", own],
      ["s002", own.slice(0, 60)],
      ["s003", own],
      ["s004", ""],
    ]);
    await open("#teach", async (page) => {
      await startMarking(page, PAPER, ROSTER, text);
      await becomes(textOf(page, "td.notes"), /lost an end.*\n.*another student's/);
      await step(page, "review");
      await becomes(textOf(page, ".queue p"), "2 to review");
      await becomes(textOf(page, ".typed"), own.slice(0, 60));
      await give(page, "s002, whole paper", "7");
      await becomes(textOf(page, ".case .notice"), /"s001", which is another student's/);
      await step(page, "results");
      await becomes(textOf(page, ".left-out"), /1 still to review:\s+s003\s+1 absent:\s+s004/);
      const file = await saved(page, "Download the file to upload");
      assert.deepEqual(cells(file, 2), [
        "Identifier,Grade",
        "Participant 1,100",
        "Participant 2,70",
      ]);
    });
  });

  it("shows a point with an empty cell as one point", async () => {
    const pixels = [
      ["(0,0)", null],
      [1, null],
    ];
    const text = worksheet([["s001", await handIn("s001", { 1: { pixels } })]]);
    await open("#teach", async (page) => {
      await startReview(page, text);
      await becomes(textOf(page, ".written dd"), "((0,0), –) (1, –)");
    });
  });

  it("leaves out a grade that the worksheet has no row for only after a tick", async () => {
    const text = worksheet([["s001", await handIn("s001", { 1: ONE })]]);
    const use = async (page) => {
      await startMarking(page, PAPER, ROSTER, text);
      for (const name of ["s002", "s004"]) {
        await step(page, "mark");
        await page.locator(".roll").getByRole("link", { name }).click();
        await give(page, `${name}, whole paper`, "7");
      }
      await step(page, "results");
      await press(page, "Download the file to upload");
      await becomes(textOf(page, ".upload .errand"), /could not match.*"s002", "s004"/);
      await page.getByLabel("Leave them out").check();
      const file = await saved(page, "Download the file to upload");
      assert.deepEqual(cells(file, 2), ["Identifier,Grade", "Participant 1,40"]);
      await becomes(textOf(page, ".upload .errand"), /1 grade. .* could not match 2 more/);
    };
    await open("#teach", use, REFUSED);
  });

  it("marks pasted hand-ins, and names one that is cut short", async () => {
    const [first, second] = [await handIn("s001", { 2: TWO }), await handIn("s002", { 1: ONE })];
    await open("#teach", async (page) => {
      await startMarking(page, PAPER, ROSTER);
      await page.getByText("Or paste hand-ins").click();
      await page.locator("#hand-ins").fill(`Here is mine: ${first}\n\n${second.slice(0, 50)}`);
      await press(page, "Mark these");
      await becomes(marksOf(page, "s001"), ["0", "6", "6"]);
      await becomes(marksOf(page, "submission 2"), ["?", "?", "?"]);
    });
  });

  it("shows what was hard, and hands back one student's paper with its text as text", () =>
    open("#teach", async (page) => {
      const rows = [
        ["s001", ONE, TWO],
        ["s002", HOSTILE, TWO],
        ["s003", "(0,0) (1,0)", ""],
        [HOSTILE, ONE, ""],
      ];
      await startReview(page, csv([["id", "Q1", "Q2"], ...rows]));
      await becomes(textOf(page, ".typed"), /^<img src=x/);
      await give(page, "s002, question 1", "2", HOSTILE);
      await step(page, "results");
      await becomes(textOf(page, ".by-question tbody tr:last-child"), /^2\s+3 of 6\s+50%\s+4$/);
      await becomes(textOf(page, ".spread p"), /median 6, lowest .*, highest 10/);
      await page.locator(".by-mistake summary").click();
      await becomes(textOf(page, ".by-mistake > ul"), /^Stopped early\s*1 answer.*s003 \(1\)$/s);
      await becomes(textOf(page, ".left-out"), /not on the roster:\s+<img src=x/);
      assert.match(await saved(page, "Gradebook for Excel"), /^\ufeffid,.*\ns002,,2,6,8,10,/s);
      const printed = page.frameLocator("iframe");
      await press(page, "Print or save…");
      await becomes(() => printed.locator("article").count(), 5);
      await page.locator("#whose").selectOption("s002");
      await press(page, "Print or save…");
      await becomes(() => printed.locator("article").count(), 1);
      await becomes(textOf(printed, "article"), /Student: s002.*8 (out )?of 10.*<img src=x/s);
      assert.doesNotMatch(await saved(page, "Save as a web page"), /s001|s003|<img/);
    }));

  it("settles every mixture of overrides as the daemon does", async () => {
    const [own, other] = [await handIn("x", { 1: ONE }), await handIn("y", { 1: ONE })];
    const kinds = [
      { 1: ONE, 2: TWO },
      { 1: "see my photo" },
      { 1: ATTEMPTS[2][1] },
      own.slice(0, 40),
      other,
      null,
    ];
    const choices = [undefined, {}, { earned: 0.1 }, { earned: 2, digest: "00000000" }];
    const [students, submissions, overrides] = [[], [], []];
    for (let i = 0; i < kinds.length * 4 ** 3; i++) {
      const [id, answers] = [`s${i}`, kinds[i >> 6]];
      students.push(id);
      if (answers) submissions.push({ id, answers });
      for (const [k, question] of ["1", "2", undefined].entries()) {
        const choice = choices[(i >> (2 * k)) & 3];
        if (choice) overrides.push({ id: `S ${i}`, question, ...choice });
      }
    }
    const request = { paper: PAPER, students, submissions };
    const here = settle((await client().gradePapers(request)).results, overrides);
    const { results } = await client().gradePapers({ ...request, overrides });
    const said = (questions) => questions.map(({ earned, review }) => [earned, review]);
    assert.deepEqual(
      here.map((student) => [student.total.earned, isWaiting(student), said(student.questions)]),
      results.map(({ total, review, questions }) => [total, review, said(questions)]),
    );
  });
});

for (const groups of ["ops", "ops,problems,grade"]) {
  suite(`marking where only ${groups} is public`, [...keyFlags(), "--public", groups], (open) => {
    it("asks for the key, and shows no marks until it has one", () =>
      open(
        "#teach",
        async (page) => {
          await startMarking(page, PAPER, ROSTER, QUIZ);
          await becomes(textOf(page, ".marking > .standing .error"), /needs its key/);
          assert.equal(await page.locator(".mark").count(), 0);
          await useKey(page);
          await becomes(marksOf(page, "s001"), ["4", "6", "10"]);
        },
        { refusals: [401] },
      ));
  });
}

suite("a whole test", [...keyFlags(), "--public", "problems"], (open, site) => {
  /** With no key, in a browser of their own. `write` fills in one question. */
  async function sit(link, id, write) {
    let text;
    await visit(site.browser, link, async (page) => {
      await page.getByLabel("Your student id").fill(id);
      await press(page, "Show my questions");
      await page.locator("#hand-in").waitFor();
      await write(page);
      await press(page, "Copy the hand-in");
      await becomes(textOf(page, ".hand-in [role=status]"), /Copied|Selected/);
      text = await page.locator("#hand-in").inputValue();
    });
    return text;
  }

  async function use(page) {
    await useKey(page);
    await page.getByRole("button", { name: /^MSBTE/ }).click();
    await step(page, "set");
    await page.locator("#roster").fill("s001\ns002\ns003");
    const paper = JSON.parse(await saved(page, "Save the file"));
    await press(page, "Copy the link for the class");
    await page.locator("#class-link").waitFor();
    const link = await page.locator("#class-link").inputValue();

    const instructor = new Raster({ url: site.url, key: KEY });
    const key = await instructor.papers({ paper, students: ["s001", "s002"], key: true });
    const answering = (questions) => async (form) => {
      for (const { id, sheet, answer } of questions) {
        const holder = form.getByRole("region", { name: `Question ${id}`, exact: true });
        await holder.evaluate(
          new Function("holder", "given", `(${typeAnswer})(holder, ...given)`),
          [sheet, answer],
        );
      }
    };
    const [first, second] = key.papers.map(({ questions }) => questions);
    const rows = [
      ["s001", await sit(link, "S001", answering(first))],
      [
        "s002",
        await sit(link, "s002", async (form) => {
          await answering(second.slice(1))(form);
          await form.getByRole("cell").getByRole("textbox").first().fill("see my photo");
        }),
      ],
      ["s003", ""],
    ];

    await step(page, "mark");
    await choose(page, "#export-file", worksheet(rows));
    await page.getByRole("link", { name: "Review them" }).click();
    await give(page, "s002, question 1", "0", "No photo came.");
    await page.getByRole("link", { name: "See the results" }).click();
    const file = await saved(page, "Download the file to upload");
    const points = Number((100 * (1 - second[0].marks / key.out_of)).toFixed(2));
    assert.deepEqual(cells(file, 2), [
      "Identifier,Grade",
      "Participant 1,100",
      `Participant 2,${points}`,
    ]);
    assert.match(lines(file)[2], /No photo came/);
  }
  inBoth("goes from a ready paper to the file that Moodle imports", () =>
    open("#teach", use, { refusals: [401] }),
  );
});
