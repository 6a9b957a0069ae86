import { readFishOnce } from "../../cells/data/tables/read-once.js";
import type { Sources } from "../../cells/data/tables/sources.js";
import { sources } from "../../cells/data/tables/sources.js";
import { catalogue } from "../../cells/index.js";
import { isEqual } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import { at } from "../common/lists.js";
import { collectNotes } from "../common/notes.js";
import { parseNotebook } from "../notebook/notebook.js";
import { readFecundity } from "../read/fecundity.js";
import type { ParsedStudy } from "../read/fish/study.js";
import type { Question } from "../read/questions.js";
import { OpenQuestions } from "../read/questions.js";
import { NO_COLUMN } from "../read/source.js";
import { readSurveys } from "../read/surveys.js";
import type { Answers, DraftQuestion } from "./answers.js";
import { addAnswer, createQuestion, isWhichFish, namesFish, ROLE_KEY, sourceAnswers } from "./answers.js";
import type { Draft } from "./draft.js";
import { answerTo, refuseIfEmpty, withAnswer } from "./draft.js";
import { harvestIn } from "./harvest.js";
import { mergeQuestions } from "./merge-questions.js";
import type { DraftSource } from "./sources.js";
import { filesAndSheets, groupIntoSources } from "./sources.js";
import { askWhichFish } from "./which-fish.js";
import { writeData } from "./write-data.js";
import { indent } from "./yaml-lines.js";

export interface Inquiry {
  /** Every question raised, including those already answered. */
  readonly questions: readonly DraftQuestion[];
  /** A fault that no answer would mend. */
  readonly problem: string | undefined;
}

/**
 * Collects all the questions that the draft's files raise. One answer can raise the next question, so the files are
 * read again with the user's answer to each or, failing that, a likely one.
 */
export function collectQuestions(draft: Draft): Inquiry {
  const draftSources = groupIntoSources(draft);
  const questions = new Map(askAboutRoles(draft).map((question) => [question.id, question]));
  const isOpen = (question: DraftQuestion): boolean => answerTo(draft, question) === undefined;
  let inForce: Answers = new Map();
  for (;;) {
    const { asked, problem } = tryReading(draft, draftSources, inForce);
    const fresh = asked.filter(
      (question, index) => !isAsked(question, [...questions.values(), ...asked.slice(0, index)]),
    );
    // Once the user has chosen which fish, the words of the others raise no question.
    const isNarrowed = fresh.some((question) => isWhichFish(question) && namesFish(answerTo(draft, question)));
    if (isNarrowed) {
      for (const [id, question] of questions)
        if (!isWhichFish(question) && question.key !== ROLE_KEY) questions.delete(id);
    }
    for (const question of isNarrowed ? fresh.filter(isWhichFish) : fresh) questions.set(question.id, question);
    const before = inForce;
    inForce = [...questions.values()].reduce<Answers>((answers, question) => {
      const answer = answerTo(draft, question) ?? likelyAnswer(question);
      return answer === undefined ? answers : addAnswer(answers, question, answer);
    }, new Map());
    const keysIn = (answers: Answers) => draft.tables.map((table) => sourceAnswers(answers, table));
    if (!isEqual(keysIn(inForce), keysIn(before))) continue;
    const all = [...questions.values()];
    // A fault may be only the result of such an answer, which the user has not given.
    const isInDoubt = all.some((question) => isOpen(question) && SHAPES_THE_STUDY.includes(at(question.key, 0)));
    return { questions: all, problem: isInDoubt ? undefined : problem };
  }
}

const SHAPES_THE_STUDY = ["role", "where", "columns", "secondEvent", "dates"];

function isAsked({ key, tables }: DraftQuestion, earlier: readonly DraftQuestion[]): boolean {
  return tables.every((table) => earlier.some((other) => isEqual(other.key, key) && other.tables.includes(table)));
}

