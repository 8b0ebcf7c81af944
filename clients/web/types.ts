// Types that several modules share. Only tsc reads this file.
import type { Raster } from "../js/index.js";
import type { Catalogue, Profile, Schemas } from "../js/shapes.js";

export interface App {
  client: Raster;
  catalogue: Catalogue;
  profiles: Profile[];
  /** What problems can be set. Like the two above, it is empty if it needs a key. */
  offered: Schemas["Generators"];
  /** The view's state. After changing it, call `save`. */
  params: URLSearchParams;
  /** Aborted when the view is left. */
  signal: AbortSignal;
  save(): void;
  /** Adds a line to the notice above the view, which lasts until the view is opened afresh. */
  tell(line: string): void;
  /** Opens the view afresh, as a new entry in the history. */
  go(params: URLSearchParams): void;
}

/** As much of an operation as its menus need. */
export type OpChoice = Omit<App["offered"]["generators"][number]["ops"][number], "difficulties">;

export type Point = [x: number, y: number];

/** New values, by the name of their field. */
export type Changes = Record<string, unknown>;

/** Something to drag. Each function gives its field's new value, in multiples of `grain`. */
export interface Handle {
  at: Point;
  label: string;
  moveTo(point: Point, grain: number): unknown;
  nudge(by: Point, grain: number): unknown;
  insert?(grain: number): unknown;
  remove?(): unknown;
}

/** A pan and zoom, as a figure's options. */
export interface Frame {
  center: Point;
  zoom: number;
}

/** A ring, or a cell's outline, over a figure. */
export interface Mark {
  at: Point;
  /** Its classes. */
  kind: string;
  cell?: boolean;
}

/** Where one part of a sheet is written. Even a lone value is a table, of one cell. */
export interface Blank {
  part: Schemas["Sheet"]["parts"][number];
  /** What its cells' names start with. */
  name: string;
  columns: { key: string; label: string; type: string; names?: boolean }[];
  /** What a row becomes in the answer. */
  row: "value" | "tuple" | "record";
  /** One row, a list of rows, or a list of such lists, as polygons are. */
  depth: 0 | 1 | 2;
  /** The number of rows, unless they grow as they are written in. */
  length?: number;
  /** The label of a printed column that counts the rows from 0. */
  counter?: string;
}
