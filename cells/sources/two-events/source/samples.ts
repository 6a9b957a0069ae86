import { defineNode, optional } from "../../../../src/graph/node.js";
import type { SelectivityCase } from "../../../../src/methods/two-events/selectivity-case.js";
import type { SampleName } from "../../../../src/tally/fish-set.js";
import type { RunSamples, SelectivityFinding } from "../../../common/run-source.js";
import { MISJUDGED } from "../../../common/run-source.js";
import { groups } from "../groups/index.js";
import { BIAS_TRAITS, samplingBias } from "../sampling-bias/index.js";
import type { SamplingBias } from "../sampling-bias/result.js";

const UNBIASED_SAMPLES: Record<SelectivityCase, readonly SampleName[]> = {
  I: ["marks", "examined"],
  II: ["marks"],
  III: ["examined"],
  IV: [],
};

export const twoEventSamples = defineNode({
  name: "samples of two events",
  inputs: { bias: optional(samplingBias), groups: optional(groups) },
  compute: ({ bias, groups }): RunSamples => ({
    findings: listFindings(bias),
    groups: (groups?.internal ?? []).map(({ group, fish, bias }) => ({
      fish,
      findings: listFindings(bias),
      settings: group.assumptions.composition ?? {},
    })),
  }),
});

function listFindings(bias: SamplingBias | undefined): SelectivityFinding[] {
  return BIAS_TRAITS.flatMap((trait): SelectivityFinding[] => {
    if (trait === "sex" && bias?.sex?.changes?.misjudged) return [{ trait, case: MISJUDGED, unbiased: ["examined"] }];
    const [finding, ifPooled] = [bias?.[trait]?.case, bias?.[trait]?.pooledCase].map((verdict) =>
      verdict ? { trait, case: verdict, unbiased: UNBIASED_SAMPLES[verdict] } : undefined,
    );
    return finding ? [{ ...finding, ifPooled }] : [];
  });
}
