import type { Step } from "../../../cells/overview/steps.js";
import { at, pick } from "../../common/lists.js";
import type { Cell } from "../../notebook/cell.js";
import type { PlacedSection } from "../../notebook/outline.js";
import { placeSection } from "../../notebook/outline.js";
import type { Report, Section } from "../../notebook/report.js";
import { sectionElement } from "../../publish/section-content.js";
import type { Child } from "../../report/html/dom.js";
import { button, element, keepChildren, setText, uniqueId } from "../../report/html/dom.js";
import { morphChildren } from "../../report/html/morph.js";
import { findOfferBehind } from "../add-step/offers/index.js";
import { controlsView } from "../forms/controls-view.js";
import type { OwnedPane } from "../report/pane-pool.js";
import { createPanePool } from "../report/pane-pool.js";
import type { SectionLayout, ViewContext } from "../report/section-pane.js";
import { sectionPane } from "../report/section-pane.js";
import { sheetToggle } from "../workbench/sheet-toggle.js";
import { foldBlocks } from "./folds.js";
import { referralView } from "./referral-view.js";
import { placeControls } from "./step-controls.js";
import type { ShownStep } from "./step-outline.js";
import { neighboursOf, shownSteps, showStep } from "./step-outline.js";

interface StepContext extends ViewContext {
  /** Opens Add a step at an offer. */
  addStep(offer?: string): void;
}

const PLACEMENT = { kind: "section", level: null, lines: null, isHidden: false } as const;

function findInStep(report: Report, cell: Cell): PlacedSection | undefined {
  const section = report.sections.find((candidate) => candidate.cell === cell);
  return section && placeSection({ ...PLACEMENT, cell }, section, placeControls(report).ofSection(section));
}

/** Lays a section out for a step. One that is not the step's main section is folded away under its title. */
function stepLayout(cell: Cell, isMain: boolean, isOpen: boolean): SectionLayout {
  const folds: HTMLElement[] = [];
  return {
    find: (report) => findInStep(report, cell),
    assemble(placed, { charts, fields, more, results }) {
      const content = [charts, sheetToggle("Settings", "fields-toggle"), fields, ...results, more];
      const summary = element("summary", {}, cell.title);
      return sectionElement(
        placed,
        ...(isMain ? content : [element("details", { class: "fold related", open: isOpen }, summary, ...content)]),
      );
    },
    arrange({ blocks, controls }, elements) {
      const hasChart = controls.some(({ kind }) => kind === "boundaries");
      return foldBlocks(blocks, hasChart).flatMap(({ summary, positions }, index) => {
        if (summary === undefined) return pick(elements, positions);
        const fold = folds[index] ?? element("details", { class: "fold" }, element("summary"));
        const label = at([...fold.children], 0);
        folds[index] = fold;
        setText(label, summary);
        keepChildren(fold, [label, ...pick(elements, positions)]);
        return fold;
      });
    },
  };
}

function linksTo(label: string, steps: readonly ShownStep[], open: (id: string) => void): Child[] {
  const links = steps.flatMap(({ step }, index) => {
    const link = button(step.title, () => open(step.id), { class: "link" });
    return [element("span", { class: "unbroken" }, link, index < steps.length - 1 ? " ·" : "."), " "];
  });
  return links.length > 0 ? [`${label}: `, ...links] : [];
}

/** Shows one step: what it uses and affects, its own fields, its main section, and the related sections folded away. */
export function stepPane(step: Step, context: StepContext, open: (id: string) => void): OwnedPane {
  let offer: string | undefined;
  const change = button("Change or remove", () => context.addStep(offer), { class: "link change-step", hidden: true });
  const heading = element("h2", { id: uniqueId(), tabindex: -1 }, step.title);
  const neighbours = element("p", { class: "neighbours" });
  const referral = referralView(context.editor.edit, open, heading);
  const controls = controlsView(context.editor, step.title);
  const sections = element("div", { class: "step-sections" });
  const account = element("div", { class: "prose-block", role: "status" });
  const column = element(
    "div",
    { class: "step-column" },
    heading,
    change,
    neighbours,
    referral.element,
    controls.fields,
    account,
    sections,
  );
  const root = element(
    "section",
    { class: "analysis-step", "data-step-id": step.id, "aria-labelledby": heading.id },
    column,
  );
  const pool = createPanePool(context.scheduler);
  const atFault = new Set<Cell>();
  let listed = "";

  function drawNeighbours(shown: ShownStep, report: Report): void {
    const all = shownSteps(report)
      .map(({ step, sections }) => `${step.id} ${sections[0]?.cell.id}`)
      .join();
    if (all === listed) return;
    listed = all;
    const { uses, affects } = neighboursOf(shown, report);
    neighbours.replaceChildren(
      element("span", {}, ...linksTo("Uses", uses, open), ...linksTo("Affects", affects, open)),
    );
  }

  /** A folded section opens when it fails, so that the cause is seen. */
  function showSection({ cell, isAtFault }: Section, isMain: boolean, report: Report): HTMLElement[] {
    const placed = findInStep(report, cell);
    if (!placed) return [];
    const shown = pool.use([cell.id, isMain].join(), () =>
      sectionPane(placed, stepLayout(cell, isMain, step.isCollection === true), context),
    );
    if (isAtFault && !atFault.has(cell)) shown.querySelector(".related")?.setAttribute("open", "");
    atFault[isAtFault ? "add" : "delete"](cell);
    return [shown];
  }

  return {
    element: root,
    cells: () => (step.describe ? context.editor.current().cells : []),
    draw({ report, isDragging }) {
      if (step.keys) controls.update(placeControls(report).ofStep(step), context.width());
      else controls.fields.hidden = true;
      morphChildren(
        account,
        (step.describe?.(report) ?? []).map((sentence) => element("p", {}, sentence)),
      );
      const shown = isDragging ? undefined : showStep(step, report);
      if (!shown) return;
      referral.update(step.referral?.(report));
      offer = findOfferBehind(step, report.notebook)?.id;
      change.hidden = offer === undefined;
      drawNeighbours(shown, report);
      const elements = shown.sections.flatMap((section, index) =>
        showSection(section, index === 0 && !step.isCollection, report),
      );
      pool.sweep();
      keepChildren(sections, elements);
    },
    dispose: pool.clear,
  };
}
