import type { Report } from "../notebook/report.js";
import { quote } from "../notebook/results.js";
import { setAttributes } from "../report/html/dom.js";
import { markdownElement } from "../report/html/markdown.js";
import type { Token } from "../report/markdown.js";
import { markingChanges } from "./changed-numbers.js";

export interface ProseView {
  update(report: Report): HTMLElement;
}

/** A stretch of the author's own text, whose quoted results follow the report. */
export function proseView(tokens: Token[]): ProseView {
  const root = markdownElement(tokens);
  const fill = (report: Report): void => {
    for (const span of root.querySelectorAll<HTMLElement>("[data-quote]")) {
      const content = span.dataset.quote ?? "";
      const { text, isMissing } = quote(report, content);
      setAttributes(span, { "data-value": report.notebook.body.quotations.get(content)?.path, "data-watch": content });
      span.classList.toggle("missing", isMissing);
      if (span.textContent !== text) span.textContent = text;
    }
  };
  return {
    update(report) {
      markingChanges(root, () => fill(report));
      return root;
    },
  };
}
