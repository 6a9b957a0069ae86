import { at, transpose } from "../../../src/common/lists.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import type { DarrochResult } from "../../sources/two-events/darroch/result.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import type { RecaptureMatrix } from "../../sources/two-events/matrix/result.js";
import type { Explainer, Explainers, Subject } from "./subject.js";
import { added, ratio, tex, withNumbers } from "./tex.js";
import { type CountTable, LOG_NORMAL_ABOVE_SEEN, type Working } from "./working.js";

/** Lays out the recaptures by stratum of release and of recovery, with the marks and the examined fish as margins. */
export function describeMatrix({ strata, recaptures, released, examined }: RecaptureMatrix): CountTable {
  return {
    columns: ["Recaptures", ...strata.recovery, "Marked"],
    rows: [
      ...recaptures.map((row, i) => ({ label: at(strata.release, i), counts: [...row, at(released, i)] })),
      { label: "Examined", counts: examined },
    ],
  };
}

/** The model is the same with the two events exchanged, so each side is described in the same terms. */
const SIDES = {
  release: {
    index: "i",
    fish: "M",
    chance: tex`\hat\pi`,
    caught: "released",
    chances: "markingProbabilities",
    verb: "marked",
  },
  recovery: {
    index: "j",
    fish: "C",
    chance: tex`\hat p`,
    caught: "examined",
    chances: "captureProbabilities",
    verb: "examined",
  },
} as const;

type Side = keyof typeof SIDES;

type FitExplainer = (fit: DarrochResult, table: RecaptureMatrix, subject: Subject) => Working | undefined;

function ofFit(explain: FitExplainer): Explainer {
  return (subject) => {
    const [fit, table] = [subject.read(darroch), subject.read(matrix)];
    return (
      fit &&
      table &&
      (fit.reason
        ? { method: `The fit is not admissible. ${fit.reason}`, counts: describeMatrix(table) }
        : explain(fit, table, subject))
    );
  };
}

function describeFit({ method, mixing }: DarrochResult): string {
  const fitted =
    method === "moments"
      ? "The probabilities are solved from the recaptures in closed form."
      : "The probabilities are fitted to the recaptures by maximum likelihood (Plante, Rivest and Tremblay 1998).";
  return mixing
    ? `${fitted} That is done for each way to assign the recaptures of unknown release, and the fits are averaged by their chances.`
    : fitted;
}

function describeSe({ method, mixing }: DarrochResult): string {
  const source = method === "moments" ? "is Darroch's large-sample one" : "comes from the curvature of the likelihood";
  return `The SE ${source}${mixing ? ", with the spread among the assignments added" : ""}.`;
}

const explainTotal: FitExplainer = (fit, table, { input }) => {
  const { index, fish, chance, caught, chances, verb } = SIDES[fit.byRecovery ? "recovery" : "release"];
  const strata = table[caught].flatMap((count, k) =>
    count > 0 ? [{ k, count, probability: fit[chances]?.[k] ?? Number.NaN }] : [],
  );
  const closedForm =
    fit.method === "moments" && !fit.mixing ? tex`\mathbf{C}^{\mathsf{T}} \mathbf{R}^{-1} \mathbf{M} = ` : "";
  return {
    method: `Darroch's (1961) estimator divides the fish ${verb} in each stratum by their probability of being ${verb}, and sums the strata. ${describeFit(fit)}`,
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`${closedForm}\sum_${index} \frac{${fish}_${index}}{${chance}_${index}}`,
      numbers: added(strata.map(({ count, probability }) => withNumbers`\frac{${count}}{${probability}}`)),
    },
    counts: describeMatrix(table),
    inputs: [
      ...["marked", "examined", "recaptured"].map((count) => input(`tallies.${count}`)),
      ...strata.flatMap(({ k }) => [
        input(`matrix.${caught}.${k}`, `${fish}_{${k + 1}}`),
        input(`darroch.${chances}.${k}`, `${chance}_{${k + 1}}`),
      ]),
    ],
    error: `${describeSe(fit)} It includes the covariances among the strata.`,
    interval: LOG_NORMAL_ABOVE_SEEN,
  };
};

