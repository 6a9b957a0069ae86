import { at, sumOf } from "../../../src/common/lists.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { requireValue, valueIn } from "../../../src/graph/snapshot.js";
import { fecundityAt } from "../../../src/methods/escapement/fecundity.js";
import type { Trait } from "../../../src/methods/selectivity/selection.js";
import type { SampleName, StudyData } from "../../../src/tally/role.js";
import { composition } from "../../composition/whole-run/index.js";
import type { Sample, SampledFish } from "../../composition/whole-run/sample.js";
import { fecundityLine } from "../../escapement/eggs/assumption.js";
import { eggs } from "../../escapement/eggs/index.js";
import { prediction } from "../../run/prediction/index.js";
import { describedFish } from "../../selectivity/fit/described.js";
import { fits } from "../../selectivity/fit/fits.js";
import { selectivity } from "../../selectivity/fit/index.js";
import type { Run } from "./run.js";
import { createRedrawer, type Redrawer, type Redrawing } from "./samples.js";
import { reweighed, selectivityStage } from "./selectivity.js";
import { normalStage } from "./stages.js";
import { derived, type Quantity, type Varying } from "./world.js";

export interface Sampler {
  readonly redraw: Redrawer;
  reweigherFor(fish: StudyData, traits: readonly Trait[], from: readonly SampleName[]): Redrawing["reweigh"];
  /** One of the samples of the composition cell. */
  ofRun(sample: Sample, traits: readonly Trait[]): Varying<SampledFish[]>;
}

export function samplerOf(snapshot: Snapshot, run: Run): Sampler {
  const redraw = createRedrawer();
  const fitted = selectivityStage(valueIn(snapshot, fits), valueIn(snapshot, selectivity)?.internal);
  const reweigherFor: Sampler["reweigherFor"] = (fish, traits, from) =>
    fitted && ((tallies) => reweighed(fitted, { fish, traits, from, tallies }));
  return {
    redraw,
    reweigherFor,
    ofRun: ({ parts, from }, traits) =>
      redraw({
        pool: "run",
        parts,
        reweigh: reweigherFor(requireValue(snapshot, describedFish), traits, from),
        ratiosOf({ strata }, group) {
          const own = parts.length === run.groups.length ? at(run.groups, group) : run.whole;
          const side = strata.flat()[0]?.from === "examined" ? "recovery" : "release";
          return derived([own], (world) => (strata.length > 1 ? own.valueIn(world)[side] : [own.valueIn(world).total]));
        },
      }),
  };
}

function sumOverFemales(fish: readonly SampledFish[], measure: (one: SampledFish) => number): number {
  return sumOf(fish, (one) => (one.sex === "F" ? one.count * one.weight * measure(one) : 0));
}

/** The females, and their eggs. */
export function eggQuantities(snapshot: Snapshot, sampler: Sampler): Quantity[] {
  const described = valueIn(snapshot, composition);
  const formula = described?.bySex.find(({ sex }) => sex === "F")?.abundance;
  const { sexed, measured } = described?.internal ?? {};
  if (!formula?.value || !sexed) return [];
  const bySex = sampler.ofRun(sexed, ["sex"]);
  const scope = valueIn(snapshot, prediction) ? ", tagged days" : "";
  const females: Quantity = {
    ...derived([bySex], (world) => sumOverFemales(bySex.valueIn(world), () => 1)),
    kind: "females",
    name: `Females${scope}`,
    formula,
  };
  const [total, line] = [valueIn(snapshot, eggs)?.total, valueIn(snapshot, fecundityLine)];
  if (!total || !line || !measured) return [females];

  const byLength = sampler.ofRun(measured, ["sex", "length"]);
  const fit = line.regression;
  const errors = fit && normalStage("fecundity", 2);
  const drawn = derived([females, byLength, errors], (world) => {
    const fish = byLength.valueIn(world);
    const length = sumOverFemales(fish, (one) => one.length ?? Number.NaN) / sumOverFemales(fish, () => 1);
    const [ofHeight = 0, ofSlope = 0] = errors ? world(errors) : [];
    const error = fit
      ? Math.sqrt(fit.mse) *
        (ofHeight / Math.sqrt(fit.n) + (ofSlope * (length - fit.meanLength)) / Math.sqrt(fit.sumOfSquares))
      : 0;
    return females.valueIn(world) * (fecundityAt(line, length) + error);
  });
  return [females, { ...drawn, kind: "eggs", name: `Eggs${scope}`, formula: total }];
}
