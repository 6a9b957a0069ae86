import { defineCell } from "../../src/notebook/cell.js";
import { isRecorded } from "../../src/tally/role.js";
import { alpha } from "../assumptions.js";
import { events } from "../data/index.js";
import { tables } from "../data/tables.js";
import { tallies } from "../tallies/index.js";
import { sexBiasSection } from "./section.js";
import { testSexBias } from "./sex.js";

export const samplingBias = defineCell({
  name: "samplingBias",
  title: "Sampling bias",
  needs: "a sex column among the marks or the examined fish",
  inputs: { tallies, tables, events, alpha },
  applies: ({ tables }) =>
    !tables?.events || [tables.events.marks, tables.events.examined].some((role) => isRecorded(role, "sex")),
  compute: ({ events, alpha }, notes) => {
    const sex = testSexBias(events, alpha, notes);
    const tests = [sex.markedVsRecaptured, sex.examinedVsRecaptured, sex.markedVsExamined];
    if (sex.case === null && tests.some((test) => test !== null && test.p < alpha)) {
      notes.warn(
        "A test finds that sampling was selective for sex, and the others cannot be made, so abundance and composition may be biased.",
      );
    }
    if (sex.rule === "none") {
      notes.warn(
        "The two events differ in sex ratio, and the samples are too small to say which was selective. Compare the composition from each.",
      );
    }
    if (isRecorded(events.marks, "length") || isRecorded(events.examined, "length")) {
      notes.info("Lengths are not tested for bias.");
    }
    return { length: null, sex };
  },
  section: ({ sex }, { alpha }) => sexBiasSection(sex, alpha),
  controls: () => alpha.controls,
});
