import { catalogue } from "../../../cells/index.js";
import { PINNED_HEADLINE } from "../../../cells/variants/scenarios/headlines.js";
import { countOf } from "../../common/words.js";
import type { Cell } from "../../notebook/cell.js";
import type { EmbeddedStudy } from "../../notebook/embedded.js";
import { parseNotebook } from "../../notebook/notebook.js";
import { TRUSTED } from "../../notebook/own-cells/trusted.js";
import type { Report } from "../../notebook/report.js";
import { sectionAt } from "../../notebook/results.js";
import type { Files } from "../../read/source.js";
import { documentView, type VisibleContent } from "../report/document-view.js";
import { createDragMode } from "../state/drag-mode.js";
import { createEditor, type Editor } from "../state/editor.js";
import { type ReportWork, trackWork } from "../state/report-work.js";
import { pageReporter } from "../state/reporter.js";
import { holdWork, type Work } from "../state/unsaved-work.js";
import type { WritingTools, WrittenPage } from "../writing/tools.js";
import { createBar } from "./bar.js";

export interface OpenStudy extends Pick<EmbeddedStudy, "name" | "source" | "edits"> {
  readonly files: Files;
  readonly isTrusted?: boolean | undefined;
  /** The work that went into drafting the notebook, if it was drafted in this page. */
  readonly fromIntake?: readonly Work[];
}

export interface LivePage extends WrittenPage {
  readonly work: ReportWork;
  /** The signal is aborted when the report leaves the page. */
  readonly signal: AbortSignal;
  /** Resolves to the report once every edit is shown and the result at the path, or every result, has been computed. */
  reportWith(path?: string): Promise<Report>;
  /** Takes the report off the page, to make way for another. */
  stop(): void;
}

/** Computes the study, draws it, and redraws it after each edit. */
export async function startLivePage(study: OpenStudy, writing?: WritingTools): Promise<LivePage> {
  const first = parseNotebook(study.source, study.name, catalogue, study.edits, study.isTrusted ? TRUSTED : {});
  const lifetime = new AbortController();
  const redrawn = new EventTarget();
  let refresh: (() => void) | undefined;
  const compute = pageReporter(study.files, lifetime.signal, () => refresh?.());
  let report = await compute(first);
  let savedReport = report;

  // `fullReport` is the last report computed in full, and `reportBeforeEdit` the full one before the latest edits.
  let [fullReport, reportBeforeEdit] = [report, report];
  const dragMode = createDragMode(() => refresh?.());

  const editor = createEditor(first, async (notebook, isGesture) => {
    const mayDrawPartially =
      notebook.body === report.notebook.body &&
      !notebook.body.isLesson &&
      !bar.isPanelOpen() &&
      notebook !== editor.saved();
    if (!mayDrawPartially || (notebook === report.notebook && !dragMode.isPartiallyDrawn())) dragMode.requestFullDraw();
    const inView = dragMode.shouldDrawPartially(isGesture) ? view.visibleContent() : undefined;
    if (notebook !== report.notebook) reportBeforeEdit = fullReport;
    const only = inView && notebook.cells.filter((cell) => inView.cells.has(cell.id) || cell === PINNED_HEADLINE.cell);
    const isNew = notebook !== fullReport.notebook;
    report = await compute(notebook, only);
    if (!inView) fullReport = report;
    if (notebook === editor.saved()) savedReport = report;
    if (isNew)
      reran = new Set(
        report.sections
          .filter(({ outcome }, index) => outcome !== reportBeforeEdit.sections[index]?.outcome)
          .map(({ cell }) => cell),
      );
    // A worker's answer is drawn between frames, so that drawing it and laying it out are not one long task.
    if (!isNew && !inView) await new Promise((resolve) => setTimeout(resolve));
    draw(inView);
    dragMode.markDrawn();
    redrawn.dispatchEvent(new Event("redrawn"));
  });
  refresh = () => void editor.refresh();
  const bar = createBar(report, editor);
  const view = documentView(editor, writing?.decorate);
  const work = trackWork(editor, writing, study.fromIntake);
  let reran: ReadonlySet<Cell> | undefined;
  let hasAskedForTrust = false;

  function draw(inView?: VisibleContent): void {
    // The bar is drawn first, so that the headline is right even if a section cannot be drawn.
    bar.update(report, savedReport, reran);
    view.update(report, inView);
    const { definitions, trust } = report.notebook;
    if (hasAskedForTrust || trust.libraries || definitions.length === 0) return;
    hasAskedForTrust = true;
    bar.notify(
      "trust",
      `This notebook has ${countOf(definitions.length, "cell")} of its own code, which can read and change all that is on this page. Run it only if you trust its author.`,
      {
        "Run its code": () => void editor.trust(TRUSTED),
        "Not now": () => bar.addButton("Run its code", () => void editor.trust(TRUSTED)),
      },
    );
  }

  const staticMain = document.querySelector("main[data-still]");
  document.body.prepend(bar.element);
  if (staticMain) staticMain.after(view.element);
  else document.body.append(view.element);
  draw();
  staticMain?.remove();
  document.title = first.title;
  listenForUndo(editor, lifetime.signal);
  holdWork(work.unsaved, lifetime.signal);

  return {
    editor,
    bar,
    work,
    signal: lifetime.signal,
    report: () => report,
    async reportWith(path) {
      await editor.settled();
      while (dragMode.isPartiallyDrawn()) {
        dragMode.requestFullDraw();
        await editor.refresh();
      }
      const awaited = () => (path === undefined ? report.sections : [sectionAt(report, path)]);
      while (awaited().some((section) => section?.outcome.status === "pending"))
        await new Promise((resolve) => redrawn.addEventListener("redrawn", resolve, { once: true }));
      return report;
    },
    stop() {
      lifetime.abort();
      bar.element.remove();
      view.element.remove();
    },
  };
}

function listenForUndo(editor: Editor, signal: AbortSignal): void {
  addEventListener(
    "keydown",
    (event) => {
      const isTyping =
        event.target instanceof Element &&
        event.target.matches("textarea, input[type=text], input[type=number], dialog *");
      if (isTyping || !(event.ctrlKey || event.metaKey) || event.key.toLowerCase() !== "z") return;
      event.preventDefault();
      void (event.shiftKey ? editor.redo() : editor.undo());
    },
    { signal },
  );
}
