// The types that the client's methods use. Those of requests and replies come from openapi.ts.
import type { components, Operations } from "./openapi.js";
import type { IsWidened } from "./written.js";

export type Schemas = components["schemas"];
export type OpName = keyof Operations;
export type OpRequest<Op extends OpName = OpName> = {
  [Name in Op]: { op: Name } & Operations[Name]["request"];
}[Op];
export type OpReply<Op extends OpName = OpName> = Operations[Op]["reply"];
export type Trace = Schemas["Trace"];
export type FigureOptions = Schemas["Figure"];

type Result = OpReply["result"];
type KeysOf<Union> = Union extends unknown ? keyof Union : never;
type ValuesOf<Union, Key> = Union extends unknown ? Union[Key & keyof Union] : never;
type AnyResult = { [Key in KeysOf<Result>]?: ValuesOf<Result, Key> };

/**
 * The schema lets any result be null, but `pixels` is always a list. Where `op` has been widened to
 * a string, the result may be that of any operation.
 */
export type RunReply<Op extends OpName, Given> = OpReply<Op> &
  (true extends IsWidened<Given>
    ? { result: AnyResult & { pixels: number[][] } }
    : [Op] extends [PixelOp]
      ? { result: { pixels: number[][] } }
      : unknown);
type PixelOp = {
  [Op in OpName]: "pixels" extends keyof OpReply<Op>["result"] ? Op : never;
}[OpName];

/** What any item takes, and a group hands down. */
export type Style = Schemas["Style"];
/** A colour or a gradient. */
export type Paint = NonNullable<Style["fill"]>;
export type TransformStep = NonNullable<Style["transform"]>[number];
export type SceneOp = NonNullable<Schemas["Item"]["op"]>;
/** An item of any operation, or of one: `SceneItem<"circle">`. */
export type SceneItem<Op extends SceneOp = SceneOp> = Op extends "group"
  ? SceneGroup
  : { op: Op } & Extract<Schemas["Item"], { op?: Op }>;
export interface SceneGroup extends Style {
  op?: "group";
  items: SceneItem[];
}
export interface Scene extends Omit<Schemas["Scene"], "items"> {
  items: SceneItem[];
}

export type Paper = Schemas["PapersRequest"]["paper"];
export interface HandIn {
  /** The `fingerprint` that came with the student's version. */
  paper: string;
  id: string;
  /** By question id. */
  answers: Record<string, unknown>;
}

/** An operation known only at run time, such as a generated problem. */
export type Call = { op: string } & Record<string, unknown>;

export interface Reply {
  op: string;
  algorithm: string;
  conventions: Record<string, unknown>;
  result: Record<string, unknown>;
  trace?: Trace;
  /** With `describe`: what the figure shows, for an `alt`. */
  description?: string;
}

export interface Settings {
  /** The daemon's address, with its prefix if it has one. */
  url?: string | URL;
  /** For a daemon started with --keys. */
  key?: string;
  /** Milliseconds for each attempt, reading the reply included. */
  timeout?: number;
  /** Further attempts after a busy daemon or a failed connection. */
  retries?: number;
  /** Milliseconds. A longer Retry-After is not waited for: its error is thrown. */
  maxWait?: number;
  fetch?: typeof fetch;
}

export interface CallOptions {
  signal?: AbortSignal;
}

/** A field, as the catalogue describes it. */
export interface Field {
  name: string;
  type: string;
  help: string;
  required: boolean;
  algorithms?: string[];
  choices?: string[];
  quirks?: string[];
  default?: unknown;
  /** Of a number, or of a list's length. */
  min?: number;
  max?: number;
  /** How a pointer on the figure changes it. */
  drag?: "place" | "radius" | "x-radius" | "y-radius" | "angle" | "cells" | "brush";
  /** Of each of its records. */
  fields?: Field[];
}

export interface Column {
  key: string;
  label: string;
  type: string;
  role: "work" | "aside" | "given";
  /** How it is set against another call's. */
  match: "value" | "name" | "x" | "y" | "directed" | "none" | "per-pixel";
  /** Columns that mean the same can be compared. */
  means: string;
  help: string;
}

export interface Algorithm {
  help: string;
  columns: Column[];
  conventions: Record<string, unknown>;
  example: Call;
}

export interface OpEntry {
  op: string;
  family: string;
  summary: string;
  scene_item: boolean;
  algorithms: string[];
  /** Those that make problems of it. */
  generators: { generator: number; algorithms: string[] }[];
  example: Call;
  /** Two calls worth comparing: an example, and what the second has otherwise. */
  contrast: { example: Call; change: Record<string, unknown> };
  fields: Field[];
  conventions: Field[];
  /** Those values of a trace's `setup` whose type cannot be told from their shape. */
  setup: Column[];
  result: Column[];
  by_algorithm: Record<string, Algorithm>;
}

export interface Catalogue {
  ops: OpEntry[];
  common_fields: Field[];
}

export interface Profile {
  name: string;
  title?: string;
  conventions: Record<string, Record<string, unknown>>;
}

declare global {
  interface HTMLElementTagNameMap {
    "raster-steps": import("./raster-steps.js").RasterSteps;
  }
}
