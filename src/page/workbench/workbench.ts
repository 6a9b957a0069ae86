import type { Report } from "../../notebook/report.js";
import type { Files } from "../../read/source.js";
import type { Editor } from "../state/editor.js";
import type { Pane } from "../state/pane.js";
import type { Bar } from "./bar.js";

/** The files that the open study can read. One that is added is read from the next edit on. */
export interface StudyTables {
  current(): Files;
  add(files: Files): void;
}

/** What a pane or a dialog may ask of the page around it. */
export interface Workbench {
  readonly editor: Editor;
  readonly bar: Bar;
  readonly tables: StudyTables;
  /** The signal is aborted when the report leaves the page. */
  readonly signal: AbortSignal;
  /** Gives the report as it was last drawn. */
  report(): Report;
  /** Resolves to the report once every edit is shown and the result at the path, or every result, has been computed. */
  reportWith(path?: string): Promise<Report>;
  /** Has the scheduler draw a pane, until the signal is aborted. */
  addPane(pane: Pane, signal?: AbortSignal): void;
  /** Opens Analysis at a cell's step, and resolves once it is drawn. A cell that does not apply opens nothing. */
  show(cell: string): Promise<void>;
  /** Opens Analysis at the control of an assumption, unfolds it and gives it the focus. */
  showControl(path: string): Promise<void>;
}
