import { groups } from "d3";
import { at, unique } from "../common/lists.js";
import { joinFirstFew, joinWords } from "../common/words.js";

/** What is said of a question, whatever it is asked about. */
export interface Wording {
  readonly key: readonly string[];
  /** What was found and where, as a sentence. */
  readonly text: string;
  /** The rows that it concerns, for when it is put together with others of its kind. */
  readonly rows?: readonly number[] | undefined;
  /** What the crew wrote there. It is shown, but not written into a notebook, which may be published. */
  readonly remark?: string;
  /** The possible answers. The list is empty where the answer is a date. */
  readonly answers: readonly string[];
  /** The answer that is assumed until the user gives one. Without it, nothing is computed. */
  readonly assumed?: string | undefined;
  /** True if so much hangs on the answer that files are not reported on without it. A notebook still only warns. */
  readonly isGrave?: boolean;
}

/** Gathers the questions that are put as one: the words of one column, which column is which, or which fish. */
export function groupByKind<Asked extends Wording>(questions: readonly Asked[]): Asked[][] {
  const kindOf = ({ key }: Wording): string =>
    JSON.stringify(
      key[0] === "codes" ? key.slice(0, 2) : ["columns", "where"].includes(key[0] ?? "") ? key.slice(0, 1) : key,
    );
  return groups(questions, kindOf).map(([, alike]) => alike);
}

/** Quotes a word if YAML would otherwise not read it as text. */
export function quoteForYaml(word: string): string {
  if (/^[a-z][\w-]*$/i.test(word) && !/^null$/i.test(word)) return word;
  // A notebook takes \n or \t in a file's name for part of a Windows path, so such a character goes by its number.
  return JSON.stringify(word).replace(/\\./g, (escaped) =>
    /[bfnrt]/.test(escaped) ? `\\u${JSON.parse(`"${escaped}"`).charCodeAt(0).toString(16).padStart(4, "0")}` : escaped,
  );
}

export function describeAnswers(answers: Wording["answers"]): string {
  return answers.length > 0 ? joinWords(answers.map(quoteForYaml), "or") : "a date such as 2024-07-01";
}

/** Puts questions of one kind as one, with the keys that would settle them. */
export function describeQuestions(alike: readonly Wording[], place = "to its source"): string {
  const { key, answers } = at(alike, 0);
  const lastSteps = unique(alike.map((question) => `${quoteForYaml(question.key.at(-1) ?? "")}: …`));
  const line = key.slice(0, -1).reduceRight((inner, step) => `${quoteForYaml(step)}: {${inner}}`, lastSteps.join(", "));
  const choices =
    key[0] === "columns" && lastSteps.length > 1
      ? "the file's header, or none"
      : describeAnswers(alike.length > 1 ? unique(alike.flatMap((question) => question.answers)) : answers);
  const verb = alike.some(({ assumed }) => assumed === undefined) ? "Add" : "To settle it, add";
  return `${describeFindings(alike)} ${verb} ${line} ${place}, with ${choices}.`;
}

function describeFindings([first, ...others]: readonly Wording[]): string {
  if (!first) return "";
  const inFull = ({ text, remark = "" }: Wording): string => text + remark;
  // A word is only named if all that is said of it has been said of the first.
  const reason = ({ text, key }: Wording): string | undefined => text.split(`"${key[2]}"`)[1];
  const isLikeFirst = (other: Wording): boolean =>
    other.rows !== undefined && !other.remark && reason(other) !== undefined && reason(other) === reason(first);
  const named = others
    .filter(isLikeFirst)
    .map(({ key, rows = [] }) => `"${key[2]}" (${rows.length === 1 ? "row" : "rows"} ${joinFirstFew(rows)})`);
  const sentences = [
    inFull(first),
    ...(named.length > 0 ? [`The same goes for ${joinWords(named)}.`] : []),
    ...others.filter((other) => !isLikeFirst(other)).map(inFull),
  ];
  return withoutRepetition(sentences.join(" "));
}

/** Says a sentence only where it last stands, and a table's name only once before the sentences that begin with it. */
function withoutRepetition(text: string): string {
  const sentences = text.split(/(?<=\.) (?=\S)/);
  const subject = /^[^"]+?: (?=")/.exec(text)?.[0];
  return sentences
    .filter((sentence, index) => sentences.lastIndexOf(sentence) === index)
    .map((sentence, index) =>
      index > 0 && subject && sentence.startsWith(subject) ? sentence.slice(subject.length) : sentence,
    )
    .join(" ");
}
