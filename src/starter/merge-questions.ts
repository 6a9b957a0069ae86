import { groups } from "d3";
import { isEqual } from "../common/equal.js";
import { at, unique } from "../common/lists.js";
import { countOf, joinFirstFew, normaliseName } from "../common/words.js";
import type { Wording } from "../read/question-wording.js";
import { UNREADABLE_ANSWERS } from "../read/source.js";
import type { DraftQuestion } from "./answers.js";
import { createQuestion } from "./answers.js";
import type { DraftSource } from "./sources.js";
import { filesAndSheets, holdsFish } from "./sources.js";

interface SourceQuestion {
  readonly source: DraftSource;
  readonly wording: Wording;
}

/** Makes one question of those that several tables raise alike, wherever one key can answer for them all. */
export function mergeQuestions(
  raised: readonly SourceQuestion[],
  sources: readonly DraftSource[],
  asksApart = false,
): DraftQuestion[] {
  const asked = asksApart ? raised : askAboutAllWords(raised);
  const kindOf = ({ wording: { key, answers, assumed } }: SourceQuestion): string =>
    JSON.stringify([key.map(normaliseName), answers, assumed]);
  return groups(asked, kindOf).flatMap(([, alike]) => {
    const bySource = groups(alike, ({ source }) => source);
    if (asksApart || bySource.length === 1 || !suitsEverySource(alike, asked, sources))
      return bySource.map(([{ tables }, ofSource]) => createQuestion(combine(ofSource), tables));
    return createQuestion(
      combine(alike),
      bySource.flatMap(([{ tables }]) => tables),
      true,
    );
  });
}

/** Where a column's tables have different unreadable words, one answer settles them all, as it does within a table. */
function askAboutAllWords(raised: readonly SourceQuestion[]): SourceQuestion[] {
  const isUnreadable = ({ wording }: SourceQuestion): boolean => isEqual(wording.answers, UNREADABLE_ANSWERS);
  return raised.map((question) => {
    const { key } = question.wording;
    const differs = (other: SourceQuestion): boolean =>
      isUnreadable(other) && other.wording.key[1] === key[1] && !isEqual(other.wording.key, key);
    return isUnreadable(question) && raised.some(differs)
      ? { ...question, wording: { ...question.wording, key: ["unreadable", at(key, 1)] } }
      : question;
  });
}

/** A key under `data.all` reaches every table of fish, and must mislead none of those that did not ask. */
function suitsEverySource(
  alike: readonly SourceQuestion[],
  all: readonly SourceQuestion[],
  sources: readonly DraftSource[],
): boolean {
  const { key } = at(alike, 0).wording;
  const [kind, column = ""] = key;
  const isHarmlessTo = (source: DraftSource): boolean =>
    (kind === "codes" || kind === "unreadable") &&
    source.tables.every(({ columns }) => columns[column]) &&
    !all.some((other) => other.source === source && isEqual(other.wording.key, key));
  return (
    alike.every(({ source }) => holdsFish(source)) &&
    sources
      .filter((source) => holdsFish(source) || source.isUndecided)
      .every(
        (source) =>
          alike.some((asking) => isEqual(filesAndSheets(asking.source), filesAndSheets(source))) ||
          isHarmlessTo(source),
      )
  );
}

function combine(alike: readonly SourceQuestion[]): Wording {
  const { wording } = at(alike, 0);
  const texts = unique(alike.map((question) => question.wording.text));
  if (texts.length === 1) return wording;
  const labels = unique(alike.flatMap(({ source }) => source.tables.map(({ label }) => label)));
  const subjects = texts.map(
    (text) => labels.find((label) => text.startsWith(`${label}:`) || text.startsWith(`${label},`)) ?? "",
  );
  const findings = unique(texts.map((text, index) => text.slice(at(subjects, index).length)));
  const text =
    findings.length === 1
      ? `${joinFirstFew(subjects)}${findings[0]}`
      : wording.key[0] === "unreadable"
        ? texts.slice(0, MOST_TABLES_QUOTED).join(" ")
        : `${wording.text} The same is found in ${countOf(texts.length - 1, "more table")}.`;
  return { ...wording, text, rows: undefined };
}

const MOST_TABLES_QUOTED = 3;
