import type { Body } from "../notebook/body.js";
import { quote } from "../notebook/quote.js";
import type { Report } from "../notebook/report.js";
import { showLiveValue } from "../report/html/blocks.js";
import { anchorId } from "../report/html/captions.js";
import { element } from "../report/html/dom.js";

/** Writes each result and reference that the prose within the root quotes. */
export function fillQuotations(root: Element, report: Report, body?: Body): void {
  for (const span of root.querySelectorAll<HTMLElement>("[data-quote]")) {
    const { text, isMissing, path, label } = quote(report, span.dataset.quote ?? "", body);
    if (path) showLiveValue(span, { path, text });
    else if (span.textContent !== text)
      span.replaceChildren(label ? element("a", { href: `#${anchorId(label)}` }, text) : text);
    span.classList.toggle("missing", isMissing);
  }
}