function askAboutRoles({ tables }: Draft): DraftQuestion[] {
  return tables.flatMap((table) =>
    table.doubt ? createQuestion({ key: ROLE_KEY, text: table.doubt.text, answers: table.doubt.roles }, [table]) : [],
  );
}

/** An answer with which to read on. None is needed where the reader has gone on with the one that it assumes. */
function likelyAnswer({ key: [kind, column], answers, assumed, tables }: DraftQuestion): string | undefined {
  if (kind === "secondEvent") return at(tables, 0).likelySecondEvent;
  if (kind === "codes" && column === "event") return undefined;
  return kind === "columns" || assumed === undefined ? answers[0] : undefined;
}

/**
 * Collects the questions that would follow another choice of column than the likeliest. A notebook lists them too,
 * since nothing adds to it later.
 */
export function collectFurtherQuestions(draft: Draft, questions: readonly DraftQuestion[]): DraftQuestion[] {
  const choices = questions.filter((question) => question.key[0] === "columns" && !answerTo(draft, question));
  const further: DraftQuestion[] = [];
  for (const choice of choices) {
    for (const header of choice.answers.slice(1, MOST_COLUMNS_TRIED).filter((answer) => answer !== NO_COLUMN)) {
      const raised = collectQuestions(withAnswer(draft, choice, header)).questions.filter(
        (question) => question.assumed === undefined && !isAsked(question, [...questions, ...further]),
      );
      const condition = `This matters only if "${header}" is the ${choice.key[1]}.`;
      further.push(
        ...raised.map((question) => ({ ...question, text: `${condition} ${question.text}`, isConditional: true })),
      );
    }
  }
  return further;
}

const MOST_COLUMNS_TRIED = 3;

function parseSources(used: readonly DraftSource[], answers: Answers): Sources {
  const notebook = ["---", "data:", ...indent(writeData(used, answers, [])), "---"].join("\n");
  return parseNotebook(notebook, "The notebook", catalogue).assumed(sources);
}

/** Finds a fault in the tables that hold no fish, for a draft that has no question open. */
export function findSideFault(draft: Draft): string | undefined {
  const beside = groupIntoSources(draft).filter(({ role }) => role === "surveys" || role === "fecundity");
  try {
    harvestIn(draft);
    const { surveys, fecundity } = beside.length > 0 ? parseSources(beside, draft.answers) : {};
    if (surveys) readSurveys(surveys, draft.files, collectNotes());
    if (fecundity) readFecundity(fecundity, draft.files, collectNotes());
    return undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return `${error.message.replace(/ Add it, or name the file's own under columns.*/, " Choose it in the list above its column.")} To go on without that table, choose Not used.`;
  }
}

function tryReading(
  draft: Draft,
  draftSources: readonly DraftSource[],
  answers: Answers,
): { asked: DraftQuestion[]; problem: string | undefined } {
  const used = draftSources.flatMap((source) => (source.role === "unused" ? [] : { ...source, isUndecided: false }));
  const asked: Question[] = [];
  let study: ParsedStudy | undefined;
  let problem: string | undefined;
  try {
    refuseIfEmpty(draft);
    study = readFishOnce(parseSources(used, answers), draft.files, collectNotes(), asked);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    if (!(error instanceof OpenQuestions))
      problem = error.message.replace(/^The notebook, line \d+: data: /, "The roles do not make a study: ");
  }
  const bySource = asked.flatMap(({ source: { file, sheet, columns }, ...wording }) => {
    // The parts of one sheet are told apart by their columns.
    const isItsSource = (candidate: DraftSource): boolean =>
      isEqual(filesAndSheets(candidate), { file, sheet }) &&
      (!candidate.tables[0]?.part ||
        ["count", "date"].every((column) => isEqual(columns?.[column], candidate.columns[column])));
    const source = used.find(isItsSource);
    return source ? [{ source, wording }] : [];
  });
  return {
    asked: [
      ...(study ? askWhichFish(study, draftSources) : []),
      ...mergeQuestions(bySource, draftSources, draft.asksApart),
    ],
    problem,
  };
}
