import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode, defineSlow, dispensable } from "../../../src/graph/node.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { defineFailures, describeFailures } from "../../../src/notebook/failures.js";
import { hasHeavyTail } from "../../../src/stats/resampling.js";
import { intervalRule, seed } from "../../common/assumptions.js";
import { uncertaintySettings } from "../../common/switches/uncertainty.js";
import { adoptedLine } from "../../escapement/eggs/line.js";
import { draws, plans } from "./plans.js";
import type { QuantityKind } from "./quantities.js";
import { LAST_LINKS, quantities } from "./quantities.js";
import type { DrawSummary, Uncertainty } from "./result.js";
import { uncertaintySection } from "./section.js";
import type { UncertaintyJob } from "./task.js";
import { uncertaintyTask } from "./task.js";

const job = defineNode({
  name: "report to draw through",
  inputs: {
    draws,
    quantities,
    plans,
    seed,
    intervalRule,
  },
  compute: ({ intervalRule: { confidence }, ...rest }): UncertaintyJob => ({ ...rest, confidence }),
});

export const uncertainty = defineCell({
  name: "uncertainty",
  title: "Every source of error",
  needs: "uncertainty: true",
  isAlwaysPlaced: true,
  inputs: {
    settings: uncertaintySettings,
    draws,
    summaries: defineSlow(uncertaintyTask, job),
    line: dispensable(adoptedLine),
    failed: defineFailures("failed sections behind the draws", LAST_LINKS.cells),
    intervalRule,
  },
  compute: ({ draws, summaries, line, failed, intervalRule: { confidence } }, notes): Uncertainty => {
    if (summaries.length === 0 && failed.length > 0)
      throw new AnalysisError(`There is nothing to draw but ${describeFailures(failed)}.`);
    if (summaries.length === 0)
      throw new AnalysisError(
        "No number of fish in this report has an error to carry. Add two events, a runSize or surveys, or remove uncertainty.",
      );
    if (failed.length > 0) notes.info(`The draws leave out ${describeFailures(failed)}.`);
    noteTroubledDraws(summaries, draws, confidence, notes);
    const all = (wanted: QuantityKind): DrawSummary[] =>
      summaries.flatMap(({ kind, ...result }) => (kind === wanted ? [result] : []));
    const first = (wanted: QuantityKind): DrawSummary | null => all(wanted)[0] ?? null;
    if (first("eggs") && !line?.regression)
      notes.info(
        "The fecundity line is taken as exact, so it has no share. To give it one, fit the line to a sample of females, or give its regression.",
      );
    return {
      draws,
      groups: all("groups"),
      abundance: first("abundance"),
      prediction: first("prediction"),
      periods: all("periods"),
      season: first("season"),
      females: first("females"),
      eggs: first("eggs"),
      spawnersByPeriod: all("spawnersByPeriod"),
      spawners: first("spawners"),
      eggsSpawned: first("eggsSpawned"),
      meanFactor: first("meanFactor"),
      predicted: all("predicted"),
    };
  },
  section: (result, { intervalRule }) => uncertaintySection(result, intervalRule.confidence),
  controls: () => [
    ...uncertaintySettings.keyControls,
    ...seed.controls.map((control) => ({ ...control, advanced: true })),
  ],
});

function noteTroubledDraws(summaries: readonly DrawSummary[], draws: number, confidence: number, notes: Notes): void {
  const lost = Math.max(...summaries.map(({ failed }) => failed)) / draws;
  if (lost > 0)
    notes.warnIf(
      lost > (1 - confidence) / 2,
      "draws-without-estimate",
      `Up to ${formatPercent(lost)} of the draws gave no estimate, as when a stratified fit is not admissible. They are left out, and as they tend to be the extreme ones, these SEs may be too small.`,
    );
  const heavy = summaries
    .filter((result) => Object.keys(result.shares).length > 0 && hasHeavyTail(result, confidence))
    .map(({ name }) => `"${name}"`);
  if (heavy.length > 0)
    notes.warn(
      "extreme-draws",
      `A few extreme draws set the SE of ${joinFirstFew(heavy)}, which will change with the seed. Go by the interval.`,
    );
}
