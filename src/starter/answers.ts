import { groups, sort } from "d3";
import { isEqual } from "../common/equal.js";
import { at } from "../common/lists.js";
import type { Wording } from "../read/question-wording.js";
import { groupByKind } from "../read/question-wording.js";
import type { DraftTable } from "./tables.js";

export interface DraftQuestion extends Wording {
  readonly id: string;
  /** The tables that one answer settles. */
  readonly tables: readonly DraftTable[];
  /** True if the key can be written once, under `data.all`, for tables that are read otherwise. */
  readonly isShared: boolean;
  /** True if the question arises only after some answer to another. */
  readonly isConditional?: boolean;
}

/** Each answer is kept by its table and its key, so that it outlasts a change to the table's role or columns. */
export type Answers = ReadonlyMap<string, string>;

export const ROLE_KEY = ["role"];

/** True if the table's role is in doubt, and the question has not been answered. */
export function isRoleUndecided(table: DraftTable, answers: Answers): boolean {
  return table.doubt !== undefined && !answers.has(answerKey(table, ROLE_KEY));
}

/** The answers about several species, waters or years that name none of them. */
export const POOLED = "(all together)";
export const APART = "(each apart)";
/** An answer that names several has a line for each, and this line if it takes in the fish that have no value. */
export const BLANK = "(blank)";

export function isWhichFish({ key }: Wording): boolean {
  return key[0] === "where";
}

export function namesFish(answer: string | undefined): answer is string {
  return answer !== undefined && answer !== POOLED && answer !== APART;
}

/** Names a table in a way that, unlike its label, does not depend on the other files. */
export function identify({ path, sheet, part }: DraftTable): string {
  return JSON.stringify([path, sheet, part?.name]);
}

export function answerKey(table: DraftTable, key: readonly string[]): string {
  return JSON.stringify([identify(table), ...key]);
}

export function createQuestion(wording: Wording, tables: readonly DraftTable[], isShared = false): DraftQuestion {
  return { ...wording, tables, isShared, id: JSON.stringify([tables.map(({ label }) => label), ...wording.key]) };
}

export function addAnswer(answers: Answers, { tables, key }: DraftQuestion, answer: string): Answers {
  return new Map([...answers, ...tables.map((table) => [answerKey(table, key), answer] as const)]);
}

/** Lists the answers about one table, but for its role. */
export function answersAbout(answers: Answers, table: DraftTable): { key: string[]; value: string }[] {
  return [...answers].flatMap(([id, value]) => {
    const [about, ...key]: string[] = JSON.parse(id);
    return about === identify(table) && !isEqual(key, ROLE_KEY) ? { key, value } : [];
  });
}

/** Gives the answers about one table as the keys of its source. */
export function sourceAnswers(answers: Answers, table: DraftTable): { key: string[]; value: string | string[] }[] {
  return answersAbout(answers, table).flatMap(({ key, value }) => {
    if (!namesFish(value)) return [];
    if (key[0] !== "where") return { key, value };
    const named = value.split("\n").filter((line) => line !== BLANK);
    const blank = value.split("\n").includes(BLANK) ? [{ key: ["codes", at(key, 1), ""], value: at(named, 0) }] : [];
    return [{ key, value: named }, ...blank];
  });
}

/** Gathers the questions that are put as one: those of one kind about the same tables, and all the roles. */
export function groupQuestions(questions: readonly DraftQuestion[]): DraftQuestion[][] {
  const subjectOf = ({ key: [kind], tables, isShared }: DraftQuestion): string =>
    isShared || kind === "role" || kind === "where" ? "" : JSON.stringify(tables.map(({ label }) => label));
  const grouped = groups(questions, subjectOf).flatMap(([, about]) => groupByKind(about));
  return sort(grouped, (alike) => questions.indexOf(at(alike, 0)));
}
