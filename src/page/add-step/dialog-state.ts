import type { Notebook } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import type { StudyTables } from "../workbench/workbench.js";
import type { GivenFile } from "./given-table.js";
import type { Offer } from "./offers/offer.js";

export interface DialogState {
  readonly offer?: Offer | undefined;
  /** The file that was given to this offer. */
  readonly file?: GivenFile;
  /** The files that were dropped on the page. The first goes to whichever offer is chosen. */
  readonly waiting: readonly GivenFile[];
  /** Makes another study of those files. */
  readonly startAnew?: (() => void) | undefined;
  /** Why the last file was refused. */
  readonly problem?: string;
}

export interface DialogActions {
  close(): void;
  choose(offer: Offer | undefined): void;
  goTo(offer: Offer): Promise<void>;
  receive(files: readonly File[]): Promise<void>;
  /** Adopts the notebook as one step of the history, and goes to the offer's step. */
  add(offer: Offer, notebook: Notebook, table: GivenFile | undefined): Promise<void>;
  remove(offer: Offer): Promise<void>;
}

export interface DialogProps {
  readonly state: DialogState;
  readonly report: Report;
  readonly tables: StudyTables;
  readonly actions: DialogActions;
}
