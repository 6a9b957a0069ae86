import { at } from "../../../src/common/lists.js";
import { defineNode, defineSlow } from "../../../src/graph/node.js";
import { defineSourcesJob } from "../../../src/graph/sources-job.js";
import { defineCell } from "../../../src/notebook/cell.js";
import { type NamedEdits, scenarioList } from "../../../src/notebook/scenarios.js";
import { toSetting } from "../../../src/notebook/settings.js";
import { writeYaml } from "../../../src/notebook/yaml.js";
import { type Block, type Entry, table } from "../../../src/report/blocks.js";
import { fixed, NO_NUMBER } from "../../../src/report/format.js";
import { intervalFigure } from "../../../src/report/interval-figure.js";
import { ESTIMATOR_LABELS } from "../../sources/two-events/estimate/rule.js";
import { HEADLINES } from "./headlines.js";
import { type Compared, scenariosTask, TARGETS } from "./task.js";

const listed = defineNode({
  name: "listed scenarios",
  inputs: { scenarioList },
  applies: ({ scenarioList }) => Boolean(scenarioList?.length),
  compute: ({ scenarioList }): NamedEdits[] => scenarioList.map(({ name, edits }) => ({ name, edits })),
});

export const scenarios = defineCell({
  name: "scenarios",
  title: "Scenarios",
  needs: "a list under scenarios",
  isAlwaysPlaced: true,
  inputs: {
    listed,
    compared: defineSlow(scenariosTask, defineSourcesJob("scenarios to compare", TARGETS, { listed })),
  },
  compute: ({ compared }, notes) => {
    const [base, each] = [at(compared, 0), compared.slice(1)];
    for (const { name, problem } of each) if (problem) notes.warn(`Under "${name}" a result is missing. ${problem}`);
    return { base, each };
  },
  section: ({ base, each }, { listed }): Block[] => {
    const all = [base, ...each];
    const shown = HEADLINES.filter(({ key }) => all.some((one) => one[key]));
    const fresh = each.flatMap(({ name, warnings }) =>
      warnings.filter((warning) => !base.warnings.includes(warning)).map((warning) => `${name}: ${warning}`),
    );
    const [leading] = shown.filter(({ decimals }) => decimals === 0);
    return [
      table({
        caption: "What each scenario changes.",
        columns: [{ label: "Scenario" }, { label: "Assumptions", words: true }],
        rows: listed.map(({ name, edits }) => [
          name,
          edits.map(({ path, value }) => `${path}: ${writeYaml(toSetting(value, path)) || "default"}`).join("; "),
        ]),
        actions: listed.map(({ name, edits }) => ({
          label: "Apply",
          description: `Apply the scenario ${name}`,
          edits,
        })),
      }),
      table({
        caption: "The headline results under each scenario.",
        columns: [{ label: "Result" }, ...all.map(({ name }) => ({ label: name }))],
        rows: [
          ...shown.flatMap(({ key, label, decimals }) => [
            [label, ...all.map((one) => fixed(one[key]?.value, decimals))],
            ["SE", ...all.map((one) => fixed(one[key]?.se, decimals))],
            ["Change (%)", "", ...each.map((one) => change(base[key]?.value, one[key]?.value))],
          ]),
          ["Estimator", ...all.map(estimatorOf)],
        ],
        totals: shown.map((_, index) => 3 * index),
      }),
      ...(leading
        ? [
            intervalFigure(
              `${leading.label} under each scenario.`,
              all.map((one) => ({ label: one.name, estimate: one[leading.key], isFilled: one === base })),
            ),
          ]
        : []),
      ...(fresh.length > 0
        ? [
            { kind: "heading", text: "Warnings that only a scenario draws" } as const,
            { kind: "list", items: fresh } as const,
          ]
        : []),
    ];
  },
});

function change(before: number | null | undefined, now: number | null | undefined): Entry {
  return fixed(before && typeof now === "number" ? 100 * (now / before - 1) : null, 1);
}

function estimatorOf({ estimator }: Compared): string {
  return estimator === null ? NO_NUMBER : estimator === "mixed" ? "By group" : ESTIMATOR_LABELS[estimator];
}
