import * as z from "zod";
import { capitalize } from "../common/words.js";
import { type Form, type GroupForm, isSingle, type Labelled, type Part, type Topic } from "../report/forms.js";
import { toSetting } from "./settings.js";

/** What a schema says of itself, from which its form is made. */
interface Shape {
  readonly form?: () => Form;
  readonly label?: string;
}

const shapes = new WeakMap<z.core.$ZodType, Shape>();

export function lazily<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => (made ??= make());
}

/** Gives a new schema its form. Few forms are ever shown, so each is made when it is first asked for. */
export function shaped<Schema extends z.ZodType>(schema: Schema, form: () => Form): Schema {
  shapes.set(schema, { form: lazily(form) });
  return schema;
}

/** The same schema, under a label. For an item of a list, the label is the noun in "Add a net". */
export function labelled<Schema extends z.ZodType>(label: string, schema: Schema): Schema {
  const copy = schema.clone();
  shapes.set(copy, { label });
  return copy;
}

/** The same schema, with a form that is made from its own. */
export function reshaped<Schema extends z.ZodType>(schema: Schema, revise: (form: Form) => Form): Schema {
  return shaped(schema.clone(), () => revise(formOf(schema)));
}

/** The same schema of text or a number, with the study's own values to choose from. */
export function offering<Schema extends z.ZodType>(offers: Topic, schema: Schema): Schema {
  return reshaped(schema, (form) => ({ kind: form.kind === "number" ? "number" : "text", offers }));
}

/** Shows a list of a lower and an upper limit as two fields. It leaves the check of their number and order to the list. */
export function asRange<Schema extends z.ZodType>(
  list: Schema,
  [low, high]: readonly [string, string],
  needsHigh = true,
): Schema {
  const form = { kind: "number" } as const;
  const ends = [
    { key: "0", label: low, form, isRequired: true },
    { key: "1", label: high, form, isRequired: needsHigh },
  ];
  return reshaped(list, () => ({ ...groupForm(() => ends), isList: true }));
}

/** Lists a schema and those that it wraps, from the outside in. */
function layersOf(schema: z.core.$ZodType): z.core.$ZodType[] {
  const isWrapper =
    schema instanceof z.ZodOptional || schema instanceof z.ZodDefault || schema instanceof z.ZodPrefault;
  const inner =
    schema._zod.parent ?? (isWrapper ? schema.def.innerType : schema instanceof z.ZodPipe ? schema.def.in : undefined);
  return [schema, ...(inner ? layersOf(inner) : [])];
}

function findInLayers<Key extends keyof Shape>(schema: z.core.$ZodType, key: Key): Shape[Key] {
  return layersOf(schema)
    .map((layer) => shapes.get(layer)?.[key])
    .find(Boolean);
}

function defaultOf(schema: z.core.$ZodType): unknown {
  return layersOf(schema).find((layer) => layer instanceof z.ZodDefault || layer instanceof z.ZodPrefault)?.def
    .defaultValue;
}

export function labelOf(schema: z.core.$ZodType): string | undefined {
  return findInLayers(schema, "label");
}

export function formOf(schema: z.core.$ZodType): Form {
  const form = findInLayers(schema, "form")?.() ?? { kind: "text" };
  const standard = defaultOf(schema);
  return form.kind === "list" && Array.isArray(standard) && standard.length > 0
    ? { ...form, standard: standard.map((item) => toSetting(item, "")) }
    : form;
}

/** Spells a key or a word of a notebook as a label, so that `meanLength` is "Mean length". */
export function keyWords(key: string): string {
  return capitalize(
    key.replaceAll("_", " ").replace(/(?<=[a-z])[A-Z](?=[a-z])/g, (first) => ` ${first.toLowerCase()}`),
  );
}

export function partOf(key: string, schema: z.core.$ZodType): Part {
  const fallback = defaultOf(schema);
  return {
    key,
    label: labelOf(schema) ?? keyWords(key),
    form: formOf(schema),
    isRequired: !z.safeParse(schema, undefined).success,
    fallback: typeof fallback === "string" ? fallback : undefined,
  };
}

export function groupForm(parts: () => readonly Part[]): GroupForm {
  return { kind: "group", parts: lazily(parts) };
}

/** Finds the form of a schema that goes by the look of its value, by showing it text, a list and a mapping. */
export function formByLook(choose: (input: unknown) => z.ZodType): Form {
  const wayFor = (look: unknown, label: string): Labelled => {
    const schema = choose(look);
    return { label: labelOf(schema) ?? label, form: formOf(schema) };
  };
  const [one, list, keys] = [wayFor("", "One value"), wayFor([], "A list"), wayFor({}, "In full")];
  const plain = list.form.kind === "list" ? { ...list, form: { ...list.form, allowsOne: true } } : one;
  const isItem = list.form.kind === "list" && list.form.item.kind === keys.form.kind;
  const hasKeys = !isSingle(keys.form) && keys.form.kind !== plain.form.kind && !isItem;
  return hasKeys ? { kind: "either", ways: [plain, keys] } : plain.form;
}
