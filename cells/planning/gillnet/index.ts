import { AnalysisError } from "../../../src/common/errors.js";
import { at, columnSums, rowSums, sumOf, sumsByBin, unique } from "../../../src/common/lists.js";
import { formatNumber } from "../../../src/common/numbers.js";
import { defineNode } from "../../../src/graph/node.js";
import { totalAge } from "../../../src/methods/composition/ages.js";
import { asShares } from "../../../src/methods/selectivity/classes.js";
import {
  bestEfforts,
  catchOf,
  combined,
  netSelectivities,
  type Run,
  runOf,
  unevenness,
} from "../../../src/methods/selectivity/gillnet.js";
import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { misplaced, trySampleSizes } from "../../../src/simulation/sample-sizes.js";
import { seededRandom } from "../../../src/stats/random.js";
import { alpha, seed } from "../../common/assumptions.js";
import { type GillnetSettings, gillnetSettings } from "./assumption.js";
import { gillnetControls } from "./controls.js";
import type { Gillnet, Misplaced, Mix, Shares } from "./result.js";
import { gillnetSection } from "./section.js";

const plan = defineNode({
  name: "gillnet plan",
  inputs: { settings: gillnetSettings },
  applies: ({ settings }) => settings !== undefined,
  compute: ({ settings }) => settings as GillnetSettings,
});

// Below this the nets catch next to nothing, and what they would catch is a matter of rounding.
const LEAST_EFFICIENCY = 1e-6;

export const gillnet = defineCell({
  name: "gillnet",
  title: "Sampling with gillnets, simulated",
  needs: "a run, nets and a curve under gillnet",
  isAlwaysPlaced: true,
  inputs: { plan, alpha, seed },
  compute: ({ plan, alpha, seed }, notes): Gillnet => {
    const total = sumOf(plan.run, ({ share }) => share);
    if (Math.abs(total - 1) > 0.011)
      notes.info(`The shares of gillnet.run add up to ${formatNumber(total)}, and are scaled to add up to 1.`);
    const run = runOf(plan.run);
    const { lengths, ages, tally } = classesFor(run, plan);
    const truth = tally(run);
    const nets = netSelectivities(
      run,
      plan.nets.map(({ mesh }) => ({ ...plan.curve, mesh })),
    );
    const fish = (efforts: readonly number[]) => {
      const selectivity = combined(nets, efforts);
      const efficiency = sumOf(columnSums(run.shares), (share, k) => share * at(selectivity, k));
      if (!(efficiency >= LEAST_EFFICIENCY))
        throw new AnalysisError(
          "These nets catch next to none of this run. Check gillnet.curve, and that meshes and lengths are in mm.",
        );
      const caught = tally(catchOf(run, selectivity));
      const mix: Mix = {
        efforts: asShares(efforts),
        unevenness: unevenness(run, selectivity),
        efficiency,
        misplaced: { length: misplaced(caught.length, truth.length), age: misplaced(caught.age, truth.age) },
      };
      return { mix, caught, selectivity };
    };
    const present = fish(plan.nets.map(({ effort }) => effort));
    const best = fish(bestEfforts(run, nets));

    const sizes = unique(plan.samples).sort((a, b) => a - b);
    const trials = (source: typeof truth) => {
      const attempt = (trait: keyof Misplaced) =>
        trySampleSizes(source[trait], truth[trait], sizes, {
          repeats: plan.repeats,
          alpha,
          random: seededRandom(seed),
        });
      const byAge = attempt("age");
      return attempt("length").map(({ example, rejected, misplaced: length }, s) => ({
        example,
        trials: { misplaced: { length, age: at(byAge, s).misplaced }, rejected },
      }));
    };
    const [netted, even] = [trials(present.caught), trials(truth)];
    const sharesAt = (trait: keyof Misplaced, k: number): Shares => ({
      run: at(truth[trait], k),
      catch: at(present.caught[trait], k),
      best: at(best.caught[trait], k),
    });
    return {
      simulated: true,
      byLength: lengths.map((length, k) => ({ length, ...sharesAt("length", k) })),
      byAge: ages.map((age, k) => ({ age: String(age), ...sharesAt("age", k) })),
      present: present.mix,
      best: best.mix,
      samples: sizes.map((size, s) => ({
        size,
        example: at(netted, s).example,
        nets: at(netted, s).trials,
        random: at(even, s).trials,
      })),
      internal: { lengths: run.lengths, present: present.selectivity, best: best.selectivity },
    };
  },
  section: (result, { plan }) => gillnetSection(result, plan),
  controls: ({ plan }) => (plan ? gillnetControls(plan) : []),
});

/** The classes of length and of total age, and the way to sum a run or a catch into them. */
function classesFor(run: Run, { bin, run: groups }: GillnetSettings) {
  const [ofBands, ofGroups] = [
    run.lengths.map((length) => lengthClass(length, bin)),
    groups.map(({ age }) => totalAge(age)),
  ];
  const [lengths, ages] = [unique(ofBands), unique(ofGroups).sort((a, b) => a - b)];
  const sumInto = (classes: readonly number[], own: readonly number[], shares: readonly number[]): number[] =>
    sumsByBin(
      shares,
      own.map((value) => classes.indexOf(value)),
      classes.length,
    );
  return {
    lengths,
    ages,
    tally: ({ shares }: Run) => ({
      length: sumInto(lengths, ofBands, columnSums(shares)),
      age: sumInto(ages, ofGroups, rowSums(shares)),
    }),
  };
}
