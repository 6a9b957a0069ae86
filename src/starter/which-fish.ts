import { at, sumOf } from "../common/lists.js";
import { formatCount } from "../common/numbers.js";
import type { ParsedStudy } from "../read/fish/study.js";
import { columnName, columnWords, fishIn } from "../tally/fish-set.js";
import { describeMixture, findMixtures } from "../tally/mixtures.js";
import type { DraftQuestion } from "./answers.js";
import { APART, BLANK, createQuestion, isWhichFish, namesFish, POOLED } from "./answers.js";
import type { Draft } from "./draft.js";
import { answerTo, withAnswer } from "./draft.js";
import type { DraftSource } from "./sources.js";
import { holdsFish } from "./sources.js";
import type { DraftTable } from "./tables.js";

const MOST_OFFERED = 30;

/** Asks which fish the report is about, if the tables hold several species, waters or years. */
export function askWhichFish(study: ParsedStudy, sources: readonly DraftSource[]): DraftQuestion[] {
  const tables = sources
    .filter((source) => holdsFish(source) || source.role === "passage" || source.isUndecided)
    .flatMap((source) => source.tables);
  // A number that each lake has used for a tag of its own makes a recapture seem to cross between them.
  const repeats = sumOf(study.tables, ({ role, ledger }) =>
    role === "samples" ? 0 : ledger.findings.filter(({ kind }) => kind === "repeatedTag").length,
  );
  const reusesTags = study.events !== undefined && repeats > 0.1 * fishIn(study.events.marks);
  return findMixtures(study, reusesTags).map((mixture) => {
    const { column, kind, values, unknown, mayBeSummed } = mixture;
    const having = tables.filter((table) => hasColumn(table, column));
    const isSampleAlone = !study.events && !study.passage;
    const mayGroup = mayBeSummed && !reusesTags;
    const blanks = unknown > 0 ? ` The ${kind} is left blank for ${formatCount(unknown)} fish.` : "";
    const wording = {
      key: ["where", column],
      text: `${describeMixture(mixture)}${blanks}`,
      answers: [
        ...values.slice(0, MOST_OFFERED),
        ...(unknown > 0 ? [BLANK] : []),
        ...(mayGroup ? [APART] : []),
        POOLED,
      ],
      assumed: isSampleAlone ? POOLED : mayGroup && kind === "water" ? APART : mixture.sampled,
    };
    return createQuestion(wording, having, having.length === tables.length);
  });
}

function hasColumn({ headers, columns, set }: DraftTable, column: string): boolean {
  const isFromDates = column === "year" && columns.date !== undefined;
  return isFromDates || column in columns || set?.[column] !== undefined || headers.map(columnName).includes(column);
}

/** The answer about which fish that is in force: the user's, or else the one assumed. */
export function chosenFish(
  draft: Draft,
  questions: readonly DraftQuestion[],
): { question: DraftQuestion; answer: string }[] {
  return questions.flatMap((question) => {
    const answer = isWhichFish(question) ? (answerTo(draft, question) ?? question.assumed) : undefined;
    return answer === undefined ? [] : [{ question, answer }];
  });
}

/**
 * Puts the choice of fish into the draft. Where counts hold several species or years and the samples only one, the
 * counts are cut to that one. A table whose name shows it to be of other fish is not used.
 */
export function withChosenFish(draft: Draft, questions: readonly DraftQuestion[]): Draft {
  return chosenFish(draft, questions).reduce((chosen, { question, answer }) => {
    if (!namesFish(answer)) return chosen;
    const column = at(question.key, 1);
    const { tables, ...answered } = withAnswer(chosen, question, answer);
    const isOther = ({ set }: DraftTable): boolean =>
      set?.[column] !== undefined && !answer.split("\n").includes(set[column]);
    const why = `It is of another ${columnWords(column)}.`;
    return {
      ...answered,
      tables: tables.map((table) => (isOther(table) ? { ...table, role: "unused", why, doubt: undefined } : table)),
    };
  }, draft);
}
