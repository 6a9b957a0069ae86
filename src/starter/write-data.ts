import { groups } from "d3";
import { isEqual } from "../common/equal.js";
import { at } from "../common/lists.js";
import { describeAnswers } from "../read/question-wording.js";
import { DROP } from "../read/source.js";
import type { Answers, DraftQuestion } from "./answers.js";
import { APART, BLANK, groupQuestions, isWhichFish, namesFish, POOLED, sourceAnswers } from "./answers.js";
import { answerTo } from "./draft.js";
import type { DraftSource } from "./sources.js";
import { filesAndSheets } from "./sources.js";
import { ROLE_LABELS } from "./tables.js";
import type { YamlEntry } from "./yaml-lines.js";
import { commentLines, indent, listItems, nestedYaml } from "./yaml-lines.js";

/** Writes the keys under `data`: each role with its sources and its grounds, and a blank for each open question. */
export function writeData(
  sources: readonly DraftSource[],
  answers: Answers,
  questions: readonly DraftQuestion[],
): string[] {
  const open = describeOpen(questions.filter((question) => answerTo({ answers }, question) === undefined));
  const sourceLines = (source: DraftSource): string[] => {
    const own = open.filter(
      ({ question }) => !question.isShared && question.tables.some((table) => source.tables.includes(table)),
    );
    return nestedYaml([...settledEntries(source, answers, questions), ...own.map(({ entry }) => entry)]);
  };
  const stack = (stacked: readonly DraftSource[]): string[] =>
    stacked.length > 1 ? listItems(stacked.map(sourceLines)) : sourceLines(at(stacked, 0));
  const decided = groups(
    sources.filter(({ isUndecided }) => !isUndecided),
    ({ role }) => role,
  ).flatMap(([role, ofRole]) => {
    const grounds = ofRole.flatMap(({ tables }) => tables.map(({ label, why }) => `${label}: ${why}`));
    const [margins, whole] = [ofRole.filter(({ isMargin }) => isMargin), ofRole.filter(({ isMargin }) => !isMargin)];
    const lines =
      margins.length > 0
        ? ["margins:", ...indent(listItems([stack(whole), ...margins.map(sourceLines)]))]
        : stack(whole);
    return [...[`${ROLE_LABELS[role]}.`, ...grounds].flatMap(commentLines), `${role}:`, ...indent(lines)];
  });
  const undecided = sources.filter(({ isUndecided }) => isUndecided);
  const shared = open.flatMap(({ question, entry }) => (question.isShared ? entry : []));
  return [
    ...decided,
    ...(undecided.length > 0
      ? [
          "# The files do not settle the roles of these tables.",
          "tables:",
          ...indent(listItems(undecided.map(sourceLines))),
        ]
      : []),
    ...(shared.length > 0
      ? [
          "# These keys apply to every table of fish. A table's own key comes first.",
          "all:",
          ...indent(nestedYaml(shared)),
        ]
      : []),
  ];
}

function settledEntries(source: DraftSource, answers: Answers, questions: readonly DraftQuestion[]): YamlEntry[] {
  const { file, sheet } = filesAndSheets(source);
  const table = at(source.tables, 0);
  const location: YamlEntry[] = [{ key: ["file"], value: file }, ...(sheet ? [{ key: ["sheet"], value: sheet }] : [])];
  if (source.role === "matrix" && !source.isUndecided) return location;
  const textOf = (key: readonly string[]): string | undefined =>
    questions.find((question) => isEqual(question.key, key) && question.tables.includes(table))?.text;
  return [
    ...location,
    ...(table.several?.canBeStacked
      ? [{ key: ["blocks"], value: "stack", comment: `It ${table.several.finding}` }]
      : []),
    ...Object.entries(source.columns).map(([known, mapped]) => ({ key: ["columns", known], value: mapped })),
    ...Object.entries(table.set ?? {}).map(([column, value]) => ({ key: ["set", column], value })),
    ...Object.entries(table.tagCodes ?? {}).map(([word, value]) => ({ key: ["codes", "tag", word], value })),
    ...Object.entries(table.dropped ?? {}).flatMap(([column, words]) =>
      words.map((word) => ({ key: ["codes", column, word], value: DROP })),
    ),
    ...sourceAnswers(answers, table).map(({ key, value }) => ({ key, value, comment: textOf(key) })),
  ];
}

/** Gives each open question its blank key. Of several that are put as one, only the first is marked. */
function describeOpen(questions: readonly DraftQuestion[]): { question: DraftQuestion; entry: YamlEntry }[] {
  const [conditional, certain] = [true, false].map((wanted) =>
    questions.filter(({ isConditional = false }) => isConditional === wanted),
  );
  return [...groupQuestions(certain ?? []), ...groupQuestions(conditional ?? [])].flatMap((alike) =>
    alike.map((question, index) => {
      const isNeeded = alike.some(mustBeAnswered);
      const mark = index === 0 ? (isNeeded ? "FILL IN: " : "CHECK: ") : "Likewise: ";
      const isRepeat = index > 0 && question.key[0] === "role" && question.text === alike[index - 1]?.text;
      const comment = `${mark}${isRepeat ? "" : `${question.text} `}${instruct(question)}`;
      const isOffered = isWhichFish(question) && question.assumed !== undefined;
      return {
        question,
        entry: { key: question.key, value: isOffered ? question.answers[0] : undefined, comment, isOffered },
      };
    }),
  );
}

export function mustBeAnswered({ assumed, isGrave = false, isConditional }: DraftQuestion): boolean {
  return (assumed === undefined || isGrave) && !isConditional;
}

function instruct({ answers, assumed }: DraftQuestion): string {
  const choice = describeAnswers(answers.filter((answer) => namesFish(answer) && answer !== BLANK));
  if (!answers.includes(POOLED))
    return assumed === undefined ? `Write ${choice}.` : `Write ${choice}; a blank is ${assumed}.`;
  if (assumed === undefined)
    return `Write ${choice}, or several in square brackets; or delete the line to pool them all.`;
  return `They are ${assumed === APART ? "estimated apart, and summed" : "pooled"}. To report on one, take away the # below.`;
}
