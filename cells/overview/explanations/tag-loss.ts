import { tagLoss } from "../../checks/tags/loss/index.js";
import { describeTables } from "./counts.js";
import type { Explainer, Explainers } from "./subject.js";
import { ofProportion, ratio, tex } from "./tex.js";
import { WILSON } from "./working.js";

const explainTagLoss: Explainer = ({ read, input }) => {
  const { proportion, lost = 0, checked = 0 } = read(tagLoss) ?? {};
  if (!proportion) return undefined;
  return {
    method: "A second mark shows which recaptures had lost their tags.",
    formula: ratio(tex`\hat p`, ["x", "n"], lost, checked),
    inputs: [input("tagLoss.lost", "x"), input("tagLoss.checked", "n")],
    variance: ofProportion(proportion.value, checked),
    interval: WILSON,
  };
};

export const TAG_LOSS: Explainers = {
  "tagLoss.proportion": explainTagLoss,
  "tagLoss.lost": (subject) => ({
    method: "This is a count of the recaptures that were recorded as having lost their tags.",
    details: describeTables(subject, "recaptures"),
  }),
  "tagLoss.checked": (subject) => ({
    method: "This is a count of the recaptures that were recorded as having kept or lost their tags.",
    details: describeTables(subject, "recaptures"),
  }),
};
