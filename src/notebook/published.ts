import * as z from "zod";
import { InputError } from "../common/errors.js";
import { collectNotes } from "../common/notes.js";
import type { Files } from "../read/source.js";
import { readTables, requireColumns, textIn } from "../read/table.js";
import { textColumn } from "../read/values.js";
import type { Form } from "../report/forms.js";
import { defineAssumption } from "./assumption.js";
import { optionalField } from "./fields.js";
import { dispatch, hasKey, listOf, mapping, type Schema, text } from "./schemas.js";
import { formOf, labelled, reshaped } from "./shapes.js";

/** A figure from a report. Its values stay text, since their decimals say how closely ours must agree. */
export interface PublishedFigure {
  readonly path: string;
  readonly value: string;
  readonly source?: string | undefined;
  readonly note?: string | undefined;
  /** The value that we hold to be right, where it differs from the report's. Null means that there is none to give. */
  readonly expect?: string | null | undefined;
}

/** A table of figures in a file of their own. Its note goes to the rows that have an `expect`. */
interface PublishedTable {
  readonly file: string;
  readonly source?: string | undefined;
  readonly note?: string | undefined;
}

type Entry = PublishedFigure | PublishedTable;

const remarks = { source: text.optional(), note: text.optional() };
const tableSchema: Schema<Entry> = mapping({ file: text, ...remarks });
const figureSchema = mapping({ path: text, value: text, expect: text.optional(), ...remarks });

const entrySchema = dispatch<Entry>((input) => {
  if (hasKey(input, "file")) return tableSchema;
  const expectsNothing = z.object({ expect: z.null() }).safeParse(input).success;
  return expectsNothing ? figureSchema.transform((figure) => ({ ...figure, expect: null })) : figureSchema;
});

const entryForm = (): Form => ({
  kind: "either",
  ways: [
    { label: "One figure", form: formOf(figureSchema) },
    { label: "A table of figures", form: formOf(tableSchema) },
  ],
});

export const published = defineAssumption(
  "published",
  optionalField({
    label: "Published figures",
    help: "Figures from a report, to set beside ours.",
    notation: "`check` compares them.",
    schema: listOf(labelled("a figure", reshaped(entrySchema, entryForm))),
    example: "[{path: chapman.total.value, value: 3025}]",
  }),
);

export function publishedFiles(entries: readonly Entry[]): string[] {
  return entries.flatMap((entry) => ("file" in entry ? [entry.file] : []));
}

const COLUMNS = new Map(["path", "value", "source", "note", "expect"].map((column) => [column, textColumn]));

export function publishedFigures(entries: readonly Entry[], files: Files): PublishedFigure[] {
  return entries.flatMap((entry) => ("file" in entry ? readFigures(entry, files) : [entry]));
}

function readFigures(entry: PublishedTable, files: Files): PublishedFigure[] {
  return readTables([{ file: [entry.file] }], files, COLUMNS, collectNotes()).flatMap((table) => {
    requireColumns(table, ["path", "value"]);
    return table.rows.map((row) => {
      const [path, value, source, note, expect] = [...COLUMNS.keys()].map((column) => textIn(row, column) ?? undefined);
      if (path === undefined || value === undefined)
        throw new InputError(`${row.place}: give both a path and a value.`);
      return {
        path,
        value,
        expect,
        source: source ?? entry.source,
        note: note ?? (expect === undefined ? undefined : entry.note),
      };
    });
  });
}
