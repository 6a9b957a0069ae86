import { at, sum, sumOf } from "../../src/common/lists.js";
import { defineRandom } from "../../src/graph/draws.js";
import { defineNode } from "../../src/graph/node.js";
import { logNormalFactorSampler } from "../../src/stats/log-normal.js";
import type { LogNormalError, RunEstimate, RunPart, RunSampler, SizeFactors } from "../common/run-estimate.js";
import type { PartSizes, RunSizes } from "../common/run-sizes.js";
import { findSource, runEstimate } from "./adopted.js";
import { drawnShares } from "./drawn-shares.js";

/** A draw multiplies the numbers of fish in the estimate by the factors that each of its errors gives. */
export const estimatedSizes = defineRandom({
  name: "sizes that were estimated",
  inputs: { run: runEstimate },
  observed: ({ run }) => scaleRun(run, []),
  randomise({ run }) {
    const samplers: Readonly<Record<string, RunSampler>> = { logNormal, ...findSource(run)?.samplers };
    const streams = run.errors.map((error) => {
      const sampler = samplers[error.sampler];
      if (!sampler) throw new ReferenceError(`the source ${run.source} has no sampler ${error.sampler}`);
      const { source, medianShift = 1 } = error;
      return {
        source,
        sampler: (random: () => number) => sampler(error.data as never, random),
        ...(medianShift !== 1 && { forLimits: (draw: DrawnFactors) => multiplyFactors(draw, medianShift) }),
      };
    });
    return {
      streams,
      valueFrom: (drawn) =>
        scaleRun(
          run,
          streams.flatMap((stream) => drawn(stream) ?? []),
        ),
    };
  },
});

/** The numbers of fish in the run's estimate, in a report or in a draw. */
export const runSizes = defineNode({
  name: "sizes of the run",
  inputs: { sizes: estimatedSizes, shares: drawnShares },
  compute: ({ sizes, shares }): RunSizes => {
    if (!shares) return sizes;
    const reshare = ({ total, divisions }: PartSizes, position: number): PartSizes => {
      const shared = Object.entries(at(shares, position)).map(([name, drawn]) => [
        name,
        drawn?.map((share) => share * total),
      ]);
      return { total, divisions: { ...divisions, ...Object.fromEntries(shared) } };
    };
    return sizes.groups.length > 0
      ? { ...sizes, groups: sizes.groups.map(reshare) }
      : { ...reshare(sizes, 0), groups: [] };
  },
});

type DrawnFactors = (position: number) => SizeFactors;

function multiplyFactors(draw: DrawnFactors, multiple: number): DrawnFactors {
  return (position) => {
    const { total, divisions = {} } = draw(position);
    const scaled = Object.entries(divisions).map(([name, factors]) => [
      name,
      factors?.map((factor) => factor * multiple) ?? null,
    ]);
    return { total: total * multiple, divisions: Object.fromEntries(scaled) };
  };
}

function scaleRun(run: RunEstimate, errors: readonly DrawnFactors[]): RunSizes {
  const factorsAt = (position: number): SizeFactors[] => errors.map((error) => error(position));
  if (run.groups.length === 0) return { ...scalePart(run, factorsAt(0)), groups: [] };
  const groups = run.groups.map((group, position) => scalePart(group, factorsAt(position)));
  return { total: sumOf(groups, ({ total }) => total), divisions: {}, groups };
}

function scalePart({ total, divisions }: RunPart, factors: readonly SizeFactors[]): PartSizes {
  const scaled: Record<string, number[] | undefined> = {};
  for (const { name, sizes } of divisions) {
    scaled[name] = sizes?.sizes.map((size, stratum) =>
      factors.reduce((product, factor) => product * (factor.divisions?.[name]?.[stratum] ?? factor.total), size),
    );
  }
  return { total: factors.reduce((product, factor) => product * factor.total, total.value), divisions: scaled };
}

function logNormal({ sizes, covariance, division }: LogNormalError, random: () => number): ReturnType<RunSampler> {
  const drawFactors = logNormalFactorSampler(sizes, covariance, random);
  return () => {
    const byStratum = drawFactors();
    const total = sumOf(sizes, (size, stratum) => size * at(byStratum, stratum)) / sum(sizes);
    return () => (division === undefined ? { total } : { total, divisions: { [division]: byStratum } });
  };
}
