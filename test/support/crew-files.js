// A made-up study, and the ways in which crews save one. Every expected count follows from how the fish are made here.
import { groupQuestions } from "../../src/starter/answers.js";
import { startDraft, withAnswer } from "../../src/starter/draft.js";
import { writeStarter } from "../../src/starter/index.js";
import { collectQuestions } from "../../src/starter/questions.js";
import { encodeTables, runNotebook } from "./study.js";

const dayOf = (month, index, days) => `2026-${month}-${String(1 + (index % days)).padStart(2, "0")}`;

/** Fish with dates in one month, and lengths, sexes and ages that follow from their numbers. */
export function makeFish(size, month, from = 0, tagOf = () => "") {
  return Array.from({ length: size }, (_, index) => ({
    date: dayOf(month, index, 12),
    tag: tagOf(index),
    length: 520 + (((from + index) * 67) % 331),
    sex: (from + index) % 3 === 0 ? "F" : "M",
  }));
}

/** 36 fish are marked in June. In August 60 are examined, and every fifth has a tag. */
export const MARKS = makeFish(36, "06", 0, (index) => 2001 + index);
export const EXAMINED = makeFish(60, "08", 100).map((fish, index) =>
  index % 5 === 0 ? { ...MARKS[(index * 3) / 5], date: fish.date } : fish,
);
export const COUNTS = [36, 60, 12];

export const only = (fish, ...columns) =>
  fish.map((each) => Object.fromEntries(columns.map((column) => [column, each[column]])));
export const adding = (fish, values) =>
  fish.map((each, index) => ({ ...each, ...(typeof values === "function" ? values(each, index) : values) }));

export const rowsOf = (fish) => [Object.keys(fish[0]), ...fish.map(Object.values)];
export const csvOf = (fish) => rowsOf(fish).join("\n");

/** Drafts a study from files, answers its questions by their keys, and runs the notebook that results. */
export async function takeIn(files, answers = {}, cells = ["data", "tallies"]) {
  const tables = Object.fromEntries(
    Object.entries(files).map(([name, table]) => [name, Array.isArray(table) ? csvOf(table) : table]),
  );
  const first = startDraft(encodeTables(tables));
  const asked = collectQuestions(first).questions;
  const draft = asked.reduce((answered, question) => {
    const answer = answers[question.key.join(".")] ?? answers[question.tables[0].label];
    return answer === undefined ? answered : withAnswer(answered, question, answer);
  }, first);
  const { questions, problem } = draft === first ? { questions: asked } : collectQuestions(draft);
  const { source } = writeStarter(draft, questions);
  return {
    roles: draft.tables.map(({ role }) => role),
    grounds: draft.tables.map(({ why }) => why).join("\n"),
    asked: groupQuestions(asked).map((alike) => alike.map(({ key }) => key.join(".")).join(" ")),
    text: asked.map(({ text }) => text).join("\n"),
    problem,
    source,
    run: (notebook = source) => runNotebook(notebook, tables, cells),
  };
}
