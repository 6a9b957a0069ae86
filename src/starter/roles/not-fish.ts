import { at, sum, sumOf } from "../../common/lists.js";
import { formatCount } from "../../common/numbers.js";
import { joinFirstFew } from "../../common/words.js";
import { countsEggs, headerWords } from "../../read/column-names.js";
import { areNumbers } from "../../read/fish/column-shapes.js";
import { parseSex } from "../../read/values.js";
import { cellsUnder, someCellsUnder } from "../tables.js";
import { splitIntoParts } from "./parts.js";
import type { TableProfile } from "./profile.js";
import { cellsOf, listsFish } from "./profile.js";

const PIVOT = /^(row|column) labels$|^(count|sum|average|min|max|std ?dev) of \S/i;
const STATISTIC = /\b(mean|avg|average|median|sd|se|st ?dev|percent|pct|proportion|prop|min|max|cv)\b/;
const EGGS = /^((number|no) of )?(eggs|fecundity|egg count|total eggs)\b/;

export const COUNTS_EGGS = "It counts the eggs of females, which are no sample of the run.";

/** Says why a table is plainly no part of the study's fish, or gives undefined if it may be. */
export function whyNotFish(profile: TableProfile, all: readonly TableProfile[]): string | undefined {
  const { table, traits, hasTags } = profile;
  const lists = all.filter(
    (other) => other !== profile && listsFish(other) && other.table.rows.length > table.rows.length,
  );
  if ([...table.title, ...table.headers].some((cell) => PIVOT.test(cell)))
    return "It is a pivot table, which sums up fish that are listed elsewhere.";
  if (table.otherDesign && (all.length === 1 || splitIntoParts(profile).length < 2)) return table.otherDesign;
  if (table.columns.history ?? table.columns.marked) return undefined;
  if (table.rows.length === 0) return "It has no rows below its first.";
  if (isProse(profile)) return "It holds notes, and no table of fish.";
  const finer = all.find((other) => isFinerCount(other, profile, all));
  if (finer) return describeSum({ label: finer.table.label, fish: finer.fish });
  if (lists.length === 0 || profile.tags.size > 0) return undefined;
  if (!hasTags && traits.length > 0 && isKeyToCodes(profile)) return "It explains codes, and holds no fish.";
  if (
    traits.length > 0 &&
    table.headers.some((header) => EGGS.test(headerWords(header)) || countsEggs(header)) &&
    !cellsOf(profile, "sex").some((sex) => parseSex(sex) === "M")
  )
    return COUNTS_EGGS;
  const summed = findSummed(profile, lists);
  if (summed) return describeSum(summed);
  return holdsStatistics(profile)
    ? "It holds means or percentages, so it is a summary of fish that are listed elsewhere."
    : undefined;
}

interface Sum {
  readonly label: string;
  readonly fish: number;
}

function describeSum({ label, fish }: Sum): string {
  return `Its counts add up to the ${formatCount(fish)} fish of ${label}, so it is a summary of them.`;
}

function holdsStatistics({ table, columns, traits, isTally, timing }: TableProfile): boolean {
  const isStatistic = (header: string): boolean => STATISTIC.test(headerWords(header)) || header.includes("%");
  const hasOwnLengths = !isTally && columns.length?.every((header) => !isStatistic(header));
  return traits.length > 0 && !timing && !hasOwnLengths && table.headers.some(isStatistic);
}

/** Whether two tables of counts alone have the same total over the same days, and the first has the more detail. */
function isFinerCount(one: TableProfile, other: TableProfile, all: readonly TableProfile[]): boolean {
  const isCounts = ({ columns, traits, hasTags, fish }: TableProfile): boolean =>
    columns.count !== undefined && traits.length === 0 && !hasTags && fish >= FEWEST_TO_BE_A_SUM;
  const [own, others] = [one.timing, other.timing];
  if (!own || !others || !isCounts(one) || !isCounts(other) || one.fish !== other.fish) return false;
  const detail = own.days.size - others.days.size || all.indexOf(other) - all.indexOf(one);
  return detail > 0 && Math.abs(own.middle - others.middle) <= 31;
}

function isProse({ table, traits, taggedShare, isTally, timing }: TableProfile): boolean {
  const cells = table.content.rows.slice(0, 100).flatMap((row) => row.cells.filter(Boolean));
  const inWords = cells.filter((cell) => /\p{L}{2}\S{0,3} \S{0,3}\p{L}/u.test(cell));
  return traits.length === 0 && taggedShare === 0 && !isTally && !timing && inWords.length >= cells.length / 4;
}

/** Detects a list of sex or age codes, which has each code once and its meaning beside it. */
function isKeyToCodes(profile: TableProfile): boolean {
  const { table, traits, isTally, timing } = profile;
  const codes = cellsOf(profile, at(traits, 0));
  const hasNumbers = table.headers.some(
    (header) => !profile.columns[at(traits, 0)]?.includes(header) && areNumbers(someCellsUnder(table, header)),
  );
  return !traits.includes("length") && !isTally && !timing && !hasNumbers && new Set(codes).size === codes.length;
}

// Smaller totals agree too often by chance.
const FEWEST_TO_BE_A_SUM = 10;

/** Finds the list of fish, or the pair of lists, that a table's counts add up to. */
function findSummed(profile: TableProfile, lists: readonly TableProfile[]): Sum | undefined {
  const { table, columns, traits, timing } = profile;
  if (columns.length && !profile.isTally && table.rows.length > 30) return undefined;
  const rows = table.rows.filter(({ cells }) => !/total/i.test(cells.find(Boolean) ?? ""));
  const described = [...traits, "year", "date"].flatMap((column) => columns[column] ?? []);
  const sums = table.headers
    .filter((header) => !described.includes(header) && areNumbers(someCellsUnder(table, header)))
    .map((header) => sumOf(cellsUnder({ headers: table.headers, rows }, header), (cell) => Number(cell) || 0));
  // Daily counts may have a column of the fish that were sampled, and are no summary for that.
  const totals = !timing ? [...sums, sum(sums)] : columns.count ? [profile.fish] : [Math.max(...sums), sum(sums)];
  const candidates = [
    ...lists.map(({ table: { label }, fish }) => ({ label, fish })),
    { label: joinFirstFew(lists.map(({ table: { label } }) => label)), fish: sumOf(lists, ({ fish }) => fish) },
  ];
  return candidates.find(({ fish }) => fish >= FEWEST_TO_BE_A_SUM && totals.includes(fish));
}
