// What must hold in any report, whatever its data: parts sum to their totals, and one estimate has one interval.
import { sum } from "d3";
import { writeChainStudy } from "./chain-study.js";
import { runNotebook } from "./study.js";

const total = (rows, read = ({ abundance }) => abundance) => sum(rows, (row) => read(row).value);
const females = (table) => table?.bySex.find(({ sex }) => sex === "F")?.abundance;
const rowsLike = (rows, { sex, age }) =>
  rows.filter((row) => (sex ?? row.sex) === row.sex && (age ?? row.age) === row.age);
const LEVELS = ["bySex", "byAge", "bySexAge"];

const CELLS = ["abundance", "composition", "periods", "prediction", "periodComposition", "harvest", "spawners", "eggs"];

/** Runs a design, and lists its errors and disagreements. An estimate that the rule withholds has neither. */
export async function listDisagreements(design) {
  const { source, tables } = writeChainStudy(design);
  const { results, error } = await runNotebook(source, tables, CELLS);
  if (/There is no (estimate|total)|no total/.test(error("abundance"))) return [];
  const errors = CELLS.map(error).filter(Boolean);
  return errors.length > 0 ? errors : findDisagreements(results);
}

/** Lists each way in which a report's numbers disagree with one another. */
export function findDisagreements(results) {
  const found = [];
  const check = {
    equal(what, a, b) {
      if (!(Math.abs(a - b) <= 1e-7 * Math.max(1, Math.abs(b)))) found.push(`${what}: ${a} against ${b}`);
    },
    same(what, a, b) {
      const numbers = ({ value, se, ci }) => [value, se, ...ci];
      if (a && b)
        numbers(a).forEach((number, index) => void check.equal(`${what} [${index}]`, number, numbers(b)[index]));
    },
    table(what, table, whole) {
      for (const level of LEVELS)
        if (table[level].length > 0) check.equal(`${what}.${level}`, total(table[level]), whole);
      for (const row of table.bySexAge.length > 0 ? [...table.bySex, ...table.byAge] : [])
        check.equal(`${what} ${row.sex ?? row.age}`, total(rowsLike(table.bySexAge, row)), row.abundance.value);
    },
    parts(what, parts, whole) {
      for (const level of LEVELS)
        for (const row of whole[level])
          check.equal(
            `${what} ${row.sex} ${row.age}`,
            total(parts.flatMap((part) => rowsLike(part[level], row))),
            row.abundance.value,
          );
    },
  };
  checkComposition(results, check);
  checkPeriods(results, check);
  checkEscapement(results, check);
  return found;
}

function checkComposition({ abundance, composition }, check) {
  const run = abundance.total.value;
  check.table("composition", composition, run);
  for (const key of ["byTotalAge", "bySexTotalAge", "byLength", "bySexLength"])
    if (composition[key].length > 0) check.equal(key, total(composition[key]), run);
  for (const row of composition.bySex) {
    check.equal(`lengths of ${row.sex}`, total(rowsLike(composition.bySexLength, row)), row.abundance.value);
    check.same(`aged ${row.sex}`, rowsLike(composition.bySexAmongAged, row)[0]?.abundance, row.abundance);
  }
  for (const { length, abundance: fish } of composition.byLength)
    check.equal(`length ${length}`, total(composition.bySexLength.filter((row) => row.length === length)), fish.value);
  if (!abundance.groups) return;
  check.equal(
    "groups",
    total(abundance.groups, (group) => group.total),
    run,
  );
  check.parts("groups", composition.byGroup, composition);
  for (const [index, group] of abundance.groups.entries()) {
    check.table(group.name, composition.byGroup[index], group.total.value);
    if (group.name === "F") check.same("the group of females", females(composition), group.total);
  }
}

function checkPeriods({ abundance, composition, periods, periodComposition: byPeriod, prediction }, check) {
  if (!periods) return;
  check.equal("season", periods.total.value, abundance.total.value + (prediction?.total.value ?? 0));
  for (const key of ["each", "strata"])
    check.equal(
      `periods.${key}`,
      total(periods[key], (part) => part.total),
      periods.total.value,
    );
  if (!prediction) check.same("season", periods.total, abundance.total);
  const [predicted, estimated] = [true, false].map((wanted) =>
    periods.strata.filter((row) => row.predicted === wanted),
  );
  if (estimated.length === 1) check.same("estimated days", estimated[0].total, abundance.total);
  if (predicted.length === 1) check.same("predicted days", predicted[0].total, prediction.total);
  if (!byPeriod) return;
  check.table("season", byPeriod.season, periods.total.value);
  check.parts("periods", byPeriod.each, byPeriod.season);
  for (const [index, period] of periods.each.entries())
    check.table(period.name, byPeriod.each[index], period.total.value);
  for (const level of prediction ? [] : LEVELS)
    for (const row of byPeriod.season[level])
      check.same(`season ${row.sex} ${row.age}`, row.abundance, rowsLike(composition[level], row)[0]?.abundance);
}

function checkEscapement(
  { abundance, composition, periods, periodComposition, prediction, harvest, spawners, eggs },
  check,
) {
  check.same("females with eggs", eggs.females, females(composition));
  check.equal(
    "eggs by length",
    total(eggs.byLength, (row) => row.eggs),
    eggs.total.value,
  );
  check.equal(
    "females by length",
    total(eggs.byLength, (row) => row.females),
    eggs.females.value,
  );
  for (const { length, females: inClass } of eggs.byLength) {
    const row = composition.bySexLength.find((other) => other.sex === "F" && other.length === length);
    check.equal(`females of ${length} mm`, inClass.value, row.abundance.value);
    check.equal(`SE of the females of ${length} mm`, inClass.se, row.abundance.se);
  }
  check.same("length of females", eggs.meanLength, composition.lengthBySex[0].mean);
  const taken = harvest?.season.total.value ?? 0;
  if (!prediction && taken === 0) check.same("eggs spawned", eggs.spawned, eggs.total);
  const entered = prediction ? females(periodComposition?.season) : females(composition);
  if (taken === 0) check.same("females that spawned", eggs.spawningFemales, entered);
  if (!spawners) return;
  const run = (periods ?? abundance).total;
  check.equal("run less harvest", spawners.season.unfloored, run.value - taken);
  check.table("spawners", spawners.season, spawners.total.value);
  check.same("female spawners with eggs", eggs.spawningFemales, females(spawners.season));
  if (spawners.each.length > 0) check.parts("spawners", spawners.each, spawners.season);
  if (taken > 0) return;
  check.same("spawners", spawners.total, run);
  check.same("female spawners", females(spawners.season), entered);
}
