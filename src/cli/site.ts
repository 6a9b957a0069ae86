import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { messageOf } from "../common/errors.js";
import { loadStudy, pathBeside } from "./load.js";
import { escapeHtml, pageHtml, studyHtml } from "./page-html.js";

export const CHANGES_ROUTE = "/changes";

/** A notebook as the server shows it. */
export interface ServedNotebook {
  readonly route: string;
  title(): string;
  /** Read afresh from the disk. A notebook that cannot be read gives a page that says why, and still reloads. */
  html(): string;
  /** Differs whenever the notebook or one of its tables has changed on disk. */
  stamp(): string;
}

export function serveNotebook(path: string, route: string, sets: readonly string[]): ServedNotebook {
  let tables: string[] = [];
  const stamp = (): string =>
    createHash("sha256")
      .update([path, ...tables].map(stampOf).join())
      .digest("hex");
  const reloadFrom = (): string => `${CHANGES_ROUTE}?${new URLSearchParams({ route, stamp: stamp() })}`;
  return {
    route,
    stamp,
    title() {
      try {
        return loadStudy(path, sets).notebook.title;
      } catch {
        return basename(path);
      }
    },
    html() {
      try {
        tables = [...loadStudy(path, sets).files.keys()].map((name) => pathBeside(path, name));
        // Stamped before the files are read for the page, so that a save in between is not missed.
        const address = reloadFrom();
        return studyHtml(loadStudy(path, sets), address);
      } catch (error) {
        const body = `<main><h1>${escapeHtml(basename(path))} cannot be read</h1>
<p class="note error" role="alert">${escapeHtml(messageOf(error))}</p>
<p>This page reloads when the file is saved.</p></main>`;
        return pageHtml({ title: basename(path), body, reloadFrom: reloadFrom() });
      }
    },
  };
}

function stampOf(path: string): string {
  try {
    const { mtimeMs, ctimeMs, size } = statSync(path);
    return `${mtimeMs} ${ctimeMs} ${size}`;
  } catch {
    return "missing";
  }
}

export function indexHtml(notebooks: readonly ServedNotebook[]): string {
  const links = notebooks.map(
    (notebook) => `<li><a href="${escapeHtml(notebook.route)}">${escapeHtml(notebook.title())}</a></li>`,
  );
  const body = `<main><h1>Escapement</h1>
<p>Each study is a live report: change an assumption, and everything that depends on it is recomputed.</p>
<ul class="studies">${links.join("")}</ul>
<p>To open a study of your own, give its notebook: <code>escapement open creek.md</code>.</p></main>`;
  return pageHtml({ title: "Escapement", body });
}
