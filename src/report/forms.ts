/** A value as it was typed. Numbers and dates stay text until a schema reads them, so 1.10 is never 1.1. */
export type Setting = string | null | readonly Setting[] | Settings;

export interface Settings {
  readonly [key: string]: Setting;
}

/**
 * What a form can offer from the study: the values of a column, or one of its lists. `levels` are the values of the
 * column that the neighbouring key `by` names, or else a matrix's own strata.
 */
export type Topic =
  | { readonly column: string }
  | { readonly eventsWith: string }
  | "columns"
  | "levels"
  | "gears"
  | "groups"
  | "periods"
  | "releaseStrata"
  | "surveyYears";

export interface Option {
  readonly value: string;
  readonly label: string;
}

interface TypedForm {
  /** A point is a number or a date, according to the column that it divides. Days are one date or `first..last`. */
  readonly kind: "text" | "paragraph" | "date" | "point" | "days";
  readonly offers?: Topic;
}

interface NumberForm {
  readonly kind: "number";
  readonly step?: number;
  readonly offers?: Topic;
}

/** A number with a slider between two limits. Numbers beyond them can still be typed. */
export interface Slider {
  readonly kind: "slider";
  readonly min: number;
  readonly max: number;
  readonly isLog?: boolean;
  /** Whether the slider stops only at whole numbers. */
  readonly isWhole?: boolean;
}

interface ChoiceForm {
  readonly kind: "choice";
  readonly options: readonly Option[];
  /** The option to show when the notebook gives a set of keys in place of a word. */
  readonly forKeys?: string;
}

/** The form of a value that one input holds. */
export type SingleForm = TypedForm | NumberForm | Slider | ChoiceForm;

export interface ListForm {
  readonly kind: "list";
  readonly item: Form;
  /** What one item is called, as in "Add a net". */
  readonly noun: string;
  /** Whether one item may be written without its list. */
  readonly allowsOne?: boolean;
  /** The items that are in force while the notebook gives none. */
  readonly standard?: readonly Setting[];
}

export interface Labelled {
  readonly label: string;
  readonly form: Form;
}

export interface Part extends Labelled {
  readonly key: string;
  readonly isRequired?: boolean;
  /** The default, as it would be typed. */
  readonly fallback?: string | undefined;
}

export interface GroupForm {
  readonly kind: "group";
  /** The parts are listed only when they are asked for, since a group may hold itself. */
  parts(): readonly Part[];
  /** Whether the values are written as a list, as the two ends of a range are. Each key is then a position. */
  readonly isList?: boolean;
  /** The key whose value may be written alone, in place of the group. */
  readonly bareKey?: string;
  /** Whether only the parts in use are shown, however few there are. */
  readonly isSparse?: boolean;
  /** Whether any assumption may stand beside the parts, under its path. */
  readonly takesAssumptions?: boolean;
}

/** Values under names of the user's choosing. */
export interface RecordForm {
  readonly kind: "record";
  readonly noun: string;
  readonly name: { readonly label: string; readonly form: SingleForm };
  entry(name: string): Labelled;
}

/** One of several shapes. A value has the first that it fits. */
export interface EitherForm {
  readonly kind: "either";
  readonly ways: readonly Labelled[];
  /** What it means to give no value. */
  readonly none?: string;
}

/** A way that needs nothing more to be typed, such as the word `travel`. */
interface FixedForm {
  readonly kind: "fixed";
  readonly value: Setting;
}

/** Conditions on the columns of the fish, for all of them or under the name of an event. */
export interface ConditionsForm {
  readonly kind: "conditions";
  readonly events: readonly Option[];
  /** Lists the tests of a column. The key of the test that is a bare list of values is empty. */
  tests(column: string): readonly Part[];
}

export type Form = SingleForm | ListForm | GroupForm | RecordForm | EitherForm | FixedForm | ConditionsForm;

export function isSingle(form: Form): form is SingleForm {
  return !["list", "group", "record", "either", "fixed", "conditions"].includes(form.kind);
}

/** What a form can ask of the study that it is part of. */
export interface FormContext {
  assumptions(): readonly Part[];
  offer(topic: Topic): readonly Option[];
  /** Gives the column that the key `by` beside the control names. */
  dividedBy(): string | undefined;
}
