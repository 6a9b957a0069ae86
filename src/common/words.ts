import { at } from "./lists.js";
import { formatCount } from "./numbers.js";

/** The form in which names are compared, so that letter case and spacing never tell two apart. */
export function normaliseName(text: string): string {
  return text.normalize("NFC").trim().replace(/\s+/g, " ").toLowerCase();
}

/**
 * The first name that repeats an earlier one. Names are compared by `key`, which by default ignores letter case and
 * spacing.
 */
export function firstRepeatedName(
  names: readonly string[],
  key: (name: string) => string = normaliseName,
): string | undefined {
  const seen = new Set<string>();
  for (const name of names) {
    if (seen.has(key(name))) return name;
    seen.add(key(name));
  }
  return undefined;
}

/** Orders "2" before "10", and "1.2" before "1.10". */
export const compareNaturally: (a: string, b: string) => number = new Intl.Collator("en", { numeric: true }).compare;

export function joinWords(words: readonly string[], conjunction: "and" | "or" = "and"): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words.at(-1)}`;
}

const MOST_NAMED = 6;

/** Joins words as `joinWords` does, but cuts a long list short. */
export function joinFirstFew(words: readonly (string | number)[]): string {
  if (words.length <= MOST_NAMED) return joinWords(words.map(String));
  return joinWords([
    ...words.slice(0, MOST_NAMED - 1).map(String),
    `${formatCount(words.length - MOST_NAMED + 1)} more`,
  ]);
}

/** Writes a count with its noun, as "1 row" or "2,000 rows". */
export function countOf(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** Cuts a text after its first sentence, or its first few. */
export function firstSentences(text: string, count = 1): string {
  return text
    .split(/(?<=\.) (?=[A-Z])/)
    .slice(0, count)
    .join(" ");
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** The Levenshtein distance: the fewest insertions, deletions and substitutions that turn one word into the other. */
export function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 0; i < a.length; i++) {
    const current = [i + 1];
    for (let j = 0; j < b.length; j++) {
      current.push(Math.min(at(previous, j + 1) + 1, at(current, j) + 1, at(previous, j) + (a[i] === b[j] ? 0 : 1)));
    }
    previous = current;
  }
  return at(previous, b.length);
}

/** A sentence that offers the nearest of the choices, or lists them when none is near. */
export function suggest(word: string, choices: readonly string[]): string {
  if (choices.length === 0) return "There are none to choose from.";
  const distances = choices.map((choice) => editDistance(normaliseName(word), normaliseName(choice)));
  const least = Math.min(...distances);
  return least < word.length && least <= Math.max(2, word.length / 3)
    ? `Did you mean "${choices[distances.indexOf(least)]}"?`
    : `Choose from ${joinWords(choices, "or")}.`;
}
