import { source as sourceSchema } from "../../../cells/data/tables/source-keys.js";
import { describeError } from "../../common/errors.js";
import type { Notes, Notice } from "../../common/notes.js";
import { collectNotes } from "../../common/notes.js";
import { describeAbsence } from "../../notebook/cell.js";
import type { Notebook } from "../../notebook/notebook.js";
import { withSettings } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import type { Settings } from "../../notebook/settings.js";
import { applyEdits, differences } from "../../notebook/settings.js";
import { fileName } from "../../publish/folders.js";
import type { Wording } from "../../read/question-wording.js";
import type { Question } from "../../read/questions.js";
import { OpenQuestions } from "../../read/questions.js";
import type { Files } from "../../read/source.js";
import { WatchedFiles } from "../../read/usage.js";
import type { Edit } from "../../report/controls.js";
import type { GivenTable } from "./given-table.js";
import { findMappingFault } from "./given-table.js";
import type { Offer, Way } from "./offers/offer.js";
import { applies, isSet, pathsOf } from "./offers/offer.js";
import { withCellsPlaced, withCellsUnplaced } from "./placing.js";
import type { TableKind } from "./table-kind.js";
import { sourceOf } from "./table-source.js";
import type { Trial } from "./trial.js";
import { tryNotebook } from "./trial.js";

/** What the user has entered for one way of an offer. */
export interface Entry {
  readonly offer: Offer;
  readonly way: Way;
  /** The value of each field that was touched, by its path. */
  readonly values: Settings;
  readonly given: GivenTable | undefined;
}

/** An entry once it has been tried. It can be added if it has a notebook. */
export interface Plan {
  readonly notebook?: Notebook;
  readonly trial?: Trial;
  readonly notes: readonly Notice[];
  readonly questions: readonly Wording[];
  /** The notebook's own check, if that refused the values. */
  readonly refusal?: unknown;
}

function withEdits(notebook: Notebook, edits: readonly Edit[]): Notebook {
  return withSettings(notebook, applyEdits(notebook.settings, edits, notebook.catalogue.shortForms));
}

const cleared = (path: string): Edit => ({ path, value: null });

/** Clears each path. A group whose last table goes is cleared whole, as an empty one is not valid. */
function clearing(notebook: Notebook, paths: readonly string[]): Edit[] {
  const edits = paths.filter((path) => isSet(notebook, path)).map(cleared);
  const { data = null } = applyEdits(notebook.settings, edits, notebook.catalogue.shortForms);
  return edits.length > 0 && differences(data, null).length === 0 ? [...edits, cleared("data")] : edits;
}

/** A typed line and a fitted one, or daily counts and a total, give the same thing twice, so one replaces the other. */
const RIVALS: readonly Readonly<Record<string, string>>[] = [
  { eggs: "the line that was typed", "data.fecundity": "the sample that the line was fitted to" },
  { runSize: "the size that was typed", "data.passage": "the daily counts" },
];

/** Lists what the notebook has that a way would replace, each as its path and its name. */
function findRivals(way: Way, notebook: Notebook): [path: string, name: string][] {
  const isWritten = (key: string): boolean => pathsOf(way).some((path) => `${path}.`.startsWith(`${key}.`));
  const copied: [string, string][] = way.table?.copy ? [[way.table.path, "the numbers that the study has"]] : [];
  const rivals = RIVALS.filter((pair) => Object.keys(pair).some(isWritten)).flatMap((pair) => Object.entries(pair));
  return [...copied, ...rivals.filter(([key]) => !isWritten(key))].filter(([key]) => isSet(notebook, key));
}

function tableEdits(kind: TableKind, given: GivenTable, files: Files, notes: Notes): Edit[] {
  const source = sourceOf(given, kind);
  return [{ path: kind.path, value: kind.copy ? kind.copy(sourceSchema.parse(source), files, notes) : source }];
}

/** Tries an entry on a copy of the study, which is left as it is. */
export async function planEntry({ offer, way, values, given }: Entry, present: Report, tables: Files): Promise<Plan> {
  const { table: kind, switches } = way;
  const mappingFault = kind && given && findMappingFault(given, kind);
  if (mappingFault) return { notes: [{ level: "error", message: mappingFault }], questions: [] };
  const watched = given && new WatchedFiles([...tables, [given.name, given.bytes]]);
  const asked = (): Question[] =>
    watched?.questions.filter(({ source }) => source.file.includes(given?.name ?? "")) ?? [];
  const read = collectNotes();
  let edits: Edit[];
  try {
    edits = kind && given && watched ? tableEdits(kind, given, watched, read) : [];
  } catch (error) {
    const notes: Notice[] = error instanceof OpenQuestions ? [] : [{ level: "error", message: describeError(error) }];
    return { notes, questions: asked() };
  }
  const rivals = findRivals(way, present.notebook);
  for (const [, name] of rivals) read.info(`This takes the place of ${name}.`);
  let candidate: Notebook;
  try {
    candidate = withEdits(present.notebook, [
      ...clearing(
        present.notebook,
        rivals.map(([path]) => path),
      ),
      ...edits,
      ...(switches ? [{ path: switches, value: true }] : []),
      ...Object.entries(values).map(([path, value]) => ({ path, value })),
    ]);
  } catch (refusal) {
    return { notes: [], questions: asked(), refusal };
  }
  const trial = await tryNotebook(
    candidate,
    watched && !kind?.copy ? watched : tables,
    present,
    given && fileName(given.name),
  );
  // The lists above the columns already show how the table is read.
  const isNews = ({ message }: Notice): boolean => !message.includes(" is read with ");
  const isUnasked = ({ message }: Notice): boolean => !asked().some(({ text }) => message.includes(text.slice(0, 60)));
  const notes = [...trial.notes.filter(isUnasked), ...read.list.filter(isNews), ...noteIfIdle(offer, candidate, trial)];
  const isBlocked =
    notes.some(({ level }) => level === "error") || asked().some(({ assumed }) => assumed === undefined);
  return {
    trial,
    notes,
    questions: asked(),
    ...(!isBlocked && { notebook: withCellsPlaced(candidate, trial.gained) }),
  };
}

function noteIfIdle({ cells = [], seenIn }: Offer, { cells: all }: Notebook, { report }: Trial): Notice[] {
  const main = all.find(({ id }) => id === cells[0]);
  return main && !seenIn && !applies(report, main.id) ? [{ level: "error", message: describeAbsence(main) }] : [];
}

/** Gives the notebook without a step, and throws if the rest cannot do without it. */
export async function planRemoval(
  { ways = [], settings = [] }: Offer,
  present: Report,
  tables: Files,
): Promise<Notebook> {
  const paths = [...ways.flatMap(pathsOf), ...settings].filter((path) => path !== "title");
  const candidate = withEdits(present.notebook, clearing(present.notebook, paths));
  return withCellsUnplaced(candidate, (await tryNotebook(candidate, tables, present)).lost);
}
