import type { Notebook } from "../../notebook/notebook.js";
import { createReporter, type Reporter } from "../../notebook/report.js";
import type { Files } from "../../read/source.js";
import { showSectionProgress } from "../report/section-pane.js";
import { pauseWorkers, runInWorker } from "./worker-runner.js";

/** Creates the page's reporter, which rebuilds the graph only when the notebook's own cells change. */
export function pageReporter(files: () => Files, signal: AbortSignal, onAnswer: () => void): Reporter {
  let current: { cells: Notebook["cells"]; compute: Reporter; controller: AbortController } | undefined;
  signal.addEventListener("abort", () => current?.controller.abort());
  return (notebook, only) => {
    const { cells } = notebook;
    pauseWorkers(only !== undefined);
    if (current?.cells !== cells) {
      current?.controller.abort();
      const controller = new AbortController();
      const options = { runner: runInWorker, signal: controller.signal, onProgress: showSectionProgress, onAnswer };
      current = { cells, controller, compute: createReporter(cells, files, cells, options) };
    }
    return current.compute(notebook, only);
  };
}
