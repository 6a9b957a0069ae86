import { at, totalCount } from "../../../src/common/lists.js";
import { formatNumber } from "../../../src/common/numbers.js";
import { COMPARISONS, comparedSamples, type LengthComparison } from "../../../src/methods/two-events/length-bias.js";
import { events } from "../../data/tables/index.js";
import { samplingBias } from "../../sources/two-events/sampling-bias/index.js";
import { countEvent } from "../../sources/two-events/sampling-bias/sex.js";
import type { Explainer, Explainers } from "./subject.js";
import { chiSquare } from "./tests.js";
import { ratio, tex } from "./tex.js";
import type { CountTable } from "./working.js";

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

function explainClassTest(name: LengthComparison): Explainer {
  return ({ read }) => {
    const classes = read(samplingBias)?.length?.byClass;
    if (!classes) return undefined;
    const [caught, recaptured] =
      name === "markedVsRecaptured" ? [classes.marked, classes.recovered] : [classes.examined, classes.recaptured];
    const labels = [
      `Under ${formatNumber(classes.breaks[0] ?? 0)}`,
      ...classes.breaks.map((least) => `From ${formatNumber(least)}`),
    ];
    return chiSquare(`the recaptures fall in the length classes as the ${COMPARED[name][0]} do`, {
      columns: ["Length (mm)", "Recaptures", "The rest"],
      rows: labels.map((label, k) => ({ label, counts: [at(recaptured, k), at(caught, k) - at(recaptured, k)] })),
    });
  };
}

function explainWithinStrata(name: LengthComparison, trait: string, test: string): Explainer {
  return () => ({
    method: `The hypothesis is that the ${COMPARED[name].join(" and the ")} are alike in ${trait} within each stratum, so that a difference among the strata is not taken for selectivity. It is tested by ${test}.`,
  });
}

function explainRecoveryRate(sex: "F" | "M"): Explainer {
  return ({ read, input }) => {
    const fish = read(events);
    if (!fish) return undefined;
    const { caught, recaptured } = countEvent(fish, "release");
    return {
      method: "The recaptures of this sex, as it was judged at marking, are divided by its marks.",
      formula: ratio("r", ["R", "M"], recaptured[sex], caught[sex]),
      inputs: [
        { symbol: "R", name: "Those recaptured", value: recaptured[sex] },
        input(`samplingBias.sex.counts.marked.${sex}`, "M"),
      ],
    };
  };
}

const MANTEL_HAENSZEL = "the Cochran–Mantel–Haenszel test";

export const BIAS_TESTS: Explainers = {
  ...Object.fromEntries(
    COMPARISONS.flatMap((name) => [
      [`samplingBias.length.${name}`, explainLengthTest(name)],
      [`samplingBias.sex.${name}`, explainSexTest(name)],
      [`samplingBias.length.byClass.${name}`, explainClassTest(name)],
      [
        `samplingBias.length.withinStrata.${name}`,
        explainWithinStrata(name, "length", "a stratified Kolmogorov–Smirnov test"),
      ],
      [`samplingBias.sex.withinStrata.${name}`, explainWithinStrata(name, "sex", MANTEL_HAENSZEL)],
      [`samplingBias.length.byClass.withinStrata.${name}`, explainWithinStrata(name, "length class", MANTEL_HAENSZEL)],
    ]),
  ),
  "samplingBias.sex.recoveryRate.F": explainRecoveryRate("F"),
  "samplingBias.sex.recoveryRate.M": explainRecoveryRate("M"),
};
