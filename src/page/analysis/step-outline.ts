import { doubtsIn } from "../../../cells/overview/checks/doubts.js";
import { keyValueOf } from "../../../cells/overview/key-values.js";
import type { Step } from "../../../cells/overview/steps.js";
import { listSteps, outputsOf } from "../../../cells/overview/steps.js";
import type { GraphNode } from "../../graph/node.js";
import { withAncestors } from "../../graph/node.js";
import type { Cell } from "../../notebook/cell.js";
import type { Report, Section } from "../../notebook/report.js";

export type StepStatus = "done" | "doubtful" | "failed" | "waiting" | "computing";

/** A step that applies to a report. */
export interface ShownStep {
  readonly step: Step;
  /** The sections that apply, the main one first. */
  readonly sections: readonly Section[];
}

const stepLists = new WeakMap<readonly Cell[], Step[]>();

export function stepsOf({ notebook: { cells } }: Report): Step[] {
  const steps = stepLists.get(cells) ?? listSteps(cells);
  stepLists.set(cells, steps);
  return steps;
}

export function showStep(step: Step, report: Report): ShownStep | undefined {
  const sections = step.cells
    .flatMap((cell) => report.sections.find((section) => section.cell === cell) ?? [])
    .filter(({ result }) => result !== undefined);
  return sections.length > 0 || step.summarise?.(report) !== undefined ? { step, sections } : undefined;
}

export function shownSteps(report: Report): ShownStep[] {
  return stepsOf(report).flatMap((step) => showStep(step, report) ?? []);
}

/** A failure is told once, by the step at fault. The steps that depend on it only wait. */
export function statusOf({ sections }: ShownStep, report: Report): StepStatus {
  if (sections.some(({ isAtFault }) => isAtFault)) return "failed";
  const status = sections[0]?.outcome.status;
  if (status === "failed") return "waiting";
  if (status === "pending") return "computing";
  const cells = sections.map(({ cell }) => cell);
  return doubtsIn(report, cells).length > 0 ? "doubtful" : "done";
}

export function keyValueOfStep({ step, sections: [main] }: ShownStep, report: Report): string {
  return main ? keyValueOf(main.cell, report) : (step.summarise?.(report) ?? "");
}

/** Lists the steps whose main sections a step reads directly, and all those that depend on it. */
export function neighboursOf(shown: ShownStep, report: Report): { uses: ShownStep[]; affects: ShownStep[] } {
  const all = shownSteps(report).filter(({ step }) => step !== shown.step && step.group !== "Report");
  const nodesOf = ({ step, sections }: ShownStep): GraphNode[] => [
    ...sections.slice(0, 1).flatMap(({ cell }) => outputsOf(cell)),
    ...report.notebook.assumptions.filter(({ key }) => step.keys?.includes(key)),
  ];
  const ancestors = new Map([shown, ...all].map((other) => [other, new Set(withAncestors(nodesOf(other)))]));
  const reads = (reader: ShownStep, read: ShownStep): boolean =>
    nodesOf(read).some((node) => ancestors.get(reader)?.has(node));
  const upstream = all.filter((other) => reads(shown, other));
  return {
    uses: upstream.filter((used) => !upstream.some((between) => between !== used && reads(between, used))),
    affects: all.filter((other) => other.step.group !== "Evidence" && reads(other, shown)),
  };
}
