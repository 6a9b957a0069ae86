import { defineAssumption } from "../../../src/notebook/assumption.js";
import { groupField, optionalField } from "../../../src/notebook/fields.js";
import { listOf, nonEmpty, text } from "../../../src/notebook/schemas.js";
import { labelled } from "../../../src/notebook/shapes.js";
import { FIT_FIELDS } from "./fit-keys.js";

const wording = {
  label: "Other fits",
  help: "Selectivities fitted for comparison, which correct nothing.",
};

const namedFit = groupField(wording, {
  name: { label: "Name", help: "Its heading.", schema: text, form: { kind: "text" } },
  ...FIT_FIELDS,
});

/**
 * The keys of the `otherFits` cell. They are declared here because `catches` must know whether any such fit is
 * wanted.
 */
export const otherFitKeys = defineAssumption(
  "otherFits",
  optionalField({
    ...wording,
    schema: nonEmpty(listOf(labelled("a fit", namedFit.schema))),
    example: "[{name: Early years, gear: wheel, reference: net, years: [2007, 2008]}]",
  }),
);
