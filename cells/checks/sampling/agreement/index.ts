import { groups } from "d3";
import { at, type Grid, sum, sumOf, totalCount, unique } from "../../../../src/common/lists.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { compareNaturally, joinWords, normaliseName } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { countIn, createSpeller, readRows } from "../../../../src/read/study-tables.js";
import { requireText } from "../../../../src/read/table.js";
import { countColumn, parseSex, textColumn } from "../../../../src/read/values.js";
import { type Block, phrase, prose, table } from "../../../../src/report/blocks.js";
import { count, live, percent } from "../../../../src/report/format.js";
import type { KnownEstimate } from "../../../../src/stats/estimate.js";
import { normalEstimate, sampleProportion } from "../../../../src/stats/intervals.js";
import { kappa } from "../../../../src/stats/kappa.js";
import { soundMargin } from "../../../../src/tally/by-stratum.js";
import { groupBy } from "../../../../src/tally/margin.js";
import type { FishSet } from "../../../../src/tally/role.js";
import { intervalRule } from "../../../common/assumptions.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { sources } from "../../../data/tables/sources.js";
import { tables } from "../../../data/tables/tables.js";

interface Judged {
  readonly trait: string;
  readonly first: string;
  readonly second: string;
  readonly count: number;
}

export interface TraitAgreement {
  readonly trait: string;
  readonly classes: readonly string[];
  /** A row for each first judgement and a column for each second, as fish and as shares of the row. */
  readonly fish: Grid;
  readonly shares: readonly (readonly (number | null)[])[];
  readonly n: number;
  readonly agreed: KnownEstimate;
  readonly kappa: KnownEstimate | null;
}

const COLUMNS = { trait: textColumn, first: textColumn, second: textColumn, count: countColumn };

const listed = defineSideTable("classifications", (named, files, notes): Judged[] => {
  const judged = readRows(named, files, COLUMNS, ["first", "second"], notes).map((row) => ({
    trait: row.table.columns.has("trait") ? requireText(row, "trait") : "class",
    first: requireText(row, "first"),
    second: requireText(row, "second"),
    count: countIn(row),
  }));
  // F and female are one judgement, but an F among other letters may be a grade.
  const isSex = new Map(
    groups(judged, ({ trait }) => trait).map(([trait, own]) => [
      trait,
      normaliseName(trait) === "sex" || own.every(({ first, second }) => parseSex(first) && parseSex(second)),
    ]),
  );
  return judged.map((one) =>
    isSex.get(one.trait)
      ? { ...one, first: parseSex(one.first) ?? one.first, second: parseSex(one.second) ?? one.second }
      : one,
  );
});

/** The recaptures that were judged in both events. */
function judgedTwice(recaptures: FishSet | undefined): Judged[] {
  return ["sex", "age", "condition", "maturity"].flatMap((trait) => {
    const columns = [`release_${trait}`, trait];
    const margin = soundMargin(recaptures, columns);
    return (margin ? groupBy(margin, columns) : []).flatMap(({ values: [first, second], count: fish }) =>
      first && second && fish > 0 ? [{ trait, first: String(first), second: String(second), count: fish }] : [],
    );
  });
}

const [FEWEST_SOUND, LEAST_SOUND_KAPPA] = [30, 0.8];

export const agreement = defineCell({
  name: "agreement",
  title: "Agreement between two judgements",
  needs: "recaptures whose sex, age, condition or maturity was judged in both events, or classifications under data",
  inputs: { sources, tables: optional(tables), listed: optional(listed), intervalRule },
  applies: ({ sources, tables }) =>
    sources?.classifications !== undefined ||
    (!tables?.isJudgedOnce && judgedTwice(tables?.events?.recaptures).length > 0),
  compute: ({ tables, listed = [], intervalRule }, notes): { traits: TraitAgreement[]; verdict: string } => {
    const spell = createSpeller();
    const all = [...listed, ...(tables?.isJudgedOnce ? [] : judgedTwice(tables?.events?.recaptures))].filter(
      (one) => one.count > 0,
    );
    const traits = groups(all, ({ trait }) => spell(trait)).map(([trait, own]): TraitAgreement => {
      const named = unique([...own.map(({ first }) => spell(first)), ...own.map(({ second }) => spell(second))]);
      // A listed table keeps its own order, which may be a ranking.
      const classes = listed.includes(at(own, 0)) ? named : named.sort(compareNaturally);
      const fish = classes.map((a) =>
        classes.map((b) => totalCount(own.filter(({ first, second }) => spell(first) === a && spell(second) === b))),
      );
      const [n, found] = [totalCount(own), kappa(fish)];
      if (n < FEWEST_SOUND)
        notes.info(`The ${trait} of only ${formatCount(n)} fish was judged twice, so its agreement is rough.`);
      return {
        trait,
        classes,
        fish,
        shares: fish.map((row) => row.map((some) => (sum(row) > 0 ? some / sum(row) : null))),
        n,
        agreed: sampleProportion(
          sumOf(fish, (row, k) => at(row, k)),
          n,
          intervalRule,
        ),
        // Perfect agreement has a variance of zero, which would pass for certainty.
        kappa:
          found &&
          normalEstimate(
            { ...found, variance: found.value > 1 - 1e-12 ? null : found.variance },
            intervalRule.confidence,
            { ceiling: 1 },
          ),
      };
    });
    const unsound = traits.filter((own) => own.kappa && own.kappa.value < LEAST_SOUND_KAPPA).map(({ trait }) => trait);
    const verdict =
      unsound.length > 0
        ? `The same fish is too often judged differently in ${joinWords(unsound)}, so an estimate or a composition that is divided by ${unsound.length > 1 ? "those" : "it"} would be unreliable.`
        : "The judgements agree well, so misjudged fish should do little harm to an estimate or a composition that is divided by them.";
    return { traits, verdict };
  },
  section: ({ traits, verdict }) => [...traits.flatMap(traitBlocks), prose`${verdict}`],
});

function traitBlocks({ trait, classes, fish, n, agreed, kappa: beyondChance }: TraitAgreement, index: number): Block[] {
  const path = `agreement.traits.${index}`;
  const strength = beyondChance
    ? phrase` Cohen's κ, which is 0 for chance and 1 for perfect agreement, is ${live(`${path}.kappa`, beyondChance)}.`
    : "";
  return [
    prose`The ${trait} of ${live(`${path}.n`, n)} fish was judged twice, and alike for ${live(`${path}.agreed.value`, agreed.value, "percent")}.${strength}`,
    table({
      caption: `The first judgement of ${trait} against the second.`,
      columns: [{ label: "First" }, ...classes.map((label) => ({ label, group: "Second" })), { label: "Changed, %" }],
      rows: fish.map((row, k) => [at(classes, k), ...row.map(count), percent(sum(row) - at(row, k), sum(row))]),
    }),
  ];
}
