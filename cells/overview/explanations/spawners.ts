import { positionsWhere } from "../../../src/common/lists.js";
import type { SexAge } from "../../composition/engine/class-table.js";
import { harvest } from "../../escapement/harvest/index.js";
import { findAbundance, LEVELS, type Level, liesWithin } from "../../escapement/spawners/classes.js";
import { spawners } from "../../escapement/spawners/index.js";
import { spawnerPlan } from "../../escapement/spawners/plan.js";
import { parentOf } from "./paths.js";
import { type Explainer, type Explainers, pickPart, type Subject } from "./subject.js";
import { added, ofSum, ratio, tex, withNumbers } from "./tex.js";
import { type Input, LOG_NORMAL, type Working } from "./working.js";

const REMAINDER = {
  error: "The run and the harvest are taken as independent.",
  interval: "The interval joins those of the run and the harvest limit by limit, so that it keeps their skew.",
};

/** Finds the season or the period that a path is of, and the paths of its run and its harvest. */
function findFishery(subject: Subject) {
  const plan = subject.read(spawnerPlan);
  const fishery = plan && pickPart(subject, { each: plan.periods, season: plan.season });
  const left = pickPart(subject, subject.read(spawners));
  if (!plan || !fishery || !left) return undefined;
  const part = subject.path.includes(".each.") ? `each.${subject.positions[0]}` : "season";
  const run = part !== "season" ? `periods.${part}.total` : plan.isByPeriod ? "periods.total" : "abundance.total";
  return { plan, fishery, left, part, run, classes: plan.isByPeriod ? `periodComposition.${part}` : "composition" };
}

function explainTotal(subject: Subject, isFloored: boolean): Working | undefined {
  const found = findFishery(subject);
  if (!found) return undefined;
  const { plan, fishery, left, part, run } = found;
  if (plan.isAfterHarvest)
    return {
      method: "The run was estimated after the harvest, which is not taken from it again.",
      inputs: [subject.input(run)],
    };
  const [entered, taken] = [fishery.run.total, fishery.harvest.total];
  const floor = isFloored ? left.total.value - left.unfloored : 0;
  const hasFloor = floor > 1e-6;
  return {
    method: `The harvest is taken from the run${hasFloor ? ". Where more of a class or a period were harvested than are estimated to have entered, it is set to zero" : ""}.`,
    formula: {
      symbol: tex`\hat S`,
      symbols: tex`\hat N - H${hasFloor ? " + Z" : ""}`,
      numbers: withNumbers`${entered.value} - ${taken.value}${hasFloor ? withNumbers` + ${floor}` : ""}`,
    },
    inputs: [
      subject.input(run, tex`\hat N`),
      subject.input(`harvest.${part}.total`, "H"),
      hasFloor ? { symbol: "Z", name: "Fish added by setting those to zero", value: floor } : undefined,
    ],
    variance: ofSum("s_N^2 + s_H^2", [entered.se, taken.se]),
    ...REMAINDER,
  };
}

function explainSum(method: string, parts: readonly (Input | undefined)[]): Working {
  const inputs = parts.flatMap((part, k) => (part ? { ...part, symbol: tex`\hat S_{${k + 1}}` } : []));
  const numbers = added(inputs.map(({ value }) => value)) || "0";
  return { method, formula: { symbol: tex`\hat S`, symbols: tex`\sum_k \hat S_k`, numbers }, inputs, ...REMAINDER };
}

function explainClass(level: Level): Explainer {
  return (subject) => {
    const { input, positions } = subject;
    const found = findFishery(subject);
    const position = positions.at(-1) ?? 0;
    const key: SexAge | undefined = found?.left[level][position];
    if (!found?.plan.finest || !key) return undefined;
    const { plan, fishery, left, part, classes } = found;
    const { finest } = found.plan;
    const pathsWithin = (table: string, rows: readonly SexAge[], list: Level): string[] =>
      positionsWhere(rows, (row) => liesWithin(key, row)).map((row) => `${table}.${list}.${row}.abundance`);
    if (level !== finest)
      return explainSum(
        "The harvest is taken from each sex and age, and those classes are summed.",
        pathsWithin(`spawners.${part}`, left[finest], finest).map((path) => input(path)),
      );
    if (part === "season" && plan.periods.length > 0)
      return explainSum(
        "The harvest is taken from each period, and the periods are summed.",
        plan.periods.map((_, period) => input(`spawners.each.${period}.${level}.${position}.abundance`)),
      );
    const [entered, taken] = [findAbundance(fishery.run, level, key), findAbundance(fishery.harvest, level, key)];
    return {
      method: "The harvest of the class is taken from its run, and no class is let fall below zero.",
      formula: {
        symbol: tex`\hat S`,
        symbols: tex`\max(0, \hat N - \hat H)`,
        numbers: withNumbers`\max(0, ${entered?.value ?? 0} - ${taken?.value ?? 0})`,
      },
      inputs: [
        ...pathsWithin(classes, fishery.run[level], level).map((path) => input(path, tex`\hat N`)),
        ...pathsWithin(`harvest.${part}`, fishery.harvest[level], level).map((path) => input(path, tex`\hat H`)),
      ],
      variance: ofSum("s_N^2 + s_H^2", [entered?.se ?? 0, taken?.se ?? 0]),
      ...REMAINDER,
    };
  };
}

const explainShare: Explainer = ({ input, path }) => {
  const [part, whole] = [
    input(`${parentOf(path)}.abundance`, tex`\hat S_c`),
    input(path.replace(/\.by.*/, ".total"), tex`\hat S`),
  ];
  if (!part || !whole) return undefined;
  const formula = ratio(tex`\hat p`, [tex`\hat S_c`, tex`\hat S`], part.value, whole.value);
  return { method: "The spawners of the class are divided by all the spawners.", formula, inputs: [part, whole] };
};

const GIVEN: Working = {
  method: "The harvest was given to this report, which did not estimate it.",
  error: "The SE was given with it.",
  interval: LOG_NORMAL,
};

const explainHarvest: Explainer = ({ read, input }) => {
  const each = read(harvest)?.each ?? [];
  if (each.length < 2) return GIVEN;
  return {
    method: "The harvests that were given for the periods are summed.",
    formula: { symbol: "H", symbols: tex`\sum_k H_k`, numbers: added(each.map(({ total }) => total.value)) },
    inputs: each.map((_, k) => input(`harvest.each.${k}.total`, `H_{${k + 1}}`)),
    error: "The periods are taken as independent.",
    variance: ofSum(
      tex`\sum_k s_k^2`,
      each.map(({ total }) => total.se),
    ),
    interval: LOG_NORMAL,
  };
};

export const SPAWNERS: Explainers = {
  "harvest.season.total": explainHarvest,
  "harvest.each.*.total": () => GIVEN,
  "spawners.total": (subject) => explainTotal(subject, true),
  ...Object.fromEntries(
    ["spawners.season", "spawners.each.*"].flatMap((part): [string, Explainer][] => [
      [`${part}.total`, (subject) => explainTotal(subject, true)],
      [`${part}.unfloored`, (subject) => explainTotal(subject, false)],
      ...LEVELS.flatMap((level): [string, Explainer][] => [
        [`${part}.${level}.*.abundance`, explainClass(level)],
        [`${part}.${level}.*.proportion`, explainShare],
      ]),
    ]),
  ),
};
