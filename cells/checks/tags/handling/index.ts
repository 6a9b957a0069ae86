import { groups } from "d3";
import { AnalysisError } from "../../../../src/common/errors.js";
import { sumOf, totalCount } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { joinWords } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { contingencyTest } from "../../../../src/stats/contingency.js";
import { studentTwoTails } from "../../../../src/stats/distributions.js";
import { logisticTrend, type Trials } from "../../../../src/stats/logistic-trend.js";
import { fitLine } from "../../../../src/stats/regression.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { sources } from "../../../data/tables/sources.js";
import { tables } from "../../../data/tables/tables.js";
import { BURDENS, type Histories, hasBurden, historiesOf, listedHistories } from "./histories.js";
import type { Handling, Judged } from "./result.js";
import { handlingSection, MOST_CAPTURES } from "./section.js";

export const handling = defineCell({
  name: "handling",
  title: "Repeated capture and holding time",
  needs: "a captures or holding column among the marks, or handling under data",
  inputs: { sources, tables: optional(tables), events: optional(events), listed: optional(listedHistories), alpha },
  applies: ({ sources, tables }) =>
    sources?.handling !== undefined || BURDENS.some((burden) => tables?.events && hasBurden(tables.events, burden)),
  compute: ({ events, listed = [], alpha }, notes): Handling => {
    const own = events && BURDENS.some((burden) => hasBurden(events, burden)) ? [historiesOf(events, notes)] : [];
    const judged = [...own, ...listed].map((histories) => judge(histories, notes));
    const sites = judged.map(({ heldLeast: _, ...site }) => site);
    return { sites, verdict: verdictOn(judged, alpha), internal: listed };
  },
  section: (result, { alpha }) => handlingSection(result, alpha),
});

function merged(trials: readonly Trials[], site: string, most = Infinity): Trials[] {
  return groups(trials, ({ x }) => Math.min(most, x))
    .sort(([a], [b]) => a - b)
    .map(([x, own]) => {
      const [size, successes] = [sumOf(own, (row) => row.size), sumOf(own, (row) => row.successes)];
      if (successes > size + 1e-9)
        throw new AnalysisError(
          `${site}: more fish with a captures or holding of ${x} were recaptured than were marked. Make the two tables agree.`,
        );
      return { x, size, successes };
    })
    .filter(({ size }) => size > 0);
}

function judge({ site, captures, holding, journeys }: Histories, notes: Notes): Judged {
  const classes = merged(captures, site, MOST_CAPTURES);
  const rate = sumOf(classes, ({ successes }) => successes) / sumOf(classes, ({ size }) => size);
  const found = contingencyTest(classes.map(({ size, successes }) => [successes, size - successes]));
  if (found?.sparse)
    notes.warn(`${site}: some expected counts are small in the test of repeated capture, so its P-value is rough.`);
  const trend = logisticTrend(merged(holding, site));
  if (trend && !trend.slope)
    notes.warn(
      `${site}: ${trend.status === "separated" ? "there is separation, as holding time sets the recovered fish wholly apart" : "the fit to holding time does not converge"}, so there is no test of it.`,
    );
  const slope = fitLine(journeys)?.slope;
  const [statistic, df] = [
    slope?.variance ? slope.value / Math.sqrt(slope.variance) : undefined,
    totalCount(journeys) - 2,
  ];
  const meanHeld = (weight: (row: Trials) => number): number =>
    sumOf(holding, (row) => row.x * weight(row)) / sumOf(holding, weight);
  return {
    site,
    heldLeast:
      trend?.status === "separated" ? meanHeld((row) => row.successes) < meanHeld((row) => row.size) : undefined,
    byCaptures: classes.map(({ x, size, successes }) => ({
      captures: x,
      marked: size,
      recovered: successes,
      expected: rate * size,
    })),
    capturesTest: found?.test ?? null,
    oddsPerHour: trend?.slope ? Math.exp(trend.slope.value) : null,
    holdingTest: trend?.test ?? null,
    distancePerHour: slope?.value ?? null,
    distanceTest: statistic === undefined ? null : { name: "t", statistic, df, p: studentTwoTails(statistic, df) },
  };
}

function verdictOn(sites: readonly Judged[], alpha: number): string {
  const findings = sites.flatMap(({ site, byCaptures: [once], capturesTest, holdingTest, distanceTest }) =>
    [
      { site, test: capturesTest, isHarm: once !== undefined && once.recovered > once.expected },
      ...[holdingTest, distanceTest].map((test) => ({ site, test, isHarm: (test?.statistic ?? 0) < 0 })),
    ].filter(({ test }) => test !== null),
  );
  const where = (isHarm: boolean): string =>
    joinWords([
      ...new Set(
        findings.filter((own) => (own.test?.p ?? 1) < alpha && own.isHarm === isHarm).map(({ site }) => `"${site}"`),
      ),
    ]);
  const apart = sites.find(({ heldLeast }) => heldLeast) ?? sites.find(({ heldLeast }) => heldLeast === false);
  if (apart && !where(true))
    return `In "${apart.site}" only the fish held ${apart.heldLeast ? "least" : "longest"} were recovered, so unless they are too few to tell, ${apart.heldLeast ? "holding harms fish and the estimate may be too high" : "the marks were not alike and the estimate may be biased"}.`;
  if (findings.length === 0)
    return "The fish do not differ enough in their handling for a test, so this says nothing of the estimate.";
  if (where(true))
    return `The fish handled most fared worse in the recoveries of ${where(true)}, so handling harms them, and the estimate is too high if the harm is done before the second event.`;
  if (where(false))
    return `The fish handled most did better in the recoveries of ${where(false)}, so some fish may be easier to catch in both events, which makes the estimate too low.`;
  return "More handling did not lower the chance of recovery, so there is no sign that it biases the estimate.";
}
