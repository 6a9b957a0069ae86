import { at, sum, zeros } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { countOf } from "../../../../src/common/words.js";
import { type FishSet, fishIn, recaptureColumn, requireMargin, TRACED } from "../../../../src/tally/fish-set.js";
import { groupBy, hasColumns, type Margin, type Value, weighRows } from "../../../../src/tally/margin.js";
import type { Group } from "./make-groups.js";
import { findGroup, groupingColumns } from "./members.js";

/**
 * Each group's recaptures, by what they were at release. One that was neither traced nor measured is shared as the rest
 * are. One traced to a mark that is in no group is in none either.
 */
export function recapturesByGroup(groups: readonly Group[], recaptures: FishSet, notes: Notes): FishSet[] {
  if (fishIn(recaptures) === 0) return groups.map(() => recaptures);
  const traits = groupingColumns(groups);
  const described = traits.map((trait) => recaptureColumn(recaptures, "release", trait));
  const columnsOf = (margin: Margin): string[] => [...described, ...margin.columns.filter((name) => name === TRACED)];
  const isAdrift = (values: readonly Value[]): boolean =>
    findGroup(groups, traits, values) < 0 && values[traits.length] !== "yes";

  const first = requireMargin(recaptures, described, "groups");
  const known = zeros(groups.length);
  let adrift = 0;
  for (const { values, count } of groupBy(first, columnsOf(first))) {
    const group = findGroup(groups, traits, values);
    if (group >= 0) known[group] = at(known, group) + count;
    else if (isAdrift(values)) adrift += count;
  }
  if (adrift > 0 && sum(known) > 0)
    notes.info(`${countOf(adrift, "recapture")} could be in any group. Each is shared as the other recaptures are.`);
  return groups.map((_, group) => {
    const shareOf = (values: Value[]): number =>
      isAdrift(values) ? at(known, group) / (sum(known) || 1) : Number(findGroup(groups, traits, values) === group);
    const usable = recaptures.margins.filter((margin) => hasColumns(margin, described));
    return { ...recaptures, margins: usable.map((margin) => weighRows(margin, columnsOf(margin), shareOf)) };
  });
}
