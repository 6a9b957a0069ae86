import { type Block, phrase, prose, table } from "../../src/report/blocks.js";
import { TEST_COLUMNS, testEntries } from "../../src/report/common-tables.js";
import { count, fixed, live } from "../../src/report/format.js";
import { type BySex, fishOf, type SexBias } from "./sex.js";

const CASES = {
  I: "neither event was found to be selective for sex, and both can describe the run",
  II: "the second event was selective for sex, so the first describes the run better",
  III: "the first event was selective for sex, so the second describes the run better",
  IV: "both events were selective for sex, so each sex should be estimated apart",
};

const DIFFER = "The two events differ though neither test of one event is rejected";

const RULES = {
  A: `${DIFFER}; the samples are large, so the difference is taken as too small to matter (rule A).`,
  B: `${DIFFER}; a small sample may hide selectivity in the second event (rule B).`,
  C: `${DIFFER}; a small sample may hide selectivity in the first event (rule C).`,
  D: `${DIFFER}; small samples may hide selectivity in both (rule D).`,
  none: `${DIFFER}; the samples are too small to say which was selective, and none of the published rules fits.`,
  unlisted:
    "The two events do not differ from each other, an outcome that the published table omits, so the one rejected test decides.",
};

export function sexBiasSection(bias: SexBias, alpha: number): Block[] {
  const { counts, recoveryRate } = bias;
  const rate = (sex: keyof BySex) => live(`samplingBias.sex.recoveryRate.${sex}`, recoveryRate[sex], "percent");
  const rates =
    recoveryRate.F !== null
      ? phrase`Of the marked fish, ${rate("F")} of females and ${rate("M")} of males were recovered. `
      : "";
  const verdict = bias.case
    ? `At α = ${alpha} this is Case ${bias.case} of Weller, Reed and Freeman (2007): ${CASES[bias.case]}. ${bias.rule ? RULES[bias.rule] : ""}`
    : "No case can be assigned, since that takes both sexes among the marks, the examined fish and some recaptures.";
  const row = (label: string, fish: BySex) => [
    label,
    count(fish.F),
    count(fish.M),
    fixed(fishOf(fish) > 0 ? (100 * fish.F) / fishOf(fish) : null, 1),
  ];
  return [
    prose`${rates}${verdict}`,
    table({
      caption: "Fish of known sex.",
      columns: [{ label: "Sample" }, { label: "Females" }, { label: "Males" }, { label: "Female (%)" }],
      rows: [row("Marked", counts.marked), row("Examined", counts.examined), row("Recaptured", counts.recaptured)],
    }),
    table({
      caption: "Chi-square tests of selectivity for sex.",
      columns: [{ label: "Hypothesis" }, ...TEST_COLUMNS],
      rows: [
        ["Marks of each sex are recovered alike (second event)", ...testEntries(bias.markedVsRecaptured, alpha)],
        ["Examined fish of each sex are marked alike (first event)", ...testEntries(bias.examinedVsRecaptured, alpha)],
        ["Both events have the same sex ratio", ...testEntries(bias.markedVsExamined, alpha)],
      ],
    }),
  ];
}
