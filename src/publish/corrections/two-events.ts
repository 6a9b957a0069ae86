import { agreement } from "../../../cells/checks/sampling/agreement/index.js";
import { data, events } from "../../../cells/data/tables/index.js";
import { groupRule } from "../../../cells/sources/two-events/estimate/group-rule.js";
import { groupRuns } from "../../../cells/sources/two-events/groups/runs.js";
import { division } from "../../../cells/sources/two-events/matrix/division.js";
import { samplingBias } from "../../../cells/sources/two-events/sampling-bias/index.js";
import type { SamplingBias } from "../../../cells/sources/two-events/sampling-bias/result.js";
import { valueIn } from "../../graph/snapshot.js";
import { type Events, marginWith, TRACED } from "../../tally/fish-set.js";
import { countFishWith } from "../../tally/margin.js";
import { isJoined } from "../../tally/strata.js";
import type { Correction, ReadNode } from "./correction.js";

const SCAN_OF_BREAKS = ["groups.scan", "groups.proposedBreak"];

/** The corrections to a study of two events. Each may be at work in one group alone. */
export const TWO_EVENT_CORRECTIONS: readonly Correction[] = [
  {
    name: "untraced-recaptures-under-include",
    summary: "Under a condition on the marks, recaptures of unknown release are shared as the traced ones fall.",
    changes: (read) => (isShared(read(events)) ? [data] : [groupRuns]),
    isAtWork: (read) => isShared(read(events)) || Boolean(read(groupRuns)?.some(({ fish }) => isShared(fish.events))),
  },
  {
    name: "end-strata-joined",
    summary:
      "Equal strata join a first or last stratum that has no recaptures to its neighbour, where it left the study without an estimate.",
    changes: (read) => (hasJoinedStrata(read) ? [division, groupRuns] : [groupRuns]),
    isAtWork: (read) =>
      hasJoinedStrata(read) ||
      Boolean(read(groupRuns)?.some(({ snapshot }) => hasJoinedStrata((node) => valueIn(snapshot, node)))),
  },
  {
    name: "untraced-recaptures-in-length-tests",
    summary: "A recapture with no record of its release is tested against the marks by its own length.",
    changes: testsWithChangedVerdict("length"),
    only: ["samplingBias.length"],
    also: ["groups.each.*.samplingBias.length", ...SCAN_OF_BREAKS],
    isAtWork: (read) => hasUntraced(read(events)) && Boolean(read(samplingBias)?.length),
  },
  {
    name: "selectivity-tested-within-strata",
    summary: "Where both events have strata, the tests within them decide the case of selectivity.",
    changes: testsWithChangedVerdict("*"),
    only: ["samplingBias.*.case", "samplingBias.*.rule"],
    also: SCAN_OF_BREAKS,
    isAtWork: (read) =>
      isDecidedByStrata(read(samplingBias)) || Boolean(read(groupRuns)?.some(({ bias }) => isDecidedByStrata(bias))),
  },
  {
    name: "unmeasured-fish-shared",
    summary:
      "Groups share out the fish of unknown length or sex, marks included, whenever leaving them out would bias the total.",
    changes: [groupRuns],
    isAtWork: (read) =>
      Boolean(
        read(groupRuns)?.some((run) => (read(groupRule)?.unmeasured === "share" ? run.areMarksShared : run.isShared)),
      ),
  },
  {
    name: "sex-misjudged-at-marking",
    summary: "Where the recaptures show that sex was misjudged at marking, sex comes from the examined fish.",
    changes: [samplingBias, groupRuns, agreement],
    only: ["samplingBias.sex.case", "samplingBias.sex.rule", "agreement.verdict"],
    isAtWork: (read) => Boolean(read(samplingBias)?.sex?.changes?.misjudged),
  },
];

/** The tests bear on other results only through a verdict, which with groups is each group's own. */
function testsWithChangedVerdict(trait: string): Correction["changes"] {
  return (read, hasChanged) => {
    const [node, path] = read(groupRuns) ? [groupRuns, "groups.each.*.samplingBias"] : [samplingBias, "samplingBias"];
    return ["case", "rule"].some((key) => hasChanged(`${path}.${trait}.${key}`)) ? [node] : [];
  };
}

function isShared(fish: Events | undefined): boolean {
  return fish?.sharedByInclude !== undefined;
}

function hasJoinedStrata(read: ReadNode): boolean {
  return Object.values(read(division) ?? {}).some(isJoined);
}

function hasUntraced(fish: Events | undefined): boolean {
  const margin = fish && marginWith(fish.recaptures, [TRACED]);
  return margin !== undefined && countFishWith(margin, TRACED, "no") > 0;
}

function isDecidedByStrata(bias: SamplingBias | undefined): boolean {
  return [bias?.length, bias?.sex].some((tests) => tests?.decidedBy === "strata");
}
