import { describeError, InputError } from "../../common/errors.js";
import { joinWords } from "../../common/words.js";
import { type EmbeddedStudy, embeddedFiles, SERVING_ELEMENT, STUDY_ELEMENT } from "../../notebook/embedded.js";
import { lookUp } from "../../notebook/results.js";
import { SERVER_GONE, type Serving } from "../../publish/server-calls.js";
import { noteElement } from "../../report/html/blocks.js";
import { element } from "../../report/html/dom.js";
import type { Draft } from "../../starter/draft.js";
import { holdKeyedChoices } from "../forms/keyed-choices.js";
import { createIntake } from "../intake/index.js";
import { listenForDrops, listenForPickedFiles, readDroppedFiles } from "../intake/receive-files.js";
import { addedTables } from "../state/added-tables.js";
import { type Carried, restoreEdits, takeEdits } from "../state/carried-edits.js";
import { watchServer } from "../state/server-link.js";
import { guardUnloading, mayDiscard, unsavedWork, type Work } from "../state/unsaved-work.js";
import type { LivePage, OpenStudy } from "./live-page.js";
import {
  draftStudy,
  readDroppedNotebook,
  startDrafted,
  startDropped,
  startEmbedded,
  withoutOvertakenEdits,
  withTables,
} from "./open-study.js";
import { warnOfNewProposal } from "./proposal-notice.js";
import { adviceForDisk, adviceForDropped, namesAmong } from "./table-advice.js";

declare global {
  interface Window {
    escapement: {
      /** Resolves once the report is redrawn. Rejects an invalid value, and then changes nothing. */
      set(path: string, value: unknown): Promise<void>;
      /** Resolves to a result, or to null if there is none. */
      get(path: string): Promise<unknown>;
      /** Opens Analysis at a cell's step, and resolves once it is drawn. A cell that does not apply opens nothing. */
      show(cell: string): Promise<void>;
    };
  }
}

let page: Promise<LivePage> | undefined;

function showPage(starting: Promise<LivePage>): Promise<unknown> {
  page = starting;
  return starting.catch((error: unknown) =>
    document.body.append(element("main", {}, noteElement({ level: "error", message: describeError(error) }))),
  );
}

const openPage = async (): Promise<LivePage | undefined> => page?.catch(() => undefined);

/** Puts another report in the place of the open one. With `carried` it is the same study, and keeps its text. */
async function replacePage(start: () => Promise<LivePage>, carried?: Carried): Promise<void> {
  const earlier = await openPage();
  const text = carried && earlier?.work.takeText();
  await earlier?.editor.settled();
  earlier?.stop();
  for (const part of document.querySelectorAll("main, .provenance")) part.remove();
  scrollTo(0, 0);
  await showPage(
    start().then(async (next) => {
      if (carried) await restoreEdits(next.editor, carried);
      if (text) await next.work.restoreText(text);
      return next;
    }),
  );
}

function confirmLeaving(work: readonly Work[]): void {
  if (!mayDiscard(work, "Opening these files as another study"))
    throw new InputError("Your work is kept. Close this, save it, and then drop these files again.");
}

/** Says under the start page's title that the server has stopped. A report says so in its bar. */
function warnOnStartPage(): void {
  const title = document.querySelector("main h1");
  const note = noteElement({ level: "warning", message: `${SERVER_GONE} Dropped files can still be read.` });
  note.role = "alert";
  watchServer({ onPresence: (isGone) => (isGone ? title?.after(note) : note.remove()) });
}

function readEmbeddedJson<Content>(id: string): Content | undefined {
  const text = document.getElementById(id)?.textContent;
  return text ? JSON.parse(text) : undefined;
}

