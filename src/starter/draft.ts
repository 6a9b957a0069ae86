import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { unique } from "../common/lists.js";
import { joinFirstFew } from "../common/words.js";
import type { Files } from "../read/source.js";
import type { Answers, DraftQuestion } from "./answers.js";
import { addAnswer, answerKey, answersAbout, identify, ROLE_KEY } from "./answers.js";
import { askAboutHarvest, findHarvestColumns } from "./harvest.js";
import { findFecundityColumns } from "./roles/fecundity.js";
import { assignRoles } from "./roles/index.js";
import { findSurveyColumns } from "./roles/likely-columns.js";
import type { DraftRole, DraftTable } from "./tables.js";
import { findTables, isRole } from "./tables.js";
import { settleTagColumns } from "./tag-columns/index.js";

/** A study as far as it is known from its files and from the answers given. */
export interface Draft {
  readonly files: Files;
  readonly tables: readonly DraftTable[];
  readonly answers: Answers;
  /** True if a question that several tables raise is to be put for each of them. */
  readonly asksApart?: boolean | undefined;
}

export function startDraft(files: Files): Draft {
  return { files, tables: assignRoles(settleTagColumns(findTables(files))), answers: new Map() };
}

/**
 * Redrafts for another set of files. Roles are weighed afresh, since each depends on the others, but the user's choices
 * stay. A corrected file keeps them too, as far as it has the same headers.
 */
export function withFiles(draft: Draft, files: Files): Draft {
  const revise = (guessed: DraftTable): DraftTable => {
    const earlier = draft.tables.find((table) => identify(table) === identify(guessed));
    const isAnswered = earlier && draft.answers.has(answerKey(earlier, ROLE_KEY));
    if (!earlier || !(earlier.isChosen || isAnswered)) return guessed;
    const { role, why, doubt, isChosen, absentColumns = [], tagCodes } = earlier;
    const kept = Object.entries(earlier.columns).filter(([, mapped]) =>
      mapped.every((header) => guessed.headers.includes(header)),
    );
    const isNew = (mapped: readonly string[]): boolean => mapped.some((header) => !earlier.headers.includes(header));
    const added = Object.entries(guessed.columns).filter(([, mapped]) => isNew(mapped));
    const columns = Object.fromEntries([...added, ...kept]);
    const codes = isEqual(columns.tag, guessed.columns.tag) ? guessed.tagCodes : tagCodes;
    return { ...guessed, role, why, doubt, isChosen, absentColumns, columns, tagCodes: codes };
  };
  const tables = askAboutHarvest(startDraft(files).tables).map(revise);
  return { ...draft, files, tables, answers: new Map([...inheritAnswers(draft, tables), ...draft.answers]) };
}

/** A new table that takes the place of one with the same headers, as a later export does, takes its answers too. */
function inheritAnswers({ tables: earlier, answers }: Draft, tables: readonly DraftTable[]): [string, string][] {
  const isInUse = (table: DraftTable): boolean =>
    tables.some((now) => identify(now) === identify(table) && now.role !== "unused");
  return tables
    .filter((table) => !earlier.some((before) => identify(before) === identify(table)))
    .flatMap((table) => {
      const replaced = earlier.find(
        (before) => before.role === table.role && !isInUse(before) && isEqual(before.headers, table.headers),
      );
      return replaced
        ? answersAbout(answers, replaced).map(({ key, value }): [string, string] => [answerKey(table, key), value])
        : [];
    });
}

/** Refuses files with no table of fish, and a sheet in use that holds several tables. */
export function refuseIfEmpty({ tables }: Draft): void {
  for (const { label, role, several } of tables) {
    if (several && !several.canBeStacked && role !== "unused")
      throw new InputError(`${label} ${several.finding} ${several.mend}`);
  }
  if (tables.some(({ role, doubt }) => role !== "unused" || doubt)) return;
  const other = tables.find(({ otherDesign }) => otherDesign);
  if (other) throw new InputError(`${other.label}: ${other.otherDesign}`);
  const reasons = tables
    .slice(0, MOST_EXPLAINED)
    .map(({ label, why }) => (tables.length > 1 ? `${label}: ${why}` : why));
  throw new InputError(
    `No table of fish is found in ${joinFirstFew(tables.map(({ label }) => label))}. ${reasons.join(" ")} ` +
      "A table needs a row of column names, such as tag, date, length, sex and age. For tallies, name each table's role in a notebook.",
  );
}

const MOST_EXPLAINED = 4;

export function hasTwoEvents({ tables }: Pick<Draft, "tables">): boolean {
  return tables.some(({ role }) => ["marks", "captures", "matrix"].includes(role));
}

const COLUMN_FINDERS: Partial<Record<DraftRole, (table: DraftTable) => DraftTable["columns"] | undefined>> = {
  surveys: findSurveyColumns,
  fecundity: findFecundityColumns,
  harvest: findHarvestColumns,
};

export function withRole(table: DraftTable, role: DraftRole): DraftTable {
  const guessed = Object.entries(COLUMN_FINDERS[role]?.(table) ?? {});
  // A column that the user has unmapped is not guessed again.
  const columns = {
    ...Object.fromEntries(guessed.filter(([column]) => !table.absentColumns?.includes(column))),
    ...table.columns,
  };
  return { ...table, role, columns, why: "It was chosen so." };
}

/** Returns the table with one header read as another column or, if `column` is undefined, not read at all. */
export function withColumn(table: DraftTable, header: string, column: string | undefined): DraftTable {
  const [kept, dropped] = [true, false].map((isKept) =>
    Object.entries(table.columns).filter(([, mapped]) => mapped.includes(header) !== isKept),
  );
  return {
    ...table,
    columns: Object.fromEntries([...(kept ?? []), ...(column ? [[column, [header]]] : [])]),
    absentColumns: [...(table.absentColumns ?? []), ...(dropped ?? []).map(([known]) => known)],
    tagCodes: column === "tag" || table.columns.tag?.includes(header) ? undefined : table.tagCodes,
  };
}

export function answerTo({ answers }: Pick<Draft, "answers">, { tables, key }: DraftQuestion): string | undefined {
  const given = unique(tables.map((table) => answers.get(answerKey(table, key))));
  return given.length === 1 ? given[0] : undefined;
}

export function withAnswer(draft: Draft, question: DraftQuestion, answer: string): Draft {
  const isAbout = (table: DraftTable): boolean => question.tables.some(({ label }) => label === table.label);
  return {
    ...draft,
    tables: draft.tables.map((table) =>
      isEqual(question.key, ROLE_KEY) && isAbout(table) && isRole(answer) ? withRole(table, answer) : table,
    ),
    answers: addAnswer(draft.answers, question, answer),
  };
}

/** Forgets the answers to questions that no longer arise, so that they are not written into the notebook. */
export function withoutLapsedAnswers(draft: Draft, questions: readonly DraftQuestion[]): Draft {
  const asked = new Set(questions.flatMap(({ tables, key }) => tables.map((table) => answerKey(table, key))));
  return { ...draft, answers: new Map([...draft.answers].filter(([id]) => asked.has(id))) };
}
