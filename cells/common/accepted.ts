import { defineAssumption } from "../../src/notebook/assumption.js";
import { optionalField } from "../../src/notebook/fields.js";
import { listOf, mapping, text } from "../../src/notebook/schemas.js";

export const accepted = defineAssumption(
  "accepted",
  optionalField({
    label: "Accepted doubts",
    help: "The report prints each reason. An acceptance changes no result, and lapses if the finding changes.",
    notation: "`finding` is the first sentence of the doubt that has the `code`.",
    schema: listOf(mapping({ code: text, finding: text, reason: text })),
    example:
      '[{code: small-sample, finding: "The age of only 8 fish is known, so that composition is rough.", reason: Few scales could be read.}]',
  }),
);

export type Acceptance = NonNullable<typeof accepted.valueType>[number];
