import { isPlainObject } from "../../../src/common/equal.js";
import { firstRepeatedName } from "../../../src/common/words.js";
import { defineAssumption, overrideSchema } from "../../../src/notebook/assumption.js";
import { optionalField } from "../../../src/notebook/fields.js";
import { checked, dispatch, listOf, mapping, text } from "../../../src/notebook/schemas.js";
import { labelled } from "../../../src/notebook/shapes.js";
import type { Edit } from "../../../src/report/controls.js";
import type { StrataChoice } from "../../../src/tally/strata-rule.js";
import { include } from "../../data/tables/include.js";
import { periodRule } from "../../run/season/assumption.js";
import { correctionRules } from "../../sources/two-events/corrections/assumption.js";
import { allowanceRules } from "../../sources/two-events/estimate/allowances.js";
import { GROUP_ASSUMPTIONS, groupRule } from "../../sources/two-events/estimate/group-rule.js";

/** The assumptions that an alternative may replace, by their keys. */
export const ALTERNATIVE_ASSUMPTIONS = {
  ...GROUP_ASSUMPTIONS,
  include,
  groups: groupRule,
  corrections: correctionRules,
  allowances: allowanceRules,
  periods: periodRule,
};

export interface Alternative {
  readonly name: string;
  readonly assumed: Readonly<Record<string, unknown>> & { readonly strata?: StrataChoice };
  /** The same assumptions as they were typed. Applying these edits adopts the alternative. */
  readonly edits: readonly Edit[];
}

const MOST_ALTERNATIVES = 30;

const keys = mapping({
  ...Object.fromEntries(
    Object.entries(ALTERNATIVE_ASSUMPTIONS).map(([key, assumption]) => [key, overrideSchema<unknown>(assumption)]),
  ),
  name: text,
});

const alternative = dispatch<Alternative>((typed) =>
  keys.transform(({ name, ...assumed }) => ({
    name,
    assumed,
    edits: Object.entries(isPlainObject(typed) ? typed : {}).flatMap(([path, value]) =>
      path === "name" || value === null ? [] : [{ path, value }],
    ),
  })),
);

export const alternativeSettings = defineAssumption(
  "alternatives",
  optionalField({
    label: "Named alternatives",
    help: "Other analyses to tabulate. Each replaces some of the assumptions whole.",
    schema: checked(listOf(labelled("an alternative", alternative)), (all) => {
      if (all.length > MOST_ALTERNATIVES) return `there are more than ${MOST_ALTERNATIVES}. Take some out.`;
      return firstRepeatedName(all.map(({ name }) => name)) !== undefined
        ? "two have the same name. Change one."
        : undefined;
    }),
    example: "[{name: Four days, strata: {by: date, every: 4}}]",
  }),
);
