import { autoUpdate, computePosition, flip, offset, shift } from "@floating-ui/dom";
import { render } from "preact";
import { type Explanation, explainResult, nameOfResult } from "../../../cells/overview/explanations/index.js";
import { isEqual } from "../../common/equal.js";
import { unique } from "../../common/lists.js";
import type { Report } from "../../notebook/report.js";
import { sectionAt } from "../../notebook/results.js";
import { element } from "../../report/html/dom.js";
import { pins } from "../answer/index.js";
import type { Workbench } from "../workbench/workbench.js";
import { ExplanationView } from "./explanation-view.js";
import { focusNumber, pathOf, trackNumber } from "./numbers.js";

export interface Popover {
  readonly element: HTMLElement;
  /** Finds the number that was asked about. */
  number(): HTMLElement | undefined;
  /** The focus goes back to the number, if it was within the popover. */
  close(): void;
}

const MARGIN = 8;

/** Keeps a popover beside its number. On a phone the style sheet makes it a sheet, and sets these values aside. */
function keepBeside(number: () => HTMLElement | undefined, root: HTMLElement, signal: AbortSignal): void {
  let box = new DOMRect();
  const anchor = {
    contextElement: number()?.closest(".block, section, [data-pane]") ?? document.body,
    getBoundingClientRect(): DOMRect {
      const shown = number();
      // A number that an edit has taken away leaves the popover where it was.
      if (shown?.checkVisibility()) box = shown.getBoundingClientRect();
      return box;
    },
  };
  const middleware = [
    offset(6),
    flip({ padding: MARGIN, crossAxis: false, fallbackPlacements: ["top", "right", "left"] }),
    shift({ padding: MARGIN, crossAxis: true }),
  ];
  const place = async (): Promise<void> => {
    const { x, y } = await computePosition(anchor, root, { strategy: "fixed", middleware });
    root.style.translate = `${Math.round(x)}px ${Math.round(y)}px`;
  };
  signal.addEventListener("abort", autoUpdate(anchor, root, place, { layoutShift: false }));
}

/** Opens the explanation of a number, which follows every edit until it is closed. */
export function openPopover(clicked: HTMLElement, workbench: Workbench, onClose: () => void): Popover {
  const root = element("div", { class: "explanation screen-only", popover: "manual", role: "dialog", tabindex: -1 });
  const life = new AbortController();
  const number = trackNumber(clicked);
  const style = clicked.textContent?.includes("%") ? "percent" : undefined;
  /** The paths that the reader has followed. The last is the one shown. */
  let trail: readonly string[] = [pathOf(clicked)];
  let shown: Explanation | undefined;

  function close(): void {
    const hadFocus = root.contains(document.activeElement);
    life.abort();
    render(null, root);
    root.remove();
    if (hadFocus) focusNumber(number());
    onClose();
  }

  function redraw(): void {
    shown = undefined;
    draw(workbench.report());
  }

  function moveTo(paths: readonly string[]): void {
    trail = paths;
    redraw();
    root.focus({ preventScroll: true });
  }

  function togglePin(path: string): void {
    pins.toggle(path);
    redraw();
  }

  function draw(report: Report): void {
    const explanation = explainResult(report, trail.at(-1) ?? "", trail.length === 1 ? style : undefined);
    if (isEqual({ ...explanation, cell: null }, { ...shown, cell: null })) return;
    shown = explanation;
    const { path, name, cell } = explanation;
    const previous = trail.at(-2);
    const goToStep = (id: string): void => {
      close();
      void workbench.show(id);
    };
    root.ariaLabel = name;
    render(
      <ExplanationView
        explanation={explanation}
        previous={previous && nameOfResult(report, previous)}
        follow={(input) => moveTo([...trail, input])}
        goBack={() => moveTo(trail.slice(0, -1))}
        close={close}
      >
        {cell && (
          <button type="button" onClick={() => goToStep(cell.id)}>
            Go to its step
          </button>
        )}
        <button type="button" onClick={() => togglePin(path)}>
          {pins.has(path) ? "Unpin" : "Pin"}
        </button>
      </ExplanationView>,
      root,
    );
  }

  document.body.append(root);
  root.showPopover();
  moveTo(trail);
  keepBeside(number, root, life.signal);
  workbench.signal.addEventListener("abort", close, { signal: life.signal });
  const cells = () =>
    unique(
      [shown, ...(shown?.inputs ?? [])].flatMap((each) => sectionAt(workbench.report(), each?.path ?? "")?.cell ?? []),
    );
  workbench.addPane(
    {
      element: root,
      cells,
      draw({ report, isStale }) {
        root.classList.toggle("stale", cells().some(isStale));
        draw(report);
      },
    },
    life.signal,
  );
  return { element: root, number, close };
}
