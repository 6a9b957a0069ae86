import { decodeBase64 } from "../../common/base64.js";
import { describeError } from "../../common/errors.js";
import { joinWords } from "../../common/words.js";
import { type EmbeddedStudy, embeddedFiles, encodedFiles } from "../../notebook/embedded.js";
import { studyArchive } from "../../publish/archive.js";
import { changedCopy, withAddedTables } from "../../publish/changed-copy.js";
import { FORMATS, type Format } from "../../publish/server-calls.js";
import { button, element } from "../../report/html/dom.js";
import { download } from "../../report/html/downloads.js";
import { addedTables } from "../state/added-tables.js";
import { watchServer } from "../state/server-link.js";
import { pageScript } from "../state/worker-runner.js";
import { callServer } from "./call-server.js";
import { type DisclosureView, disclosureView } from "./disclosure-view.js";
import type { LivePage, OpenStudy } from "./live-page.js";
import type { NotebookSource } from "./saving.js";

interface FilePanel {
  /** Turns the buttons off and shows why. Without a reason, it turns them on again. */
  block(reason?: string): void;
}

/** Adds a panel with a button for each action. An action makes a file, and resolves to remarks about it. */
function addFilePanel(
  { bar }: LivePage,
  label: string,
  help: string,
  actions: Readonly<Record<string, () => Promise<readonly string[]>>>,
  preface?: DisclosureView,
): FilePanel {
  let isBlocked = false;
  const status = element("div", { role: "status" });
  const run = async (act: () => Promise<readonly string[]>): Promise<void> => {
    if (isBlocked) return;
    status.replaceChildren("Working…");
    const remarks = await act().catch((error: unknown) => [describeError(error)]);
    status.replaceChildren(...remarks.map((remark) => element("p", {}, remark)));
  };
  const buttons = Object.entries(actions).map(([name, act]) => button(name, () => void run(act)));
  const panel = element(
    "div",
    {},
    element("p", {}, help),
    preface?.element,
    element("p", { class: "actions" }, ...buttons),
    status,
  );
  bar.addPanel(label, () => {
    if (!isBlocked) void preface?.refresh();
    return panel;
  });
  return {
    block(reason) {
      isBlocked = reason !== undefined;
      for (const action of buttons) action.ariaDisabled = String(isBlocked);
      if (preface) preface.element.hidden = isBlocked;
      status.replaceChildren(reason ? element("p", {}, reason) : "");
      if (!isBlocked && panel.isConnected) void preface?.refresh();
    },
  };
}

const withoutExtension = (name: string): string => name.replace(/\.\w+$/, "");

/** Adds the Publish panel to a served page. The server builds the report from what the page holds, saved or not. */
export function offerPublishing(page: LivePage, study: OpenStudy, currentSource: NotebookSource): void {
  const { name } = study;
  const disclosure = disclosureView(page, study);
  const publish = (format: Format) => async () => {
    const source = currentSource();
    await disclosure.refresh();
    const { base64, remarks } = await callServer("/publish", {
      format,
      name,
      source,
      files: encodedFiles(page.tables.current()),
      allRows: disclosure.wantsAllRows(),
    });
    download(`${withoutExtension(name)}.${format}`, decodeBase64(base64));
    return [`Downloaded ${withoutExtension(name)}.${format}.`, ...remarks];
  };
  const actions = Object.entries(FORMATS).map(([format, label]) => [label, publish(format as Format)]);
  const panel = addFilePanel(
    page,
    "Publish",
    "Download the report as it now stands. The web page is one file, which stays live offline and can be verified. Word and Excel hold the report and its warnings, and no table of fish.",
    Object.fromEntries(actions),
    disclosure,
  );
  const reason = "Nothing can be published now. Download the notebook, and give it to escapement open.";
  watchServer({ onPresence: (isGone) => panel.block(isGone ? reason : undefined) }, page.signal);
}

/** Adds the File panel to a published file, from which a reader downloads its data or a changed copy. */
export function offerCopies(page: LivePage, embedded: EmbeddedStudy): void {
  const stem = withoutExtension(embedded.name);
  addFilePanel(
    page,
    "File",
    "This file holds its notebook and data. A copy holds your edits too, and says that it was changed.",
    {
      async "Notebook and data"() {
        download(`${stem}.zip`, studyArchive(embedded));
        return [`Downloaded ${stem}.zip, with the notebook as it was published.`];
      },
      async "Save a copy"() {
        const [css, script] = [document.querySelector("head style")?.textContent ?? "", pageScript()];
        const seal = document.querySelector('meta[name="escapement-seal"]')?.getAttribute("content") ?? "";
        const added = addedTables(page, embeddedFiles(embedded));
        download(
          `${stem}-copy.html`,
          await changedCopy(
            await withAddedTables(embedded, added),
            seal,
            await page.reportWith(),
            page.editor.changes(),
            { css, script },
          ),
        );
        page.work.markKept(page.editor.current());
        const whole =
          added.size > 0 ? [`It holds all of ${joinWords([...added.keys()])}, with every column and sheet.`] : [];
        return [`Downloaded ${stem}-copy.html.`, ...whole];
      },
    },
  );
}
