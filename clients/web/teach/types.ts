// Types that the Teach view's modules share. Only tsc reads this file.
import type { Child } from "../../js/dom.js";
import type { Schemas } from "../../js/shapes.js";
import type { App } from "../types.js";
import type { KeptMarking } from "./marking/types.js";
import type { Work } from "./store.js";

/** Part of a paper's file. It may have been written by hand, and be wrong in any way. */
export type Draft = Record<string, any>;
export type Paper = Draft & { questions: Draft[] };

/** What the browser holds for one paper. Each member is saved by itself. */
export interface Kept extends KeptMarking {
  paper: Paper;
  /** The students' ids. */
  roster?: string[];
  /** The ids of questions and parts that have been removed. */
  retired?: string[];
  /** The paper as it last went out to students. */
  set?: { paper: Paper; fingerprint: string; time: number };
  /** When it was last on show, and at which step. */
  seen?: { time: number; step: string };
  /** What is typed in a box and not yet taken from it. */
  [draft: `draft ${string}`]: string | undefined;
}

/** Gives the cards of one step. It is called afresh on each visit. */
export type Step = (app: App, work: Work) => Child[];

/** One student's version of a question or a part. */
export type Version = Schemas["PapersReply"]["papers"][number]["questions"][number];

/** What the Paper step lends to each question's card. */
export interface Editor {
  app: App;
  work: Work;
  paper: Paper;
  save(): void;
  offerUndo(message: string, restore: () => void): void;
  /** Disables the controls that would alter the numbers of a paper that has been set. */
  lock(element: Element): void;
  versionOf(question: Draft, signal: AbortSignal): Promise<Schemas["PapersReply"]>;
}
