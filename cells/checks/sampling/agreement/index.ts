import { groups } from "d3";
import { at, unique } from "../../../../src/common/lists.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { compareNaturally, joinWords } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { measureAgreement } from "../../../../src/methods/checks/agreement.js";
import { judgeSexChanges, LEAST_RELIABLE_KAPPA } from "../../../../src/methods/two-events/misjudged-sex.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { createSpellingUnifier } from "../../../../src/read/side-tables.js";
import { alpha, intervalRule } from "../../../common/assumptions.js";
import { sources } from "../../../data/tables/sources.js";
import { tables } from "../../../data/tables/tables.js";
import { countJudgedTwice, listedJudgements } from "./judgements.js";
import type { Agreement, TraitAgreement } from "./result.js";
import { agreementSection } from "./section.js";

const FEWEST_RELIABLE_FISH = 30;

export const agreement = defineCell({
  name: "agreement",
  title: "Agreement between two judgements",
  needs: "recaptures whose sex, age, condition or maturity was judged in both events, or classifications under data",
  inputs: { sources, tables: optional(tables), listed: optional(listedJudgements), alpha, intervalRule },
  applies: ({ sources, tables }) =>
    sources?.classifications !== undefined ||
    (!tables?.isFromHistories && countJudgedTwice(tables?.events?.recaptures).length > 0),
  compute: ({ tables, listed = [], alpha, intervalRule }, notes): Agreement => {
    const spell = createSpellingUnifier();
    const fromEvents = tables?.isFromHistories ? [] : countJudgedTwice(tables?.events?.recaptures);
    const allPairs = [...listed, ...fromEvents].filter(({ count }) => count > 0);
    const traits = groups(allPairs, ({ trait }) => spell(trait)).map(([trait, asTyped]): TraitAgreement => {
      const classes = unique([
        ...asTyped.map(({ first }) => spell(first)),
        ...asTyped.map(({ second }) => spell(second)),
      ]);
      // A listed table keeps its order, which may be a ranking.
      if (!listed.includes(at(asTyped, 0))) classes.sort(compareNaturally);
      const pairs = asTyped.map(({ first, second, count }) => ({ first: spell(first), second: spell(second), count }));
      return { trait, classes, ...measureAgreement(pairs, classes, intervalRule) };
    });
    for (const { trait, n } of traits)
      if (n < FEWEST_RELIABLE_FISH)
        notes.info(`The ${trait} of only ${formatCount(n)} fish was judged twice, so its agreement is rough.`);
    return { traits, verdict: verdictOn(traits, alpha) };
  },
  section: (result) => agreementSection(result),
});

function verdictOn(traits: readonly TraitAgreement[], alpha: number): string {
  const isSexMisjudged = ({ trait, classes, fish }: TraitAgreement): boolean =>
    trait === "sex" && classes.length === 2 && judgeSexChanges(fish, alpha).misjudged;
  const unreliable = traits
    .filter((judged) => (judged.kappa && judged.kappa.value < LEAST_RELIABLE_KAPPA) || isSexMisjudged(judged))
    .map(({ trait }) => trait);
  return unreliable.length > 0
    ? `The same fish is too often judged differently in ${joinWords(unreliable)}, so an estimate or a composition that is divided by ${unreliable.length > 1 ? "those" : "it"} would be unreliable.`
    : "The judgements agree well, so misjudged fish should do little harm to an estimate or a composition that is divided by them.";
}
