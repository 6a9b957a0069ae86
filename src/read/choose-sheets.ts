import { InputError } from "../common/errors.js";
import { joinWords, normaliseName, suggest } from "../common/words.js";
import type { Reading } from "./questions.js";
import type { Sheet } from "./sheet.js";
import { readSheets, sheetLabel } from "./sheets.js";
import { requireFile, type Source, shortName } from "./source.js";

export interface LabelledSheet extends Sheet {
  readonly label: string;
  readonly path: string;
}

/**
 * The sheets that a source names. If it names none, a workbook's only table is taken, and the user is asked to choose
 * among several.
 */
export function chooseSheets(source: Source, holdsTable: (sheet: Sheet) => boolean, reading: Reading): LabelledSheet[] {
  return source.file.flatMap((path) => {
    const file = shortName(path, reading.files.keys());
    const sheets = readSheets(requireFile(reading.files, path), file);
    if (sheets[0]?.guessedCodePage) {
      reading.notes.info(`${file} is not Unicode, and is read as Windows-1252. If names look wrong, save it as UTF-8.`);
    }
    const chosen = source.sheet
      ? source.sheet.map((name) => sheetNamed(name, sheets, file))
      : findOnlyTable(sheets, file);
    return chosen.map((sheet) => ({ ...sheet, path, label: sheetLabel(file, sheet, sheets.length) }));
  });

  function findOnlyTable(sheets: readonly Sheet[], file: string): Sheet[] {
    const filled = sheets.filter(({ rows }) => rows.length > 0);
    const tables = filled.length > 1 ? filled.filter(holdsTable) : filled;
    const names = (tables.length > 0 ? tables : filled).map(({ name }) => name ?? "");
    if (tables.length === 1) {
      if (filled.length > 1)
        reading.notes.info(`Of the sheets of ${file}, only ${names[0]} holds such a table, so that is read.`);
      return tables;
    }
    const text = `${file} has the sheets ${joinWords(names)}, and any could be meant. A list of sheets is stacked.`;
    reading.ask({ source, key: ["sheet"], text, answers: names });
    return [];
  }
}

function sheetNamed(name: string, sheets: readonly Sheet[], file: string): Sheet {
  if (sheets[0] && sheets[0].name === undefined) {
    throw new InputError(
      `${file} is text, and has no sheet "${name}". Remove sheet, or give this file a source of its own.`,
    );
  }
  const sheet = sheets.find((candidate) => normaliseName(candidate.name ?? "") === normaliseName(name));
  if (sheet) return sheet;
  const names = sheets.map((candidate) => candidate.name ?? "");
  throw new InputError(`${file} has no sheet "${name}". ${suggest(name, names)}`);
}
