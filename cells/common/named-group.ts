import { AnalysisError } from "../../src/common/errors.js";
import { normaliseName, suggest } from "../../src/common/words.js";

/** Finds the position of the group that the notebook names under `key`. */
export function findNamedGroup(names: readonly string[], name: string, key: string): number {
  const position = names.findIndex((candidate) => normaliseName(candidate) === normaliseName(name));
  if (position >= 0) return position;
  const mend = names.length > 0 ? suggest(name, names) : "The notebook has no groups: add them, or remove this.";
  throw new AnalysisError(`${key} is "${name}", which is no group's name. ${mend}`);
}
