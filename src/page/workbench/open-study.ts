import { catalogue, tablesNamedBy } from "../../../cells/index.js";
import { isEqual } from "../../common/equal.js";
import { InputError } from "../../common/errors.js";
import { joinWords } from "../../common/words.js";
import { type EmbeddedStudy, embeddedFiles, UNSAVED_NOTEBOOK_NAME } from "../../notebook/embedded.js";
import { parseNotebook } from "../../notebook/notebook.js";
import { rewriteNotebook } from "../../notebook/rewrite.js";
import { SERVER_GONE, type Serving } from "../../publish/server-calls.js";
import { decode } from "../../read/decode.js";
import { type Files, shortName } from "../../read/source.js";
import type { Edit } from "../../report/controls.js";
import type { DraftQuestion } from "../../starter/answers.js";
import { identify } from "../../starter/answers.js";
import type { Draft } from "../../starter/draft.js";
import { type Starter, writeStarter } from "../../starter/index.js";
import { ROLES } from "../../starter/tables.js";
import { writeNotebook } from "../../starter/write.js";
import { sourcePanel } from "../forms/source-panel.js";
import { workInDraft } from "../intake/draft-work.js";
import { findName } from "../intake/same-name.js";
import { addedTables } from "../state/added-tables.js";
import { followLink } from "../state/follow-link.js";
import { watchServer } from "../state/server-link.js";
import { mayDiscard } from "../state/unsaved-work.js";
import { createWritingTools } from "../writing/index.js";
import type { WritingTools } from "../writing/tools.js";
import { mountAlteredNotice } from "./altered-notice.js";
import { type LivePage, type OpenStudy, startLivePage } from "./live-page.js";
import { showProposalNotice } from "./proposal-notice.js";
import { offerCopies, offerPublishing } from "./publishing.js";
import { saveToDisk } from "./save-to-disk.js";
import { downloadNotebook, type NotebookSource, saveByDownload } from "./saving.js";

/** Starts the study that the page came with: a published one, or a notebook on the server's disk. */
export async function startEmbedded(embedded: EmbeddedStudy, serving: Serving | undefined): Promise<LivePage> {
  const study = { ...embedded, files: embeddedFiles(embedded), isTrusted: serving?.isTrusted };
  const tables = serving?.tables;
  const page = !serving
    ? await startLivePage(study)
    : await startWritable(study, serving, (live, writing) =>
        tables !== undefined ? saveToDisk(live, writing, study, tables) : offerDownload(live, writing, study),
      );
  if (!serving) {
    offerCopies(page, embedded);
    if (!page.editor.current().body.isLesson) mountAlteredNotice(page);
    page.bar.addPanel(
      "View source",
      sourcePanel(() => rewriteNotebook(study.source, page.editor.current().settings)),
    );
  }
  await followLink(page);
  // The address still holds the changes of a link, so a reader who leaves loses nothing.
  if (!serving) page.work.markKept(page.editor.current());
  return page;
}

async function startWritable(
  study: OpenStudy,
  serving: Serving | undefined,
  offerSaving: (page: LivePage, writing: WritingTools) => NotebookSource | Promise<NotebookSource>,
): Promise<LivePage> {
  const writing = createWritingTools();
  const page = await startLivePage(study, writing);
  writing.attach(page);
  const currentSource = await offerSaving(page, writing);
  page.bar.addPanel("View source", sourcePanel(currentSource));
  if (serving) warnWhenServerStops(page, () => downloadNotebook(page, writing, study.name, currentSource));
  if (serving)
    offerPublishing(page, study, () => {
      if (writing.finish()) return currentSource();
      throw new InputError("The text that you are editing has a fault. Mend it, or cancel it.");
    });
  return page;
}

function warnWhenServerStops({ bar, signal }: LivePage, downloadEdits: () => void): void {
  const message = `${SERVER_GONE} The report still computes, but nothing can be written to disk or published. Download the notebook to keep your edits.`;
  const warn = (): void =>
    bar.notify("server", message, {
      "Download the notebook": () => {
        warn();
        downloadEdits();
      },
    });
  watchServer({ onPresence: (isGone) => (isGone ? warn() : bar.notify("server")) }, signal);
}

