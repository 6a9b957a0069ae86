import { at, sumOf } from "../../../../src/common/lists.js";
import type { Notes } from "../../../../src/common/notes.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { countOf, joinFirstFew } from "../../../../src/common/words.js";
import { chooseRecaptureModel } from "../../../../src/methods/checks/recapture-model.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { isBeyondChance } from "../../../../src/stats/many-tests.js";
import { isKnownIn } from "../../../../src/tally/by-stratum.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { division } from "../../../sources/two-events/matrix/division.js";
import { matrix } from "../../../sources/two-events/matrix/index.js";
import { COUNT_TOLERANCE } from "../../rounding.js";
import { MARK_TRAITS, marksByFate, RELEASE_TRAITS } from "./fates.js";
import type { RecaptureModels, StratumModel } from "./result.js";
import { EFFECT_LABELS, recaptureModelSection } from "./section.js";

// The full model has three slopes, and each needs five fish of every fate.
const FEWEST_OF_A_FATE = 15;

export const recaptureModel = defineCell({
  name: "recaptureModel",
  title: "Recapture by sex and length",
  needs: "marks of known sex and length, and recaptures that can be traced to them",
  // The matrix comes first, so that a fault in the strata is reported once.
  inputs: { matrix, tables, events, division, alpha },
  applies: ({ tables }) =>
    isKnownIn(tables?.events?.marks, MARK_TRAITS) && isKnownIn(tables?.events?.recaptures, RELEASE_TRAITS),
  compute: ({ events, division, alpha }, notes): RecaptureModels => {
    const counted = marksByFate(events, division);
    if (!counted)
      return {
        fates: [],
        strata: [],
        verdict: "No table gives sex and length with the strata's column, so this says nothing of the estimate.",
      };
    const strata = counted.byStratum.map((marks, index): StratumModel => {
      const fish = counted.fateNames.map((_, fate) => sumOf(marks, ({ counts }) => at(counts, fate)));
      return {
        name: at(division.release.labels, index),
        fish,
        ...(chooseRecaptureModel(marks, alpha) ?? { steps: [], chosen: null, status: "untestable", coefficients: [] }),
        sparse: fish.some((count) => count > 0 && count < FEWEST_OF_A_FATE),
      };
    });
    noteWeakFits(strata, notes);
    const { marks, recaptures } = counted.leftOut;
    if (marks > COUNT_TOLERANCE)
      notes.info(`${formatCount(marks)} of the marks lack a sex, a length or a single stratum, and are left out.`);
    if (recaptures > COUNT_TOLERANCE)
      notes.info(`${formatCount(recaptures)} of the recaptures cannot be traced to a mark that is used here.`);
    return { fates: counted.fateNames, strata, verdict: verdictOn(strata, alpha) };
  },
  section: (result, { alpha }) => recaptureModelSection(result, alpha),
});

function noteWeakFits(strata: readonly StratumModel[], notes: Notes): void {
  const noteWhere = (level: "info" | "warning", holds: (stratum: StratumModel) => boolean, message: string): void => {
    const names = strata.filter(holds).map(({ name }) => name);
    if (names.length > 0)
      notes.add({
        level,
        code: "weak-recapture-model",
        message: `${strata.length > 1 ? `In ${joinFirstFew(names)}` : "Here"} ${message}`,
      });
  };
  // Strata make fates of a fish or two, which sex or length sets apart by chance alone.
  const isChance = ({ sparse }: StratumModel): boolean => sparse && strata.length > 1;
  const separation =
    "there is separation: sex or length sets some fate wholly apart, so a coefficient has no finite value and P is rough. Pooling strata may mend it.";
  noteWhere("warning", (stratum) => stratum.status === "separated" && !isChance(stratum), separation);
  noteWhere("info", (stratum) => stratum.status === "separated" && isChance(stratum), separation);
  noteWhere(
    "warning",
    ({ status }) => status === "unfinished",
    "the fit does not converge, so there is no test. Try pooling strata.",
  );
  noteWhere(
    "info",
    ({ status }) => status === "collinear",
    "the marks are of one sex, or too alike in length, for the effects to be told apart, so there is no test.",
  );
  noteWhere("info", ({ status }) => status === "untestable", "all the marks had one fate, so there is no test.");
  noteWhere(
    "info",
    ({ sparse, chosen }) => sparse && chosen !== null,
    `some fate has fewer than ${FEWEST_OF_A_FATE} fish, so P is rough.`,
  );
}

function verdictOn(strata: readonly StratumModel[], alpha: number): string {
  const tested = strata.filter(({ chosen }) => chosen !== null);
  const affected = tested.filter(({ chosen }) => chosen !== "intercept");
  if (tested.length === 0) return "No test could be made, so this says nothing of the estimate.";
  if (affected.length === 0)
    return "Recapture does not turn on sex or length, so on this test the estimate needs no groups by them.";
  const where = joinFirstFew(
    affected.map(
      ({ name, chosen }) => `${EFFECT_LABELS[chosen ?? "intercept"]}${strata.length > 1 ? ` in ${name}` : ""}`,
    ),
  );
  const isSignificant = isBeyondChance(
    tested.map(({ steps }) => at(steps, 0).test),
    alpha,
  );
  return isSignificant
    ? `Recapture turns on ${where}, so the estimate may be biased unless one by groups agrees with it.`
    : `Recapture seems to turn on ${where}, but chance could do that among ${countOf(tested.length, "stratum", "strata")}, so any bias in the estimate is likely to be slight.`;
}
