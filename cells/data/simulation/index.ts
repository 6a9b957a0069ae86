import { formatCount, formatPercent } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import { seed } from "../../common/assumptions.js";
import { repeatsSettings } from "../../common/switches/repeats.js";
import { type SimulationSettings, simulationSettings } from "./assumption.js";
import { simulatedRun } from "./simulated-run.js";

export const NEEDS_SIMULATION = "simulation in place of data";

// The controls for these keys are in view, and the rest are folded away.
const BASIC_CONTROLS = /^simulation\.(fish|mixing|(marking|recovery)\.chance)$/;

export const simulation = defineCell({
  name: "simulation",
  title: "The simulated study",
  needs: NEEDS_SIMULATION,
  isAlwaysPlaced: true,
  inputs: { simulatedRun },
  compute: ({ simulatedRun: { truth, fates } }) => ({
    fish: truth.fish,
    spawners: fates.spawners.length,
    marked: fates.marks.length,
    examined: fates.examined.length,
    tagsSeenShed: fates.recaptures.filter(({ releaseDay }) => releaseDay === null).length,
    earlierYears: truth.survey.years,
    flaws: describeViolations(truth),
  }),
  section: ({ fish, spawners, marked, examined, flaws }) => [
    prose`These fish are simulated, so the truth is known. Of a run of ${live("simulation.fish", fish)}, the crews marked
      ${live("simulation.marked", marked)} and examined ${live("simulation.examined", examined)}.
      ${spawners < fish ? `Handling killed ${formatCount(fish - spawners)}, and the truth is the ${formatCount(spawners)} that lived.` : ""}`,
    flaws.length > 0
      ? prose`In this river ${joinWords(flaws)}.`
      : prose`Every fish is as likely to be caught as any other, and no mark goes missing.`,
  ],
  controls: () => [
    ...simulationSettings.controls.map((control) => ({ ...control, advanced: !BASIC_CONTROLS.test(control.path) })),
    ...seed.controls,
    repeatsSettings.toggle,
  ],
});

/** Lists, in words, each way in which the simulated study departs from the simplest one. */
function describeViolations(truth: SimulationSettings): string[] {
  const describeGear = (name: "marking" | "recovery") => {
    const { later, small, females } = truth[name];
    return [
      later !== 1 && `the ${name} effort changes`,
      small !== 1 && `the ${name} gear selects by size`,
      females !== 1 && `the ${name} gear selects by sex`,
    ];
  };
  const describeShare = (share: number, words: string) => share > 0 && `${formatPercent(share, 0)} of ${words}`;
  return [
    ...describeGear("marking"),
    ...describeGear("recovery"),
    describeShare(truth.tagLoss, `the tags are shed${truth.secondMark === "true" ? "" : " unseen"}`),
    describeShare(truth.handlingDeaths, "the marks die"),
    describeShare(truth.late, "the run comes after marking ends"),
    describeShare(truth.outside, "the run comes after both crews have gone"),
  ].filter((flaw) => flaw !== false);
}
