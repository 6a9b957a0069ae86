import type { ThreeTests } from "../../../../src/methods/two-events/bias-within-strata.js";
import type { LengthComparison } from "../../../../src/methods/two-events/length-bias.js";
import type { CaseDecision } from "../../../../src/methods/two-events/selectivity-case.js";
import type { Entry } from "../../../../src/report/blocks.js";
import { testEntries } from "../../../../src/report/common-tables.js";
import { ofResult } from "../../../../src/report/format.js";
import type { Verdict } from "./result.js";

const EVENTS_DIFFER = "The two events differ though neither test of one event is rejected";

const RULES = {
  A: `${EVENTS_DIFFER}; the samples are large, so the difference is taken as too small to matter (rule A).`,
  B: `${EVENTS_DIFFER}; a small sample may hide selectivity in the second event (rule B).`,
  C: `${EVENTS_DIFFER}; a small sample may hide selectivity in the first event (rule C).`,
  D: `${EVENTS_DIFFER}; small samples may hide selectivity in both (rule D).`,
  none: `${EVENTS_DIFFER}; the samples are too small to say which was selective, and none of the published rules fits.`,
  unlisted:
    "The two events do not differ from each other, an outcome that the published table omits, so the one rejected test decides.",
};

const UNPAIRED_RULE_A = `${EVENTS_DIFFER}; the samples are large, so the difference is put down to the strata (rule A).`;

/** Says what a case means. If the trait was misjudged at marking, the case does not say which event describes the run. */
export function describeCase(
  trait: "sex" | "length",
  { rule, decidedBy, pooledCase, withinStrata, ...verdict }: Verdict & { readonly case: CaseDecision["case"] },
  alpha: number,
  isMisjudged = false,
): string {
  const [finding, sequel] = {
    I: [`neither event was found to be selective for ${trait}`, "and both can describe the run"],
    II: [`the second event was selective for ${trait}`, "so the first describes the run better"],
    III: [`the first event was selective for ${trait}`, "so the second describes the run better"],
    IV: [
      `both events were selective for ${trait}`,
      `so each ${trait === "sex" ? "sex" : "size"} should be estimated apart`,
    ],
  }[verdict.case];
  const isUnpaired = decidedBy === "strata" && !withinStrata?.markedVsExamined;
  return [
    `For ${trait}, at α = ${alpha}${decidedBy === "strata" ? " and within strata" : ""}, this is Case ${verdict.case} of Weller, Reed and Freeman (2007):`,
    isMisjudged ? `${finding}.` : `${finding}, ${sequel}.`,
    rule && (rule === "A" && isUnpaired ? UNPAIRED_RULE_A : RULES[rule]),
    withinStrata &&
      decidedBy === "pooled" &&
      "The tests within strata differ too little from the pooled ones to overturn them.",
    pooledCase &&
      pooledCase !== verdict.case &&
      `The pooled tests give Case ${pooledCase}, but they cannot tell selectivity from a difference among the strata.`,
  ]
    .filter(Boolean)
    .join(" ");
}

const STRATA_WORDS: Record<LengthComparison, string> = {
  markedVsRecaptured: "release strata",
  examinedVsRecaptured: "recovery strata",
  markedVsExamined: "strata",
};

/** The row of a pooled test, and below it that of the same test within strata, if it was made. `path` is that of `tests`. */
export function testRows<Name extends LengthComparison>(
  path: string,
  hypothesis: string,
  name: Name,
  tests: Pick<ThreeTests, Name> & { readonly withinStrata: Pick<ThreeTests, Name> | null },
  alpha: number,
  statistic?: "D",
): Entry[][] {
  const within = tests.withinStrata?.[name];
  return [
    [hypothesis, ...ofResult(`${path}.${name}`, ...testEntries(tests[name], alpha, statistic))],
    ...(within
      ? [
          [
            `The same, within ${STRATA_WORDS[name]}`,
            ...ofResult(`${path}.withinStrata.${name}`, ...testEntries(within, alpha, statistic)),
          ],
        ]
      : []),
  ];
}
