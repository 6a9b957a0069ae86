import { at, totalCount } from "../../../src/common/lists.js";
import { COMPARISONS, comparedSamples, type LengthComparison } from "../../../src/methods/two-events/length-bias.js";
import { tagLoss } from "../../checks/tags/loss/index.js";
import { events } from "../../data/tables/index.js";
import { chapman } from "../../sources/two-events/chapman/index.js";
import { HYPOTHESES } from "../../sources/two-events/consistency/verdicts.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import type { RecaptureMatrix } from "../../sources/two-events/matrix/result.js";
import { samplingBias } from "../../sources/two-events/sampling-bias/index.js";
import { countEvent } from "../../sources/two-events/sampling-bias/sex.js";
import { describeTables } from "./counts.js";
import type { Explainer, Explainers } from "./subject.js";
import { ofProportion, ratio, tex, texNumber, withNumbers } from "./tex.js";
import { type CountTable, WILSON, type Working } from "./working.js";

function chiSquare(hypothesis: string, counts: CountTable): Working {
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

const COMPARED: Record<LengthComparison, readonly [string, string]> = {
  markedVsRecaptured: ["marked fish", "recaptures"],
  examinedVsRecaptured: ["examined fish", "recaptures"],
  markedVsExamined: ["marked fish", "examined fish"],
};

function explainLengthTest(name: LengthComparison): Explainer {
  return ({ read }) => {
    const lengths = read(samplingBias)?.internal.lengths;
    return (
      lengths && {
        method: `The hypothesis is that the ${COMPARED[name].join(" and the ")} have the same lengths. The Kolmogorov–Smirnov D is the widest gap between their cumulative curves.`,
        formula: { symbol: "D", symbols: tex`\max_L \lvert F_1(L) - F_2(L) \rvert` },
        inputs: comparedSamples(lengths)[name].map((sample, k) => ({
          symbol: `n_${k + 1}`,
          name: `Measured ${COMPARED[name][k]}`,
          value: totalCount(sample),
        })),
      }
    );
  };
}

function explainSexTest(name: LengthComparison): Explainer {
  return ({ read }) => {
    const fish = read(events);
    if (!fish) return undefined;
    const [release, recovery] = [countEvent(fish, "release"), countEvent(fish, "recovery")];
    const table = (rows: Record<string, { F: number; M: number }>): CountTable => ({
      columns: ["", "Females", "Males"],
      rows: Object.entries(rows).map(([label, { F, M }]) => ({ label, counts: [F, M] })),
    });
    if (name === "markedVsExamined")
      return chiSquare(
        "both events have the same sex ratio",
        table({ Marked: release.caught, Examined: recovery.caught }),
      );
    const { caught, recaptured } = name === "markedVsRecaptured" ? release : recovery;
    const rest = { F: caught.F - recaptured.F, M: caught.M - recaptured.M };
    const hypothesis = `the recaptures have the sex ratio of the ${COMPARED[name][0]}`;
    if (rest.F >= 0 && rest.M >= 0) return chiSquare(hypothesis, table({ Recaptures: recaptured, "The rest": rest }));
    return {
      method: `The hypothesis is that ${hypothesis}. The fish sexed do not include the recaptures, so the two shares of females are compared by Welch's t.`,
      counts: table({ Recaptures: recaptured, Sexed: caught }),
    };
  };
}

const explainComparison: Explainer = ({ read, input }) => {
  const [stratified, pooled] = [read(darroch)?.total, read(chapman)?.total];
  if (!stratified || !pooled) return undefined;
  return {
    method:
      "The hypothesis is that the two estimators agree. The test is one-sided, and decides nothing, since both come from the same fish.",
    formula: {
      symbol: "z",
      symbols: tex`\frac{\hat N_D - \hat N_C}{\sqrt{s_D^2 + s_C^2}}`,
      numbers: withNumbers`\frac{${texNumber(stratified.value, 6)} - ${texNumber(pooled.value ?? 0, 6)}}{\sqrt{${stratified.se ?? 0}^2 + ${pooled.se ?? 0}^2}}`,
    },
    inputs: [input("darroch.total", tex`\hat N_D`), input("chapman.total", tex`\hat N_C`)],
  };
};

const explainTagLoss: Explainer = ({ read, input }) => {
  const { proportion, lost = 0, checked = 0 } = read(tagLoss) ?? {};
  if (!proportion) return undefined;
  return {
    method: "A second mark shows which recaptures had lost their tags.",
    formula: ratio(tex`\hat p`, ["x", "n"], lost, checked),
    inputs: [input("tagLoss.lost", "x"), input("tagLoss.checked", "n")],
    variance: ofProportion(proportion.value, checked),
    interval: WILSON,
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
  ...Object.fromEntries(
    COMPARISONS.flatMap((name) => [
      [`samplingBias.length.${name}`, explainLengthTest(name)],
      [`samplingBias.sex.${name}`, explainSexTest(name)],
    ]),
  ),
  "abundance.comparison": explainComparison,
  "tagLoss.proportion": explainTagLoss,
  "tagLoss.lost": (subject) => ({
    method: "This is a count of the recaptures that were recorded as having lost their tags.",
    details: describeTables(subject, "recaptures"),
  }),
  "tagLoss.checked": (subject) => ({
    method: "This is a count of the recaptures that were recorded as having kept or lost their tags.",
    details: describeTables(subject, "recaptures"),
  }),
};
