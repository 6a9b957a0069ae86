import { normaliseName } from "../../common/words.js";

/** Finds a file's name among others. Letter case counts only between two that match, since Windows ignores it. */
export function findName(name: string, names: Iterable<string>): string | undefined {
  const alike = [...names].filter((other) => normaliseName(other) === normaliseName(name));
  return alike.includes(name) ? name : alike[0];
}
