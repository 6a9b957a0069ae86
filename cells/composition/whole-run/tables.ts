import { unique } from "../../../src/common/lists.js";
import { formatNumber } from "../../../src/common/numbers.js";
import { capitalize } from "../../../src/common/words.js";
import { type Column, type Entry, type Table, table } from "../../../src/report/blocks.js";
import { count, NO_NUMBER, ofResult, withSe } from "../../../src/report/format.js";
import { sexLabel } from "../../common/names.js";
import type { Share } from "../engine/shares.js";
import type { Composition, GroupComposition } from "./result.js";

interface ShareRow {
  readonly labels: readonly string[];
  readonly share: Share;
  readonly path: string;
  readonly isTotal?: boolean;
}

/** Makes a row of each item of the list at a path under the composition. */
function listRows<Row extends Share>(
  list: string,
  shares: readonly Row[],
  label: (share: Row) => string[],
): (ShareRow & { readonly share: Row })[] {
  return shares.map((share, position) => ({ labels: label(share), share, path: `composition.${list}.${position}` }));
}

function shareTable(caption: string, labels: readonly string[], rows: readonly ShareRow[]): Table {
  const hasAbundance = rows.some(({ share }) => share.abundance);
  const abundanceColumns: Column[] = hasAbundance ? [{ label: "Fish" }, { label: "SE" }] : [];
  const entries = ({ share: { n, proportion, abundance }, path }: ShareRow): Entry[] => [
    count(n),
    ...ofResult(`${path}.proportion`, ...withSe(proportion, 3)),
    ...(hasAbundance ? ofResult(`${path}.abundance`, ...withSe(abundance)) : []),
  ];
  return table({
    caption,
    columns: [
      ...labels.map((label) => ({ label, words: true })),
      { label: "Sampled" },
      { label: "Proportion" },
      { label: "SE" },
      ...abundanceColumns,
    ],
    rows: withoutRepeatedLabels(rows.map((row) => [...row.labels, ...entries(row)])),
    totals: rows.flatMap(({ isTotal }, index) => (isTotal ? [index] : [])),
  });
}

function withoutRepeatedLabels(rows: readonly (readonly Entry[])[]): Entry[][] {
  return rows.map(([label = "", ...rest], index) => [label === rows[index - 1]?.[0] ? "" : label, ...rest]);
}

export function sexTable({ bySex }: Composition): Table {
  return shareTable(
    "Composition by sex.",
    ["Sex"],
    listRows("bySex", bySex, ({ sex }) => [sexLabel(sex)]),
  );
}

export function ageTable({ bySexAge, bySexAmongAged, byAge, internal }: Composition): Table {
  const ofSexes = [
    ...listRows("bySexAge", bySexAge, ({ sex, age }) => [sexLabel(sex), age]),
    ...listRows("bySexAmongAged", bySexAmongAged, ({ sex }) => [sexLabel(sex), "All"]).map((row) => ({
      ...row,
      isTotal: true,
    })),
  ];
  const rows = unique(bySexAge.map(({ sex }) => sex)).flatMap((sex) =>
    ofSexes.filter(({ share }) => share.sex === sex),
  );
  const pooled = listRows("byAge", byAge, ({ age }) => [sexLabel(null), age]);
  const footnote = internal.sexAge?.key
    ? "The aged fish of each sex are weighted to that sex's share of the run."
    : "The totals by sex are of the aged fish alone, which are expanded as they were tallied.";
  const areAllAged = internal.basis.sexAge?.n === internal.basis.sex?.n;
  return {
    ...shareTable("Composition by sex and age.", ["Sex", "Age"], [...rows, ...pooled]),
    ...(bySexAmongAged.length > 0 && !areAllAged && { footnote }),
  };
}

export function groupTable(groups: readonly GroupComposition[], writeAge: (age: string) => string): Table {
  const rows = groups.flatMap(({ name, bySexAge }, group) =>
    listRows(`byGroup.${group}.bySexAge`, bySexAge, ({ sex, age }) => [capitalize(name), sexLabel(sex), writeAge(age)]),
  );
  return shareTable("Composition within each group, by sex and age.", ["Group", "Sex", "Age"], rows);
}

export function broodTable({ byTotalAge }: Composition): Table {
  const hasYears = byTotalAge.some(({ broodYear }) => broodYear !== null);
  const rows = listRows("byTotalAge", byTotalAge, ({ age, broodYear }) =>
    hasYears ? [age, String(broodYear)] : [age],
  );
  if (hasYears) return shareTable("Composition by total age and brood year.", ["Total age", "Brood year"], rows);
  return {
    ...shareTable("Composition by total age.", ["Total age"], rows),
    footnote: "Brood years need one year for the study, from a date or year column.",
  };
}

export function lengthTable({
  bySexLength,
  byLength,
  internal: {
    keys: { bin },
  },
}: Composition): Table {
  const label = ({ sex, length }: { sex?: string; length: number }): string[] => [
    sexLabel(sex ?? null),
    formatNumber(length),
  ];
  return shareTable(
    `Composition by length, in classes of ${formatNumber(bin)} mm. Classes with no fish are not listed.`,
    ["Sex", "From (mm)"],
    [...listRows("bySexLength", bySexLength, label), ...listRows("byLength", byLength, label)],
  );
}

export function lengthAtAgeTable({ lengthAtAge }: Composition): Table {
  const isReported = lengthAtAge.some(({ reported }) => reported);
  const footnote =
    "Reported: these summaries are inputs, and follow no assumption. The rows that pool sexes or ages are worked out from them.";
  return table({
    caption: `Length at age, in mm${isReported ? ", as reported" : ""}.`,
    columns: [
      { label: "Sex" },
      { label: "Age", words: true },
      { label: "Sampled" },
      { label: "Mean" },
      { label: "SE" },
      { label: "Range" },
    ],
    rows: withoutRepeatedLabels(
      lengthAtAge.map(({ sex, age, n, mean, min, max }, position) => [
        sexLabel(sex),
        age ?? "All",
        count(n),
        ...ofResult(`composition.lengthAtAge.${position}.mean`, ...withSe(mean)),
        min === null || max === null ? NO_NUMBER : unique([min, max]).map(formatNumber).join("–"),
      ]),
    ),
    totals: lengthAtAge.flatMap(({ age }, index) => (age === null ? [index] : [])),
    ...(isReported && { footnote }),
  });
}
