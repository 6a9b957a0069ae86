import type { PlanValues } from "../../../src/graph/draws-job.js";
import { definePlansJob } from "../../../src/graph/draws-job.js";
import { defineNode, dispensable } from "../../../src/graph/node.js";
import { replace } from "../../../src/graph/variant.js";
import { defineVariants } from "../../../src/graph/variants-node.js";
import { uncertaintySettings } from "../../common/switches/uncertainty.js";
import { mergesTallies } from "../../composition/whole-run/merging.js";
import { LAST_LINKS, VALUE_NODES } from "./quantities.js";

export const draws = defineNode({
  name: "number of draws",
  inputs: { settings: uncertaintySettings },
  applies: ({ settings }) => Boolean(settings),
  compute: ({ settings }) => settings?.draws ?? 0,
});

const reportedPlans = definePlansJob("plans of the report", VALUE_NODES, { draws }, LAST_LINKS.nodes);

const variants = defineVariants({
  name: "plans with other tallies",
  targets: [reportedPlans],
  varied: [mergesTallies],
  handsOnFailures: true,
});

/** The draws are seeded tally by tally, so their plans are made again if the report merged like fish. */
export const plans = defineNode({
  name: "plans to draw through",
  inputs: { reported: reportedPlans, isMerged: dispensable(mergesTallies), variants },
  compute({ reported, isMerged, variants }): PlanValues {
    if (!isMerged) return reported;
    const outcome = variants.run([replace(mergesTallies, false)])(reportedPlans);
    if (outcome.status === "done") return outcome.value;
    throw new RangeError("the plans can be made only from merged tallies");
  },
});
