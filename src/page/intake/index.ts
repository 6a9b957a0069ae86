import { describeError, InputError } from "../../common/errors.js";
import { countOf } from "../../common/words.js";
import { hasNotebookName } from "../../notebook/front-matter.js";
import type { Files } from "../../read/source.js";
import { noteElement } from "../../report/html/blocks.js";
import { button, element } from "../../report/html/dom.js";
import { type Draft, type DraftQuestion, withFiles } from "../../starter/draft.js";
import { collectQuestions } from "../../starter/questions.js";
import { findTables } from "../../starter/tables.js";
import { preserveFocus } from "./preserve-focus.js";
import { questionView } from "./question-view.js";
import { listenForPickedFiles, readFileBytes } from "./receive-files.js";
import { tableCard } from "./table-card.js";

interface Intake {
  /**
   * Adds the files to the draft if the dialog is open, or if one has the name of a file already there. Otherwise the
   * files start a new study.
   */
  add(files: readonly File[]): Promise<void>;
  open(): void;
  /** Goes straight to the report if the files leave nothing to ask. */
  begin(files: Files): Promise<void>;
}

interface StudyOpeners {
  /** Opens the draft's report. `isSameStudy` is true if some of the draft's files were in the last report. */
  readDraft(draft: Draft, questions: readonly DraftQuestion[], isSameStudy: boolean): Promise<void>;
  readNotebook(name: string, bytes: Uint8Array, files: Files): Promise<void>;
}

const EMPTY_DRAFT: Draft = { files: new Map(), tables: [], answers: new Map() };

/** Creates the dialog that stands between dropping files and reading their report. No data leave the page. */
export function createIntake({ readDraft, readNotebook }: StudyOpeners): Intake {
  let draft = EMPTY_DRAFT;
  // The draft of the report behind the dialog, which closing the dialog restores.
  let reportedDraft: Draft | undefined;
  let questions: readonly DraftQuestion[] = [];
  let refusals: string[] = [];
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

  function draw(): void {
    const inquiry = draft.tables.length > 0 ? collectQuestions(draft) : { questions: [], problem: undefined };
    ({ questions } = inquiry);
    const unanswered = questions.filter(({ id }) => !draft.answers.has(id)).length;
    const cards = draft.tables.map((table, index) =>
      tableCard(
        table,
        (changed) => update({ ...draft, tables: draft.tables.with(index, { ...changed, isChosen: true }) }),
        () => update(withFiles(draft, new Map([...draft.files].filter(([path]) => path !== table.path)))),
      ),
    );
    preserveFocus(content, () =>
      content.replaceChildren(
        element("h2", {}, "Your files"),
        element(
          "p",
          { class: "help" },
          "Check what each table holds and how its columns are read. The files stay on this computer.",
        ),
        ...[...refusals, ...(inquiry.problem ? [inquiry.problem] : [])].map((message) =>
          noteElement({ level: "error", message }),
        ),
        ...cards,
        ...(questions.length > 0 ? [element("h2", {}, "Questions")] : []),
        ...questions.map((question) =>
          questionView(question, draft.answers.get(question.id), (value) =>
            update({ ...draft, answers: new Map(draft.answers).set(question.id, value) }),
          ),
        ),
      ),
    );
    const isReady = draft.tables.length > 0 && unanswered === 0 && !inquiry.problem;
    proceedButton.ariaDisabled = String(!isReady);
    const readiness = isReady ? "Ready." : "There is no study to read yet: see above.";
    status.textContent = unanswered > 0 ? `${countOf(unanswered, "question")} to answer.` : readiness;
  }

  function update(next: Draft): void {
    draft = next;
    draw();
  }

  async function submit(): Promise<void> {
    if (proceedButton.ariaDisabled === "true") {
      const firstUnanswered = content.querySelector<HTMLElement>(".open input");
      (firstUnanswered ?? content.querySelector(".error"))?.scrollIntoView({ block: "center" });
      firstUnanswered?.focus();
      return;
    }
    const answers = new Map([...draft.answers].filter(([id]) => questions.some((question) => question.id === id)));
    const isSameStudy = [...draft.files.keys()].some((name) => reportedDraft?.files.has(name));
    try {
      await readDraft({ ...draft, answers }, questions, isSameStudy);
      reportedDraft = draft;
      dialog.close();
    } catch (error) {
      status.textContent = describeError(error);
    }
  }

  function show(): void {
    if (!dialog.isConnected) document.body.append(dialog);
    if (!dialog.open) dialog.showModal();
  }

  async function add(dropped: readonly File[]): Promise<void> {
    if (dropped.length === 0) return;
    if (!dialog.open && reportedDraft && !dropped.some(({ name }) => draft.files.has(name))) draft = EMPTY_DRAFT;
    show();
    status.textContent = "Reading…";
    const files = new Map(draft.files);
    refusals = [];
    for (const [index, file] of dropped.entries()) {
      try {
        if (dropped.findIndex(({ name }) => name === file.name) < index)
          throw new InputError(`Two files are named ${file.name}. Rename one, and add it.`);
        const bytes = await readFileBytes(file);
        if (!hasNotebookName(file.name)) findTables(new Map([[file.name, bytes]]));
        files.set(file.name, bytes);
      } catch (error) {
        refusals.push(describeError(error));
      }
    }
    const [name, bytes] = [...files].find(([other]) => hasNotebookName(other)) ?? [];
    const tables = new Map([...files].filter(([other]) => !hasNotebookName(other)));
    if (name && bytes instanceof Uint8Array && refusals.length === 0) {
      try {
        await readNotebook(name, bytes, tables);
        reportedDraft = EMPTY_DRAFT;
        dialog.close();
        return;
      } catch (error) {
        refusals.push(describeError(error));
      }
    }
    update(withFiles(draft, tables));
  }

  const resumeButton = button("Back to your files", show);
  dialog.addEventListener("close", () => {
    refusals = [];
    if (reportedDraft && reportedDraft !== draft) update(reportedDraft);
    if (draft.tables.length > 0) document.querySelector(".drop")?.after(resumeButton);
  });

  listenForPickedFiles(picker, (files) => void add(files));
  return {
    add,
    open: show,
    async begin(files) {
      update(withFiles(draft, files));
      if (proceedButton.ariaDisabled === "true" || draft.tables.some(({ isUncertain }) => isUncertain)) show();
      else await submit();
    },
  };
}
