import type { Report } from "../../notebook/report.js";
import { fillQuotations } from "../../publish/quotations.js";
import { markdownElement } from "../../report/html/markdown.js";
import type { Token } from "../../report/markdown.js";
import { highlightChanges } from "./changed-numbers.js";

export interface PartView {
  readonly element: HTMLElement;
  update(report: Report, width: number): void;
}

/** Shows a passage of the author's text, and keeps the results that it quotes up to date. */
export function proseView(tokens: Token[]): PartView {
  const root = markdownElement(tokens);
  // A relative link needs the page's query, because the server answers only an address that has its token.
  for (const link of root.querySelectorAll("a"))
    if (/^[^:#]+$/.test(link.getAttribute("href") ?? "") && location.search) link.search = location.search;
  return { element: root, update: (report) => highlightChanges(root, () => fillQuotations(root, report)) };
}
