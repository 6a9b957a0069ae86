import { isPlainObject } from "../../../src/common/equal.js";
import { defineAssumption } from "../../../src/notebook/assumption.js";
import { optionalField } from "../../../src/notebook/fields.js";
import { decimal, dispatch, mapping, oneOrMore, positive } from "../../../src/notebook/schemas.js";

/** The size of a stratum of the run. A size without an SE is a count. */
export interface Size {
  readonly value: number;
  readonly se?: number | undefined;
}

const size = dispatch<Size>((input) =>
  isPlainObject(input)
    ? mapping({ value: positive, se: decimal("a standard error, zero or more", (se) => se >= 0).optional() })
    : decimal(
        "a number of fish without commas, or a list in square brackets with one for each stratum",
        (fish) => fish > 0,
      ).transform((value) => ({ value })),
);

export const runSize = defineAssumption(
  "runSize",
  optionalField({
    label: "Fish in the run",
    help: "For a study without two events: one size for each stratum of the samples, without thousands separators. A number is a count; an estimate has a value and an se.",
    schema: oneOrMore(size),
    form: { kind: "yaml", example: "[5200, {value: 3100, se: 240}]" },
  }),
);
