import { unique } from "../../../common/lists.js";
import { normaliseName, suggest } from "../../../common/words.js";
import type { DarrochModel } from "./solution.js";

/**
 * The positions of the release strata that `share` names.
 * A stratum answers to any of its `aliases`, and to its number from 1 unless the strata are named by numbers.
 *
 * @throws {RangeError} for a name that is no stratum's, or a stratum in two sets.
 */
export function resolveShare(
  share: readonly (readonly (string | number)[])[],
  aliases: readonly (readonly string[])[],
): DarrochModel["share"] {
  const areNumbered = aliases.flat().some((alias) => /^\d+$/.test(alias));
  const findStratum = (name: string | number): number =>
    aliases.findIndex(
      (names, i) =>
        names.map(normaliseName).includes(normaliseName(String(name))) || (!areNumbered && String(name) === `${i + 1}`),
    );
  const unknown = share.flat().find((name) => findStratum(name) < 0);
  if (unknown !== undefined) {
    const names = aliases.map(([first = ""]) => first);
    const numbers = areNumbered ? "" : ` Each also answers to its number, from 1 to ${aliases.length}.`;
    throw new RangeError(
      `share has "${unknown}", which is no release stratum. ${suggest(String(unknown), names)}${numbers}`,
    );
  }
  const sets = share.map((names) => unique(names.map(findStratum)).sort((a, b) => a - b));
  const repeated = sets.flat().find((position, index, all) => all.indexOf(position) < index);
  if (repeated !== undefined)
    throw new RangeError(
      `share has release stratum ${aliases[repeated]?.[0]} in two sets. Join them, or take it out of one.`,
    );
  return sets.filter(({ length }) => length > 0);
}
