import { at } from "../../../src/common/lists.js";
import { chapman } from "../../sources/two-events/chapman/index.js";
import { HYPOTHESES } from "../../sources/two-events/consistency/verdicts.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import type { RecaptureMatrix } from "../../sources/two-events/matrix/result.js";
import type { Explainer, Explainers } from "./subject.js";
import { tex, texNumber, withNumbers } from "./tex.js";
import type { CountTable, Working } from "./working.js";

export function chiSquare(hypothesis: string, counts: CountTable): Working {
  return {
    method: `The hypothesis is that ${hypothesis}. Pearson's test, with no continuity correction, sets each count O of this table against the count E that its row and column would lead one to expect.`,
    formula: { symbol: tex`\chi^2`, symbols: tex`\sum \frac{(O - E)^2}{E}` },
    counts,
  };
}

function byStratum(
  labels: readonly string[],
  columns: readonly string[],
  counts: (stratum: number) => number[],
): CountTable {
  return { columns, rows: labels.map((label, stratum) => ({ label, counts: counts(stratum) })) };
}

const CONSISTENCY_TABLES: Record<(typeof HYPOTHESES)[number]["name"], (table: RecaptureMatrix) => CountTable> = {
  mixing: ({ strata, recaptures, neverRecaptured }) =>
    byStratum(strata.release, ["Released", ...strata.recovery, "Not recovered"], (i) => [
      ...at(recaptures, i),
      at(neverRecaptured, i),
    ]),
  markedFraction: ({ strata, recapturedByRecovery, unmarked }) =>
    byStratum(strata.recovery, ["Examined", "Marked", "Unmarked"], (j) => [
      at(recapturedByRecovery, j),
      at(unmarked, j),
    ]),
  recoveryRate: ({ strata, recapturedByRelease, neverRecaptured }) =>
    byStratum(strata.release, ["Released", "Recovered", "Not recovered"], (i) => [
      at(recapturedByRelease, i),
      at(neverRecaptured, i),
    ]),
};

const explainComparison: Explainer = ({ read, input }) => {
  const [stratified, pooled] = [read(darroch)?.total, read(chapman)?.total];
  if (!stratified || !pooled) return undefined;
  return {
    method:
      "The hypothesis is that the two estimators agree. The test is one-sided, and decides nothing, since both come from the same fish.",
    formula: {
      symbol: "z",
      symbols: tex`\frac{\hat N_D - \hat N_C}{\sqrt{s_D^2 + s_C^2}}`,
      numbers: withNumbers`\frac{${texNumber(stratified.value, 7)} - ${texNumber(pooled.value ?? 0, 7)}}{\sqrt{${stratified.se ?? 0}^2 + ${pooled.se ?? 0}^2}}`,
    },
    inputs: [input("darroch.total", tex`\hat N_D`), input("chapman.total", tex`\hat N_C`)],
  };
};

export const TESTS: Explainers = {
  ...Object.fromEntries(
    HYPOTHESES.map(({ name, hypothesis }): [string, Explainer] => [
      `consistency.${name}`,
      ({ read }) => {
        const table = read(matrix);
        return table && chiSquare(hypothesis.toLowerCase(), CONSISTENCY_TABLES[name](table));
      },
    ]),
  ),
  "abundance.comparison": explainComparison,
};
