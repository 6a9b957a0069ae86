import { totalCount } from "../../../../src/common/lists.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { joinFirstFew } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { testBankMixing } from "../../../../src/methods/checks/bank-mixing.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { createSpellingUnifier } from "../../../../src/read/side-tables.js";
import { isKnownIn } from "../../../../src/tally/by-stratum.js";
import { fishIn } from "../../../../src/tally/fish-set.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { sources } from "../../../data/tables/sources.js";
import { tables } from "../../../data/tables/tables.js";
import { division } from "../../../sources/two-events/matrix/division.js";
import { COUNT_TOLERANCE } from "../../rounding.js";
import { BANK_COLUMNS, countCrossings, listedCrossings } from "./crossings.js";
import type { BankMixing } from "./result.js";
import { bankMixingSection } from "./section.js";

export const bankMixing = defineCell({
  name: "bankMixing",
  title: "Mixing between banks",
  needs: "a bank column in both events, or banks under data",
  inputs: {
    sources,
    tables: optional(tables),
    listed: optional(listedCrossings),
    events: optional(events),
    division: optional(division),
    alpha,
  },
  applies: ({ sources, tables }) => sources?.banks !== undefined || isKnownIn(tables?.events?.recaptures, BANK_COLUMNS),
  compute: ({ listed, events, division, alpha }, notes): BankMixing => {
    const spell = createSpellingUnifier();
    const asTyped = listed ?? (events && division ? countCrossings(events.recaptures, division.release) : []);
    const crossings = asTyped.map(({ stratum, from, to, count }) => ({
      stratum: spell(stratum),
      from: spell(from),
      to: spell(to),
      count,
    }));
    const leftOut = listed || !events ? 0 : fishIn(events.recaptures) - totalCount(crossings);
    if (leftOut > COUNT_TOLERANCE)
      notes.info(
        `${formatCount(leftOut)} of the recaptures lack a bank or a single stratum of release, and are left out.`,
      );
    const { sparse, converged, ...mixing } = testBankMixing(crossings);
    const sparseStrata = sparse.map((index) => mixing.strata[index]?.name ?? "");
    if (sparseStrata.length > 0)
      notes.warn(
        "sparse-banks",
        `Some expected counts are small in ${joinFirstFew(sparseStrata)}, so these P-values are rough.`,
      );
    if (!converged)
      notes.warn(
        "unfinished-bank-model",
        "The model of one association in every stratum does not converge, for want of fish in some cell. The last two tests are near their limits, and rough.",
      );
    return { ...mixing, verdict: verdictOn(mixing, alpha) };
  },
  section: (result, { alpha }) => bankMixingSection(result, alpha),
});

function verdictOn(
  { independence, association }: Pick<BankMixing, "independence" | "association">,
  alpha: number,
): string {
  const risk =
    "which biases the estimate if the banks also differ in the share that is marked and in the share that is examined";
  if (!independence)
    return "The recaptures do not cover two banks in each event, so this says nothing of the estimate.";
  if (independence.p < alpha)
    return `A fish's bank at recovery turns on its bank at release, so mixing is incomplete, ${risk}.`;
  if (association && association.p < alpha)
    return `The first test finds no fault, but the strata together show a steady link between the two banks of a fish, so mixing is not quite complete, ${risk}.`;
  return "There is no firm sign that marked fish kept to their bank, so the estimate needs no strata by bank.";
}
