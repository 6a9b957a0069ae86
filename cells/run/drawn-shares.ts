import { at, sum } from "../../src/common/lists.js";
import { defineRandom, oneStream } from "../../src/graph/draws.js";
import type { StratumSizes } from "../../src/methods/run/stratum-sizes.js";
import { logNormalFactorSampler } from "../../src/stats/log-normal.js";
import type { PartSizes } from "../common/run-sizes.js";
import { runEstimate } from "./adopted.js";

/** For each group, or for an undivided run, the drawn shares of the divisions that share out an unstratified total. */
export const drawnShares = defineRandom({
  name: "shares of an unstratified run",
  inputs: { run: runEstimate },
  observed: (): readonly PartSizes["divisions"][] | null => null,
  randomise({ run }) {
    const parts = run.groups.length > 0 ? run.groups : [run];
    if (!parts.some(({ divisions }) => divisions.some(({ shares }) => shares))) return undefined;
    return oneStream("marking", (random) => {
      const samplers = parts.map(({ divisions }) =>
        divisions.flatMap(({ name, shares }) => (shares ? [{ name, draw: shareSampler(shares, random) }] : [])),
      );
      return () => samplers.map((part) => Object.fromEntries(part.map(({ name, draw }) => [name, draw()])));
    });
  },
});

function shareSampler({ sizes, covariance }: StratumSizes, random: () => number): () => number[] {
  const drawFactors = logNormalFactorSampler(sizes, covariance, random);
  return () => {
    const drawn = drawFactors().map((factor, stratum) => factor * at(sizes, stratum));
    const total = sum(drawn);
    return drawn.map((share) => share / total);
  };
}
