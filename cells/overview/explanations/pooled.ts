import { at } from "../../../src/common/lists.js";
import type { Counts } from "../../../src/methods/two-events/counts.js";
import { correctedCounts } from "../../sources/two-events/corrections/counts.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import { describeMatrix } from "./darroch.js";
import type { Explainer, Subject } from "./subject.js";
import { added, tex, withNumbers } from "./tex.js";
import { type Input, LOG_NORMAL_ABOVE_SEEN } from "./working.js";

/** Links each count to its tally or, where a correction has changed it, to the correction. */
function countInputs({ findInput, input }: Subject, { marked, examined, recaptured }: Counts): (Input | undefined)[] {
  const tallied = findInput(examined, ["tallies.examined"], "C");
  return [
    findInput(marked, ["tallies.marked", "corrections.marked"], "M") ?? {
      symbol: "M",
      name: "Marks, after the corrections",
      value: marked,
    },
    tallied ?? { symbol: "C", name: "Fish examined, after the corrections", value: examined },
    findInput(recaptured, ["tallies.recaptured"], "R"),
    tallied ? undefined : input("corrections.unmarked", "C - R"),
  ];
}

function chapmanNumbers({ marked, examined, recaptured }: Counts): string {
  return withNumbers`\frac{(${marked} + 1)(${examined} + 1)}{${recaptured} + 1} - 1`;
}

export const explainChapman: Explainer = (subject) => {
  const counts = subject.read(correctedCounts);
  if (!counts) return undefined;
  const { marked: M, examined: C, recaptured: R } = counts;
  const inputs = countInputs(subject, counts);
  if (R === 0)
    return {
      method:
        "With no recaptures there is no estimate. The lower limit is the smallest run in which finding no mark would not be unlikely, by the hypergeometric law.",
      inputs,
    };
  return {
    method:
      "Chapman's (1951) estimator pools all the fish, and takes the marked share of the examined fish to be that of the run.",
    formula: { symbol: tex`\hat N`, symbols: tex`\frac{(M + 1)(C + 1)}{R + 1} - 1`, numbers: chapmanNumbers(counts) },
    inputs,
    variance: {
      symbols: tex`\frac{(M + 1)(C + 1)(M - R)(C - R)}{(R + 1)^2 (R + 2)}`,
      numbers: withNumbers`\frac{${M + 1} \times ${C + 1} \times ${M - R} \times ${C - R}}{${R + 1}^2 \times ${R + 2}}`,
    },
    interval: "The interval is Sadinle's (2009) transformed logit, which keeps its coverage when recaptures are few.",
  };
};

export const explainBailey: Explainer = (subject) => {
  const counts = subject.read(correctedCounts);
  if (!counts) return undefined;
  const { marked: M, examined: C, recaptured: R } = counts;
  return {
    method: "Bailey's (1951) estimator pools all the fish, and allows for a fish to be examined more than once.",
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`\frac{M(C + 1)}{R + 1}`,
      numbers: withNumbers`\frac{${M} \times (${C} + 1)}{${R} + 1}`,
    },
    inputs: countInputs(subject, counts),
    variance: {
      symbols: tex`\frac{M^2 (C + 1)(C - R)}{(R + 1)^2 (R + 2)}`,
      numbers: withNumbers`\frac{${M}^2 \times ${C + 1} \times ${C - R}}{${R + 1}^2 \times ${R + 2}}`,
    },
    interval: "The interval is log-normal for the unmarked fish, so it cannot fall below the marks.",
  };
};

export const explainChapmanByStratum: Explainer = ({ read, input }) => {
  const table = read(matrix);
  if (!table) return undefined;
  const strata = table.released.map((marked, i) => ({
    marked,
    examined: at(table.examined, i),
    recaptured: at(at(table.recaptures, i), i),
  }));
  return {
    method: "Each stratum is taken as a study of its own, and their Chapman estimates are summed.",
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`\sum_i \left(\frac{(M_i + 1)(C_i + 1)}{R_{ii} + 1} - 1\right)`,
      numbers: added(strata.map(chapmanNumbers)),
    },
    counts: describeMatrix(table),
    inputs: strata.flatMap((_, i) => [
      input(`matrix.released.${i}`, `M_{${i + 1}}`),
      input(`matrix.examined.${i}`, `C_{${i + 1}}`),
    ]),
    error: "The strata are independent, so their variances are summed.",
    interval: LOG_NORMAL_ABOVE_SEEN,
  };
};
