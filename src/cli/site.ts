import { createHash } from "node:crypto";
import { statSync } from "node:fs";
import { basename } from "node:path";
import { messageOf } from "../common/errors.js";
import { shortName } from "../read/source.js";
import { pathBeside, readBytes, type Study } from "./load.js";
import { escapeHtml, pageHtml, startHtml, studyHtml } from "./page-html.js";

export const CHANGES_ROUTE = "/changes";

/** A notebook as the server shows it. */
export interface ServedNotebook {
  readonly route: string;
  readonly title: string;
  /** Read afresh from the disk. A notebook that cannot be read gives a page that says why, and still reloads. */
  html(): string;
  /** Differs whenever the notebook or one of its tables has changed on disk. */
  stamp(): string;
}

/** Throws if the study cannot be read to begin with. */
export function serveStudy(path: string, load: () => Study, route: string): ServedNotebook {
  const pathsOf = ({ files }: Study): string[] => [path, ...[...files.keys()].map((name) => pathBeside(path, name))];
  const first = load();
  return served(route, first.notebook.title, pathsOf(first), (reloadFrom) => {
    // Stamped before the files are read for the page, so that a save in between is not missed.
    const address = reloadFrom(pathsOf(load()));
    return studyHtml(load(), address);
  });
}

/** Files with no notebook go to the page as if they had been dropped on it. It is not reloaded, which would lose the answers. */
export function serveFiles(paths: readonly string[]): ServedNotebook {
  return served("/", "Escapement", paths, () =>
    startHtml("", new Map(paths.map((path) => [shortName(path, paths), readBytes(path, "Check the path.")]))),
  );
}

function served(
  route: string,
  title: string,
  firstPaths: readonly string[],
  html: (reloadFrom: (paths: readonly string[]) => string) => string,
): ServedNotebook {
  let watched = firstPaths;
  const stamp = (): string => createHash("sha256").update(watched.map(stampOf).join()).digest("hex");
  const reloadFrom = (paths: readonly string[]): string => {
    watched = paths;
    return `${CHANGES_ROUTE}?${new URLSearchParams({ route, stamp: stamp() })}`;
  };
  return {
    route,
    title,
    stamp,
    html() {
      try {
        return html(reloadFrom);
      } catch (error) {
        const name = basename(watched[0] ?? "");
        const body = `<main><h1>${escapeHtml(name)} cannot be read</h1>
<p class="note error" role="alert">${escapeHtml(messageOf(error))}</p>
<p>This page reloads when the file is saved.</p></main>`;
        return pageHtml({ title: name, body, reloadFrom: reloadFrom(watched) });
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
    (notebook) => `<li><a href="${escapeHtml(notebook.route)}">${escapeHtml(notebook.title)}</a></li>`,
  );
  return startHtml(`<h2>Bundled studies</h2>
<p>Each is a live report: change an assumption, and everything that depends on it is recomputed.</p>
<ul class="studies">${links.join("")}</ul>`);
}
