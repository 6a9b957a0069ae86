import { basename } from "node:path";
import { describeError } from "../../common/errors.js";
import { encodedFiles, SERVING_ELEMENT, STUDY_ELEMENT } from "../../notebook/embedded.js";
import { jsonScriptHtml, pageHtml } from "../../publish/page-html.js";
import { CHANGES_ROUTE, type OnDisk, SERVER_GONE, type Serving } from "../../publish/server-calls.js";
import type { Files } from "../../read/source.js";
import { escapeHtml } from "../../report/markdown.js";
import { readAssets } from "../assets.js";
import { bundledLessons, bundledStudies, INSTRUCTOR, instructorHtml, linksHtml } from "../bundled.js";
import { loadStudy, type Study } from "../load.js";
import type { NotebookFile } from "./notebook-file.js";

/** Everything that a server offers. A page's `query` holds the token, which each link must carry. */
export interface Site {
  readonly pages: ReadonlyMap<string, (query: string) => Promise<string>>;
  /** The notebook behind the root page, if that page is saved to disk. */
  readonly file?: NotebookFile;
  readonly isTrusted: boolean;
}

const NO_SCRIPT = `<noscript><p class="note error">This page is computed in the browser. Allow JavaScript to read it.</p></noscript>`;

function livePage(title: string, body: string, study: unknown, serving: Serving): Promise<string> {
  const dataScripts = [study ? jsonScriptHtml(STUDY_ELEMENT, study) : "", jsonScriptHtml(SERVING_ELEMENT, serving)];
  return pageHtml({
    ...readAssets("page.js"),
    title,
    body: [NO_SCRIPT, body, ...dataScripts].join("\n"),
    isServed: true,
  });
}

function studyPage({ path, source, edits, notebook, files }: Study, serving: Serving): Promise<string> {
  return livePage(
    notebook.title,
    "",
    { format: 1, name: basename(path), source, edits, files: encodedFiles(files) },
    serving,
  );
}

/** Builds the page that takes a user's files, and hands it any that were named on the command line. */
function startPage(extraHtml: string, isTrusted: boolean, files?: Files): Promise<string> {
  const body = `<main><h1>Escapement</h1>
<label class="drop"><strong>Drop your files here</strong>
CSV files or Excel workbooks: the marks and the fish examined, or age-sex-length samples. They stay on this computer.
<input type="file" multiple></label>
${extraHtml}</main>`;
  return livePage("Escapement", body, files && { files: encodedFiles(files) }, { isTrusted });
}

/** The script of a page that has no report. It reloads once the disk is not as it was, and says if the server stops. */
function reloaderScript(before: OnDisk): string {
  return `const socket = new WebSocket("ws://" + location.host + "${CHANGES_ROUTE}" + location.search);
socket.onmessage = ({ data }) => data === ${JSON.stringify(JSON.stringify(before))} || location.reload();
socket.onclose = () => { document.querySelector("[role=status]").textContent = "${SERVER_GONE}"; };`;
}

/** Serves one notebook. If the notebook cannot be read, the page says why and reloads when the file changes. */
export function notebookSite(path: string, file: NotebookFile, isTrusted: boolean): Site {
  const page = async (): Promise<string> => {
    const before = await file.onDisk();
    try {
      const { study, tables } = await file.load();
      return studyPage(study, { isTrusted, tables });
    } catch (error) {
      const body = `<main><h1>${escapeHtml(basename(path))} cannot be read</h1>
<p class="note error" role="alert">${escapeHtml(describeError(error))}</p>
<p role="status">This page reloads when the file is mended, or its folder is back.</p></main>`;
      return pageHtml({ ...readAssets(), script: reloaderScript(before), title: basename(path), body, isServed: true });
    }
  };
  return { pages: new Map([["/", page]]), file, isTrusted };
}

/** Files with no notebook go to the page as if they had been dropped on it, unless --set has made a study of them. */
export function filesSite(content: Files | Study, isTrusted: boolean): Site {
  return {
    isTrusted,
    pages: new Map([
      ["/", () => ("notebook" in content ? studyPage(content, { isTrusted }) : startPage("", isTrusted, content))],
    ]),
  };
}

/** The bundled notebooks are saved by download, so that they stay as they came. */
export function bundledSite(isTrusted: boolean): Site {
  const [studies, lessons] = [bundledStudies(), bundledLessons()];
  const index = (query: string): Promise<string> =>
    startPage(
      `<h2>Bundled studies</h2>
<p>Each is a live report: change an assumption, and everything that depends on it is recomputed.</p>
${linksHtml(studies, query)}<h2>Lessons</h2>${linksHtml([...lessons, INSTRUCTOR], query)}`,
      isTrusted,
    );
  const notebooks = [...studies, ...lessons].flatMap(({ path, page }) =>
    [`/${page}`, `/${page.replace(/\.html$/, "")}`].map(
      (route) => [route, () => studyPage(loadStudy(path), { isTrusted })] as const,
    ),
  );
  return {
    isTrusted,
    pages: new Map([["/", index], ["/index.html", index], [`/${INSTRUCTOR.page}`, instructorHtml], ...notebooks]),
  };
}
