import { isEqual } from "../../../src/common/equal.js";
import { at } from "../../../src/common/lists.js";
import { joinWords } from "../../../src/common/words.js";
import { defineNode, defineSlow } from "../../../src/graph/node.js";
import { defineSourcesJob } from "../../../src/graph/sources-job.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { listedScenarios, scenarioList } from "../../../src/notebook/scenarios.js";
import { HEADLINES } from "./headlines.js";
import type { Scenarios } from "./result.js";
import { type ListedScenario, scenariosSection } from "./section.js";
import { SCENARIO_TARGETS, scenariosTask } from "./task.js";

const listed = defineNode({
  name: "listed scenarios",
  inputs: { scenarioList },
  applies: ({ scenarioList }) => Boolean(scenarioList?.length),
  compute: ({ scenarioList }): ListedScenario[] =>
    scenarioList.map(({ name, edits, words }) => ({ name, edits, words })),
});

export const scenarios = defineCell({
  name: "scenarios",
  title: "Scenarios",
  needs: "a list under scenarios",
  isAlwaysPlaced: true,
  inputs: {
    listed,
    compared: defineSlow(scenariosTask, defineSourcesJob("scenarios to compare", SCENARIO_TARGETS, { listed })),
  },
  compute: ({ compared }, notes): Scenarios => {
    const [base, each] = [at(compared, 0), compared.slice(1)];
    for (const { name, problem } of each)
      if (problem) notes.warn("scenario-without-result", `Under "${name}" a result is missing. ${problem}`);
    const unchanged = each.filter((scenario) => HEADLINES.every(({ key }) => isEqual(scenario[key], base[key])));
    if (unchanged.length > 0)
      notes.info(
        `No result here differs under ${joinWords(
          unchanged.map(({ name }) => `"${name}"`),
          "or",
        )}. The assumptions that are changed may have no effect in this notebook.`,
      );
    return { base, each };
  },
  section: (result, { listed }) => scenariosSection(result, listed),
  controls: () => listedScenarios.controls.map((control) => ({ ...control, advanced: true })),
});
