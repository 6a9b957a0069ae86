import type { Report } from "../notebook/report.js";
import { quote } from "../notebook/results.js";
import { showLiveValue } from "../report/html/blocks.js";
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
      const path = report.notebook.body.quotations.get(content)?.path ?? content;
      showLiveValue(span, { path, text }).classList.toggle("missing", isMissing);
    }
  };
  return {
    update(report) {
      markingChanges(root, () => fill(report));
      return root;
    },
  };
}
