import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { at, unique } from "../common/lists.js";
import type { Note } from "../common/notes.js";
import { joinWords } from "../common/words.js";
import { UNSAVED_NOTEBOOK_NAME } from "../notebook/embedded.js";
import type { Trust } from "../notebook/own-cells/index.js";
import { describeQuestions } from "../read/question-wording.js";
import { OpenQuestions } from "../read/questions.js";
import type { Files } from "../read/source.js";
import type { Edit } from "../report/controls.js";
import type { DraftQuestion } from "../starter/answers.js";
import { APART, groupQuestions, isWhichFish, namesFish } from "../starter/answers.js";
import { type Draft, refuseIfEmpty, startDraft } from "../starter/draft.js";
import { writeStarter } from "../starter/index.js";
import { collectQuestions } from "../starter/questions.js";
import { ROLE_LABELS } from "../starter/tables.js";
import { mustBeAnswered } from "../starter/write-data.js";
import { columnName } from "../tally/fish-set.js";
import { isSameFile } from "./file-identity.js";
import { isNotebook, loadStudy, parseSet, parseStudy, readBeside, readBytes, type Study } from "./load.js";
import { log } from "./terminal.js";

/** Tells whether the arguments are data files rather than one notebook. A mixture is refused. */
export function areDataFiles(paths: readonly string[]): boolean {
  const notebook = paths.find(isNotebook);
  if (notebook !== undefined && paths.length > 1) {
    throw new InputError(
      `${notebook} is a notebook, and names its own tables. Give it alone, or give only data files.`,
    );
  }
  return notebook === undefined;
}

/** Starts a draft from data files. `pathInNotebook` gives the path by which the notebook is to name each one. */
export function draftFromFiles(paths: readonly string[], pathInNotebook = (path: string): string => path): Draft {
  const repeated = paths.find((path, index) => paths.slice(0, index).some((other) => isSameFile(other, path)));
  if (repeated !== undefined)
    throw new InputError(`${repeated} is given twice, which would double its fish. Keep one.`);
  const draft = startDraft(new Map(paths.map((path) => [pathInNotebook(path), readBytes(path, "Check the path.")])));
  refuseIfEmpty(draft);
  return draft;
}

export function logRoles({ tables }: Draft): void {
  for (const { label, role, why, doubt } of tables)
    log(doubt ? `${label}: Its role is in doubt.` : `${label}: ${ROLE_LABELS[role]}. ${why}`);
}

/** Loads a study from a notebook or from data files. The roles of data files are logged, and so is any proposal. */
export function loadNotebookOrData(paths: readonly string[], sets: readonly string[] = [], trust: Trust = {}): Study {
  if (!areDataFiles(paths)) return loadStudy(paths[0] ?? "", sets, trust);
  const draft = draftFromFiles(paths);
  logRoles(draft);
  const edits = sets.map(parseSet);
  const questions = collectQuestions(draft).questions.filter((question) => !mayBeSetBy(edits, question));
  if (questions.some((question) => mustBeAnswered(question) && !followsChoice(question, questions))) {
    const asked = questions.filter((question) => !isWhichFish(question) || !namesFish(question.assumed));
    throw new OpenQuestions(groupQuestions(asked).map(putQuestion).join("\n"));
  }
  const whichFish = questions.filter(isWhichFish);
  const readFiles = (names: string[]): Files => {
    const unread = names.filter((name) => !draft.files.has(name));
    return unread.length === 0 ? draft.files : new Map([...readBeside(UNSAVED_NOTEBOOK_NAME, unread), ...draft.files]);
  };
  const { source, proposal } = writeStarter(draft, whichFish, edits, readFiles);
  if (proposal) log(proposal.reason);
  const warnings = whichFish.flatMap(({ key, text, assumed }) => {
    if (namesFish(assumed)) log(`${text} The samples are all ${assumed}, so only those are counted.`);
    return assumed === APART
      ? `${text} Each is estimated apart, and the estimate is their sum. To report on one, add --set data.all.${key.join(".")}=…`
      : [];
  });
  for (const warning of warnings) log(`warning: ${warning}`);
  const notes: Note[] = [
    ...warnings.map((message) => ({ level: "warning" as const, message })),
    ...draft.tables
      .filter(({ role }) => role === "unused")
      .map(({ label, why }) => ({ level: "info" as const, message: `${label} is not used. ${why}` })),
  ];
  return { ...parseStudy(UNSAVED_NOTEBOOK_NAME, source, sets, readFiles), notes };
}

/** Whether a question is about a column that goes unread until the user chooses it. */
function followsChoice({ key: [kind, column], tables }: DraftQuestion, questions: readonly DraftQuestion[]): boolean {
  const subject = kind === "ages" ? "age" : kind === "codes" || kind === "unreadable" ? column : undefined;
  return questions.some(
    (choice) =>
      isEqual(choice.key, ["columns", subject]) &&
      !mustBeAnswered(choice) &&
      tables.every((table) => choice.tables.includes(table)),
  );
}

/** Whether `--set` may have answered a question. If it has not, the reader puts its own questions again. */
function mayBeSetBy(edits: readonly Edit[], { key: [kind, column = ""] }: DraftQuestion): boolean {
  if (kind === "where") return edits.some((edit) => columnName(JSON.stringify(edit)).includes(column));
  return kind !== "role" && edits.some(({ path }) => /^data\b/.test(path));
}

function putQuestion(alike: readonly DraftQuestion[]): string {
  const { key, isShared } = at(alike, 0);
  const texts = unique(alike.map(({ text }) => text)).join(" ");
  if (key[0] === "role") return `${texts} Say which role ${alike.length > 1 ? "each table" : "it"} has.`;
  if (key[0] !== "where") return describeQuestions(alike, isShared ? "under data.all" : "to its source");
  const sets = alike.map((question) => `--set data.all.${question.key.join(".")}=…`);
  return `${texts} Choose the fish to report on, as with ${joinWords(sets)}.`;
}
