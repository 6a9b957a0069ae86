import { defineNode } from "../../../../src/graph/node.js";
import { groupRule } from "./group-rule.js";

export type GroupingMode = "whole" | "divided" | "group";

/** Whether the fish are estimated as a whole or are divided. Each group is run with this replaced by `group`. */
export const groupingMode = defineNode({
  name: "scope",
  inputs: { groupRule },
  compute: ({ groupRule }): GroupingMode => (groupRule.by ? "divided" : "whole"),
});
