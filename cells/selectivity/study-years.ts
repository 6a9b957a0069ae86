import { defineNode } from "../../src/graph/node.js";
import { listFishSets } from "../../src/tally/fish-set.js";
import { yearsIn } from "../../src/tally/years.js";
import { describedFish } from "./fit/described-fish.js";

export const studyYears = defineNode({
  name: "study years",
  inputs: { fish: describedFish },
  compute: ({ fish }): number[] => yearsIn(listFishSets(fish)),
});
