import { AnalysisError } from "../../../../src/common/errors.js";
import { unique } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { joinWords } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import {
  type HoldingEffect,
  poolByHandling,
  testHoldingOnDistance,
  testHoldingTime,
  testRepeatedCapture,
} from "../../../../src/methods/checks/handling.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import type { Trials } from "../../../../src/stats/logistic-trend.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { sources } from "../../../data/tables/sources.js";
import { tables } from "../../../data/tables/tables.js";
import { countHistories, type HandlingHistories, listedHistories, recordsHandling } from "./histories.js";
import { type Handling, type HandlingSite, MOST_CAPTURES } from "./result.js";
import { handlingSection } from "./section.js";

type TestedSite = HandlingSite & Pick<HoldingEffect, "onlyRecovered">;

export const handling = defineCell({
  name: "handling",
  title: "Repeated capture and holding time",
  needs: "a captures or holding column among the marks, or handling under data",
  inputs: { sources, tables: optional(tables), events: optional(events), listed: optional(listedHistories), alpha },
  applies: ({ sources, tables }) =>
    sources?.handling !== undefined || (tables?.events !== undefined && recordsHandling(tables.events)),
  compute: ({ events, listed = [], alpha }, notes): Handling => {
    const fromEvents = events && recordsHandling(events) ? [countHistories(events, notes)] : [];
    const tested = [...fromEvents, ...listed].map((histories) => testSite(histories, notes));
    return {
      sites: tested.map(({ onlyRecovered: _, ...site }) => site),
      verdict: verdictOn(tested, alpha),
      internal: { distances: listed.flatMap(({ distances }) => distances) },
    };
  },
  section: (result, { alpha }) => handlingSection(result, alpha),
});

function testSite({ site, captures, holding, distances }: HandlingHistories, notes: Notes): TestedSite {
  const repeatedCapture = testRepeatedCapture(poolAndCheck(captures, site, MOST_CAPTURES));
  if (repeatedCapture.isSparse)
    notes.warn(
      "sparse-handling",
      `${site}: some expected counts are small in the test of repeated capture, so its P-value is rough.`,
    );
  const holdingEffect = testHoldingTime(poolAndCheck(holding, site));
  if (!holdingEffect.test && holdingEffect.status !== "untestable") {
    const reason =
      holdingEffect.status === "separated"
        ? "there is separation, as holding time sets the recovered fish wholly apart"
        : "the fit to holding time does not converge";
    notes.warn("untested-handling", `${site}: ${reason}, so there is no test of it.`);
  }
  const distanceEffect = testHoldingOnDistance(distances);
  return {
    site,
    byCaptures: repeatedCapture.classes,
    capturesTest: repeatedCapture.test,
    oddsPerHour: holdingEffect.oddsPerHour,
    holdingTest: holdingEffect.test,
    onlyRecovered: holdingEffect.onlyRecovered,
    distancePerHour: distanceEffect.distancePerHour,
    distanceTest: distanceEffect.test,
  };
}

/** Marks and recaptures may come from separate tables, so only their pooled counts can show that the two disagree. */
function poolAndCheck(trials: readonly Trials[], site: string, ceiling?: number): Trials[] {
  const pooled = poolByHandling(trials, ceiling);
  const impossible = pooled.find(({ size, successes }) => successes > size + 1e-9);
  if (impossible)
    throw new AnalysisError(
      `${site}: more fish with a captures or holding of ${impossible.x} were recaptured than were marked. Make the two tables agree.`,
    );
  return pooled.filter(({ size }) => size > 0);
}

/** Lists the tests that could be made at a site, and whether each points to harm. */
export function listFindings({
  site,
  byCaptures: [leastCaught],
  capturesTest,
  holdingTest,
  distanceTest,
}: HandlingSite) {
  const didLeastCaughtFareBetter = leastCaught !== undefined && leastCaught.recovered > leastCaught.expected;
  return [
    ...(capturesTest ? [{ site, p: capturesTest.p, isHarm: didLeastCaughtFareBetter }] : []),
    ...[holdingTest, distanceTest].flatMap((test) => (test ? [{ site, p: test.p, isHarm: test.statistic < 0 }] : [])),
  ];
}

function verdictOn(sites: readonly TestedSite[], alpha: number): string {
  const findings = sites.flatMap(listFindings);
  const rejected = findings.filter(({ p }) => p < alpha);
  const nameSites = (some: typeof findings): string => joinWords(unique(some.map(({ site }) => `"${site}"`)));
  const harmedAt = nameSites(rejected.filter(({ isHarm }) => isHarm));
  const favouredAt = nameSites(rejected.filter(({ isHarm }) => !isHarm));
  if (harmedAt)
    return `The fish handled most fared worse in the recoveries of ${harmedAt}, so handling harms them, and the estimate is too high if the harm is done before the second event.`;
  const separated =
    sites.find(({ onlyRecovered }) => onlyRecovered === "least") ??
    sites.find(({ onlyRecovered }) => onlyRecovered === "longest");
  if (separated) {
    const consequence =
      separated.onlyRecovered === "least"
        ? "holding harms fish and the estimate may be too high"
        : "the marks were not alike and the estimate may be biased";
    return `In "${separated.site}" only the fish held ${separated.onlyRecovered} were recovered, so unless they are too few to tell, ${consequence}.`;
  }
  if (findings.length === 0)
    return "The fish do not differ enough in their handling for a test, so this says nothing of the estimate.";
  if (favouredAt)
    return `The fish handled most did better in the recoveries of ${favouredAt}, so some fish may be easier to catch in both events, which makes the estimate too low.`;
  return "More handling did not lower the chance of recovery, so there is no sign that it biases the estimate.";
}
