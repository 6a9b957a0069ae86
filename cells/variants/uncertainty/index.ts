import { AnalysisError } from "../../../src/common/errors.js";
import type { Notes } from "../../../src/common/notes.js";
import { formatPercent } from "../../../src/common/numbers.js";
import { joinFirstFew } from "../../../src/common/words.js";
import { defineNode, defineSlow, optional } from "../../../src/graph/node.js";
import { defineSourcesJob } from "../../../src/graph/sources-job.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { hasHeavyTail } from "../../../src/stats/resampling.js";
import { intervalRule, seed } from "../../common/assumptions.js";
import { uncertaintySettings } from "../../common/switches/uncertainty.js";
import { fecundityLine } from "../../escapement/eggs/assumption.js";
import type { Uncertainty } from "./result.js";
import { uncertaintySection } from "./section.js";
import { CARRIED, type DrawSummary, TARGETS, uncertaintyTask } from "./task.js";
import type { Kind } from "./world.js";

const draws = defineNode({
  name: "number of draws",
  inputs: { settings: uncertaintySettings },
  applies: ({ settings }) => Boolean(settings),
  compute: ({ settings }) => settings?.draws ?? 0,
});

const job = defineSourcesJob("report to draw through", TARGETS, {
  draws,
  ...Object.fromEntries(Object.entries(CARRIED).map(([name, cell]) => [name, optional<unknown>(cell)])),
});

export const uncertainty = defineCell({
  name: "uncertainty",
  title: "Every source of error",
  needs: "uncertainty: true",
  isAlwaysPlaced: true,
  inputs: {
    settings: uncertaintySettings,
    draws,
    answer: defineSlow(uncertaintyTask, job),
    line: fecundityLine,
    intervalRule,
  },
  compute: ({ draws, answer: { carried, skipped }, line, intervalRule: { confidence } }, notes): Uncertainty => {
    if (skipped.length > 0)
      notes.warn(`${joinFirstFew(skipped)} cannot be drawn from these samples, and has only its formula's SE.`);
    if (carried.length === 0)
      throw new AnalysisError(
        "No number of fish in this report has an error to carry. Add two events, a runSize or surveys, or remove uncertainty.",
      );
    noteDoubts(carried, draws, confidence, notes);
    const all = (wanted: Kind): DrawSummary[] =>
      carried.flatMap(({ kind, ...result }) => (kind === wanted ? [result] : []));
    const one = (wanted: Kind): DrawSummary | null => all(wanted)[0] ?? null;
    if (one("eggs") && !line?.regression)
      notes.info("The fecundity line is taken as exact, so it has no share. To give it one, add eggs.regression.");
    return {
      draws,
      groups: all("groups"),
      abundance: one("abundance"),
      prediction: one("prediction"),
      periods: all("periods"),
      season: one("season"),
      females: one("females"),
      eggs: one("eggs"),
      spawnersByPeriod: all("spawnersByPeriod"),
      spawners: one("spawners"),
      meanFactor: one("meanFactor"),
      predicted: all("predicted"),
    };
  },
  section: (result, { intervalRule }) => uncertaintySection(result, intervalRule.confidence),
  controls: ({ settings: own }) => [
    ...uncertaintySettings.keyControls(own),
    ...seed.controls.map((control) => ({ ...control, advanced: true })),
  ],
});

function noteDoubts(carried: readonly DrawSummary[], draws: number, confidence: number, notes: Notes): void {
  const lost = Math.max(...carried.map(({ failed }) => failed)) / draws;
  if (lost > 0)
    notes[lost > (1 - confidence) / 2 ? "warn" : "info"](
      `Up to ${formatPercent(lost)} of the draws gave no estimate, as when a stratified fit is not admissible. They are left out, and as they tend to be the extreme ones, these SEs may be too small.`,
    );
  const heavy = carried.filter((result) => hasHeavyTail(result, confidence)).map(({ name }) => `"${name}"`);
  if (heavy.length > 0)
    notes.warn(
      `A few extreme draws set the SE of ${joinFirstFew(heavy)}, which will change with the seed. Go by the interval.`,
    );
}
