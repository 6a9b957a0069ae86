import { render } from "preact";
import { element } from "../../report/html/dom.js";
import type { Pane } from "../state/pane.js";
import type { ShownStep } from "./step-outline.js";
import { shownSteps } from "./step-outline.js";

interface SwitcherProps {
  readonly steps: readonly ShownStep[];
  readonly current: string | undefined;
  open(id: string): void;
}

function Switcher({ steps, current, open }: SwitcherProps) {
  const position = steps.findIndex(({ step }) => step.id === current);
  const arrow = (name: string, sign: string, to: ShownStep | undefined) => (
    <button type="button" aria-label={name} aria-disabled={!to} onClick={() => to && open(to.step.id)}>
      {sign}
    </button>
  );
  if (position < 0) return null;
  return (
    <>
      <p aria-live="polite">
        <small>{`Step ${position + 1} of ${steps.length}`}</small> <b>{steps[position]?.step.title}</b>
      </p>
      {arrow("Previous step", "‹", steps[position - 1])}
      {arrow("Next step", "›", steps[position + 1])}
    </>
  );
}

/** Names the open step and leads to those on either side, on a screen that has no room for the list of steps. */
export function stepSwitcher(current: () => string | undefined, open: (id: string) => void): Pane {
  const root = element("div", { class: "step-switcher" });
  return {
    element: root,
    cells: () => [],
    draw({ report, isDragging }) {
      if (!isDragging) render(<Switcher steps={shownSteps(report)} current={current()} open={open} />, root);
    },
  };
}
