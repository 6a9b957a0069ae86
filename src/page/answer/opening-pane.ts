import { drawOpening, type Overview, readOverview } from "../../publish/summary/index.js";
import { highlightChanges } from "../report/changed-numbers.js";
import type { Workbench } from "../workbench/workbench.js";
import { cellsOfAnswer } from "./answer-cells.js";

/** Keeps the report's summary and contents up to date, in their place under its title. */
export function mountOpening({ addPane, report: latest }: Workbench, place: HTMLElement): void {
  let overview: Overview | undefined;
  addPane({
    element: place,
    cells: () => cellsOfAnswer(latest()),
    draw({ report, isDragging }, isInView) {
      if (!isDragging) overview = readOverview(report);
      const redraw = (): void => drawOpening(place, report, overview);
      if (isDragging || !isInView) redraw();
      else highlightChanges(place, redraw);
    },
  });
}
