import type * as Plot from "@observablehq/plot";
import type { BoundaryControl, Edit } from "./controls.js";
import type { Tip } from "./tips.js";

/** A result quoted in prose, with the path at which it stands among the results. */
export interface LiveValue {
  readonly path: string;
  readonly text: string;
}

export type Inline = string | LiveValue;

/** A number in a table keeps its value beside its text. With the path of its result, the page can explain it. */
export type Entry =
  | string
  | { readonly value: number; readonly text: string; readonly path?: string }
  | { readonly limits: readonly [low: number, high: number | null]; readonly text: string; readonly path?: string };

export interface Column {
  readonly label: string;
  /** A heading that spans this column and its neighbours of the same group. */
  readonly group?: string;
  /** Words are set to the left, and numbers to the right. */
  readonly words?: boolean;
}

/** A button between two rows or columns that pools them. */
export interface PoolButton {
  readonly before: number;
  readonly label: string;
  readonly edits: readonly Edit[];
}

/** A button that changes the notebook. */
export interface Action {
  readonly label: string;
  /** The description tells this button from others with the same label. */
  readonly description: string;
  readonly edits: readonly Edit[];
}

export interface Table {
  readonly kind: "table";
  readonly caption: string;
  /** The first column names the rows. */
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Entry[])[];
  /** The positions of rows that sum others. */
  readonly totals?: readonly number[];
  readonly footnote?: string;
  /** A button for each row that has one. Only the live page shows the buttons. */
  readonly actions?: readonly (Action | undefined)[];
  readonly poolButtons?: { readonly rows: readonly PoolButton[]; readonly columns: readonly PoolButton[] };
}

export interface Figure {
  readonly kind: "figure";
  readonly caption: string;
  /** Plot is handed in, so that a renderer that draws no figures need not load it. */
  plot(library: typeof Plot, width: number): Plot.PlotOptions & { tips(): readonly Tip[] };
  /** The points at which a click changes the notebook. A table must offer some of them to keyboard users. */
  readonly choices?: {
    readonly hint: string;
    readonly points: readonly { readonly x: number; readonly y: number; action(): Omit<Action, "label"> }[];
  };
}

/** A figure that draws itself. */
export interface Drawing {
  readonly kind: "figure";
  readonly caption: string;
  draw(width: number): Element;
}

export type Block =
  | { readonly kind: "heading"; readonly text: string }
  | { readonly kind: "prose"; readonly content: readonly Inline[] }
  /** With a summary, the page folds the list away under it. */
  | { readonly kind: "list"; readonly items: readonly string[]; readonly summary?: string }
  | { readonly kind: "equation"; readonly tex: string }
  | Table
  | Figure
  | Drawing;

/** The label of each table and figure in a report, such as "Table 3". */
export type Labels = ReadonlyMap<Block | BoundaryControl, string>;

type Fragment = Inline | readonly Inline[];

/** Joins text and live values. Line breaks in the template are only layout. */
export function phrase(template: TemplateStringsArray, ...fragments: Fragment[]): Inline[] {
  return template.flatMap((words, index) => [words.replace(/\s*\n\s*/g, " "), fragments[index] ?? ""].flat());
}

export function prose(template: TemplateStringsArray, ...fragments: Fragment[]): Block {
  return { kind: "prose", content: phrase(template, ...fragments) };
}

export function table(definition: Omit<Table, "kind">): Table {
  return { kind: "table", ...definition };
}

export function figure(caption: string, plot: Figure["plot"]): Figure {
  return { kind: "figure", caption, plot };
}

/** Each colour has one meaning. The page's style sheet defines them for light, dark and print. */
export const COLOURS = {
  /** The marked fish, and the first event. */
  first: "var(--series-first)",
  /** The examined fish, and the second event. */
  second: "var(--series-second)",
  /** The recaptures, or a standard that others are held to. */
  third: "var(--series-third)",
  passed: "var(--passed)",
  females: "var(--females)",
  males: "var(--males)",
  /** An estimate, or a fitted curve. */
  estimate: "var(--accent)",
  /** What was caught or counted, beside an estimate. */
  observed: "var(--observed)",
  paper: "var(--paper)",
} as const;

export const NOTE_LABELS = { info: "Note", warning: "Warning", error: "No result" } as const;
