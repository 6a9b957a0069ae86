import * as z from "zod";
import { parseIsoDay } from "../common/days.js";
import { isPlainObject } from "../common/equal.js";
import { formatCount, parseDecimal } from "../common/numbers.js";
import { firstRepeatedName, joinWords, suggest } from "../common/words.js";
import type { RecordForm, SingleForm } from "../report/forms.js";
import { formByLook, formOf, groupForm, keyWords, labelOf, partOf, shaped } from "./shapes.js";

// Zod would compile a parser for each mapping, which takes longer than all the parsing that a notebook needs.
z.config({ jitless: true });

// Zod would compile its checks from strings, which is slower for a handful of keys.
z.config({ jitless: true });

export type Schema<Value> = z.ZodType<Value>;

function expected(what: string): { error: (issue: { readonly input?: unknown }) => string } {
  const describe = (input: unknown): string =>
    typeof input === "string" ? `"${input}"` : Array.isArray(input) ? "a list" : "a set of keys";
  return {
    error: ({ input }) =>
      input === undefined || input === null
        ? `this is missing. Give ${what}.`
        : `give ${what}, not ${describe(input)}.`,
  };
}

/** A schema for text that `read` turns into a value, or refuses with undefined. `what` completes "give …". */
export function readText<Value>(
  what: string,
  read: (text: string) => Value | undefined,
  form: SingleForm = { kind: "text" },
): Schema<Value> {
  const schema = z.string(expected(what)).transform((input, context) => {
    const value = read(input);
    if (value !== undefined) return value;
    const isCommaAtFault =
      form.kind === "number" && !what.includes("comma") && /^[+-]?\d[\d.]*,[\d,.]+$/.test(input.trim());
    const advice = isCommaAtFault ? " Write it with no comma, and with a point before any decimals." : "";
    context.addIssue({ code: "custom", message: expected(what).error({ input }) + advice });
    return z.NEVER;
  });
  return shaped(schema, () => form);
}

export const text: Schema<string> = readText("some text", (typed) => typed.trim() || undefined);

export function decimal(what = "a number", isAllowed: (value: number) => boolean = () => true): Schema<number> {
  const read = (typed: string): number | undefined => {
    const value = parseDecimal(typed);
    return value !== undefined && isAllowed(value) ? value : undefined;
  };
  return readText(what, read, { kind: "number" });
}

export const positive = decimal("a number above zero", (value) => value > 0);

export function wholeNumber(least: number, most: number): Schema<number> {
  return decimal(
    `a whole number from ${formatCount(least)} to ${formatCount(most)}`,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );
}

export function between(least: number, most: number, what = "a number"): Schema<number> {
  return decimal(`${what} from ${least} to ${most}`, (value) => value >= least && value <= most);
}

/** A date, as the day counted from 1970. */
export const day: Schema<number> = readText("a calendar date written as 2024-07-01", parseIsoDay, { kind: "date" });

export const year = decimal(
  "a year in four digits",
  (value) => Number.isInteger(value) && value >= 1000 && value <= 9999,
);

/** A number or a date on a column's scale, kept as it was typed. */
export const point: Schema<string> = readText(
  "a number, or a calendar date written as 2024-07-01",
  (typed) => ((parseIsoDay(typed) ?? parseDecimal(typed)) === undefined ? undefined : typed.trim()),
  { kind: "point" },
);

export function oneOf<const Word extends string>(
  words: readonly Word[],
  labelFor: (word: Word) => string = keyWords,
): Schema<Word> {
  return readText(joinWords(words, "or"), (typed) => words.find((word) => word.toLowerCase() === typed.toLowerCase()), {
    kind: "choice",
    options: words.map((value) => ({ value, label: labelFor(value) })),
  });
}

export function listOf<Item>(item: Schema<Item>, what = "a list in square brackets"): Schema<Item[]> {
  return shaped(z.array(item, expected(what)), () => ({
    kind: "list",
    item: formOf(item),
    noun: labelOf(item) ?? "a row",
  }));
}

export function nonEmpty<Item>(list: Schema<Item[]>): Schema<Item[]> {
  return list.refine((items) => items.length > 0, "the list is empty. Give at least one item.");
}

export function oneOrMore<Item>(item: Schema<Item>): Schema<Item[]> {
  return dispatch((input) => (Array.isArray(input) ? nonEmpty(listOf(item)) : item.transform((value) => [value])));
}

/** A mapping that allows only the known keys. A key that is left blank takes its default. */
export function mapping<Shape extends z.ZodRawShape>(shape: Shape): Schema<z.output<z.ZodObject<Shape>>> {
  const keys = Object.keys(shape);
  const known = z.object(shape);
  const schema = z
    .custom<Record<string, unknown>>(isPlainObject, expected(`keys and values (${keys.join(", ")})`))
    .transform((input, context) => {
      for (const key of Object.keys(input).filter((typed) => !keys.includes(typed))) {
        context.addIssue({ code: "custom", path: [key], message: `there is no such key. ${suggest(key, keys)}` });
      }
      if (context.issues.length > 0) return z.NEVER;
      return parseWithin(
        known,
        Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null)),
        context,
      );
    });
  return shaped(schema, () => groupForm(() => Object.entries(shape).map(([key, part]) => partOf(key, part))));
}

/** A mapping whose keys are of the user's choosing, each put in the form that `normaliseKey` gives. */
export function recordOf<Value>(
  normaliseKey: (key: string) => string,
  schemaFor: (name: string) => Schema<Value>,
  wording: Pick<RecordForm, "noun" | "name"> = { noun: "a row", name: { label: "Name", form: { kind: "text" } } },
): Schema<Record<string, Value>> {
  const schema = z
    .custom<Record<string, unknown>>(isPlainObject, expected("keys and values"))
    .transform((input, context) => {
      const entries = Object.entries(input).filter(([, value]) => value !== null);
      const names = entries.map(([key]) => normaliseKey(key));
      const repeated = firstRepeatedName(names, (name) => name);
      if (repeated !== undefined)
        context.addIssue({ code: "custom", message: `${repeated} is given twice. Keep one.` });
      return Object.fromEntries(
        entries.map(([key, value]) => [
          normaliseKey(key),
          parseWithin(schemaFor(normaliseKey(key)), value, context, [key]),
        ]),
      );
    });
  return shaped(schema, () => ({
    kind: "record",
    ...wording,
    entry: (name) => partOf("value", schemaFor(normaliseKey(name))),
  }));
}

/** Picks a schema by the look of the value. A union would blame every alternative at once. */
export function dispatch<Value>(choose: (input: unknown) => Schema<Value>): Schema<Value> {
  const schema = z.unknown().transform((input, context) => parseWithin(choose(input), input, context));
  return shaped(schema, () => formByLook(choose));
}

export function hasKey(input: unknown, key: string): boolean {
  return isPlainObject(input) && Object.hasOwn(input, key);
}

/** Adds a check of the whole value. `findFault` gives the message, or undefined if all is well. */
export function checked<Value>(schema: Schema<Value>, findFault: (value: Value) => string | undefined): Schema<Value> {
  return schema.transform((value, context) => {
    const message = findFault(value);
    if (message !== undefined) context.addIssue({ code: "custom", message });
    return value;
  });
}

function parseWithin<Value>(
  schema: Schema<Value>,
  input: unknown,
  context: z.RefinementCtx,
  parentPath: string[] = [],
): Value {
  const result = schema.safeParse(input);
  for (const { path, message } of result.error?.issues ?? []) {
    context.addIssue({ code: "custom", path: [...parentPath, ...path], message });
  }
  return result.success ? result.data : z.NEVER;
}
