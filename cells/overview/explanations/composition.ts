import { lengthClass } from "../../../src/methods/selectivity/selection.js";
import { periodComposition } from "../../composition/by-period/index.js";
import { periodPlan } from "../../composition/by-period/plan.js";
import type { ClassTable } from "../../composition/engine/class-table.js";
import { ageClass, totalAgeClass } from "../../composition/engine/classes.js";
import type { Sample } from "../../composition/engine/sample.js";
import { ageClassIn } from "../../composition/whole-run/describe.js";
import { composition } from "../../composition/whole-run/index.js";
import { findScope } from "../../composition/whole-run/sex-balance.js";
import { harvest } from "../../escapement/harvest/index.js";
import { describeSample } from "./samples.js";
import { explainNumber, explainProportion, explainWithinSex, type Row, type SampledRow } from "./shares.js";
import { type Explainer, type Explainers, pickPart, type Subject } from "./subject.js";

/** The sample that each list of the composition is made from. */
const SAMPLE_OF_LIST = {
  bySex: "sex",
  byAge: "age",
  bySexAge: "sexAge",
  byTotalAge: "age",
  bySexTotalAge: "sexAge",
  bySexAmongAged: "sexAge",
  byLength: "length",
  bySexLength: "sexLength",
} as const;

type List = keyof typeof SAMPLE_OF_LIST;

function classTest({ sex, age, length }: Row, ageOf: typeof ageClass, bin = 0): SampledRow["inClass"] {
  return (fish) =>
    Number(
      (sex === undefined || fish.sex === sex) &&
        (age === undefined || ageOf(fish).age === age) &&
        (length === undefined || lengthClass(fish.length, bin) === length),
    );
}

type RowFinder = (subject: Subject, list: List, position: number) => SampledRow | undefined;

const findInRun: RowFinder = ({ read, path, positions: [group = 0] }, list, position) => {
  const result = read(composition);
  if (!result) return undefined;
  const plan = result.internal;
  const isOfGroup = path.includes(".byGroup.");
  const samples: Partial<typeof plan> = (isOfGroup ? plan.groups[group] : plan) ?? {};
  const lists: Partial<Record<List, readonly Row[]>> = (isOfGroup ? result.byGroup[group] : result) ?? {};
  const [row, sample] = [lists[list]?.[position], samples[SAMPLE_OF_LIST[list]]];
  if (!row || !sample) return undefined;
  const scope = list === "bySex" ? "run" : findScope(sample, samples.sex);
  const sexPath = `${path.replace(/\.by(?!Group).*/, "")}.bySex.${row.sex === "F" ? 0 : 1}`;
  const ageOf = list.includes("Total") || samples.hasMixedAges ? totalAgeClass : ageClass;
  const whole = isOfGroup ? `abundance.groups.${group}.total` : "abundance.total";
  return {
    ...describeSample(sample, plan.basis[SAMPLE_OF_LIST[list]]),
    row,
    whole,
    inClass: classTest(row, ageOf, plan.keys.bin),
    onlySex: scope === "run" ? undefined : sexPath,
  };
};

function rowIn(table: ClassTable | undefined, list: List, position: number): Row | undefined {
  const lists: Partial<Record<List, readonly Row[]>> = table ?? {};
  return lists[list]?.[position];
}

const findInPeriod: RowFinder = (subject, list, position) => {
  const [plan, kind] = [subject.read(composition)?.internal, SAMPLE_OF_LIST[list]];
  const samples: Partial<Record<typeof kind, Sample | undefined>> = pickPart(subject, subject.read(periodPlan)) ?? {};
  const [row, sample] = [rowIn(pickPart(subject, subject.read(periodComposition)), list, position), samples[kind]];
  const whole = subject.path.includes(".each.") ? `periods.each.${subject.positions[0]}.total` : "periods.total";
  return (
    plan &&
    row &&
    sample && { ...describeSample(sample, plan.basis[kind]), row, whole, inClass: classTest(row, ageClassIn(plan)) }
  );
};

const findInHarvest: RowFinder = (subject, list, position) => {
  const result = subject.read(harvest);
  const [row, sample] = [rowIn(pickPart(subject, result), list, position), pickPart(subject, result?.internal)];
  const whole = subject.path.replace(/\.by.*/, ".total");
  return row && sample && { ...describeSample(sample, null), row, whole, inClass: classTest(row, ageClass) };
};

function explainRows(table: string, find: RowFinder): [string, Explainer][] {
  return (Object.keys(SAMPLE_OF_LIST) as List[]).flatMap((list) =>
    Object.entries({ proportion: explainProportion, abundance: explainNumber }).map(
      ([field, explain]): [string, Explainer] => [
        `${table}.${list}.*.${field}`,
        (subject) => {
          const found = find(subject, list, subject.positions.at(-1) ?? 0);
          return (
            found &&
            (found.onlySex ? explainWithinSex(subject, found, `${found.onlySex}.${field}`) : explain(subject, found))
          );
        },
      ],
    ),
  );
}

export const COMPOSITION: Explainers = Object.fromEntries([
  ...["composition", "composition.byGroup.*"].flatMap((table) => explainRows(table, findInRun)),
  ...["season", "each.*"].flatMap((part) => [
    ...explainRows(`periodComposition.${part}`, findInPeriod),
    ...explainRows(`harvest.${part}`, findInHarvest),
  ]),
]);
