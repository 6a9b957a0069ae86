import { render } from "preact";
import { hasNotebookName } from "../../notebook/front-matter.js";
import type { Report } from "../../notebook/report.js";
import type { Files } from "../../read/source.js";
import { element } from "../../report/html/dom.js";
import { findTables } from "../../starter/tables.js";
import { readDroppedFiles } from "../intake/receive-files.js";
import type { StudyTables, Workbench } from "../workbench/workbench.js";
import { AddStepDialog } from "./dialog.js";
import type { DialogActions, DialogState } from "./dialog-state.js";
import type { GivenFile } from "./given-table.js";
import { OFFERS } from "./offers/index.js";
import type { Offer, Way } from "./offers/offer.js";
import { findDestination, findLack, isPresent, openWays } from "./offers/offer.js";
import { planRemoval } from "./plan.js";

export interface AddStep {
  /** Opens the dialog, at an offer if one is named. */
  open(offerId?: string): void;
  isOpen(): boolean;
  /** Gives files to the open dialog, as when they are dropped on it. */
  receive(files: readonly File[]): Promise<void>;
  /** Opens the dialog with files, which are taken in turn. */
  offerFiles(files: Files): void;
  /** Does so only if the step of each file is known, and says whether it did. `startAnew` is the other course. */
  offerIfKnown(files: readonly File[], startAnew: () => void): Promise<boolean>;
}

/** A larger file, in bytes, is a table of fish, and is not worth reading twice to find that out. */
const LARGEST_GUESSED = 200_000;

/** Finds the step for which the starter knows a file's table, if the study can take that step. */
function findOfferFor(file: GivenFile, report: Report): Offer | undefined {
  const tables = findTables(new Map([[file.name, file.bytes]]));
  const isKnown = ({ table: kind }: Way): boolean => tables.every((table) => kind?.recognise?.(table));
  return OFFERS.find((offer) => tables.length > 0 && !findLack(offer, report) && openWays(offer, report).some(isKnown));
}

function listFiles(files: Files): GivenFile[] {
  return [...files].flatMap(([name, bytes]) => (bytes instanceof Uint8Array ? { name, bytes } : []));
}

/** Makes the dialog that adds a step to the open study, or changes or removes one. */
export function mountAddStep(workbench: Workbench, tables: StudyTables): AddStep {
  const dialog = element("dialog", { class: "intake add-step", "aria-label": "Add a step" });
  let state: DialogState = { waiting: [] };

  function show(next: DialogState): void {
    state = next;
    if (!dialog.isConnected) document.body.append(dialog);
    render(<AddStepDialog state={state} report={workbench.report()} tables={tables} actions={actions} />, dialog);
    if (!dialog.open) dialog.showModal();
  }

  function takeInTurn(waiting: readonly GivenFile[], startAnew?: () => void): void {
    const [first] = waiting;
    if (first) show({ waiting, startAnew, offer: findOfferFor(first, workbench.report()) });
  }

  /** The dialog is emptied at once, so that its fields cannot be taken for the page's own. */
  function close(): void {
    dialog.close();
    render(null, dialog);
  }

  async function goTo(offer: Offer): Promise<void> {
    close();
    const { cell, control } = findDestination(offer, workbench.report()) ?? {};
    if (cell) await workbench.show(cell);
    if (control) await workbench.showControl(control);
  }

  /** An offer that is in the study, and has nothing to fill in, is only a way to its step. */
  function choose(offer: Offer | undefined): void {
    if (offer && !offer.ways && isPresent(offer, workbench.report())) void goTo(offer);
    else show({ waiting: state.waiting, startAnew: state.startAnew, offer });
  }

  async function receive(dropped: readonly File[]): Promise<void> {
    const { files, refusals, skips } = await readDroppedFiles(dropped);
    const notebooks = [...files.keys()]
      .filter(hasNotebookName)
      .map((name) => `${name} is a notebook, and not a table.`);
    const [problem] = [...refusals, ...skips, ...notebooks];
    const [file, ...others] = listFiles(files);
    const takesTable = state.offer && openWays(state.offer, workbench.report()).some(({ table }) => table);
    if (problem) show({ ...state, problem });
    else if (file && takesTable && others.length === 0) show({ offer: state.offer, file, waiting: [] });
    else takeInTurn(listFiles(files));
  }

  const actions: DialogActions = {
    close,
    goTo,
    receive,
    choose,
    async add(offer, notebook, table) {
      const rest = state.waiting.slice(1);
      if (table && !tables.current().has(table.name)) tables.add(new Map([[table.name, table.bytes]]));
      await workbench.editor.adopt(notebook);
      await goTo(offer);
      takeInTurn(rest);
    },
    async remove(offer) {
      await workbench.editor.adopt(await planRemoval(offer, workbench.report(), tables.current()));
      close();
    },
  };

  dialog.addEventListener("close", () => dialog.open || render(null, dialog));
  workbench.signal.addEventListener("abort", () => dialog.remove());
  return {
    open: (offerId) => show({ waiting: [], offer: OFFERS.find(({ id }) => id === offerId) }),
    isOpen: () => dialog.open,
    receive,
    offerFiles: (files) => takeInTurn(listFiles(files)),
    async offerIfKnown(dropped, startAnew) {
      if (dropped.some(({ name, size }) => hasNotebookName(name) || size > LARGEST_GUESSED)) return false;
      const files = listFiles((await readDroppedFiles(dropped)).files);
      const areKnown = files.length === dropped.length && files.every((file) => findOfferFor(file, workbench.report()));
      if (areKnown) takeInTurn(files, startAnew);
      return areKnown;
    },
  };
}
