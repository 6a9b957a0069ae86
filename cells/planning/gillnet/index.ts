import { AnalysisError } from "../../../src/common/errors.js";
import { at, sumOf } from "../../../src/common/lists.js";
import { formatNumber } from "../../../src/common/numbers.js";
import { defineNode } from "../../../src/graph/node.js";
import { totalAge } from "../../../src/methods/composition/ages.js";
import { misplacedShare } from "../../../src/methods/planning/gillnet-samples.js";
import { type ClassShares, classifyRun, fishWithMix } from "../../../src/methods/planning/net-mix.js";
import { asShares } from "../../../src/methods/selectivity/classes.js";
import { bestEfforts, lengthComposition, netSelectivities } from "../../../src/methods/selectivity/gillnet.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { alpha, seed } from "../../common/assumptions.js";
import { type GillnetSettings, gillnetSettings } from "./assumption.js";
import { gillnetControls } from "./controls.js";
import type { ComparedShares, Gillnet, NetMix } from "./result.js";
import { simulateSamples } from "./samples.js";
import { gillnetSection } from "./section.js";

const plan = defineNode({
  name: "gillnet plan",
  inputs: { settings: gillnetSettings },
  applies: ({ settings }) => settings !== undefined,
  compute: ({ settings }) => settings as GillnetSettings,
});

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
    const run = lengthComposition(plan.run);
    const totalAges = plan.run.map(({ age }) => totalAge(age));
    const { lengths, ages, sumShares } = classifyRun(run, totalAges, plan.bin);
    const truth = sumShares(run);
    const curves = plan.nets.map(({ mesh }) => ({ ...plan.curve, mesh }));
    const selectivities = netSelectivities(run, curves);

    const assessMix = (efforts: readonly number[]) => {
      const expected = fishWithMix(run, selectivities, efforts);
      if (!expected)
        throw new AnalysisError(
          "These nets catch next to none of this run. Check gillnet.curve, and that meshes and lengths are in mm.",
        );
      const caught = sumShares(expected.caught);
      const mix: NetMix = {
        efforts: asShares(efforts),
        unevenness: expected.unevenness,
        efficiency: expected.efficiency,
        misplaced: { length: misplacedShare(caught.length, truth.length), age: misplacedShare(caught.age, truth.age) },
      };
      return { mix, caught, selectivity: expected.selectivity };
    };
    const present = assessMix(plan.nets.map(({ effort }) => effort));
    const best = assessMix(bestEfforts(run, selectivities));
    const sharesAt = (trait: keyof ClassShares, k: number): ComparedShares => ({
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
      samples: simulateSamples(present.caught, truth, plan, { alpha, seed }),
      internal: { lengths: run.lengths, present: present.selectivity, best: best.selectivity },
    };
  },
  section: (result, { plan }) => gillnetSection(result, plan),
  controls: ({ plan }) => (plan ? gillnetControls(plan) : []),
});
