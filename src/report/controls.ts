import type { Form, FormContext } from "./forms.js";

/** A change to one assumption. Null returns it to its default. */
export interface Edit {
  readonly path: string;
  readonly value: unknown;
}

/**
 * Makes the edits and redraws, or rejects and changes nothing.
 * Edits that share a gesture replace one another, and so are undone as one.
 */
export type ApplyEdits = (edits: readonly Edit[], gesture?: symbol) => Promise<void>;

/** A parameter that rests at its fitted value until it is moved. An edit to null returns it to the fit. */
export interface Fitted {
  readonly value: number;
  readonly interval: readonly [low: number, high: number] | null;
  readonly moved: number | null;
}

export interface FieldControl {
  readonly kind: "field";
  readonly path: string;
  readonly label: string;
  readonly help: string;
  readonly form: Form;
  readonly fallback: string;
  /** Gives further edits that go with a new value, such as clearing settings that the value makes meaningless. */
  readonly alongWith?: (value: unknown) => Edit[];
  /** Gives the edits to make in place of the usual edit at `path`. */
  readonly editsFor?: (value: unknown) => Edit[];
  /** A required field cannot be emptied, since that would remove the control itself. */
  readonly required?: boolean;
  /** An advanced field is folded away under "More settings". */
  readonly advanced?: boolean;
  /** Text to show in place of the setting at `path`, such as a mesh that was typed in inches. */
  readonly shown?: string;
  readonly fitted?: Fitted;
  readonly context?: FormContext | undefined;
}

/** Lists the edits that give a field a new value. */
export function editsOf(control: FieldControl, value: unknown): Edit[] {
  return [...(control.editsFor?.(value) ?? [{ path: control.path, value }]), ...(control.alongWith?.(value) ?? [])];
}

/** A resampled interval, which one section supplies to a slider whose parameter has no interval by formula. */
interface IntervalGuide {
  readonly kind: "interval";
  readonly path: string;
  readonly interval: Fitted["interval"];
}

interface BarSeries {
  readonly label: string;
  /** Each count is spread from `first` to `last` inclusive. */
  readonly bars: readonly { readonly first: number; readonly last: number; readonly count: number }[];
}

/** Boundaries dragged along a chart of counts. Dates are days counted from 1970. */
export interface BoundaryControl {
  readonly kind: "boundaries";
  /** The path of the list of breaks. */
  readonly path: string;
  readonly caption: string;
  readonly scale: "date" | "number";
  readonly series: readonly BarSeries[];
  readonly breaks: readonly number[];
  editsFor(breaks: readonly number[]): Edit[];
  /** If this is set, the series are drawn as cumulative curves, over an axis from `first` to `last`. */
  readonly cumulative?: {
    readonly first: number;
    readonly last: number;
    /** Whether a break at each of these points would pass the tests. */
    readonly verdicts: readonly { readonly point: number; readonly passes: boolean }[];
  };
  /** `withGuides` adds the guide, if some section has one for this chart. */
  readonly guide?: BoundaryGuide | undefined;
  /** A lower limit, dragged on the same chart. With none set, it rests at the start of the axis. */
  readonly floor?: { readonly path: string; readonly label: string; readonly point: number | null } | undefined;
}

/** Advice from one section to another section's chart of boundaries, on where a boundary would pass. */
export interface BoundaryGuide {
  readonly kind: "guide";
  /** The path of the chart that this guide is for. */
  readonly path: string;
  /** The phrase that completes "Green marks where …". */
  readonly meaning: string;
  /** Everything that the verdicts depend on, except the chart's breaks. They are recomputed only when it changes. */
  readonly basis: unknown;
  /** Gives a verdict for each place to which one boundary could move while the others stay. */
  along(index: number): readonly { readonly point: number; readonly passes: boolean }[];
}

export type Control = FieldControl | BoundaryControl | BoundaryGuide | IntervalGuide;

/** Adds to a control the guide or interval that another section supplies for it. */
export function withGuides(control: Control, others: readonly Control[]): Control {
  const samePath = others.filter(({ path }) => path === control.path);
  if (control.kind === "boundaries") return { ...control, guide: samePath.find((other) => other.kind === "guide") };
  if (control.kind !== "field" || !control.fitted || control.fitted.interval) return control;
  const interval = samePath.find((other) => other.kind === "interval")?.interval ?? null;
  return { ...control, fitted: { ...control.fitted, interval } };
}
