import { totalCount, unique } from "../../../../src/common/lists.js";
import { ROUNDING } from "../../../../src/methods/two-events/counts.js";
import { contingencyTest } from "../../../../src/stats/contingency.js";
import { type Events, fishIn, recaptureColumn, requireMargin, TRACED } from "../../../../src/tally/fish-set.js";
import { groupBy } from "../../../../src/tally/margin.js";
import { areAllTraced, countUnmeasured } from "./unmeasured-marks.js";

// Sharing is sound either way, so the test leans toward it.
const ALPHA = 0.1;

/**
 * Whether leaving out the fish of unknown group would bias the estimate. It does no harm so long as each event loses
 * its recaptures and its other fish at the same rate.
 */
export function isOmissionBiased({ marks, examined, recaptures }: Events, traits: readonly string[]): boolean {
  const recaptured = fishIn(recaptures);
  if (recaptured === 0) return false;
  const atRelease = traits.map((trait) => recaptureColumn(recaptures, "release", trait));
  const atRecovery = traits.map((trait) => recaptureColumn(recaptures, "recovery", trait));
  const margin = requireMargin(recaptures, [...atRelease, ...atRecovery], "groups");
  const columns = unique([...atRelease, ...atRecovery, ...margin.columns.filter((column) => column === TRACED)]);
  const rows = groupBy(margin, columns).map(({ values, count }) => {
    const lacksAny = (wanted: readonly string[]) => wanted.some((column) => values[columns.indexOf(column)] === null);
    const isOfRelease = (column: string): boolean => column.startsWith("release_");
    return {
      count,
      isTraced: atRelease.some(isOfRelease) && values[columns.indexOf(TRACED)] !== "no",
      lacksRelease: lacksAny(atRelease.filter(isOfRelease)),
      lacksRecovery: lacksAny(atRecovery.filter((column) => !isOfRelease(column))),
    };
  });
  const countWhere = (holds: (row: (typeof rows)[number]) => boolean): number => totalCount(rows.filter(holds));
  const isUneven = (lostRecaptures: number, lost: number, caught: number): boolean => {
    const lostOthers = Math.max(0, lost - lostRecaptures);
    if (lostRecaptures === 0) return lostOthers > ROUNDING;
    const others = [lostOthers, Math.max(0, caught - recaptured - lostOthers)];
    return (contingencyTest([[lostRecaptures, recaptured - lostRecaptures], others])?.test.p ?? 1) < ALPHA;
  };

  const [lostMarks, lostExamined] = [countUnmeasured(marks, traits), countUnmeasured(examined, traits)];
  // An untraced recapture stays in its group even if its mark is among those left out.
  const isFirstBiased =
    lostMarks > ROUNDING &&
    !areAllTraced(recaptures) &&
    (countWhere(({ isTraced }) => !isTraced) > 0 ||
      isUneven(
        countWhere((row) => row.lacksRelease && !row.lacksRecovery),
        lostMarks,
        fishIn(marks),
      ));
  // A traced recapture that went unmeasured may have been given its value at release, which no unmarked fish can be.
  const lostAtRecovery = countWhere(({ lacksRecovery }) => lacksRecovery);
  const areTracedAllKept =
    countWhere(({ isTraced }) => isTraced) > 0 &&
    countWhere((row) => row.isTraced && row.lacksRecovery && !row.lacksRelease) === 0;
  const isSecondBiased =
    (areTracedAllKept && lostExamined - lostAtRecovery > ROUNDING) ||
    isUneven(lostAtRecovery, lostExamined, fishIn(examined));
  return isFirstBiased || isSecondBiased;
}
