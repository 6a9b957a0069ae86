import { defineNode } from "../../src/graph/node.js";
import { rolesOf } from "../../src/tally/role.js";
import { yearsIn } from "../../src/tally/years.js";
import { describedFish } from "./fit/described.js";

export const studyYears = defineNode({
  name: "study years",
  inputs: { fish: describedFish },
  compute: ({ fish }): number[] => yearsIn(rolesOf(fish)),
});
