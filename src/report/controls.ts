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

/** A number with a slider between two limits. Numbers beyond them can still be typed. */
export interface Slider {
  readonly kind: "slider";
  readonly min: number;
  readonly max: number;
  readonly isLog?: boolean;
  /** It rests only on whole numbers. */
  readonly isWhole?: boolean;
}

/** Of a parameter that rests at its fitted value until it is moved. An edit to null takes it back. */
export interface Fitted {
  readonly value: number;
  readonly interval: readonly [low: number, high: number] | null;
  readonly moved: number | null;
}

export type Form =
  | { readonly kind: "text" | "paragraph" | "date" }
  | { readonly kind: "number"; readonly step: number }
  | Slider
  | {
      readonly kind: "choice";
      readonly options: readonly { readonly value: string; readonly label: string }[];
      /** The option to show when the notebook gives a set of keys in place of a word. */
      readonly forKeys?: string;
    }
  | { readonly kind: "yaml"; readonly example: string };

export interface FieldControl {
  readonly kind: "field";
  readonly path: string;
  readonly label: string;
  readonly help: string;
  readonly form: Form;
  readonly fallback: string;
  /** Further edits that go with a new value, such as clearing what it makes meaningless. */
  readonly alongWith?: (value: unknown) => Edit[];
  /** Stands in for the edit of its own path. */
  readonly editsFor?: (value: unknown) => Edit[];
  /** Emptying it would take away the control itself, so that is refused. */
  readonly required?: boolean;
  /** Kept folded away until asked for. */
  readonly advanced?: boolean;
  /** Shown in place of what stands at the path, such as a mesh that was typed in inches. */
  readonly shown?: string;
  readonly fitted?: Fitted;
}

/** The interval of a fitted parameter, from a section that resamples, for a slider that has none by formula. */
export interface IntervalGuide {
  readonly kind: "interval";
  readonly path: string;
  readonly interval: Fitted["interval"];
}

export interface Series {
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
  readonly series: readonly Series[];
  readonly breaks: readonly number[];
  editsFor(breaks: readonly number[]): Edit[];
  /** Draws the series as cumulative curves, over an axis that runs from `first` to `last`. */
  readonly cumulative?: {
    readonly first: number;
    readonly last: number;
    /** Whether a break at each of some points would do. */
    readonly verdicts: readonly { readonly point: number; readonly passes: boolean }[];
  };
  /** Added by the page, if some section has one for this chart. */
  readonly guide?: BoundaryGuide | undefined;
  /** A lower limit, dragged on the same chart. With none set, it rests at the start of the axis. */
  readonly floor?: { readonly path: string; readonly label: string; readonly point: number | null } | undefined;
}

/** What one section can tell a chart of boundaries that stands in another: where a boundary would do. */
export interface BoundaryGuide {
  readonly kind: "guide";
  /** That of the chart. */
  readonly path: string;
  /** Completes "Green marks where …". */
  readonly meaning: string;
  /** All that the verdicts turn on, but for the chart's own breaks. They are not worked out again while it is equal. */
  readonly basis: unknown;
  /** For each place to which one boundary could move, with the others where they are. */
  along(index: number): readonly { readonly point: number; readonly passes: boolean }[];
}

export type Control = FieldControl | BoundaryControl | BoundaryGuide | IntervalGuide;

/** A control with whatever another section has to add to it. */
export function withGuides(control: Control, others: readonly Control[]): Control {
  const own = others.filter(({ path }) => path === control.path);
  if (control.kind === "boundaries") return { ...control, guide: own.find((other) => other.kind === "guide") };
  if (control.kind !== "field" || !control.fitted || control.fitted.interval) return control;
  const interval = own.find((other) => other.kind === "interval")?.interval ?? null;
  return { ...control, fitted: { ...control.fitted, interval } };
}
