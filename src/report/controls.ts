import type { KnownEstimate } from "../stats/estimate.js";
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
  /** Whether a value moves the control to another section, so that it must not apply while it is being typed. */
  readonly movesOnceSet?: boolean;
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

/** What the report would come to under some edits. */
export interface Trial {
  /** The estimate of abundance, if there would be one. */
  readonly total?: KnownEstimate | undefined;
  /** Whether that estimate would be an unstratified one. */
  readonly isPooled?: boolean;
  /** Why there would be no result. */
  readonly problem?: string | undefined;
  /** Whether Darroch's estimate would be admissible. It is undefined unless both events would have strata. */
  readonly isAdmissible?: boolean | undefined;
  /** The problem and the verdict of each group, by its name. */
  readonly groups?: ReadonlyMap<string, Trial>;
}

/** Lets a control try edits on the latest report before it makes them. */
export interface Trials {
  under(edits: readonly Edit[]): Trial;
  /** Gives the notebook's settings as the edits would leave them, and computes nothing. */
  settingsUnder(edits: readonly Edit[]): unknown;
}

/** The edits that a click would make, with a remark if they are not just what was asked, or why it makes none. */
export type Offer =
  { readonly edits: readonly Edit[]; readonly remark?: string | undefined } | { readonly refusal: string };

export interface BarSeries {
  readonly label: string;
  /** How the bars differ from the table, as when they are drawn earlier. */
  readonly note?: string | undefined;
  /** Each count is spread from `first` to `last` inclusive. */
  readonly bars: readonly { readonly first: number; readonly last: number; readonly count: number }[];
  /** The ends of the stretch that the bars cover. */
  readonly first: number;
  readonly last: number;
}

/** One list of breaks, whose boundaries cut one or more of a chart's series. */
export interface BoundaryTrack {
  readonly path: string;
  /** The positions of the series that it cuts. They are neighbours. */
  readonly series: readonly number[];
  readonly breaks: readonly number[];
  editsFor(breaks: readonly number[]): Edit[];
  /** A track without breaks has this, to see that its first leaves an estimate. `clicked` is a series' position. */
  readonly offerFirst?: ((point: number, clicked: number) => Offer) | undefined;
}

/** Boundaries dragged along a chart of counts. Dates are days counted from 1970. */
export interface BoundaryControl {
  readonly kind: "boundaries";
  /** The path of the breaks that cut every series, whether or not the chart now has such a track. */
  readonly path: string;
  readonly caption: string;
  /** A reference to the figure may also use the words of these. */
  readonly otherCaptions?: readonly string[];
  readonly scale: "date" | "number";
  readonly series: readonly BarSeries[];
  readonly tracks: readonly BoundaryTrack[];
  /** If this is set, the series are drawn as cumulative curves, over an axis from `first` to `last`. */
  readonly cumulative?: {
    readonly first: number;
    readonly last: number;
    /** Whether a break at each of these points would pass the tests. */
    readonly verdicts: readonly { readonly point: number; readonly passes: boolean }[];
  };
  /** With these, the estimate is drawn at each position of a held boundary. */
  readonly trials?: Trials | undefined;
  /** A lower limit, dragged on the same chart. With none set, it rests at the start of the axis. */
  readonly floor?: { readonly path: string; readonly label: string; readonly point: number | null } | undefined;
}

export interface Preset {
  readonly label: string;
  readonly isInForce: boolean;
  /** This may be slow, and is called only when the preset is pressed. */
  offer(): Offer;
}

/** A row of ready ways to set one key. */
export interface PresetsControl {
  readonly kind: "presets";
  readonly path: string;
  readonly label: string;
  /** The key's present value. */
  readonly value: unknown;
  readonly presets: readonly Preset[];
}

/** Controls for each of several groups, which are shown one group at a time. Only the live page has them. */
export interface GroupsControl {
  readonly kind: "groups";
  readonly path: string;
  readonly each: readonly { readonly name: string; controls(): readonly (PresetsControl | BoundaryControl)[] }[];
}

export type Control = FieldControl | BoundaryControl | PresetsControl | GroupsControl | IntervalGuide;

/** Adds to a slider the interval that another section supplies for it. */
export function withGuides(control: Control, others: readonly Control[]): Control {
  if (control.kind !== "field" || !control.fitted || control.fitted.interval) return control;
  const samePath = others.filter(({ path }) => path === control.path);
  const interval = samePath.find((other) => other.kind === "interval")?.interval ?? null;
  return { ...control, fitted: { ...control.fitted, interval } };
}
