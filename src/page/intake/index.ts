import { describeError } from "../../common/errors.js";
import { hasNotebookName } from "../../notebook/front-matter.js";
import type { Files } from "../../read/source.js";
import { noteElement } from "../../report/html/blocks.js";
import { button, element } from "../../report/html/dom.js";
import type { DraftQuestion } from "../../starter/answers.js";
import { type Draft, withFiles, withoutLapsedAnswers } from "../../starter/draft.js";
import { holdWork, mayDiscard } from "../state/unsaved-work.js";
import { type Arrival, arrivalNotes, arrivalsAlone, joinDrafts, newStudyNote, placeFiles } from "./arrivals.js";
import { draftView } from "./draft-view.js";
import { describeFileChanges, describeWork, EMPTY_DRAFT, workInDraft } from "./draft-work.js";
import { preserveFocus } from "./preserve-focus.js";
import { listenForPickedFiles, readDroppedFiles } from "./receive-files.js";
import { findName } from "./same-name.js";

interface Intake {
  /**
   * Adds the files to the draft if the dialog is open, or if one has the name of a file already there. Otherwise the
   * files start a new study. `advice` says how to change the tables of an open notebook instead.
   */
  add(files: readonly File[], advice?: string): Promise<void>;
  /** `remark` is shown above the tables. */
  open(remark?: string): void;
  isOpen(): boolean;
  /** Goes straight to the report if the files leave nothing to ask. */
  begin(files: Files): Promise<void>;
}

interface StudyOpeners {
  /** Opens the draft's report. `isSameStudy` is true if it carries on the study of the last report. */
  readDraft(draft: Draft, questions: readonly DraftQuestion[], isSameStudy: boolean): Promise<void>;
  readNotebook(name: string, bytes: Uint8Array, files: Files): Promise<void>;
  /** Offers the files as steps of the open study. */
  addAsSteps(files: Files): void;
}

const HELP = "Check what each table holds and how its columns are read. The files stay on this computer.";