function offerDownload(page: LivePage, writing: WritingTools, { name, source }: OpenStudy): NotebookSource {
  const currentSource = (): string =>
    rewriteNotebook(source, page.editor.current().settings, page.editor.current().body);
  saveByDownload(page, writing, name, currentSource);
  return currentSource;
}

/** The notebook that is written for a draft, and the edits that the reader had made to an earlier one. */
export interface DraftedStudy extends Starter {
  readonly draft: Draft;
  readonly questions: readonly DraftQuestion[];
  readonly edits: readonly Edit[];
  /** The draft's files, and those that were added as steps. */
  readonly files: Files;
}

/** Writes a draft's notebook. Edits that no longer fit it are given up only if the user agrees. */
export function draftStudy(
  draft: Draft,
  questions: readonly DraftQuestion[],
  edits: readonly Edit[],
  added: Files = new Map(),
): DraftedStudy {
  // The same files are read only once, so they keep their identity where they can.
  const files = added.size > 0 ? new Map([...added, ...draft.files]) : draft.files;
  const starter = writeStarter(draft, questions, edits, () => files);
  try {
    parseNotebook(starter.source, UNSAVED_NOTEBOOK_NAME, catalogue, edits);
    return { ...starter, draft, questions, edits, files };
  } catch (error) {
    if (!(error instanceof InputError) || edits.length === 0) throw error;
    if (!mayDiscard(["assumptions"], `An assumption does not fit these files. ${error.message} Reading them`))
      throw error;
    return draftStudy(draft, questions, []);
  }
}

/** Leaves out the edits to each role whose tables the user has since changed among the files, since that came later. */
export function withoutOvertakenEdits(edits: readonly Edit[], before: Draft | undefined, now: Draft): Edit[] {
  const tablesIn = (draft: Draft | undefined, role: string) =>
    draft?.tables.filter((table) => table.role === role).map(identify) ?? [];
  const overtaken = ROLES.filter((role) => !isEqual(tablesIn(before, role), tablesIn(now, role))).map((role) =>
    role === "harvest" ? "harvest." : `data.${role}.`,
  );
  return edits.filter(({ path }) => !overtaken.some((start) => `${path}.`.startsWith(start)));
}

/** Starts the report of files that have no notebook. */
export async function startDrafted(
  { draft, questions, source, proposal, files }: DraftedStudy,
  serving: Serving | undefined,
  showFiles: (remark?: string) => void,
): Promise<LivePage> {
  const study = { name: UNSAVED_NOTEBOOK_NAME, source, edits: [], files, fromIntake: workInDraft(draft) };
  const page = await startWritable(study, serving, (live, writing) => {
    live.bar.addButton("Files", () => {
      const steps = joinWords([...addedTables(live, draft.files).keys()]);
      showFiles(steps && `The study also reads ${steps}, which you can change or remove under Add a step.`);
    });
    const currentSource = (): string => {
      const { settings, body } = live.editor.current();
      return rewriteNotebook(writeNotebook(draft, questions, proposal, settings), settings, body);
    };
    saveByDownload(live, writing, UNSAVED_NOTEBOOK_NAME, currentSource);
    return currentSource;
  });
  if (proposal?.notice) showProposalNotice(page, proposal.notice);
  return page;
}

const fileNamed = (name: string, files: Files) => files.get(findName(name, files.keys()) ?? name);

/** Reads a notebook that was dropped with its tables. A browser gives no folders, so the tables are found by name. */
export function readDroppedNotebook(name: string, bytes: Uint8Array, dropped: Files): OpenStudy {
  const { text: source } = decode(bytes, name);
  const paths = tablesNamedBy(parseNotebook(source, name, catalogue));
  const files = paths.map((path) => {
    const file = shortName(path, paths);
    return [path, fileNamed(file, dropped) ?? { problem: `${name} needs ${file}. Drop it on this page.` }] as const;
  });
  return { name, source, edits: [], files: new Map(files) };
}

/** Returns the study with each dropped file in the place of the table of its name. */
export function withTables(study: OpenStudy, dropped: Files): OpenStudy {
  const paths = [...study.files.keys()];
  const files = [...study.files].map(
    ([path, file]) => [path, fileNamed(shortName(path, paths), dropped) ?? file] as const,
  );
  return { ...study, files: new Map(files) };
}

export function startDropped(study: OpenStudy, serving: Serving | undefined): Promise<LivePage> {
  return startWritable(study, serving, (page, writing) => offerDownload(page, writing, study));
}
