import { catalogue, tablesNamedBy } from "../../../cells/index.js";
import { InputError } from "../../common/errors.js";
import { type EmbeddedStudy, embeddedFiles, UNSAVED_NOTEBOOK_NAME } from "../../notebook/embedded.js";
import { parseNotebook, withBody } from "../../notebook/notebook.js";
import { rewriteNotebook } from "../../notebook/rewrite.js";
import type { Serving } from "../../publish/server-calls.js";
import { decode } from "../../read/decode.js";
import { type Files, shortName } from "../../read/source.js";
import type { Edit } from "../../report/controls.js";
import type { Draft, DraftQuestion } from "../../starter/draft.js";
import { writeStarter } from "../../starter/index.js";
import { writeNotebook } from "../../starter/write.js";
import { followLink } from "../state/follow-link.js";
import { createWritingTools, type WritingTools } from "../writing/index.js";
import { type LivePage, type OpenStudy, startLivePage } from "./live-page.js";
import { offerCopies, offerPublishing } from "./publishing.js";
import { type NotebookSource, saveByDownload, saveToDisk } from "./saving.js";

/** Starts the study that the page came with: a published one, or a notebook on the server's disk. */
export async function startEmbedded(embedded: EmbeddedStudy, serving: Serving | undefined): Promise<LivePage> {
  const study = { ...embedded, files: embeddedFiles(embedded), isTrusted: serving?.isTrusted };
  const tables = serving?.tables;
  const page = !serving
    ? await startLivePage(study)
    : await startWritable(study, serving, (live, writing) =>
        tables !== undefined ? saveToDisk(live, writing, study, tables) : offerDownload(live, writing, study),
      );
  if (!serving) offerCopies(page, embedded);
  await followLink(page);
  return page;
}

async function startWritable(
  study: OpenStudy,
  serving: Serving | undefined,
  offerSaving: (page: LivePage, writing: WritingTools) => NotebookSource | Promise<NotebookSource>,
): Promise<LivePage> {
  const writing = createWritingTools();
  const page = await startLivePage(study, writing.decorate);
  writing.attach(page);
  const currentSource = await offerSaving(page, writing);
  if (serving)
    offerPublishing(page, study, () => {
      if (writing.finish()) return currentSource();
      throw new InputError("The text that you are editing has a fault. Mend it, or cancel it.");
    });
  return page;
}

function offerDownload(page: LivePage, writing: WritingTools, { name, source }: OpenStudy): NotebookSource {
  const currentSource = (): string =>
    rewriteNotebook(source, page.editor.current().settings, page.editor.current().body);
  saveByDownload(page, writing, name, currentSource);
  return currentSource;
}

/** The edits that a reader had made to an earlier report of the same files. */
export interface CarriedEdits {
  readonly edits: readonly Edit[];
  readonly body: string | undefined;
}

/** Starts the report of files that have no notebook. */
export async function startDrafted(
  draft: Draft,
  questions: readonly DraftQuestion[],
  carried: CarriedEdits | undefined,
  serving: Serving | undefined,
  showFiles: () => void,
): Promise<LivePage> {
  const { source, proposal } = writeStarter(draft, questions, carried?.edits);
  const study = { name: UNSAVED_NOTEBOOK_NAME, source, edits: [], files: draft.files };
  const page = await startWritable(study, serving, (live, writing) => {
    live.bar.addButton("Files", showFiles);
    const currentSource = (): string => {
      const { settings, body } = live.editor.current();
      return rewriteNotebook(writeNotebook(draft, questions, proposal, settings), settings, body);
    };
    saveByDownload(live, writing, UNSAVED_NOTEBOOK_NAME, currentSource, draft.answers.size > 0);
    return currentSource;
  });
  if (proposal?.notice) page.bar.notify("proposal", proposal.notice, undefined, "info");
  if (carried?.body !== undefined) await page.editor.adopt(withBody(page.editor.current(), carried.body));
  await page.editor.edit(carried?.edits ?? []);
  return page;
}

/** Reads a notebook that was dropped with its tables. A browser gives no folders, so the tables are found by name. */
export function readDroppedNotebook(name: string, bytes: Uint8Array, dropped: Files): OpenStudy {
  const { text: source } = decode(bytes, name);
  const paths = tablesNamedBy(parseNotebook(source, name, catalogue));
  const files = paths.map((path) => {
    const file = shortName(path, paths);
    return [
      path,
      dropped.get(file) ?? { problem: `${name} needs ${file}. Drop it together with the notebook.` },
    ] as const;
  });
  return { name, source, edits: [], files: new Map(files) };
}

export function startDropped(study: OpenStudy, serving: Serving | undefined): Promise<LivePage> {
  return startWritable(study, serving, (page, writing) => offerDownload(page, writing, study));
}
