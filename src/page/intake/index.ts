import { describeError } from "../../common/errors.js";
import { hasNotebookName } from "../../notebook/front-matter.js";
import type { Files } from "../../read/source.js";
import { noteElement } from "../../report/html/blocks.js";
import { button, element } from "../../report/html/dom.js";
import type { DraftQuestion } from "../../starter/answers.js";
import { type Draft, withFiles, withoutLapsedAnswers } from "../../starter/draft.js";
import { holdWork, mayDiscard } from "../state/unsaved-work.js";
import { draftView } from "./draft-view.js";
import { EMPTY_DRAFT, workInDraft } from "./draft-work.js";
import { preserveFocus } from "./preserve-focus.js";
import { listenForPickedFiles, readDroppedFiles } from "./receive-files.js";

interface Intake {
  /**
   * Adds the files to the draft if the dialog is open, or if one has the name of a file already there. Otherwise the
   * files start a new study. `advice` is shown above them.
   */
  add(files: readonly File[], advice?: string): Promise<void>;
  open(): void;
  isOpen(): boolean;
  /** Goes straight to the report if the files leave nothing to ask. */
  begin(files: Files): Promise<void>;
}

interface StudyOpeners {
  /** Opens the draft's report. `isSameStudy` is true if some of the draft's files were in the last report. */
  readDraft(draft: Draft, questions: readonly DraftQuestion[], isSameStudy: boolean): Promise<void>;
  readNotebook(name: string, bytes: Uint8Array, files: Files): Promise<void>;
}

const HELP = "Check what each table holds and how its columns are read. The files stay on this computer.";

/** Creates the dialog that stands between dropping files and reading their report. No data leave the page. */
export function createIntake({ readDraft, readNotebook }: StudyOpeners, hasReport: boolean): Intake {
  let draft = EMPTY_DRAFT;
  // The draft of the report behind the dialog, which closing the dialog restores. A notebook's report has an empty one.
  let reportedDraft = hasReport ? EMPTY_DRAFT : undefined;
  let questions: readonly DraftQuestion[] = [];
  let notes: HTMLElement[] = [];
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
    preserveFocus(content, () => content.replaceChildren(...heading, ...notes, ...view.elements));
    ({ questions } = view);
    proceedButton.ariaDisabled = String(!view.isReady);
    status.textContent = view.status;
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
    const isSameStudy = [...draft.files.keys()].some((name) => reportedDraft?.files.has(name));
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
    if (!dialog.open && reportedDraft && !dropped.some(({ name }) => draft.files.has(name))) draft = EMPTY_DRAFT;
    show();
    status.textContent = "Reading…";
    const { files, refusals } = await readDroppedFiles(dropped);
    const [name, bytes] = [...files].find(([other]) => hasNotebookName(other)) ?? [];
    const tables = new Map([...draft.files, ...[...files].filter(([other]) => !hasNotebookName(other))]);
    if (name && bytes && refusals.length === 0) {
      try {
        await readNotebook(name, bytes, tables);
        [draft, reportedDraft] = [EMPTY_DRAFT, EMPTY_DRAFT];
        dialog.close();
        return;
      } catch (error) {
        refusals.push(describeError(error));
      }
    }
    notes = refusals.map((message) => noteElement({ level: "error", message }));
    if (advice) notes.push(noteElement({ level: "info", message: advice }));
    update(withFiles(draft, tables));
    show();
  }

  const resumeButton = button("Back to your files", show);
  // The question is put once the dialog has closed, because a browser does not always let Escape be refused.
  dialog.addEventListener("close", () => {
    if (dialog.open || isSubmitting) return;
    if (reportedDraft && !mayDiscard(workInDraft(draft, reportedDraft), "Going back to the open report")) return show();
    const isStale = notes.length > 0 || (reportedDraft ?? draft) !== draft || draft === EMPTY_DRAFT;
    notes = [];
    if (isStale) update(reportedDraft ?? draft);
    if (draft.tables.length > 0) document.querySelector(".drop")?.after(resumeButton);
  });

  holdWork(() => workInDraft(draft, reportedDraft));
  listenForPickedFiles(picker, (files) => void add(files));
  return {
    add,
    open: show,
    isOpen: () => dialog.open,
    async begin(files) {
      update(withFiles(draft, files));
      if (proceedButton.ariaDisabled === "true") show();
      else await submit();
    },
  };
}
