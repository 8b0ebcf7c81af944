// What the Teach view's tests do in the page, and small exports in the LMSs' layouts.
import { becomes, downloaded, textOf } from "./browser.js";
import { KEY } from "./daemon.js";

export const csv = (rows) =>
  rows.map((row) => `${row.map((cell) => `"${cell.replaceAll('"', '""')}"`)}\r\n`).join("");

const DATE = "5 October 2026  9:00 AM";

/** Moodle's responses to a quiz. Each attempt is an id, and then its answers. */
export function quiz(attempts) {
  const responses = attempts[0].slice(1).map((_, i) => `Response ${i + 1}`);
  const titles = ["Last name", "First name", "ID number", "Status", "Started", "Completed"];
  const rows = attempts.map(([id, ...answers]) => [
    ...[id, "Student", id, "Finished", DATE, DATE, "now", "Not yet graded"],
    ...answers.map((text) => text.replaceAll("\n", "   ") || "-"),
  ]);
  return `\ufeff${csv([[...titles, "Duration", "Grade/10.00", ...responses], ...rows])}`;
}

/** A Moodle assignment's grading worksheet, out of 100. Each row is an id and its online text. */
export function worksheet(rows) {
  const titles = ["Identifier", "Full name", "ID number", "Status", "Grade", "Maximum Grade"];
  const dates = ["Last modified (submission)", "Online text", "Last modified (grade)"];
  const lines = rows.map(([id, text], i) => [
    ...[`Participant ${i + 1}`, `Student ${id}`, id],
    ...[text ? "Submitted for grading" : "No submission", "", "100.00"],
    ...[text ? DATE : "-", text, "-", ""],
  ]);
  return `\ufeff${csv([[...titles, ...dates, "Feedback comments"], ...lines])}`;
}

export const press = (within, name) => within.getByRole("button", { name, exact: true }).click();

export async function step(page, name) {
  await page.locator(".steps").getByRole("link", { name }).click();
  await page.locator(`.step-${name}`).waitFor();
}

export const choose = (page, id, content) =>
  page
    .locator(id)
    .setInputFiles({ name: "file.txt", mimeType: "text/plain", buffer: Buffer.from(content) });

export async function openPaper(page, paper) {
  await choose(page, "#paper-file", JSON.stringify(paper));
  await page.locator(".step-paper").waitFor();
}

/** From the start of the Teach view to the step Mark, with the export dropped in if there is one. */
export async function startMarking(page, paper, roster, text) {
  await openPaper(page, paper);
  await step(page, "set");
  await page.locator("#roster").fill(roster.join("\n"));
  await step(page, "mark");
  if (text) await choose(page, "#export-file", text);
}

export const HOSTILE = `<img src=x onerror=alert(1)> & "$5" \\input{x} </textarea>`;
export const REFUSED = { refusals: [422] };
export const LINE = { op: "line", from: [0, 0], to: [4, 2] };
export const PAPER = {
  title: "Test 1",
  assignment: "first",
  questions: [
    { id: "1", generate: { op: "circle" } },
    { id: "2", statement: "Draw it.", problem: LINE, ask: [{ for: "pixels" }] },
  ],
};

export const box = (within, label) => within.getByLabel(label, { exact: true });
export const question = (page, id) =>
  page.getByRole("region", { name: `Question ${id}`, exact: true });
export const errorAt = (control) => () => control.locator("..").locator(".error").textContent();

export async function blank(page) {
  await page.getByRole("button", { name: "A blank paper" }).click();
}

export async function savedFile(page) {
  await step(page, "set");
  const text = await downloaded(page.getByRole("button", { name: "Save the file" }));
  await step(page, "paper");
  return JSON.parse(text);
}

export async function useKey(page) {
  await press(page, "Key");
  await page.locator("#key").fill(KEY);
  await press(page, "Use this key");
}

/** Answers the next question that the browser asks, and gives its words. */
export async function answering(page, how, act) {
  const asked = page.waitForEvent("dialog").then(async (dialog) => {
    await dialog[how]();
    return dialog.message();
  });
  return (await Promise.all([asked, act()]))[0];
}

export const isAt = (page, title) => becomes(textOf(page, ".case h2"), new RegExp(`^${title}`));

/** By keyboard, from the box that has the focus. */
export async function give(page, title, mark, comment) {
  await isAt(page, title);
  await page.keyboard.type(mark);
  if (comment) {
    await page.keyboard.press("Tab");
    await page.keyboard.insertText(comment);
  }
  await page.keyboard.press("Enter");
}
