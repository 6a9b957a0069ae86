import { type SexCounts, totalSexed } from "../../../../src/methods/two-events/sex-bias.js";
import { type Block, phrase, prose, table } from "../../../../src/report/blocks.js";
import { testColumns, testEntries } from "../../../../src/report/common-tables.js";
import { count, live, percent } from "../../../../src/report/format.js";
import type { SexBias } from "./result.js";
import { describeCase } from "./verdict.js";

export function sexBiasSection(bias: SexBias, alpha: number): Block[] {
  const { counts, recoveryRate } = bias;
  const absent = (["F", "M"] as const).find((sex) => counts.marked[sex] + counts.examined[sex] === 0);
  if (absent) return [prose`Every fish of known sex is ${absent === "F" ? "male" : "female"}, so sex is not tested.`];
  const rate = (sex: keyof SexCounts) => live(`samplingBias.sex.recoveryRate.${sex}`, recoveryRate[sex], "percent");
  const rates =
    recoveryRate.F !== null
      ? phrase`Of the marked fish, ${rate("F")} of females and ${rate("M")} of males were recovered. `
      : "";
  const verdict = bias.case
    ? describeCase("sex", bias.case, bias.rule, alpha)
    : "No case can be assigned for sex, since that takes both sexes among the marks, the examined fish and some recaptures.";
  const row = (label: string, fish: SexCounts) => [
    label,
    count(fish.F),
    count(fish.M),
    percent(fish.F, totalSexed(fish)),
  ];
  return [
    prose`${rates}${verdict}`,
    table({
      caption: "Fish of known sex.",
      columns: [{ label: "Sample" }, { label: "Females" }, { label: "Males" }, { label: "Female (%)" }],
      rows: [row("Marked", counts.marked), row("Examined", counts.examined), row("Recaptured", counts.recaptured)],
    }),
    table({
      caption: `${bias.sampled ? "Tests" : "Chi-square tests"} of selectivity for sex.`,
      ...(bias.sampled && {
        footnote:
          "Where only a sample of an event was sexed, and its recaptures are not among them, the two shares of females are compared by Welch's t.",
      }),
      columns: [{ label: "Hypothesis" }, ...testColumns(bias.sampled ? "χ² or t" : "χ²")],
      rows: [
        ["Marks of each sex are recovered alike (second event)", ...testEntries(bias.markedVsRecaptured, alpha)],
        ["Examined fish of each sex are marked alike (first event)", ...testEntries(bias.examinedVsRecaptured, alpha)],
        ["Both events have the same sex ratio", ...testEntries(bias.markedVsExamined, alpha)],
      ],
    }),
  ];
}
