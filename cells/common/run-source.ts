import type { GraphNode } from "../../src/graph/node.js";
import type { Assumption } from "../../src/notebook/assumption.js";
import type { Block } from "../../src/report/blocks.js";
import type { Control } from "../../src/report/controls.js";
import type { SampleName, StudyData } from "../../src/tally/fish-set.js";
import type { CompositionSettings } from "./composition-settings.js";
import type { Passage } from "./passage.js";
import type { RunEstimate, RunSampler } from "./run-estimate.js";

/** A kind of study that gives the size of the run. Each has a folder under cells/sources. */
export interface RunSource {
  /** The key is published as `abundance.source`. */
  readonly key: string;
  /** This node is absent when the notebook has no such study. */
  readonly estimate: GraphNode<RunEstimate>;
  readonly account: GraphNode<RunAccount>;
  /** The source's paragraphs in Methods. */
  readonly methods?: GraphNode<readonly Passage[]>;
  readonly samples?: GraphNode<RunSamples>;
  /** The samplers that the estimate's errors name, other than `logNormal`. */
  readonly samplers?: Readonly<Record<string, RunSampler>>;
  /** The key that turns the source on. A notebook that sets it needs no tables. */
  readonly settings?: Assumption;
  /** These controls stand beside the Abundance section, even when the estimate has failed. */
  readonly controls?: readonly Control[];
}

/** What the Abundance section publishes and says of the source's estimate. */
export interface RunAccount {
  /** These results are added to `abundance`. */
  readonly fields?: object;
  blocks(): Block[];
}

/** What a study knows about its samples of age, sex and length. */
export interface RunSamples {
  readonly findings: readonly SelectivityFinding[];
  /** The list has an entry for each of the estimate's groups, in order. */
  readonly groups: readonly GroupSamples[];
}

/** The case of a finding that sex was misjudged at marking, which is no case of selectivity. */
export const MISJUDGED = "misjudged";

/** The verdict of a test that the samples were not selective for a trait. */
export interface SelectivityFinding {
  readonly trait: string;
  /** The textbook's case, from I to IV, or `MISJUDGED`. */
  readonly case: string;
  readonly unbiased: readonly SampleName[];
  /** Where tests within strata gave the verdict, this is the one for a sample that is not weighted by stratum. */
  readonly ifPooled?: SelectivityFinding | undefined;
}

interface GroupSamples {
  readonly fish: StudyData;
  readonly findings: readonly SelectivityFinding[];
  /** These replace the notebook's settings within the group. */
  readonly settings: {
    readonly from?: CompositionSettings["from"] | undefined;
    readonly recaptures?: CompositionSettings["recaptures"] | undefined;
  };
}
