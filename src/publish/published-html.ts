import { countOf } from "../common/words.js";
import { type EmbeddedStudy, STUDY_ELEMENT, type StudyRecord } from "../notebook/embedded.js";
import type { Report } from "../notebook/report.js";
import { noteElement } from "../report/html/blocks.js";
import { element } from "../report/html/dom.js";
import { changesTable, listTable } from "./changes-table.js";
import { type Assets, jsonScriptHtml, pageHtml, sha256 } from "./page-html.js";
import { serialiseHtml } from "./serialise-html.js";
import { staticView } from "./static-view.js";
import { shortenWatchKeys } from "./watch-keys.js";

export type Published = EmbeddedStudy & { readonly record: StudyRecord };

const sealHtml = (seal: string): string => `\n<meta name="escapement-seal" content="${seal}">`;

const SEAL = /\n<meta name="escapement-seal" content="([^"]*)">/;

/**
 * Gives the seal stored in a file and the seal computed from its content. Line endings are ignored, since mail and git
 * may change them.
 */
export async function readSeals(html: string): Promise<{ storedSeal: string | undefined; computedSeal: string }> {
  const text = html.replaceAll("\r\n", "\n");
  return { storedSeal: SEAL.exec(text)?.[1], computedSeal: await sha256(text.replace(SEAL, sealHtml(""))) };
}

/**
 * Builds the published page: the drawn report, with all that it takes to recompute it. Nothing in it depends on when or
 * where it is made.
 */
export async function publishedHtml(embedded: Published, report: Report, assets: Assets): Promise<string> {
  const { record } = embedded;
  const parts = [preface(record, report), shortenWatchKeys(staticView(report)), colophon(record)].flatMap((part) =>
    part ? serialiseHtml(part) : [],
  );
  const title = `${report.notebook.title}${record.changedFrom ? " (changed copy)" : ""}`;
  const html = await pageHtml({
    ...assets,
    title,
    head: sealHtml(""),
    body: [...parts, jsonScriptHtml(STUDY_ELEMENT, embedded)].join("\n"),
  });
  return html.replace(SEAL, sealHtml((await readSeals(html)).computedSeal));
}

function preface(
  { changedFrom, caveats, fileWarnings = [], tables }: StudyRecord,
  report: Report,
): HTMLElement | false {
  const omitted = tables.some(({ withheldRows }) => withheldRows) ? "rows or columns" : "columns";
  const notes = [
    ...(changedFrom
      ? [`This is a reader's copy, changed from the original report, whose seal is ${changedFrom.seal.slice(0, 16)}….`]
      : []),
    ...caveats.map((caveat) => `In ${omitted} that this file leaves out, ${caveat}.`),
    ...fileWarnings.map((warning) => `The author's own files drew this warning. ${warning}`),
  ];
  return (
    notes.length > 0 &&
    element(
      "aside",
      { class: "provenance" },
      ...notes.map((message) => noteElement({ level: "warning", message })),
      changedFrom &&
        changesTable(changedFrom.changes, report.notebook, "These assumptions were changed from the original."),
    )
  );
}

function colophon({ version, build, seed, tables }: StudyRecord): HTMLElement {
  const rows = tables.map(({ path, columns, withheldRows, sha256: hash }) => [
    withheldRows ? `${path}, without ${countOf(withheldRows, "row")} that the report leaves out` : path,
    columns?.join(", ") ?? "all",
    element("code", {}, hash),
  ]);
  return element(
    "footer",
    { class: "provenance" },
    element(
      "p",
      {},
      `Published with Escapement ${version} (build ${build}) and the seed ${seed}. To recompute it, give this file to `,
      element("code", {}, "escapement verify"),
      ".",
    ),
    rows.length > 0 &&
      listTable("The tables behind this report.", ["File", "Columns embedded", "SHA-256 of the original"], rows),
  );
}
