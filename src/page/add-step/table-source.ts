import { unique } from "../../common/lists.js";
import { normaliseName } from "../../common/words.js";
import type { Setting, Settings } from "../../notebook/settings.js";
import { isSettings } from "../../notebook/settings.js";
import { headerColumnName } from "../../read/header.js";
import type { Files } from "../../read/source.js";
import { NO_COLUMN } from "../../read/source.js";
import type { FoundTable } from "../../starter/tables.js";
import { columnName } from "../../tally/fish-set.js";
import type { GivenTable } from "./given-table.js";
import { guessColumnsFor, readGivenFile } from "./given-table.js";
import { settingAt } from "./offers/offer.js";
import type { TableKind } from "./table-kind.js";

function withoutBlanks(setting: Setting): Setting {
  if (!isSettings(setting)) return setting;
  const entries = Object.entries(setting).map(([key, value]) => [key, withoutBlanks(value)] as const);
  const filled = entries.filter(([, value]) => value !== null);
  return filled.length > 0 ? Object.fromEntries(filled) : null;
}

/** Writes the table's source, with only those columns that its headers would not give by themselves. */
export function sourceOf({ name, table, keys }: GivenTable, kind: TableKind): Setting {
  const isItsName = (column: string) => (header: string) => headerColumnName(header) === column;
  const columns = unique([...Object.keys(kind.columns), ...Object.keys(table.columns)]).flatMap((column) => {
    const [first, ...others] = table.columns[column] ?? [];
    const namesakes = table.headers.filter(isItsName(column));
    if (first === undefined) return namesakes.length > 0 ? [[column, NO_COLUMN]] : [];
    if (others.length > 0) return [[column, [first, ...others]]];
    return isItsName(column)(first) && !table.headers.includes(`${first} 2`) ? [] : [[column, first]];
  });
  const { columns: answered, ...rest } = keys;
  const declined = Object.entries(isSettings(answered) ? answered : {}).filter(
    ([column, header]) => header === NO_COLUMN && !table.columns[column],
  );
  return withoutBlanks({
    file: name,
    sheet: table.sheet?.trim() ?? null,
    columns: Object.fromEntries([...declined, ...columns]),
    ...rest,
  });
}

/** Reads back a table that the study has, unless its source stacks several, which one preview could not show. */
export function readTakenTable(kind: TableKind, settings: Settings, files: Files): GivenTable | undefined {
  const written = settingAt(settings, kind.path);
  const source = typeof written === "string" ? { file: written } : written;
  if (!isSettings(source)) return undefined;
  const { file, sheet, columns, ...keys } = source;
  const bytes = typeof file === "string" && files.get(file);
  if (!(bytes instanceof Uint8Array) || Array.isArray(sheet)) return undefined;
  const given = readGivenFile({ name: String(file), bytes }, kind);
  const isNamed = ({ content }: FoundTable): boolean => normaliseName(content.name ?? "") === normaliseName(`${sheet}`);
  const found = given.sheets.find(isNamed) ?? given.table;
  const { headers } = found;
  const named = Object.entries(isSettings(columns) ? columns : {}).map(([column, typed]): [string, string[]] => [
    columnName(column),
    [typed].flat().flatMap((one) => headers.find((header) => columnName(header) === columnName(`${one}`)) ?? []),
  ]);
  const isFree = (header: string): boolean => !named.some(([, mapped]) => mapped.includes(header));
  // A column that the reader does not take must not be shown as if it did.
  const byName = Object.entries(guessColumnsFor(kind, found)).filter(
    ([column, [header = ""]]) =>
      isFree(header) && (kind.columns[column]?.isRequired || headerColumnName(header) === column),
  );
  const inForce = [...new Map([...byName, ...named])].filter(([, mapped]) => mapped.length > 0);
  return {
    ...given,
    keys: { ...keys, columns: columns ?? null },
    table: { ...given.table, ...found, columns: Object.fromEntries(inForce) },
  };
}
