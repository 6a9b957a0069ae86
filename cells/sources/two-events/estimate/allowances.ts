import type { Warning } from "../../../../src/common/notes.js";
import { formatPercent } from "../../../../src/common/numbers.js";
import { defineNode } from "../../../../src/graph/node.js";
import { recoverableShare } from "../../../../src/methods/two-events/allowances.js";
import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../../src/notebook/fields.js";
import { checked, decimal } from "../../../../src/notebook/schemas.js";
import { type Block, table } from "../../../../src/report/blocks.js";
import { fixed, ofResult, withSe } from "../../../../src/report/format.js";
import type { KnownEstimate, Moments } from "../../../../src/stats/estimate.js";
import { marginWith } from "../../../../src/tally/fish-set.js";
import { countFishWith } from "../../../../src/tally/margin.js";
import { events } from "../../../data/tables/index.js";

export const ALLOWANCE_LABELS = {
  handlingDeaths: "Handling deaths",
  leftRiver: "Left the river",
  tagLoss: "Tags lost unseen",
};

type AllowanceName = keyof typeof ALLOWANCE_LABELS;

function allowanceField(name: AllowanceName, help: string) {
  const keys = groupField(
    { label: ALLOWANCE_LABELS[name], help },
    {
      value: optionalField({
        label: `${ALLOWANCE_LABELS[name]}, share`,
        help,
        schema: decimal("a share from 0 to below 1, such as 0.05", (share) => share >= 0 && share < 1),
        form: { kind: "number", step: 0.01 },
      }),
      se: optionalField({
        label: `${ALLOWANCE_LABELS[name]}, SE`,
        help: "Without it, the share is taken as exact.",
        schema: decimal("an SE from 0 to 0.5", (se) => se >= 0 && se <= 0.5),
        form: { kind: "number", step: 0.01 },
      }),
    },
  );
  const schema = checked(keys.schema, ({ value, se = 0 }) => {
    if (value === undefined) return se > 0 ? "there is an SE but no value. Give the share first." : undefined;
    return se * se > value * (1 - value) || se >= 1 - value
      ? "no share of that size can have so large an SE. Check both."
      : undefined;
  });
  return { ...keys, schema: schema.prefault({}) };
}

export const allowanceRules = defineAssumption(
  "allowances",
  groupField(
    {
      label: "Allowances",
      help: "Shares of the marks that could not be recovered as marks. Each lowers the estimate.",
    },
    {
      handlingDeaths: allowanceField("handlingDeaths", "Marked fish that died of their handling."),
      leftRiver: allowanceField("leftRiver", "Marked fish that dropped back, and never reached the second event."),
      tagLoss: allowanceField("tagLoss", "Marked fish that lost the tag, with no second mark to show it."),
    },
  ),
);

export interface Allowances {
  readonly each: readonly { readonly name: AllowanceName; readonly value: number; readonly se: number }[];
  /** The share of the marks that stayed recoverable. Every estimator is proportional to it. */
  readonly factor: Moments;
  /** The Abundance section gives these warnings, though the groups read the allowances first. */
  readonly warnings: readonly Warning[];
}

export const allowances = defineNode({
  name: "allowances",
  inputs: { rules: allowanceRules, events },
  compute: ({ rules, events }): Allowances => {
    const names = Object.keys(ALLOWANCE_LABELS) as AllowanceName[];
    const each = names.flatMap((name) => {
      const { value, se = 0 } = rules[name];
      return value === undefined ? [] : [{ name, value, se }];
    });
    const warnings = names
      .filter((name) => rules[name].value && rules[name].se === undefined)
      .map(
        (name): Warning => ({
          level: "warning",
          code: "allowance-without-se",
          key: `allowances.${name}`,
          message: `allowances.${name} has no SE, so the estimate's SE takes it as exact. Give one, or se: 0.`,
        }),
      );
    const checkedForLoss = marginWith(events.recaptures, ["tag_lost"]);
    if (rules.tagLoss.value && checkedForLoss && countFishWith(checkedForLoss, "tag_lost", "yes") > 0) {
      warnings.push({
        level: "warning",
        code: "tag-loss-counted-twice",
        key: "allowances.tagLoss",
        message:
          "Fish that lost their tags were known by a second mark, and already count as recaptures. Keep allowances.tagLoss only for those that lost both.",
      });
    }
    return { each, factor: recoverableShare(each), warnings };
  },
});

/** Ends a check's verdict on a bias, so that a bias which is already allowed for is not taken out twice. */
export function describeAllowanceRemedy(name: AllowanceName, applied: Allowances | undefined): string {
  const share = applied?.each.find((allowance) => allowance.name === name)?.value;
  const allowance = `the allowance "${ALLOWANCE_LABELS[name]}"`;
  return share
    ? `before ${allowance}, which already takes out ${formatPercent(share)} of the marks`
    : `which ${allowance} can take out`;
}

export function allowanceBlocks({ each }: Allowances, before: KnownEstimate, after: KnownEstimate): Block[] {
  if (each.length === 0) return [];
  return [
    table({
      caption: "Allowances for marks that could not be recovered.",
      columns: ["Step", "Share of marks", "SE", "Fish", "SE"].map((label) => ({ label })),
      rows: [
        ["Before allowances", "", "", ...ofResult("abundance.beforeAllowances", ...withSe(before))],
        ...each.map(({ name, value, se }) => [ALLOWANCE_LABELS[name], fixed(value, 3), fixed(se, 3), "", ""]),
        ["After allowances", "", "", ...ofResult("abundance.total", ...withSe(after))],
      ],
      totals: [each.length + 1],
      footnote:
        "The estimate is multiplied by the share of the marks that remain, and leaves out the marks that died or left. Chapman's and Darroch's estimates are shown before allowances.",
    }),
  ];
}
