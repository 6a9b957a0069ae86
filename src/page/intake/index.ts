import { InputError, messageOf } from "../../common/errors.js";
import { countOf } from "../../common/words.js";
import type { Files } from "../../read/source.js";
import { noteElement } from "../../report/html/blocks.js";
import { button, element } from "../../report/html/dom.js";
import { type Draft, type DraftQuestion, withFiles } from "../../starter/draft.js";
import { inquire } from "../../starter/inquire.js";
import { findTables } from "../../starter/tables.js";
import { bytesOfFile, listenForChoice } from "./dropping.js";
import { questionView } from "./question-view.js";
import { tableCard } from "./table-card.js";

export interface Intake {
  /** Adds the files to those already there, in place of any of the same name, and opens the step. */
  add(files: readonly File[]): Promise<void>;
  open(): void;
  /** Goes straight to the report if the files leave nothing to ask. */
  begin(files: Files): Promise<void>;
}

/** The step between dropping files and reading their report. Nothing leaves the page. */
export function createIntake(finish: (draft: Draft, questions: readonly DraftQuestion[]) => Promise<void>): Intake {
  let draft: Draft = { files: new Map(), tables: [], answers: new Map() };
  let questions: readonly DraftQuestion[] = [];
  let refusals: string[] = [];
  const content = element("div", { class: "intake-body" });
  const status = element("p", { role: "status" });
  const picker = element("input", { type: "file", multiple: true, hidden: true });
  const proceed = button("Read the report", () => void submit(), { class: "primary" });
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
      proceed,
    ),
  );

  function draw(): void {
    const inquiry = draft.tables.length > 0 ? inquire(draft) : { questions: [], problem: undefined };
    ({ questions } = inquiry);
    const open = questions.filter(({ id }) => !draft.answers.has(id)).length;
    const cards = draft.tables.map((table, index) =>
      tableCard(
        table,
        (changed) => update({ ...draft, tables: draft.tables.with(index, { ...changed, isChosen: true }) }),
        () => update(withFiles(draft, new Map([...draft.files].filter(([path]) => path !== table.path)))),
      ),
    );
    keepingFocus(content, () =>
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
    const isReady = draft.tables.length > 0 && open === 0 && !inquiry.problem;
    proceed.ariaDisabled = String(!isReady);
    status.textContent =
      open > 0
        ? `${countOf(open, "question")} to answer.`
        : isReady
          ? "Ready."
          : "There is no study to read yet: see above.";
  }

  function update(next: Draft): void {
    draft = next;
    draw();
  }

  async function submit(): Promise<void> {
    if (proceed.ariaDisabled === "true") {
      (content.querySelector<HTMLElement>(".open input") ?? content.querySelector(".error"))?.scrollIntoView({
        block: "center",
      });
      content.querySelector<HTMLElement>(".open input")?.focus();
      return;
    }
    const answers = new Map([...draft.answers].filter(([id]) => questions.some((question) => question.id === id)));
    await finish({ ...draft, answers }, questions);
    dialog.close();
  }

  function show(): void {
    if (!dialog.isConnected) document.body.append(dialog);
    if (!dialog.open) dialog.showModal();
  }

  async function add(dropped: readonly File[]): Promise<void> {
    if (dropped.length === 0) return;
    show();
    status.textContent = "Reading…";
    const files = new Map(draft.files);
    refusals = [];
    for (const [index, file] of dropped.entries()) {
      try {
        if (dropped.findIndex(({ name }) => name === file.name) < index)
          throw new InputError(`Two files are named ${file.name}. Rename one, and add it.`);
        const bytes = await bytesOfFile(file);
        findTables(new Map([[file.name, bytes]]));
        files.set(file.name, bytes);
      } catch (error) {
        refusals.push(messageOf(error));
      }
    }
    update(withFiles(draft, files));
  }

  listenForChoice(picker, (files) => void add(files));
  return {
    add,
    open: show,
    async begin(files) {
      update(withFiles(draft, files));
      if (proceed.ariaDisabled === "true" || draft.tables.some(({ isToss }) => isToss)) show();
      else await submit();
    },
  };
}

function keepingFocus(root: HTMLElement, redraw: () => void): void {
  const nameOf = (control: Element | null): string =>
    JSON.stringify(
      ["aria-label", "name", "value"].map((name) =>
        name === "value" && control?.matches("[type=date]") ? "" : control?.getAttribute(name),
      ),
    );
  const focused = root.contains(document.activeElement) ? nameOf(document.activeElement) : undefined;
  const sideways = [...root.querySelectorAll(".scroller")].map(({ scrollLeft }) => scrollLeft);
  const { scrollTop } = root;
  redraw();
  root.scrollTop = scrollTop;
  for (const [index, scroller] of root.querySelectorAll(".scroller").entries())
    scroller.scrollLeft = sideways[index] ?? 0;
  [...root.querySelectorAll<HTMLElement>("select, input")]
    .find((control) => nameOf(control) === focused)
    ?.focus({ preventScroll: true });
}
