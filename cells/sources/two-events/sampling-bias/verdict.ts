import type { CaseDecision } from "../../../../src/methods/two-events/selectivity-case.js";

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

export function describeCase(
  trait: "sex" | "length",
  selectivityCase: CaseDecision["case"],
  rule: CaseDecision["rule"],
  alpha: number,
): string {
  const meaning = {
    I: `neither event was found to be selective for ${trait}, and both can describe the run`,
    II: `the second event was selective for ${trait}, so the first describes the run better`,
    III: `the first event was selective for ${trait}, so the second describes the run better`,
    IV: `both events were selective for ${trait}, so each ${trait === "sex" ? "sex" : "size"} should be estimated apart`,
  }[selectivityCase];
  return `For ${trait}, at α = ${alpha}, this is Case ${selectivityCase} of Weller, Reed and Freeman (2007): ${meaning}. ${rule ? RULES[rule] : ""}`;
}
