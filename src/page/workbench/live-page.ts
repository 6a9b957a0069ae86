import { catalogue } from "../../../cells/index.js";
import { countOf } from "../../common/words.js";
import type { EmbeddedStudy } from "../../notebook/embedded.js";
import type { Notebook } from "../../notebook/notebook.js";
import { parseNotebook } from "../../notebook/notebook.js";
import { TRUSTED } from "../../notebook/own-cells/trusted.js";
import type { Report } from "../../notebook/report.js";
import { sectionAt } from "../../notebook/results.js";
import type { Files } from "../../read/source.js";
import { element } from "../../report/html/dom.js";
import type { Editor } from "../state/editor.js";
import { createEditor } from "../state/editor.js";
import { startFrames } from "../state/frames.js";
import { keepPlace } from "../state/kept-place.js";
import type { Frame } from "../state/pane.js";
import type { ReportWork } from "../state/report-work.js";
import { trackWork } from "../state/report-work.js";
import { pageReporter } from "../state/reporter.js";
import { createScheduler } from "../state/scheduler.js";
import type { Work } from "../state/unsaved-work.js";
import { holdWork } from "../state/unsaved-work.js";
import type { WritingTools, WrittenPage } from "../writing/tools.js";
import type { ViewName } from "./bar.js";
import { createLayout } from "./layout.js";
import { createNavigation } from "./navigation.js";
import { type MountedPanes, mountPanes } from "./panes.js";
import type { Workbench } from "./workbench.js";

export interface OpenStudy extends Pick<EmbeddedStudy, "name" | "source" | "edits"> {
  readonly files: Files;
  readonly isTrusted?: boolean | undefined;
  /** The work that went into drafting the notebook, if it was drafted in this page. */
  readonly fromIntake?: readonly Work[];
}

export interface LivePage extends WrittenPage, Workbench, MountedPanes {
  readonly work: ReportWork;
  /** Takes the report off the page, to make way for another. */
  stop(): void;
}

/** Below this width the list of steps does not fit beside the open step. */
const NARROW_SCREEN = "(max-width: 56.25rem)";

/** An author starts in Analysis. A reader starts on the report, as does a learner, or anyone on a phone. */
function firstView({ body }: Notebook, isAuthor: boolean): ViewName {
  return isAuthor && !body.isLesson && !matchMedia(NARROW_SCREEN).matches ? "Analysis" : "Report";
}

/** Computes the study, draws it, and redraws it after each edit. */
export async function startLivePage(study: OpenStudy, writing?: WritingTools): Promise<LivePage> {
  const first = parseNotebook(study.source, study.name, catalogue, study.edits, study.isTrusted ? TRUSTED : {});
  const lifetime = new AbortController();
  const { signal } = lifetime;
  const isFiled = study.fromIntake === undefined;
  let { files } = study;
  let editorIfStarted: Editor | undefined;
  const refresh = (): void => void editorIfStarted?.refresh();
  const frames = await startFrames(
    first,
    pageReporter(() => files, signal, refresh),
    () => editorIfStarted?.isFiled() ?? isFiled,
  );
  const scheduler = createScheduler(frames, refresh, signal);
  const editor: Editor = createEditor(
    first,
    (notebook, isGesture) => scheduler.show(notebook, { isGesture, isSaved: notebook === editor.saved() }),
    isFiled,
  );
  editorIfStarted = editor;
  const addStep = (offer?: string): void => page.addStep.open(offer);
  const keeper = writing && keepPlace(first);
  const layout = createLayout({ editor, frames, scheduler, signal, keeper, decorate: writing?.decorate, addStep });
  const report = (): Report => frames.current().report;

  async function wholeReport(): Promise<Report> {
    await editor.settled();
    while (frames.current().isDragging) await editor.refresh();
    return report();
  }

  const workbench: Omit<LivePage, keyof MountedPanes> = {
    editor,
    signal,
    report,
    bar: layout.bar,
    work: trackWork(editor, writing, study.fromIntake),
    tables: {
      current: () => files,
      add(added) {
        // Replacing the map makes the graph read every table again, so it is kept when nothing is added.
        if (added.size > 0) files = new Map([...files, ...added]);
      },
    },
    ...createNavigation({ layout, scheduler, signal, wholeReport }),
    showReport: () => layout.setView("Report"),
    addPane(pane, until) {
      const remove = scheduler.add(pane);
      until?.addEventListener("abort", remove);
    },
    async reportWith(path) {
      const isPending = (whole: Report): boolean =>
        (path === undefined ? whole.sections : [sectionAt(whole, path)]).some(
          (section) => section?.outcome.status === "pending",
        );
      while (isPending(await wholeReport())) await scheduler.nextFrame();
      if (frames.current().reran) scheduler.flush();
      return report();
    },
    stop() {
      lifetime.abort();
      layout.element.remove();
    },
  };
  const page: LivePage = { ...workbench, ...mountPanes(workbench, layout.places) };

  const still = document.querySelector("main[data-still]");
  if (still) still.after(layout.element);
  else document.body.prepend(layout.element);
  layout.setView(keeper?.place.view ?? firstView(first, writing !== undefined));
  still?.remove();
  watchNotebook(page);
  listenForUndo(editor, signal);
  holdWork(page.work.unsaved, signal);
  return page;
}

/** Keeps the tab's title that of the notebook, and asks once for trust when the notebook has code of its own. */
function watchNotebook({ editor, bar, addPane }: LivePage): void {
  let hasAsked = false;
  function draw({ report: { notebook } }: Frame): void {
    const { definitions, trust, title } = notebook;
    if (document.title !== title) document.title = title;
    if (hasAsked || trust.libraries || definitions.length === 0) return;
    hasAsked = true;
    const grant = (): void => void editor.trust(TRUSTED);
    bar.notify(
      "trust",
      `This notebook has ${countOf(definitions.length, "cell")} of its own code, which can read and change all that is on this page. Run it only if you trust its author.`,
      { "Run its code": grant, "Not now": () => bar.addButton("Run its code", grant) },
    );
  }
  addPane({ element: element("div"), cells: () => [], draw });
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
