import { defineCell } from "../../src/notebook/cell.js";
import { describeFailures } from "../../src/notebook/failures.js";
import { type Block, prose } from "../../src/report/blocks.js";
import type { Passage } from "../common/passage.js";
import { downstreamPassages } from "./downstream.js";
import { METHODS_INPUTS } from "./inputs.js";
import { REFERENCES } from "./references.js";

export const methods = defineCell({
  name: "methods",
  title: "Methods",
  needs: "an estimate of abundance, a composition, surveys or a plan",
  inputs: METHODS_INPUTS,
  applies: ({ matrix, runMethods, composition, aerial, planningSettings }) =>
    Boolean(matrix ?? runMethods ?? composition ?? aerial ?? planningSettings),
  compute: (inputs) => {
    const { runMethods = [], failed } = inputs;
    const omission = failed.length > 0 ? [{ text: `These methods leave out ${describeFailures(failed)}.` }] : [];
    const passages: Passage[] = [...runMethods, ...downstreamPassages(inputs), ...omission];
    const cited = Object.entries(REFERENCES).filter(([citation]) =>
      passages.some(({ text }) => text.includes(citation)),
    );
    return { passages, references: cited.map(([, reference]) => reference) };
  },
  section: ({ passages, references }): Block[] => [
    ...passages.flatMap(({ text, equations = [] }): Block[] => [
      prose`${text}`,
      ...equations.map((tex): Block => ({ kind: "equation", tex })),
    ]),
    { kind: "heading", text: "References" },
    { kind: "list", items: references },
  ],
});
