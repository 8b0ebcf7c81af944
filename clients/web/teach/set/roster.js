// The class: pasted, or taken from one column of a file.
import { fill, html } from "../../../js/dom.js";
import { card, labelled, menu, option, VERBATIM } from "../../parts/controls.js";
import { filePicker } from "../../parts/files.js";
import { complain } from "../../parts/problem.js";
import { redraw, tickBox } from "../../parts/value-form.js";
import { warningList, warningsOf } from "../../parts/warnings.js";
import { Standing } from "../../standing.js";
import { wordsFor } from "../faults.js";
import { hasTitles, idsIn, tableIn, withoutRepeats } from "./class-list.js";

/** @import { App } from "../../types.js" */
/** @import { Work } from "../store.js" */

const HELP = "One to a line. Use the ids that students will type, and that your LMS exports.";
const MOST_NAMED = 5;

/** @param {string[]} ids */
const some = (ids) =>
  ids.slice(0, MOST_NAMED).join(", ") +
  (ids.length > MOST_NAMED ? ` and ${ids.length - MOST_NAMED} more` : "");

/** @param {string[]} ids @param {string[]} repeats @param {number} blanks */
function doubtsAbout(ids, repeats, blanks) {
  const rounded = ids.filter((id) => /^\d([.,]\d+)?E\+\d+$/i.test(id));
  const joined = ids.filter((id) => /\d\S*\s+\S*\d/.test(id));
  return warningsOf({
    repeats: repeats[0] && `Listed more than once, and counted once: ${some(repeats)}.`,
    blanks: blanks && `${blanks} ${blanks === 1 ? "row has" : "rows have"} nothing in that column.`,
    rounded: rounded[0] && `A spreadsheet has cut these short: ${some(rounded)}.`,
    joined: joined[0] && `Each of these is taken as one id: ${some(joined)}.`,
  });
}

/** @param {App} app @param {Work} work @param {() => void} onChange */
export function rosterCard(app, work, onChange) {
  const [columns, doubts] = [html("div", { class: "rows" }), html("div")];
  const count = html("strong", { role: "status" });
  const box = html("textarea", { id: "roster", rows: 8, ...VERBATIM });

  /** @param {string[]} listed */
  function show(listed, blanks = 0) {
    const { ids, repeats } = withoutRepeats(listed);
    count.textContent = `${ids.length || "No"} ${ids.length === 1 ? "student" : "students"}`;
    fill(doubts, warningList(doubtsAbout(ids, repeats, blanks)));
    return ids;
  }

  /** @param {string[]} listed */
  function take(listed, blanks = 0) {
    work.keep({ roster: show(listed, blanks) });
    work.keepDraft("roster");
    onChange();
  }

  /** @param {string[]} ids */
  function put(ids, blanks = 0) {
    box.value = ids.join("\n");
    take(ids, blanks);
  }

  /** @param {string[][]} rows @param {boolean} titled @param {number} column −1 until one is chosen */
  function offerColumns(rows, titled, column) {
    const options = rows[0].map((title, i) => {
      const sample = rows.slice(Number(titled)).find((row) => row[i])?.[i] ?? "empty";
      const name = (titled && title.slice(0, 40)) || `Column ${i + 1}`;
      return option(String(i), `${name} (${sample.slice(0, 30)})`);
    });
    if (column < 0) options.unshift(option("-1", "Choose…"));
    const pick = (/** @type {string} */ next) => takeColumn(rows, titled, Number(next));
    const select = menu("column", options, String(column), pick);
    redraw(
      columns,
      labelled("Column of ids", select),
      tickBox("titled", ["The first row holds titles"], titled, (on) =>
        takeColumn(rows, on, column),
      ),
    );
    if (column < 0) complain(select, "Say which column holds the ids that students will type.");
  }

  /** @param {string[][]} rows @param {boolean} titled @param {number} column */
  function takeColumn(rows, titled, column) {
    offerColumns(rows, titled, column);
    if (column < 0) return;
    const body = rows.slice(Number(titled));
    const ids = body.map((row) => row[column]?.replace(/\s+/g, " ")).filter(Boolean);
    put(ids, body.length - ids.length);
  }

  /** A file's text or a paste, which is kept as a draft until its ids are known. */
  let list = "";
  const standing = new Standing(app.signal, count, doubts);
  const read = standing.watch(
    async (signal) => (list ? idsIn(app, list, signal) : undefined),
    (ids) => {
      if (!ids) return;
      const rows = tableIn(list);
      const top = rows.findIndex((row) => row.includes(ids[0]));
      if (!ids[0]) return takeColumn(rows, hasTitles(rows), rows[0].length > 1 ? -1 : 0);
      put(ids);
      const isTable = top > 0 || (top === 0 && rows.length > 1 && rows[0].length > 1);
      if (isTable) offerColumns(rows, top > 0, rows[top].indexOf(ids[0]));
    },
    wordsFor,
  );

  /** @param {string} text "" abandons the list before */
  function readList(text) {
    fill(columns);
    list = text;
    work.keepDraft("roster", text || undefined);
    read();
  }

  /** @param {string} text */
  function takeFile(text) {
    if (!tableIn(text).length) throw new Error("It holds no ids.");
    readList(text);
  }

  box.oninput = (event) => {
    const pasted = /^insertFrom/.test(/** @type {InputEvent} */ (event).inputType);
    readList(pasted && tableIn(box.value)[1] ? box.value : "");
    if (!list) take(box.value.split(/[\n\t,;]/).map((id) => id.trim()));
  };
  box.value = show(work.kept.roster ?? []).join("\n");
  readList(work.draft("roster") ?? "");
  return card(
    "roster",
    "Class",
    html("h2", {}, "Class"),
    labelled("Students' ids", box, HELP),
    filePicker("roster-file", "Choose a class list or an LMS's file", takeFile),
    standing.element,
    columns,
    count,
    doubts,
  );
}
