import { AnalysisError } from "../../../../src/common/errors.js";
import { NO_SHARE_IN_CLOSED_FORM, parseDarrochOptions } from "../../../../src/methods/two-events/darroch/options.js";
import type { DarrochModel } from "../../../../src/methods/two-events/darroch/solution.js";
import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { choiceField, groupField, optionalField } from "../../../../src/notebook/fields.js";
import { checked, listOf, nonEmpty, text } from "../../../../src/notebook/schemas.js";
import { labelled, offering } from "../../../../src/notebook/shapes.js";
import type { Strata } from "../../../../src/tally/strata.js";

const EXPECTED_SETS = "lists of release strata, such as [[1, 2], [3, 4]]";

const field = groupField(
  { label: "Stratified estimate", help: "How Darroch's model is fitted." },
  {
    method: choiceField(
      { label: "Method", help: "Automatic takes the closed form for a square matrix, and otherwise the likelihood." },
      { auto: "Automatic", moments: "Closed form", likelihood: "Maximum likelihood" },
    ),
    emptyCells: choiceField(
      {
        label: "Cells without recaptures",
        help: "In the likelihood. Free is R's SPAS, which may put fish where none could have gone.",
      },
      { zero: "Held at zero", free: "Free" },
    ),
    share: optionalField({
      label: "Shared marking probabilities",
      help: "The release strata of each set are taken to be marked at the same rate.",
      notation: "Strata go by name, and dates by their number from 1.",
      schema: listOf(
        labelled("a set", nonEmpty(listOf(offering("releaseStrata", text), EXPECTED_SETS))),
        EXPECTED_SETS,
      ),
      example: "[[1, 2], [3, 4]]",
    }),
    unknownRelease: choiceField(
      {
        label: "Recaptures of unknown release",
        help: "Mixing fits every way to assign them whole, and adds the spread among those to the SE.",
      },
      { share: "Shared out", mix: "Mixed over assignments" },
    ),
  },
);

export const darrochSettings = defineAssumption("darroch", {
  ...field,
  schema: checked(field.schema, ({ method, share = [] }) =>
    method === "moments" && share.length > 0 ? NO_SHARE_IN_CLOSED_FORM : undefined,
  ),
});

export type DarrochSettings = NonNullable<typeof darrochSettings.valueType>;

/** The model that the settings describe, with the names under `share` resolved to release strata. */
export function modelFor({ method, emptyCells, share }: DarrochSettings, release: Strata): DarrochModel {
  const aliases = release.labels.map((label, i) => [
    label,
    ...(release.kind === "categories" ? (release.levels[i] ?? []) : [label.replace("–", "-")]),
  ]);
  try {
    return parseDarrochOptions({ method, emptyCells, share }, aliases);
  } catch (error) {
    throw error instanceof RangeError ? new AnalysisError(`darroch.${error.message}`) : error;
  }
}
