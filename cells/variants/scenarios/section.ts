import type { Scenario } from "../../../src/notebook/scenarios.js";
import type { Block, Entry } from "../../../src/report/blocks.js";
import { table } from "../../../src/report/blocks.js";
import { fixed, NO_NUMBER } from "../../../src/report/format.js";
import { intervalFigure } from "../../../src/report/interval-figure.js";
import { labelEstimator } from "../../sources/two-events/estimate/rule.js";
import { HEADLINES } from "./headlines.js";
import type { Scenarios } from "./result.js";

export type ListedScenario = Pick<Scenario, "name" | "edits" | "words">;

export function scenariosSection({ base, each }: Scenarios, listed: readonly ListedScenario[]): Block[] {
  const all = [base, ...each];
  const shown = HEADLINES.filter(({ key }) => all.some((scenario) => scenario[key]));
  const newWarnings = each.flatMap(({ name, warnings }) =>
    warnings.filter((warning) => !base.warnings.includes(warning)).map((warning) => `${name}: ${warning}`),
  );
  const [leading] = shown.filter(({ decimals }) => decimals === 0);
  return [
    table({
      caption: "What each scenario changes.",
      columns: [{ label: "Scenario" }, { label: "Assumptions", words: true }],
      rows: listed.map(({ name, words }) => [name, words]),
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
          [label, ...all.map((scenario) => fixed(scenario[key]?.value, decimals))],
          ["SE", ...all.map((scenario) => fixed(scenario[key]?.se, decimals))],
          ["Change (%)", "", ...each.map((scenario) => percentChange(base[key]?.value, scenario[key]?.value))],
        ]),
        ["Estimator", ...all.map(({ estimator }) => (estimator === null ? NO_NUMBER : labelEstimator(estimator)))],
      ],
      totals: shown.map((_, index) => 3 * index),
    }),
    ...(leading
      ? [
          intervalFigure(
            `${leading.label} under each scenario.`,
            all.map((scenario) => ({
              label: scenario.name,
              estimate: scenario[leading.key],
              isFilled: scenario === base,
            })),
          ),
        ]
      : []),
    ...(newWarnings.length > 0
      ? [
          { kind: "heading", text: "Warnings that only a scenario draws" } as const,
          { kind: "list", items: newWarnings } as const,
        ]
      : []),
  ];
}

function percentChange(before: number | null | undefined, now: number | null | undefined): Entry {
  return fixed(before && typeof now === "number" ? 100 * (now / before - 1) : null, 1);
}
