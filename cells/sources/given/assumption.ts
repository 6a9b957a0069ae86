import { isPlainObject } from "../../../src/common/equal.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { optionalField } from "../../../src/notebook/fields.js";
import { decimal, dispatch, mapping, oneOrMore, positive } from "../../../src/notebook/schemas.js";
import { formOf, labelled, reshaped } from "../../../src/notebook/shapes.js";

/** The size of a stratum of the run. A size without an SE is a count. */
export interface Size {
  readonly value: number;
  readonly se?: number | undefined;
}

const estimate = mapping({
  value: labelled("Fish", positive),
  se: labelled(
    "SE",
    decimal("a standard error, zero or more", (se) => se >= 0),
  ).optional(),
});

const size = dispatch<Size>((input) =>
  isPlainObject(input)
    ? estimate
    : decimal(
        "a number of fish without commas, or a list in square brackets with one for each stratum",
        (fish) => fish > 0,
      ).transform((value) => ({ value })),
);

export const runSize = defineAssumption(
  "runSize",
  optionalField({
    label: "Fish in the run",
    help: "One size for each stratum of the samples. A size without an SE is taken as a count.",
    notation: "It is for a study without two events. Write no thousands separators.",
    schema: oneOrMore(
      labelled(
        "a stratum",
        reshaped(size, () => ({ ...formOf(estimate), bareKey: "value" })),
      ),
    ),
    example: "[5200, {value: 3100, se: 240}]",
  }),
);
