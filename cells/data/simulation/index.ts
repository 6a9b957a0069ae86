import { formatCount, formatPercent } from "../../../src/common/numbers.js";
import { joinWords } from "../../../src/common/words.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import { seed } from "../../common/assumptions.js";
import { repeatsSettings as repeats } from "../../common/switches/repeats.js";
import { simulationSettings, type Truth } from "./assumption.js";
import { simulatedRun } from "./simulated-run.js";

export const NEEDS_SIMULATION = "simulation in place of data";

const IN_VIEW = /^simulation\.(fish|mixing|(marking|recovery)\.chance)$/;

export const simulation = defineCell({
  name: "simulation",
  title: "The simulated study",
  needs: NEEDS_SIMULATION,
  isAlwaysPlaced: true,
  inputs: { river: simulatedRun },
  compute: ({ river: { truth, fates } }) => ({
    fish: truth.fish,
    spawners: fates.spawners.length,
    marked: fates.marks.length,
    examined: fates.examined.length,
    tagsSeenShed: fates.recaptures.filter(({ releaseDay }) => releaseDay === null).length,
    earlierYears: truth.survey.years,
    flaws: flawsOf(truth),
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
    ...simulationSettings.controls.map((control) => ({ ...control, advanced: !IN_VIEW.test(control.path) })),
    ...seed.controls,
    repeats.toggle,
  ],
});

/** Each way in which the river departs from the simplest study. */
function flawsOf(truth: Truth): string[] {
  const ofGear = (name: "marking" | "recovery") => {
    const { later, small, females } = truth[name];
    return [
      later !== 1 && `the ${name} effort changes`,
      small !== 1 && `the ${name} gear selects by size`,
      females !== 1 && `the ${name} gear selects by sex`,
    ];
  };
  const where = (share: number, words: string) => share > 0 && `${formatPercent(share, 0)} of ${words}`;
  return [
    ...ofGear("marking"),
    ...ofGear("recovery"),
    where(truth.tagLoss, `the tags are shed${truth.secondMark === "true" ? "" : " unseen"}`),
    where(truth.handlingDeaths, "the marks die"),
    where(truth.late, "the run comes after marking ends"),
    where(truth.outside, "the run comes after both crews have gone"),
  ].filter((flaw) => flaw !== false);
}
