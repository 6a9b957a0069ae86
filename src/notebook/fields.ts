import type { FieldControl } from "../report/controls.js";
import type { Form, Part, Slider } from "../report/forms.js";
import { mapping, oneOf, type Schema } from "./schemas.js";
import { formOf, groupForm, partOf, shaped } from "./shapes.js";

/** A key of the notebook: how it is checked, and what its control and its line in the manual say. */
export interface Field<Value = unknown> {
  readonly schema: Schema<Value>;
  readonly label: string;
  readonly help: string;
  /** Without this, the form is the one that the schema describes. */
  readonly form?: Form;
  /** A value as it would be typed, for the manual. */
  readonly example?: string;
  /** What the manual adds about writing the value, which the form has no need to say. */
  readonly notation?: string;
  /** The default, as it would be typed. */
  readonly fallback?: string;
  readonly fields?: Fields;
}

type Fields = Readonly<Record<string, Field>>;

export type FieldValues<Group extends Fields> = {
  readonly [Key in keyof Group]: Group[Key] extends Field<infer Value> ? Value : never;
};

type Wording = Pick<Field, "label" | "help" | "notation">;

export function optionalField<Value>(field: Field<Value>): Field<Value | undefined> {
  return { ...field, schema: field.schema.optional() };
}

export function withDefault<Value>(fallback: string, field: Field<Value>): Field<Value> {
  return { ...field, fallback, schema: field.schema.prefault(fallback) };
}

/** One of several words, each with its label. The first is the default. */
export function choiceField<const Word extends string>(wording: Wording, labels: Record<Word, string>): Field<Word> {
  const words = Object.keys(labels) as Word[];
  const options = words.map((value) => ({ value, label: labels[value] }));
  return withDefault(words[0] ?? "", { ...wording, schema: oneOf(words), form: { kind: "choice", options } });
}

/** A group of keys under one name. If the group is left out, they all take their defaults. */
export function groupField<Group extends Fields>(wording: Wording, fields: Group): Field<FieldValues<Group>> {
  const shape = Object.fromEntries(Object.entries(fields).map(([key, { schema }]) => [key, schema]));
  const schema = mapping(shape) as Schema<FieldValues<Group>>;
  const parts = () => Object.entries(fields).map(([key, field]) => fieldPart(key, field));
  return { ...wording, fields, schema: shaped(schema, () => groupForm(parts)) };
}

export function fieldForm({ form, schema }: Field): Form {
  return form ?? formOf(schema);
}

export function fieldPart(key: string, field: Field): Part {
  return { ...partOf(key, field.schema), label: field.label, form: fieldForm(field) };
}

/** A control for the field or, for a group, for each key under it. */
export function fieldControls(path: string, field: Field): FieldControl[] {
  if (field.fields)
    return Object.entries(field.fields).flatMap(([key, child]) => fieldControls(`${path}.${key}`, child));
  const { label, help, fallback = "" } = field;
  return [{ kind: "field", path, label, help, form: fieldForm(field), fallback }];
}

/** A number with a slider. Any value that the schema allows can still be typed. */
export function sliderField(
  fallback: string,
  wording: Wording,
  schema: Schema<number>,
  range: Omit<Slider, "kind">,
): Field<number> {
  return withDefault(fallback, { ...wording, schema, form: { kind: "slider", ...range } });
}

/** A group of keys within another. Left out, they take their defaults. */
export function nestedField<Value>(field: Field<Value>): Field<Value> {
  return { ...field, schema: field.schema.prefault({}) };
}
