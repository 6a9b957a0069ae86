import { render } from "preact";
import { checksPart } from "../../publish/checks-part.js";
import { element } from "../../report/html/dom.js";
import { morphChildren } from "../../report/html/morph.js";
import type { Workbench } from "../workbench/workbench.js";
import { CheckList } from "./check-list.js";
import { createRemedyFinder } from "./remedy-finder.js";

/** Shows the checks in the rail. They hold up no drag, and are dimmed until it pauses. */
export function mountChecks(workbench: Workbench): HTMLElement {
  const root = element("section", {
    class: "checks screen-only",
    "data-pane": "checks",
    "aria-labelledby": "checks-heading",
  });
  const finder = createRemedyFinder(workbench.signal);
  workbench.addPane({
    element: root,
    cells: () => [],
    draw({ report, isDragging }) {
      if (root.classList.contains("stale") !== isDragging) root.classList.toggle("stale", isDragging);
      if (isDragging) finder.pause();
      else render(<CheckList report={report} workbench={workbench} finder={finder} />, root);
    },
  });
  workbench.signal.addEventListener("abort", () => render(null, root));
  return root;
}

/** Shows the report's own part on the checks. */
export function mountChecksPart(workbench: Workbench): HTMLElement {
  const root = element("div");
  workbench.addPane({
    element: root,
    cells: () => [],
    canWait: () => true,
    draw({ report, isDragging }) {
      if (root.classList.contains("stale") !== isDragging) root.classList.toggle("stale", isDragging);
      if (!isDragging) morphChildren(root, [checksPart(report)]);
    },
  });
  return root;
}
