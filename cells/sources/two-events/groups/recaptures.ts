import { at, sum, zeros } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { countOf } from "../../../../src/common/words.js";
import { type FishSet, fishIn, recaptureColumn, requireMargin, TRACED } from "../../../../src/tally/fish-set.js";
import { groupBy, hasColumns, type Margin, type Value } from "../../../../src/tally/margin.js";
import type { Group } from "./make-groups.js";
import { findGroup, groupingColumns } from "./members.js";
import { keepGroupShare } from "./shared-rows.js";

/**
 * Divides the recaptures among the groups, by what they were at release. A recapture that was neither traced nor
 * measured is shared as the rest are. A recapture traced to a mark that is in no group is in none either.
 */
export function recapturesByGroup(groups: readonly Group[], recaptures: FishSet, notes: Notes): FishSet[] {
  if (fishIn(recaptures) === 0) return groups.map(() => recaptures);
  const traits = groupingColumns(groups);
  const described = traits.map((trait) => recaptureColumn(recaptures, "release", trait));
  const columnsToRead = (margin: Margin): string[] => [
    ...described,
    ...margin.columns.filter((name) => name === TRACED),
  ];
  const couldBeInAnyGroup = (values: readonly Value[]): boolean =>
    findGroup(groups, traits, values) < 0 && values[traits.length] !== "yes";

  const first = requireMargin(recaptures, described, "groups");
  const placed = zeros(groups.length);
  let unplaced = 0;
  for (const { values, count } of groupBy(first, columnsToRead(first))) {
    const group = findGroup(groups, traits, values);
    if (group >= 0) placed[group] = at(placed, group) + count;
    else if (couldBeInAnyGroup(values)) unplaced += count;
  }
  if (unplaced > 0 && sum(placed) > 0)
    notes.info(`${countOf(unplaced, "recapture")} could be in any group. Each is shared as the other recaptures are.`);
  return groups.map((_, group) => {
    const shareInGroup = (values: readonly Value[]): number =>
      couldBeInAnyGroup(values)
        ? at(placed, group) / (sum(placed) || 1)
        : Number(findGroup(groups, traits, values) === group);
    const usable = recaptures.margins.filter((margin) => hasColumns(margin, described));
    return {
      ...recaptures,
      margins: usable.map((margin) => keepGroupShare(margin, columnsToRead(margin), shareInGroup, couldBeInAnyGroup)),
    };
  });
}
