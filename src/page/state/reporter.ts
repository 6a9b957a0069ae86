import type { Notebook } from "../../notebook/notebook.js";
import { createReporter, type Reporter } from "../../notebook/report.js";
import type { Files } from "../../read/source.js";
import { showSectionProgress } from "../report/section-view.js";
import { pauseWorkers, runInWorker } from "./worker-runner.js";

/** The graph is built again only when the notebook's own cells change. */
export function pageReporter(files: Files, signal: AbortSignal, onAnswer: () => void): Reporter {
  let current: { cells: Notebook["cells"]; compute: Reporter; stopper: AbortController } | undefined;
  signal.addEventListener("abort", () => current?.stopper.abort());
  return (notebook, only) => {
    const { cells } = notebook;
    pauseWorkers(only !== undefined);
    if (current?.cells !== cells) {
      current?.stopper.abort();
      const stopper = new AbortController();
      const options = { runner: runInWorker, signal: stopper.signal, onProgress: showSectionProgress, onAnswer };
      current = { cells, stopper, compute: createReporter(cells, files, cells, options) };
    }
    return current.compute(notebook, only);
  };
}
