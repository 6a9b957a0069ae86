import { groups } from "d3";
import { type Grid, sum, totalCount, unique } from "../../../../src/common/lists.js";
import { formatCount } from "../../../../src/common/numbers.js";
import { compareNaturally, joinFirstFew } from "../../../../src/common/words.js";
import { optional } from "../../../../src/graph/node.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { countIn, createSpeller, readRows } from "../../../../src/read/study-tables.js";
import { requireText } from "../../../../src/read/table.js";
import { countColumn, textColumn } from "../../../../src/read/values.js";
import { type Block, prose, table } from "../../../../src/report/blocks.js";
import { testColumns, testEntries } from "../../../../src/report/common-tables.js";
import { count, percent } from "../../../../src/report/format.js";
import { type LayeredTests, layeredTests } from "../../../../src/stats/log-linear.js";
import { columnFor, isKnownIn, soundMargin, stratumOf } from "../../../../src/tally/by-stratum.js";
import { groupBy } from "../../../../src/tally/margin.js";
import { type FishSet, fishIn } from "../../../../src/tally/role.js";
import type { Strata } from "../../../../src/tally/strata.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { defineSideTable } from "../../../data/tables/side-tables.js";
import { sources } from "../../../data/tables/sources.js";
import { tables } from "../../../data/tables/tables.js";
import { division } from "../../../sources/two-events/matrix/division.js";

interface Crossing {
  readonly stratum: string;
  readonly from: string;
  readonly to: string;
  readonly count: number;
}

export interface BankMixing extends Omit<LayeredTests, "sparse" | "converged"> {
  readonly banks: { readonly release: readonly string[]; readonly recovery: readonly string[] };
  /** A row for each bank of release, and a column for each of recovery. */
  readonly strata: readonly {
    readonly name: string;
    readonly recaptures: Grid;
    readonly shares: readonly (readonly (number | null)[])[];
  }[];
  readonly verdict: string;
}

const BANKS = ["release_bank", "bank"];
const COLUMNS = { stratum: textColumn, release_bank: textColumn, bank: textColumn, count: countColumn };

const listed = defineSideTable("banks", (named, files, notes): Crossing[] =>
  readRows(named, files, COLUMNS, BANKS, notes).map((row) => ({
    stratum: row.table.columns.has("stratum") ? requireText(row, "stratum") : "All",
    from: requireText(row, "release_bank"),
    to: requireText(row, "bank"),
    count: countIn(row),
  })),
);

export const bankMixing = defineCell({
  name: "bankMixing",
  title: "Mixing between banks",
  needs: "a bank column in both events, or banks under data",
  inputs: {
    sources,
    tables: optional(tables),
    listed: optional(listed),
    events: optional(events),
    division: optional(division),
    alpha,
  },
  applies: ({ sources, tables }) => sources?.banks !== undefined || isKnownIn(tables?.events?.recaptures, BANKS),
  compute: ({ listed, events, division, alpha }, notes): BankMixing => {
    const spell = createSpeller();
    const found = listed ?? (events && division ? crossingsOf(events.recaptures, division.release) : []);
    const crossings = found.map((one) => ({
      ...one,
      stratum: spell(one.stratum),
      from: spell(one.from),
      to: spell(one.to),
    }));
    const lost = listed || !events ? 0 : fishIn(events.recaptures) - totalCount(crossings);
    if (lost > 0.005)
      notes.info(
        `${formatCount(lost)} of the recaptures lack a bank or a single stratum of release, and are left out.`,
      );
    const [release = [], recovery = []] = (["from", "to"] as const).map((end) =>
      unique(crossings.map((one) => one[end])).sort(compareNaturally),
    );
    const strata = groups(crossings, ({ stratum }) => stratum).map(([name, own]) => {
      const recaptures = release.map((from) =>
        recovery.map((to) => totalCount(own.filter((one) => one.from === from && one.to === to))),
      );
      return {
        name,
        recaptures,
        shares: recaptures.map((row) => row.map((fish) => (sum(row) > 0 ? fish / sum(row) : null))),
      };
    });
    const { sparse, converged, ...tests } = layeredTests(strata.map(({ recaptures }) => recaptures));
    if (sparse.length > 0)
      notes.warn(
        `Some expected counts are small in ${joinFirstFew(sparse.map((k) => strata[k]?.name ?? ""))}, so these P-values are rough.`,
      );
    if (!converged)
      notes.warn(
        "The model of one association in every stratum does not converge, for want of fish in some cell. The last two tests are near their limits, and rough.",
      );
    return { banks: { release, recovery }, strata, ...tests, verdict: verdictOn(tests, alpha) };
  },
  section: (result, { alpha }) => section(result, alpha),
});

function crossingsOf(recaptures: FishSet, strata: Strata): Crossing[] {
  // Strata of one bank each would leave nothing to test.
  const layers: Strata =
    strata.kind === "single" || strata.by === "bank" ? { kind: "single", labels: ["All"] } : strata;
  const columns = [...BANKS, ...columnFor(recaptures, "release", layers)];
  const margin = soundMargin(recaptures, columns);
  return (margin ? groupBy(margin, columns) : [])
    .flatMap(({ values: [from, to, by], count: fish, place }) => {
      const index = stratumOf(layers, by, place);
      return from && to && index !== undefined
        ? [{ index, stratum: layers.labels[index] ?? "", from: String(from), to: String(to), count: fish }]
        : [];
    })
    .sort((a, b) => a.index - b.index);
}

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

function section({ banks, strata, independence, threeWay, association, verdict }: BankMixing, alpha: number): Block[] {
  if (!independence) return [prose`${verdict}`];
  return [
    table({
      caption: "Recaptures by their bank at release and at recovery.",
      columns: [
        { label: "Stratum" },
        { label: "Released at", words: true },
        ...banks.recovery.flatMap((group) => ["Fish", "%"].map((label) => ({ label, group }))),
      ],
      rows: strata.flatMap(({ name, recaptures }) =>
        recaptures.map((row, i) => [
          i === 0 ? name : "",
          banks.release[i] ?? "",
          ...row.flatMap((fish) => [count(fish), percent(fish, sum(row))]),
        ]),
      ),
    }),
    table({
      caption: "Log-linear tests of mixing between banks, given the stratum.",
      columns: [{ label: "Hypothesis" }, ...testColumns("G²")],
      rows: [
        ["The banks are independent in each stratum", ...testEntries(independence, alpha)],
        ...(threeWay
          ? [
              ["Any link is the same in every stratum", ...testEntries(threeWay, alpha)],
              ["That common link is nil", ...testEntries(association, alpha)],
            ]
          : []),
      ],
    }),
    prose`${verdict}`,
  ];
}
