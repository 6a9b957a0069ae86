import type { Notes } from "../../../../src/common/notes.js";
import { COMPARISONS } from "../../../../src/methods/two-events/length-bias.js";
import { defineCell } from "../../../../src/notebook/cell.js";
import { type Events, isRecorded } from "../../../../src/tally/fish-set.js";
import { alpha } from "../../../common/assumptions.js";
import { events } from "../../../data/tables/index.js";
import { tables } from "../../../data/tables/tables.js";
import { tallies } from "../tallies/index.js";
import { samplingBiasSettings } from "./assumption.js";
import { assessLengthBias, pooledLengths } from "./length.js";
import type { LengthBias, SamplingBias, SexBias } from "./result.js";
import { samplingBiasSection } from "./section.js";
import { assessSexBias } from "./sex.js";
import { sexChanges } from "./sex-changes.js";
import { testedStrata } from "./tested-strata.js";

export const BIAS_TRAITS = ["length", "sex"] as const;

function isRecordedInEither({ marks, examined }: Events, trait: string): boolean {
  return isRecorded(marks, trait) || isRecorded(examined, trait);
}

export const samplingBias = defineCell({
  name: "samplingBias",
  title: "Sampling bias",
  needs: "a length or sex column among the marks or the examined fish",
  inputs: {
    tallies,
    tables,
    events,
    strata: testedStrata,
    pooledLengths,
    sexChanges,
    alpha,
    settings: samplingBiasSettings,
  },
  applies: ({ tables }) => BIAS_TRAITS.some((trait) => !tables?.events || isRecordedInEither(tables.events, trait)),
  compute: ({ events, strata, pooledLengths, sexChanges, alpha, settings }, notes): SamplingBias => {
    const study = { events, strata, alpha };
    const length = isRecordedInEither(events, "length")
      ? assessLengthBias(study, pooledLengths, settings.lengthClasses, notes)
      : null;
    const sex = isRecordedInEither(events, "sex") ? assessSexBias(study, sexChanges, notes) : null;
    if (length) warnIfUndecided(length.bias, "length", alpha, notes);
    if (sex) warnIfUndecided(sex.bias, "sex", alpha, notes);
    return {
      length: length?.bias ?? null,
      sex: sex?.bias ?? null,
      internal: { lengths: pooledLengths.samples, doubts: { length: length?.doubts, sex: sex?.doubts } },
    };
  },
  section: (result, { alpha }) => samplingBiasSection(result, alpha),
  controls: ({ events }) => [
    ...alpha.controls,
    ...(events && isRecordedInEither(events, "length") ? samplingBiasSettings.controls : []),
  ],
});

function warnIfUndecided(
  bias: LengthBias | SexBias,
  trait: (typeof BIAS_TRAITS)[number],
  alpha: number,
  notes: Notes,
): void {
  if (bias.case === null && COMPARISONS.some((name) => (bias[name]?.p ?? 1) < alpha)) {
    notes.warn(
      `${trait}-selective-event-unknown`,
      `A test finds that sampling was selective for ${trait}, and the others cannot be made, so abundance and composition may be biased.`,
    );
  }
  if (bias.rule === "none") {
    notes.warn(
      `${trait}-differs-between-events`,
      `The two events differ in ${trait === "sex" ? "sex ratio" : trait}, and the samples are too small to say which was selective. Compare the composition from each.`,
    );
  }
}
