import { unique } from "../../../../src/common/lists.js";
import { capitalize, firstRepeatedName } from "../../../../src/common/words.js";
import { type Assumption, defineAssumption, overrideSchema } from "../../../../src/notebook/assumption.js";
import { choiceField, type Field, groupField, optionalField } from "../../../../src/notebook/fields.js";
import {
  checked,
  dispatch,
  listOf,
  mapping,
  nonEmpty,
  oneOf,
  readText,
  recordOf,
  type Schema,
  text,
} from "../../../../src/notebook/schemas.js";
import { labelled, offering } from "../../../../src/notebook/shapes.js";
import { columnName, FISH_TRAITS } from "../../../../src/tally/fish-set.js";
import { DIVISION_KEYS, type StrataRule } from "../../../../src/tally/strata-rule.js";
import { alpha } from "../../../common/assumptions.js";
import { RULE_FIELDS, strata } from "../../../common/strata.js";
import { include } from "../../../data/tables/include.js";
import { darrochSettings } from "../darroch/assumption.js";
import { samplingBiasSettings } from "../sampling-bias/assumption.js";
import { abundanceSettings } from "./assumption.js";

/** The assumptions that a group may have of its own. Each replaces the notebook's. */
export const GROUP_ASSUMPTIONS = {
  alpha,
  samplingBias: samplingBiasSettings,
  strata,
  darroch: darrochSettings,
  abundance: abundanceSettings,
};

type AssumedValue<Assumed extends Assumption> = NonNullable<Assumed["valueType"]> | undefined;

export type GroupAssumptions = {
  readonly [Key in keyof typeof GROUP_ASSUMPTIONS]?: AssumedValue<(typeof GROUP_ASSUMPTIONS)[Key]>;
} & {
  /** The group's conditions are applied after the notebook's. */
  readonly include?: AssumedValue<typeof include>;
  readonly composition?:
    | {
        readonly from?: "auto" | "marks" | "examined" | "both" | undefined;
        readonly recaptures?: "once" | "twice" | undefined;
      }
    | undefined;
  /** This rule divides the group again. */
  readonly groups?: GroupRule | undefined;
};

export interface GroupRule extends Omit<StrataRule, "by"> {
  readonly by?: readonly string[] | undefined;
  readonly names?: readonly string[] | undefined;
  readonly unmeasured?: "auto" | "omit" | "share" | undefined;
  readonly each?: Readonly<Record<string, GroupAssumptions>> | undefined;
}

const groupAssumptions: Schema<GroupAssumptions> = mapping({
  alpha: overrideSchema(alpha),
  include: overrideSchema(include),
  samplingBias: overrideSchema(samplingBiasSettings),
  strata: overrideSchema(strata),
  darroch: overrideSchema(darrochSettings),
  abundance: overrideSchema(abundanceSettings),
  composition: mapping({
    from: labelled(
      "Ages and sexes from",
      oneOf(["auto", "marks", "examined", "both"], (word) => (word === "auto" ? "As the tests say" : capitalize(word))),
    ).optional(),
    recaptures: labelled("Count recaptures", oneOf(["once", "twice"])).optional(),
  }).optional(),
  groups: dispatch(() =>
    checked(field.schema, ({ unmeasured }) =>
      unmeasured === "share" ? "unmeasured applies to all the groups. Put it directly under groups." : undefined,
    ),
  ).optional(),
});

const traits = readText(
  "length, sex, another column that describes the fish, or a list such as [sex, length]",
  (typed) => {
    const words = /^both$/i.test(typed) ? ["sex", "length"] : (typed.match(/[a-z]+/gi) ?? []).map(columnName);
    if (words.length > 0 && words.every((word) => FISH_TRAITS.includes(word))) return words;
    // These columns describe the occasion and not the fish, and so belong under strata.
    return /^(date|site|gear|mesh|tag|)$/.test(columnName(typed)) ? undefined : [columnName(typed)];
  },
);

const fields = groupField(
  { label: "Groups", help: "Sizes or sexes that are estimated apart and summed." },
  {
    by: optionalField({
      label: "Group by",
      help: "Each group has its own tests, strata and estimator.",
      schema: dispatch((input) =>
        Array.isArray(input) ? nonEmpty(listOf(offering("columns", traits))).transform((all) => all.flat()) : traits,
      ).transform(unique),
      example: "[sex, length]",
    }),
    breaks: {
      ...RULE_FIELDS.breaks,
      help: "Each is the least length of the next group, in mm.",
      example: "[660]",
    },
    every: { ...RULE_FIELDS.every, label: "Equal groups of", help: "A width in mm." },
    start: { ...RULE_FIELDS.start, help: "Where equal groups start. Without it, at the shortest mark." },
    levels: {
      ...RULE_FIELDS.levels,
      help: "The groups in order. Values in one box are pooled.",
      example: "[F, M]",
    },
    names: optionalField({
      label: "Names",
      help: "One for each group. Without them: small, medium and large, or F and M.",
      schema: checked(listOf(text), (names) =>
        firstRepeatedName(names) !== undefined ? "two groups have the same name. Change one." : undefined,
      ),
      example: "[jacks, adults]",
    }),
    unmeasured: choiceField(
      {
        label: "Unmeasured fish",
        help: "They can be shared out as the measured fish of their stratum were. That is needed if leaving them out would bias the estimate.",
      },
      { auto: "Shared out if need be", omit: "Left out", share: "Shared out by the sample" },
    ),
    each: optionalField({
      label: "Each group's own",
      help: "Assumptions that replace the notebook's for one group.",
      schema: recordOf(
        (name) => name.trim(),
        () => labelled("Its assumptions", groupAssumptions),
        { noun: "a group", name: { label: "Group", form: { kind: "text", offers: "groups" } } },
      ),
      example: "{large: {strata: {by: site}}}",
    }),
  },
);

const field: Field<GroupRule> = { ...fields, schema: checked(fields.schema, findRuleFault) };

function findRuleFault(rule: GroupRule): string | undefined {
  const { by, breaks, every, start, levels, names, each } = rule;
  if (!by)
    return (breaks ?? every ?? start ?? levels ?? names ?? each)
      ? "by is missing. Add by: length or by: sex."
      : undefined;
  if (breaks && every) return "breaks and every each divide the fish. Keep one.";
  if (start && !every) return "start has no use without every. Add every, or remove start.";
  if (by.includes("length") !== Boolean(breaks ?? every)) {
    return by.includes("length")
      ? "groups by length need breaks, as breaks: [660]."
      : `${DIVISION_KEYS.find((way) => rule[way])} divides lengths. Remove it, or add length to by.`;
  }
  if (breaks?.some((length) => !(Number(length) > 0))) return "each break must be a length in mm.";
  return levels && by.filter((column) => column !== "length").length !== 1
    ? "levels lists the values of one column other than length. Remove it, or change by."
    : undefined;
}

export const groupRule = defineAssumption("groups", field);
