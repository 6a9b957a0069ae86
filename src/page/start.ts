import { catalogue } from "../../cells/index.js";
import type { EmbeddedStudy } from "../notebook/embedded.js";
import { parseNotebook } from "../notebook/notebook.js";
import { createReporter, type Report } from "../notebook/report.js";
import { sectionAt } from "../notebook/results.js";
import type { Files } from "../read/source.js";
import { noteElement } from "../report/html/blocks.js";
import { button } from "../report/html/dom.js";
import { createBar } from "./bar.js";
import { documentView } from "./document-view.js";
import { createEditor, type Editor } from "./editor.js";
import { keepEditsAcrossReloads } from "./kept-edits.js";
import { showProgress } from "./section-view.js";
import { runInWorker } from "./worker-runner.js";

export interface LivePage {
  readonly editor: Editor;
  /** Resolves once every edit is shown, and the result at the path is no longer being computed. */
  reportWith(path: string): Promise<Report>;
  /** Takes the report off the page, to make way for another. */
  stop(): void;
}

interface PageOptions {
  /** For a page that reloads when its files change. */
  readonly keepsEdits?: boolean;
  /** Further buttons for the bar. */
  readonly actions?: readonly HTMLElement[];
}

/** Computes the study, draws it, and redraws it after each edit. */
export async function start(
  study: Pick<EmbeddedStudy, "name" | "source" | "edits"> & { readonly files: Files },
  { keepsEdits, actions = [] }: PageOptions,
): Promise<LivePage> {
  const saved = parseNotebook(study.source, study.name, catalogue, study.edits);
  const listening = new AbortController();
  const redrawn = new EventTarget();
  let refresh: (() => void) | undefined;
  const compute = createReporter(saved.cells, study.files, saved.cells, {
    runner: runInWorker,
    signal: listening.signal,
    onProgress: showProgress,
    onAnswer: () => refresh?.(),
  });
  let report = await compute(saved);

  const editor = createEditor(saved, async (notebook) => {
    const before = report;
    report = await compute(notebook);
    const reran = report.sections.filter(({ outcome }, index) => outcome !== before.sections[index]?.outcome);
    // The bar first, so that the headline is right even if a section cannot be drawn.
    if (notebook !== before.notebook) bar.update(report, new Set(reran.map(({ cell }) => cell)));
    view.update(report);
    redrawn.dispatchEvent(new Event("redrawn"));
  });
  refresh = () => void editor.refresh();
  const bar = createBar(report, editor, actions);
  const view = documentView(saved, editor);
  document.body.append(bar.element, view.element);
  bar.update(report, undefined);
  view.update(report);
  document.title = saved.title;
  listenForUndo(editor, listening.signal);

  const message = keepsEdits ? await keepEditsAcrossReloads(editor, study.name) : undefined;
  if (message) {
    const notice = noteElement({ level: "warning", message });
    notice.append(
      " ",
      button("Dismiss", () => notice.remove()),
    );
    bar.element.append(notice);
  }
  const stop = (): void => {
    listening.abort();
    bar.element.remove();
    view.element.remove();
  };
  async function reportWith(path: string): Promise<Report> {
    await editor.settled();
    while (sectionAt(report, path)?.outcome.status === "pending")
      await new Promise((resolve) => redrawn.addEventListener("redrawn", resolve, { once: true }));
    return report;
  }
  return { editor, reportWith, stop };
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