/** Creates the dialog that stands between dropping files and reading their report. No data leave the page. */
export function createIntake({ readDraft, readNotebook, addAsSteps }: StudyOpeners, hasReport: boolean): Intake {
  let draft = EMPTY_DRAFT;
  // The draft of the report behind the dialog, which closing the dialog restores. A notebook's report has an empty one.
  let reportedDraft = hasReport ? EMPTY_DRAFT : undefined;
  let questions: readonly DraftQuestion[] = [];
  let notes: HTMLElement[] = [];
  let arrivals: readonly Arrival[] = [];
  // This is set while the draft is another study than that of the open report.
  let newStudy: { readonly advice?: string | undefined } | undefined;
  let isSubmitting = false;
  const content = element("div", { class: "intake-body" });
  const status = element("p", { role: "status" });
  const picker = element("input", { type: "file", multiple: true, hidden: true });
  const proceedButton = button("Read the report", () => void submit(), { class: "primary" });
  const dialog = element(
    "dialog",
    { class: "intake", "aria-label": "Your files" },
    content,
    element(
      "div",
      { class: "intake-foot" },
      status,
      picker,
      button("Add files", () => picker.click()),
      button("Close", () => dialog.close()),
      proceedButton,
    ),
  );

  function update(next: Draft): void {
    draft = next;
    const view = draftView(draft, update);
    const heading = [element("h2", {}, "Your files"), element("p", { class: "help" }, HELP)];
    preserveFocus(content, () => content.replaceChildren(...heading, ...notes, ...planNotes(), ...view.elements));
    ({ questions } = view);
    proceedButton.ariaDisabled = String(!view.isReady);
    status.textContent = view.status;
  }

  /** Says what reading the draft will do to the open report, and offers the other course. */
  function planNotes(): HTMLElement[] {
    const open = reportedDraft;
    const present = arrivals.filter(({ path }) => draft.files.has(path));
    const startAnew = (): void => {
      const alone = arrivalsAlone(draft, present);
      [newStudy, arrivals] = [{}, []];
      update(alone);
    };
    if (!open || !newStudy) return arrivalNotes(present, open && startAnew);
    const join = (): void => {
      [newStudy, arrivals] = [undefined, placeFiles(open.files, draft.files).arrivals];
      update(joinDrafts(open, draft));
    };
    const addAsStep = (): void => {
      const { files } = draft;
      draft = open;
      dialog.close();
      addAsSteps(files);
    };
    if (draft.files.size === 0) return [];
    return [
      newStudyNote(newStudy.advice, open.files.size > 0 ? join : undefined, addAsStep),
      ...arrivalNotes(present, undefined),
    ];
  }

  async function submit(): Promise<void> {
    if (isSubmitting) return;
    if (proceedButton.ariaDisabled === "true") {
      const firstUnanswered = content.querySelector<HTMLElement>(".open input");
      (firstUnanswered ?? content.querySelector(".error"))?.scrollIntoView({ block: "center" });
      firstUnanswered?.focus();
      return;
    }
    const submitted = draft;
    const isSameStudy = !newStudy && [...draft.files.keys()].some((name) => reportedDraft?.files.has(name));
    isSubmitting = true;
    try {
      await readDraft(withoutLapsedAnswers(draft, questions), questions, isSameStudy);
      reportedDraft = submitted;
      dialog.close();
    } catch (error) {
      status.textContent = describeError(error);
    } finally {
      isSubmitting = false;
    }
  }

  function show(): void {
    if (!dialog.isConnected) document.body.append(dialog);
    if (!dialog.open) dialog.showModal();
  }

  async function add(dropped: readonly File[], advice?: string): Promise<void> {
    if (dropped.length === 0) return;
    if (!dialog.open && reportedDraft && !dropped.some(({ name }) => findName(name, draft.files.keys())))
      [draft, newStudy] = [EMPTY_DRAFT, { advice }];
    show();
    status.textContent = "Reading…";
    const { files, refusals, skips } = await readDroppedFiles(dropped);
    const [name, bytes] = [...files].find(([other]) => hasNotebookName(other)) ?? [];
    const placed = placeFiles(draft.files, new Map([...files].filter(([other]) => !hasNotebookName(other))));
    if (name && bytes && refusals.length === 0) {
      try {
        await readNotebook(name, bytes, placed.files);
        [draft, reportedDraft] = [EMPTY_DRAFT, EMPTY_DRAFT];
        dialog.close();
        return;
      } catch (error) {
        refusals.push(describeError(error));
      }
    }
    notes = refusals.map((message) => noteElement({ level: "error", message }));
    notes.push(...skips.map((message) => noteElement({ level: "warning", message })));
    arrivals = [...new Map([...arrivals, ...placed.arrivals].map((arrival) => [arrival.path, arrival])).values()];
    update(withFiles(draft, placed.files));
    content.scrollTop = 0;
    show();
  }

  function mayGoBackTo(open: Draft): boolean {
    const work = [...(newStudy ? [] : describeFileChanges(draft, open)), ...describeWork(draft, open)];
    return mayDiscard(work, "Going back to the open report", "That report stays as it is.");
  }

  const resumeButton = button("Back to your files", show);
  // The question is put once the dialog has closed, because a browser does not always let Escape be refused.
  dialog.addEventListener("close", () => {
    if (dialog.open || isSubmitting) return;
    if (reportedDraft && !mayGoBackTo(reportedDraft)) return show();
    const isStale = notes.length + arrivals.length > 0 || newStudy || (reportedDraft ?? draft) !== draft;
    [notes, arrivals, newStudy] = [[], [], undefined];
    if (isStale || draft === EMPTY_DRAFT) update(reportedDraft ?? draft);
    if (draft.tables.length > 0) document.querySelector(".drop")?.after(resumeButton);
  });

  holdWork(() => workInDraft(draft, reportedDraft));
  listenForPickedFiles(picker, (files) => void add(files));
  return {
    add,
    open(remark) {
      if (remark) {
        notes = [noteElement({ level: "info", message: remark })];
        update(draft);
      }
      show();
    },
    isOpen: () => dialog.open,
    async begin(files) {
      update(withFiles(draft, files));
      if (proceedButton.ariaDisabled === "true") show();
      else await submit();
    },
  };
}
