import { defineNode, optional } from "../../../src/graph/node.js";
import { EXACTLY_ONE } from "../../../src/stats/product.js";
import { intervalRule } from "../../common/assumptions.js";
import { runEstimate } from "../../run/adopted.js";
import { selectivityShifts } from "../engine/refit.js";
import type { ShareOptions } from "../engine/shares.js";

/** The errors and intervals that every table of the run's classes takes. */
export const runShareOptions = defineNode({
  name: "errors of the composition",
  inputs: { run: optional(runEstimate), fit: optional(selectivityShifts), intervalRule },
  compute: ({ run, fit, intervalRule: rule }): ShareOptions => ({
    rule,
    fit,
    hasAbundance: run !== undefined,
    commonError: run?.commonError ?? EXACTLY_ONE,
    skewedAs: run?.isSkewInherited ? run.total : undefined,
    totals: run ? [run.total, ...run.groups.map(({ total }) => total)] : [],
  }),
});
