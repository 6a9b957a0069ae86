import type { Notes } from "../../../../src/common/notes.js";
import { COMPARISONS, type LengthSamples } from "../../../../src/methods/two-events/length-bias.js";
import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { groupField, optionalField } from "../../../../src/notebook/fields.js";
import { checked, listOf, nonEmpty, positive } from "../../../../src/notebook/schemas.js";
import { type Events, isRecorded } from "../../../../src/tally/role.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { tallies } from "../tallies/index.js";
import { type LengthBias, lengthBias, lengthSamples } from "./length.js";
import { lengthBiasSection } from "./length-section.js";
import { type SexBias, testSexBias } from "./sex.js";
import { sexBiasSection } from "./sex-section.js";

export const samplingBiasSettings = defineAssumption(
  "samplingBias",
  groupField(
    { label: "Sampling bias", help: "The tests of selectivity for length and sex." },
    {
      lengthClasses: optionalField({
        label: "Length classes (mm)",
        help: "For the chi-square tests: the least length of each class after the first. Without it, thirds of the marks.",
        schema: checked(nonEmpty(listOf(positive)), (breaks) =>
          breaks.every((length, index) => length > (breaks[index - 1] ?? 0))
            ? undefined
            : "the lengths are out of order. List each once, in rising order.",
        ),
        form: { kind: "yaml", example: "[776, 976]" },
      }),
    },
  ),
);

export interface SamplingBias {
  /** Null for a trait that was recorded in neither event. */
  readonly length: LengthBias | null;
  readonly sex: SexBias | null;
  readonly internal: LengthSamples;
}

export const BIAS_TRAITS = ["length", "sex"] as const;

function isRecordedInEither({ marks, examined }: Events, trait: string): boolean {
  return isRecorded(marks, trait) || isRecorded(examined, trait);
}

export const samplingBias = defineCell({
  name: "samplingBias",
  title: "Sampling bias",
  needs: "a length or sex column among the marks or the examined fish",
  inputs: { tallies, tables, events, alpha, settings: samplingBiasSettings },
  applies: ({ tables }) => BIAS_TRAITS.some((trait) => !tables?.events || isRecordedInEither(tables.events, trait)),
  compute: ({ events, alpha, settings }, notes): SamplingBias => {
    const samples = lengthSamples(events);
    const length = isRecordedInEither(events, "length")
      ? lengthBias(events, samples, settings.lengthClasses, alpha, notes)
      : null;
    const sex = isRecordedInEither(events, "sex") ? testSexBias(events, alpha, notes) : null;
    if (length) warnOfDoubt(length, "length", alpha, notes);
    if (sex) warnOfDoubt(sex, "sex", alpha, notes);
    return { length, sex, internal: samples };
  },
  section: ({ length, sex, internal }, { alpha }) => [
    ...(length ? lengthBiasSection(length, internal, alpha) : []),
    ...(sex ? sexBiasSection(sex, alpha) : []),
  ],
  controls: ({ events }) => [
    ...alpha.controls,
    ...(events && isRecordedInEither(events, "length") ? samplingBiasSettings.controls : []),
  ],
});

function warnOfDoubt(bias: LengthBias | SexBias, trait: string, alpha: number, notes: Notes): void {
  if (bias.case === null && COMPARISONS.some((name) => (bias[name]?.p ?? 1) < alpha)) {
    notes.warn(
      `A test finds that sampling was selective for ${trait}, and the others cannot be made, so abundance and composition may be biased.`,
    );
  }
  if (bias.rule === "none") {
    notes.warn(
      `The two events differ in ${trait === "sex" ? "sex ratio" : trait}, and the samples are too small to say which was selective. Compare the composition from each.`,
    );
  }
}
