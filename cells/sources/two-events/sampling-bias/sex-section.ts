import type { SexChanges } from "../../../../src/methods/two-events/misjudged-sex.js";
import { type SexCounts, totalSexed } from "../../../../src/methods/two-events/sex-bias.js";
import { type Block, phrase, prose, table } from "../../../../src/report/blocks.js";
import { testColumns } from "../../../../src/report/common-tables.js";
import { count, formatP, live, percent } from "../../../../src/report/format.js";
import type { SexBias } from "./result.js";
import { describeCase, testRows } from "./verdict.js";

export function sexBiasSection(bias: SexBias, alpha: number): Block[] {
  const { counts, recoveryRate, changes } = bias;
  const absent = (["F", "M"] as const).find((sex) => counts.marked[sex] + counts.examined[sex] === 0);
  if (absent) return [prose`Every fish of known sex is ${absent === "F" ? "male" : "female"}, so sex is not tested.`];
  const rate = (sex: keyof SexCounts) => live(`samplingBias.sex.recoveryRate.${sex}`, recoveryRate[sex], "percent");
  const rates =
    recoveryRate.F !== null
      ? phrase`Of the marked fish, ${rate("F")} of females and ${rate("M")} of males were recovered. `
      : "";
  const verdict = bias.case
    ? describeCase("sex", { ...bias, case: bias.case }, alpha, changes?.misjudged)
    : "No case can be assigned for sex, since that takes both sexes among the marks, the examined fish and some recaptures.";
  const row = (label: string, fish: SexCounts) => [
    label,
    count(fish.F),
    count(fish.M),
    percent(fish.F, totalSexed(fish)),
  ];
  const footnote = [
    bias.sampled &&
      "Where only a sample of an event was sexed, and its recaptures are not among them, the two shares of females are compared by Welch's t.",
    bias.withinStrata && "Within strata the test is the Cochran–Mantel–Haenszel test.",
  ]
    .filter(Boolean)
    .join(" ");
  return [
    prose`${rates}${verdict}`,
    ...(changes?.misjudged ? [describeMisjudging(changes, alpha)] : []),
    table({
      caption: "Fish of known sex.",
      columns: [{ label: "Sample" }, { label: "Females" }, { label: "Males" }, { label: "Female (%)" }],
      rows: [row("Marked", counts.marked), row("Examined", counts.examined), row("Recaptured", counts.recaptured)],
    }),
    table({
      caption: `${bias.sampled ? "Tests" : "Chi-square tests"} of selectivity for sex.`,
      ...(footnote && { footnote }),
      columns: [{ label: "Hypothesis" }, ...testColumns(bias.sampled ? "χ² or t" : "χ²")],
      rows: [
        ...testRows(
          "samplingBias.sex",
          "Marks of each sex are recovered alike (second event)",
          "markedVsRecaptured",
          bias,
          alpha,
        ),
        ...testRows(
          "samplingBias.sex",
          "Examined fish of each sex are marked alike (first event)",
          "examinedVsRecaptured",
          bias,
          alpha,
        ),
        ...testRows("samplingBias.sex", "Both events have the same sex ratio", "markedVsExamined", bias, alpha),
      ],
    }),
  ];
}

function describeMisjudging(changes: SexChanges, alpha: number): Block {
  const fish = (name: "n" | "femaleToMale" | "maleToFemale") => live(`samplingBias.sex.changes.${name}`, changes[name]);
  const meaning =
    changes.p < alpha
      ? "The changes run one way, so sex was misjudged at marking"
      : "So many changes, though they run both ways, draw a sex ratio toward a half. Sex is taken to have been misjudged at marking, when it is harder to tell";
  return prose`Of the study's ${fish("n")} recaptures that were sexed twice, ${fish("femaleToMale")} changed from female to male and
    ${fish("maleToFemale")} from male to female (exact sign test, P ${changes.p < 0.001 ? "" : "= "}${formatP(changes.p)}). ${meaning}. The marks
    therefore do not give the sex ratio of the run, and a difference between the events is no sign of selectivity.`;
}
