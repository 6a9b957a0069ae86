import type { Notes } from "../../common/notes.js";
import type { Setting } from "../../notebook/settings.js";
import type { Files, Source } from "../../read/source.js";
import type { FoundTable } from "../../starter/tables.js";

interface KnownColumn {
  readonly label: string;
  readonly isRequired?: boolean;
  /** Matches the words of a header that the starter has no guess for. */
  readonly header?: RegExp | undefined;
}

/** A kind of table that can join an open study. */
export interface TableKind {
  /** Where the notebook names the table or, with `copy`, holds its numbers. */
  readonly path: string;
  /** The name of its file, if it is pasted. */
  readonly name: string;
  readonly help: string;
  readonly columns: Readonly<Record<string, KnownColumn>>;
  /** The starter's own guess. A table that it knows is offered for this step as soon as it is dropped. */
  recognise?(table: FoundTable): Readonly<Record<string, readonly string[]>> | undefined;
  /** Reads the numbers that are copied into the notebook, which then has no use for the file. */
  copy?(source: Source, files: Files, notes: Notes): Setting;
}

export const neededColumn = (label: string, header?: RegExp): KnownColumn => ({ label, isRequired: true, header });
export const optionalColumn = (label: string, header?: RegExp): KnownColumn => ({ label, header });

export const under = (role: string, name: string, help: string, columns: TableKind["columns"]): TableKind => ({
  path: `data.${role}`,
  name,
  help,
  columns,
});
