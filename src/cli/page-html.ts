import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { type EmbeddedStudy, STUDY_ELEMENT } from "../notebook/embedded.js";
import type { Files } from "../read/source.js";
import { markdown } from "../report/markdown.js";
import type { Study } from "./load.js";

export const { escapeHtml } = markdown.utils;

interface Page {
  readonly title: string;
  readonly body: string;
  readonly scripts?: readonly string[];
  /** For a served page, the address of the stream that says when to reload. */
  readonly reloadFrom?: string | undefined;
}

function bundled(name: string): string {
  return readFileSync(new URL(name, import.meta.url), "utf8");
}

/** One file that holds all it needs. Its policy bars the network, and any script but ours. */
export function pageHtml({ title, body, scripts = [], reloadFrom }: Page): string {
  const reloader = `new EventSource(${JSON.stringify(reloadFrom)}).onmessage = () => location.reload();`;
  // Either sequence would end the script element early, or keep it from ending.
  const code = [...scripts, ...(reloadFrom ? [reloader] : [])].map((script) =>
    script.replace(/<(?=!--|\/script)/gi, "\\x3C"),
  );
  const hashes = code.map((script) => `'sha256-${createHash("sha256").update(script).digest("base64")}'`);
  const policy = [
    "default-src 'none'",
    // arquero compiles its own expressions.
    `script-src 'unsafe-eval' ${hashes.join(" ")}`,
    "worker-src blob:",
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    ...(reloadFrom ? ["connect-src 'self'"] : []),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${bundled("page.css")}</style>
</head>
<body>
${body}
${code.map((script) => `<script>${script}</script>`).join("\n")}
</body>
</html>
`;
}

export function studyHtml({ path, source, edits, notebook, files }: Study, reloadFrom?: string): string {
  const embedded: EmbeddedStudy = { format: 1, name: basename(path), source, edits, files: encoded(files) };
  const body = `${NO_SCRIPT}\n${holder(embedded, reloadFrom ? " data-served" : "")}`;
  return pageHtml({ title: notebook.title, body, scripts: [bundled("page.js")], reloadFrom });
}

/** The page that takes a user's own files, with any that were named on the command line. */
export function startHtml(below: string, files?: Files): string {
  const body = `${NO_SCRIPT}
<main><h1>Escapement</h1>
<label class="drop"><strong>Drop your files here</strong>
CSV files or Excel workbooks: the marks and the fish examined, or age-sex-length samples. They stay on this computer.
<input type="file" multiple></label>
${below}</main>
${files ? holder({ files: encoded(files) }, " data-draft") : ""}`;
  return pageHtml({ title: "Escapement", body, scripts: [bundled("page.js")] });
}

const NO_SCRIPT = `<noscript><p class="note error">This report is computed in the page. Allow JavaScript to read it.</p></noscript>`;

function encoded(files: Files): EmbeddedStudy["files"] {
  return [...files].map(([path, file]) =>
    file instanceof Uint8Array ? { path, base64: Buffer.from(file).toString("base64") } : { path, ...file },
  );
}

function holder(content: Partial<EmbeddedStudy>, flags: string): string {
  return `<script type="application/json" id="${STUDY_ELEMENT}"${flags}>${JSON.stringify(content).replaceAll("<", "\\u003c")}</script>`;
}