/** Shows the study that the page holds, and listens for dropped files. */
export function startShell(): void {
  const serving = readEmbeddedJson<Serving>(SERVING_ELEMENT);
  const embedded = readEmbeddedJson<EmbeddedStudy | Pick<EmbeddedStudy, "files">>(STUDY_ELEMENT);
  const notebook = embedded && "source" in embedded ? embedded : undefined;
  // At most one of these three is set, according to where the open report's notebook came from.
  let onDisk = serving?.tables === undefined ? undefined : notebook;
  let dropped: OpenStudy | undefined;
  let drafted: Draft | undefined;

  const intake = createIntake(
    {
      async readDraft(draft, questions, isSameStudy) {
        const earlier = isSameStudy ? await openPage() : undefined;
        const carried = earlier && takeEdits(earlier.editor, (edits) => withoutOvertakenEdits(edits, drafted, draft));
        const study = draftStudy(
          draft,
          questions,
          carried?.edits ?? [],
          earlier && addedTables(earlier, drafted?.files ?? draft.files),
        );
        if (!isSameStudy) confirmLeaving((await openPage())?.work.unsaved() ?? []);
        [onDisk, dropped, drafted] = [undefined, undefined, draft];
        await replacePage(
          () => startDrafted(study, serving, intake.open),
          carried && (study.edits === carried.edits ? carried : { edits: study.edits }),
        );
        const next = await openPage();
        if (earlier && next) warnOfNewProposal(earlier, next);
      },
      async readNotebook(name, bytes, files) {
        const study = readDroppedNotebook(name, bytes, files);
        confirmLeaving(unsavedWork());
        [onDisk, dropped, drafted] = [undefined, study, undefined];
        await replacePage(() => startDropped(study, serving));
      },
      addAsSteps: async (files) => (await openPage())?.addStep.offerFiles(files),
    },
    notebook !== undefined,
  );

  async function correctTables(study: OpenStudy, corrected: readonly File[]): Promise<void> {
    const { files, refusals, skips } = await readDroppedFiles(corrected);
    const reasons = [...refusals, ...skips];
    if (reasons.length > 0) return (await openPage())?.bar.notify("tables", reasons.join(" "));
    const next = withTables({ ...study, files: (await openPage())?.tables.current() ?? study.files }, files);
    dropped = next;
    const earlier = await openPage();
    await replacePage(() => startDropped(next, serving), earlier && takeEdits(earlier.editor));
    const message = `${study.name} now reads the ${joinWords([...files.keys()])} that you dropped.`;
    (await openPage())?.bar.notify("tables", message, undefined, "info");
  }

  async function receive(files: readonly File[]): Promise<void> {
    const open = intake.isOpen() ? undefined : await openPage();
    if (open?.addStep.isOpen()) return open.addStep.receive(files);
    const isCorrection =
      files.length > 0 && namesAmong(files, [...(dropped?.files.keys() ?? [])]).length === files.length;
    const advice = onDisk ? adviceForDisk(onDisk, files) : dropped && adviceForDropped(dropped);
    if (dropped && isCorrection && !intake.isOpen()) return correctTables(dropped, files);
    const own = onDisk?.files.map(({ path }) => path) ?? [...((dropped ?? drafted)?.files.keys() ?? [])];
    const takeAsStudy = (): Promise<void> => intake.add(files, advice);
    const isOffered = namesAmong(files, own).length === 0 && (await open?.addStep.offerIfKnown(files, takeAsStudy));
    if (!isOffered) await takeAsStudy();
  }

  guardUnloading();
  holdKeyedChoices();
  if (serving && !notebook) warnOnStartPage();
  if (notebook) void showPage(startEmbedded(notebook, serving));
  else if (embedded) void intake.begin(embeddedFiles(embedded));

  listenForDrops(receive);
  for (const input of document.querySelectorAll<HTMLInputElement>(".drop input")) listenForPickedFiles(input, receive);

  window.escapement = {
    async set(path, value) {
      if (!page) throw new InputError("No study is open. Drop its files on the page.");
      await (await page).editor.edit([{ path, value }]);
    },
    async get(path) {
      if (!page) return null;
      const lookup = lookUp(await (await page).reportWith(path), path);
      // The value is copied, so that a script cannot alter the results that later cells read.
      return "value" in lookup ? structuredClone(lookup.value) : null;
    },
    show: async (cell) => (await page)?.show(cell),
  };
}
