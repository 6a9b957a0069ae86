import { unique } from "../../../src/common/lists.js";
import { formatNumber } from "../../../src/common/numbers.js";
import { capitalize } from "../../../src/common/words.js";
import { type Column, type Entry, type Table, table } from "../../../src/report/blocks.js";
import { count, NO_NUMBER, withSe } from "../../../src/report/format.js";
import { sexLabel } from "../../common/names.js";
import type { Share } from "../engine/shares.js";
import type { Composition, GroupComposition } from "./result.js";

interface ShareRow {
  readonly labels: readonly string[];
  readonly share: Share;
  readonly isTotal?: boolean;
}

function shareTable(caption: string, labels: readonly string[], rows: readonly ShareRow[]): Table {
  const hasAbundance = rows.some(({ share }) => share.abundance);
  const abundanceColumns: Column[] = hasAbundance ? [{ label: "Fish" }, { label: "SE" }] : [];
  const entries = ({ n, proportion, abundance }: Share): Entry[] => [
    count(n),
    ...withSe(proportion, 3),
    ...(hasAbundance ? withSe(abundance) : []),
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
    rows: withoutRepeatedLabels(rows.map((row) => [...row.labels, ...entries(row.share)])),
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
    bySex.map((share) => ({ labels: [sexLabel(share.sex)], share })),
  );
}

export function ageTable({ bySexAge, bySexAmongAged, byAge, internal }: Composition): Table {
  const rows = unique(bySexAge.map(({ sex }) => sex)).flatMap((sex): ShareRow[] => [
    ...bySexAge.filter((row) => row.sex === sex).map((share) => ({ labels: [sexLabel(sex), share.age], share })),
    ...bySexAmongAged
      .filter((row) => row.sex === sex)
      .map((share) => ({ labels: [sexLabel(sex), "All"], share, isTotal: true })),
  ]);
  const pooled = byAge.map((share) => ({ labels: [sexLabel(null), share.age], share }));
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
  const rows = groups.flatMap(({ name, bySexAge }) =>
    bySexAge.map((share) => ({ labels: [capitalize(name), sexLabel(share.sex), writeAge(share.age)], share })),
  );
  return shareTable("Composition within each group, by sex and age.", ["Group", "Sex", "Age"], rows);
}

export function broodTable({ byTotalAge }: Composition): Table {
  const hasYears = byTotalAge.some(({ broodYear }) => broodYear !== null);
  const rows = byTotalAge.map((share) => ({
    labels: hasYears ? [share.age, String(share.broodYear)] : [share.age],
    share,
  }));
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
  const rows = [...bySexLength, ...byLength.map((row) => ({ ...row, sex: null }))];
  return shareTable(
    `Composition by length, in classes of ${formatNumber(bin)} mm. Classes with no fish are not listed.`,
    ["Sex", "From (mm)"],
    rows.map((share) => ({ labels: [sexLabel(share.sex), formatNumber(share.length)], share })),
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
      lengthAtAge.map(({ sex, age, n, mean, min, max }) => [
        sexLabel(sex),
        age ?? "All",
        count(n),
        ...withSe(mean),
        min === null || max === null ? NO_NUMBER : unique([min, max]).map(formatNumber).join("–"),
      ]),
    ),
    totals: lengthAtAge.flatMap(({ age }, index) => (age === null ? [index] : [])),
    ...(isReported && { footnote }),
  });
}
