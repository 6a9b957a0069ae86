import { normaliseName } from "../../../src/common/words.js";
import { defineNode } from "../../../src/graph/node.js";
import { SHAPE_PARAMETERS } from "../../../src/methods/selectivity/pearson-curve.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../src/notebook/fields.js";
import { decimal, listOf, recordOf } from "../../../src/notebook/schemas.js";
import { labelled } from "../../../src/notebook/shapes.js";
import { lengthWidth } from "../../common/composition-settings.js";
import { FIT_FIELDS, type FitKeys, SHAPE_SCHEMAS, spellClass } from "./fit-keys.js";
import { ruleSchema } from "./rule.js";

const parseShapeName = (typed: string) => SHAPE_PARAMETERS.find((name) => name === normaliseName(typed));

const aboveZero = decimal(
  "a selectivity above zero (a class at zero cannot be weighted: pool it, or leave it out with include)",
  (value) => value > 0,
);

export const selectivitySettings = defineAssumption(
  "selectivity",
  groupField(
    { label: "Selectivity", help: "How unevenly the gear samples the run." },
    {
      relative: {
        label: "Selectivity of classes",
        help: "How readily each class of fish is sampled. Other fish have 1.",
        schema: listOf(labelled("a class", ruleSchema)).default([]),
        example: "[{sex: F, value: 1.2}]",
      },
      ...FIT_FIELDS,
      round: optionalField({
        label: "Round lengths (mm)",
        help: "The curve is read at the nearest multiple of this. Without it, at each fish's own length.",
        schema: lengthWidth,
        form: { kind: "number", step: 5 },
      }),
      adjust: optionalField({
        label: "Moved from the fit",
        help: "Values that replace fitted ones, while the rest stay as fitted. The sliders write these.",
        schema: recordOf(
          (typed) => parseShapeName(typed) ?? spellClass(typed),
          (name) => {
            const shape = parseShapeName(name);
            return shape ? SHAPE_SCHEMAS[shape] : aboveZero;
          },
          { noun: "a value", name: { label: "Class or parameter", form: { kind: "text" } } },
        ),
        example: "{sigma: 1.1, F6: 0.12}",
      }),
    },
  ),
);

export type SelectivitySettings = NonNullable<typeof selectivitySettings.valueType>;

/** The keys that decide the fit are a node of their own, so that moving a slider repeats no fit. */
export const fitKeys = defineNode({
  name: "keys of the fit",
  inputs: { settings: selectivitySettings },
  compute: ({ settings: { relative: _relative, round: _round, adjust: _adjust, ...keys } }): FitKeys => keys,
});

export const correctedGear = defineNode({
  name: "corrected gear",
  inputs: { settings: selectivitySettings },
  compute: ({ settings }): string | null => settings.gear ?? null,
});