function explainStratum(side: Side, counted: "released" | "examined" | "unmarked"): FitExplainer {
  const { chance, chances, verb } = SIDES[side];
  const fish = counted === "unmarked" ? "U" : SIDES[side].fish;
  return (fit, table, { input, positions: [k = 0] }) => ({
    method: `The ${counted === "unmarked" ? "unmarked " : ""}fish ${verb} in the stratum are divided by their probability of being ${verb}. ${describeFit(fit)}`,
    formula: ratio(tex`\hat N`, [fish, chance], at(table[counted], k), fit[chances]?.[k] ?? Number.NaN),
    inputs: [input(`matrix.${counted}.${k}`, fish), input(`darroch.${chances}.${k}`, chance)],
    error: describeSe(fit),
    interval: LOG_NORMAL_ABOVE_SEEN,
  });
}

function explainProbability(side: Side): FitExplainer {
  const [own, other] = [SIDES[side], SIDES[side === "release" ? "recovery" : "release"]];
  return (fit, table) => {
    const probabilities = fit[own.chances] ?? [];
    const counts = describeMatrix(table);
    if (fit.method !== "moments" || fit.mixing || probabilities.includes(null))
      return { method: describeFit(fit), counts };
    const lines = side === "recovery" ? table.recaptures : transpose(table.recaptures);
    return {
      method: `${describeFit(fit)} Once expanded by them, the recaptures account for all the fish ${other.verb} in each stratum.`,
      conditions: lines.map((line, k) => ({
        symbol: `${other.fish}_{${k + 1}}`,
        symbols: tex`\sum_${own.index} \frac{R_{${side === "recovery" ? `${k + 1},j` : `i,${k + 1}`}}}{${own.chance}_${own.index}}`,
        numbers: added(
          line.flatMap((fish, l) => (fish > 0 ? withNumbers`\frac{${fish}}{${probabilities[l] ?? Number.NaN}}` : [])),
        ),
        result: at(table[other.caught], k),
      })),
      counts,
    };
  };
}

export const DARROCH: Explainers = {
  "darroch.total": ofFit(explainTotal),
  "darroch.byRelease.*": ofFit(explainStratum("release", "released")),
  "darroch.byRecovery.*": ofFit(explainStratum("recovery", "examined")),
  "darroch.unmarkedByRecovery.*": ofFit(explainStratum("recovery", "unmarked")),
  "darroch.markingProbabilities.*": ofFit(explainProbability("release")),
  "darroch.captureProbabilities.*": ofFit(explainProbability("recovery")),
  "darroch.unmarkedPlusMarks.*": ofFit((fit, table, { input, positions: [k = 0] }) => ({
    method: "The marks of the matching release stratum are added to the unmarked fish (Conrad 1988).",
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`\hat U + M`,
      numbers: added([fit.unmarkedByRecovery?.[k]?.value ?? Number.NaN, at(table.released, k)]),
    },
    inputs: [input(`darroch.unmarkedByRecovery.${k}`, tex`\hat U`), input(`matrix.released.${k}`, "M")],
    error: "The SE is that of the unmarked fish.",
    interval: LOG_NORMAL_ABOVE_SEEN,
  })),
  "darroch.fit": ofFit((_, table) => ({
    method:
      "Pearson's chi-square tests whether the recaptures and the unmarked fish differ from the counts that the model fits. Cells that are fitted as nearly empty are left out.",
    counts: describeMatrix(table),
  })),
  "darroch.schaefer": ofFit((_, table) => ({
    method:
      "Schaefer's (1951) estimator expands each cell of the recaptures by the marks of its row and the examined fish of its column. It is given for comparison only.",
    formula: {
      symbol: tex`\hat N`,
      symbols: tex`\sum_{i,j} R_{ij} \frac{M_i C_j}{R_{i\cdot} R_{\cdot j}}`,
      numbers: added(
        table.recaptures.flatMap((row, i) =>
          row.flatMap((fish, j) =>
            fish > 0
              ? withNumbers`${fish} \times \frac{${at(table.released, i)} \times ${at(table.examined, j)}}{${at(table.recapturedByRelease, i)} \times ${at(table.recapturedByRecovery, j)}}`
              : [],
          ),
        ),
      ),
    },
    counts: describeMatrix(table),
  })),
};
