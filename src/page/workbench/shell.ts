import { describeError, InputError } from "../../common/errors.js";
import { type EmbeddedStudy, embeddedFiles, SERVING_ELEMENT, STUDY_ELEMENT } from "../../notebook/embedded.js";
import { lookUp } from "../../notebook/results.js";
import type { Serving } from "../../publish/server-calls.js";
import { noteElement } from "../../report/html/blocks.js";
import { element } from "../../report/html/dom.js";
import { editsToCarry } from "../../starter/proposal/index.js";
import { createIntake } from "../intake/index.js";
import { listenForDrops, listenForPickedFiles } from "../intake/receive-files.js";
import type { LivePage } from "./live-page.js";
import { type CarriedEdits, readDroppedNotebook, startDrafted, startDropped, startEmbedded } from "./open-study.js";

declare global {
  interface Window {
    escapement: {
      /** Resolves once the report is redrawn. Rejects an invalid value, and then changes nothing. */
      set(path: string, value: unknown): Promise<void>;
      /** Resolves to a result, or to null if there is none. */
      get(path: string): Promise<unknown>;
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

/** Removes the report from the page, and returns the edits that had been made to it. */
async function clearPage(): Promise<CarriedEdits | undefined> {
  const earlier = await page?.catch(() => undefined);
  earlier?.stop();
  for (const part of document.querySelectorAll("main, .provenance")) part.remove();
  scrollTo(0, 0);
  if (!earlier) return undefined;
  const { editor } = earlier;
  const { source } = editor.current().body;
  return {
    edits: editsToCarry(editor.changes(), editor.current().settings),
    body: source === editor.saved().body.source ? undefined : source,
  };
}

/** Asks before another study replaces edited prose, which is hard to type again. */
async function confirmLeaving(): Promise<void> {
  const editor = (await page?.catch(() => undefined))?.editor;
  if (editor?.current().body.source === editor?.saved().body.source) return;
  if (!confirm("The text of this report has edits that may not be saved. Leave it for the new study?"))
    throw new InputError("The report that was open is kept. Save it, and then drop these files again.");
}

function readEmbeddedJson<Content>(id: string): Content | undefined {
  const text = document.getElementById(id)?.textContent;
  return text ? JSON.parse(text) : undefined;
}

/** Shows the study that the page holds, and listens for dropped files. */
export function startShell(): void {
  const serving = readEmbeddedJson<Serving>(SERVING_ELEMENT);
  const intake = createIntake({
    async readDraft(draft, questions, isSameStudy) {
      if (!isSameStudy) await confirmLeaving();
      const carried = await clearPage();
      await showPage(startDrafted(draft, questions, isSameStudy ? carried : undefined, serving, intake.open));
    },
    async readNotebook(name, bytes, files) {
      const study = readDroppedNotebook(name, bytes, files);
      await confirmLeaving();
      await clearPage();
      await showPage(startDropped(study, serving));
    },
  });

  const embedded = readEmbeddedJson<EmbeddedStudy | Pick<EmbeddedStudy, "files">>(STUDY_ELEMENT);
  if (embedded && "source" in embedded) void showPage(startEmbedded(embedded, serving));
  else if (embedded) void intake.begin(embeddedFiles(embedded));

  listenForDrops((files) => void intake.add(files));
  for (const input of document.querySelectorAll<HTMLInputElement>(".drop input"))
    listenForPickedFiles(input, (files) => void intake.add(files));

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
  };
}
