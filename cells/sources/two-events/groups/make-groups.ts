import { AnalysisError } from "../../../../src/common/errors.js";
import { at, unique } from "../../../../src/common/lists.js";
import { compareNaturally, joinWords, normaliseName, suggest } from "../../../../src/common/words.js";
import { parseSex } from "../../../../src/read/values.js";
import { columnWords, type Events, marginWith, requireMargin } from "../../../../src/tally/fish-set.js";
import { groupBy, type Value } from "../../../../src/tally/margin.js";
import { stratify } from "../../../../src/tally/strata.js";
import { SEX_NAMES } from "../../../common/names.js";
import type { GroupAssumptions, GroupRule } from "../estimate/group-rule.js";
import { describeLengths } from "../sampling-bias/length-section.js";

/** What a fish must have to be in a group. A fish whose value is unknown is in none. */
export interface Criterion {
  readonly column: string;
  holds(value: Exclude<Value, null>): boolean;
}

export interface Group {
  readonly name: string;
  /** The label says in words which fish the group holds. */
  readonly label: string;
  readonly criteria: readonly Criterion[];
  readonly assumptions: GroupAssumptions;
  /** The key under which the group's assumptions are written. A name that cannot stand in a path has none. */
  readonly path: string | undefined;
}

type FishClass = Pick<Group, "name" | "label" | "criteria">;

const MOST_GROUPS = 24;

/** Makes the groups of a rule. A group that is divided again is replaced by its parts. */
export function makeGroups(rule: GroupRule, events: Events, key = "groups"): Group[] {
  const classes = (rule.by ?? [])
    .map((column) => (column === "length" ? lengthClasses(rule, events) : valueClasses(column, rule, events, key)))
    .reduce((outer, inner) => outer.flatMap((first) => inner.map((second) => combine(first, second))));
  const names = rule.names ?? classes.map(({ name }) => name);
  if (names.length !== classes.length) {
    throw new AnalysisError(
      `${key}.names has ${names.length}, but there are ${classes.length} groups: ${classes.map(({ label }) => label).join("; ")}. Give a name for each.`,
    );
  }
  const overrides = Object.entries(rule.each ?? {});
  const unknownName = overrides.find(([name]) => !names.map(normaliseName).includes(normaliseName(name)))?.[0];
  if (unknownName !== undefined)
    throw new AnalysisError(
      `${key}.each has "${unknownName}", which is no group's name. ${suggest(unknownName, names)}`,
    );
  const groups = classes.flatMap((fishClass, index): Group[] => {
    const name = at(names, index);
    const [written = name, { groups: inner, ...assumed } = {}] =
      overrides.find(([other]) => normaliseName(other) === normaliseName(name)) ?? [];
    const group = {
      ...fishClass,
      name,
      assumptions: assumed,
      path: /\.|^\d+$/.test(written) ? undefined : `${key}.each.${written}`,
    };
    if (!inner?.by) return [group];
    return makeGroups(inner, events, `${key}.each.${written}.groups`).map((part) => ({
      ...combine(group, part),
      assumptions: { ...assumed, ...part.assumptions },
      path: group.path && part.path,
    }));
  });
  if (groups.length > MOST_GROUPS)
    throw new AnalysisError(`${key} makes more than ${MOST_GROUPS} groups. Use fewer breaks or levels.`);
  return groups;
}

function combine(first: FishClass, second: FishClass): FishClass {
  return {
    name: `${first.name} ${second.name}`,
    label: `${first.label}, ${second.label}`,
    criteria: [...first.criteria, ...second.criteria],
  };
}

// These names stay the same while a break is dragged, so that a group keeps its own assumptions.
const SIZE_NAMES = [["all"], ["small", "large"], ["small", "medium", "large"]];

function lengthClasses({ breaks: typedBreaks, every, start }: GroupRule, events: Events): FishClass[] {
  requireMargin(events.marks, ["length"], "groups");
  const strata = stratify(events.marks, events.marks, { by: "length", breaks: typedBreaks, every, start }, undefined);
  const breaks = strata.kind === "ordered" ? strata.breaks : [];
  return [undefined, ...breaks].map((least, index) => ({
    name: SIZE_NAMES[breaks.length]?.[index] ?? `size ${index + 1}`,
    label: describeLengths(least, breaks[index]).replace(/(?<=\d)(?=( and over)?$)/, " mm"),
    criteria: [
      {
        column: "length",
        holds: (length) => Number(length) >= (least ?? 0) && Number(length) < (breaks[index] ?? Infinity),
      },
    ],
  }));
}

function valueClasses(column: string, { levels }: GroupRule, { marks, examined }: Events, key: string): FishClass[] {
  // The second event may lack the column, if a sample stands for it.
  const recorded = [requireMargin(marks, [column], key), marginWith(examined, [column]) ?? []]
    .flat()
    .flatMap((margin) => groupBy(margin, [column]))
    .flatMap(({ values: [value = null], count, place }) =>
      value === null || count === 0 ? [] : [{ value: String(value), place }],
    );
  if (recorded.length === 0)
    throw new AnalysisError(`No fish has a known ${column}, so ${key} cannot divide them. Fill in the column.`);
  const spellings = new Map(
    recorded
      .map(({ value }) => value)
      .sort(compareNaturally)
      .map((value) => [normaliseName(value), value]),
  );
  const pools = (levels ?? [...spellings.values()]).map((level) =>
    [level].flat().map((value) => (column === "sex" && parseSex(value)) || value),
  );
  const unlisted = recorded.find(({ value }) => !pools.flat().map(normaliseName).includes(normaliseName(value)));
  if (unlisted) {
    throw new AnalysisError(
      `${unlisted.place} has the ${column} "${unlisted.value}", which is not among ${key}.levels. Add it there, or leave it out with include.`,
    );
  }
  return pools.map((values) => ({
    name: values.join(" + "),
    label:
      column === "sex"
        ? joinWords(unique(values).map((sex) => SEX_NAMES[sex] ?? sex))
        : `${columnWords(column)} ${joinWords(values, "or")}`,
    criteria: [
      { column, holds: (value) => values.some((wanted) => normaliseName(wanted) === normaliseName(String(value))) },
    ],
  }));
}
