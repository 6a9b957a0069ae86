import { messageOf } from "../../common/errors.js";
import { textAt, withText } from "../../notebook/arrange.js";
import type { Lines } from "../../notebook/body.js";
import { withBody } from "../../notebook/notebook.js";
import type { Report } from "../../notebook/report.js";
import { fillQuotations } from "../../publish/quotations.js";
import { button, element } from "../../report/html/dom.js";
import { markdownElement } from "../../report/html/markdown.js";
import { markdown } from "../../report/markdown.js";
import type { Editor } from "../state/editor.js";
import { listInsertions } from "./insertions.js";

export interface TextEditor {
  readonly element: HTMLElement;
  update(report: Report): void;
  isEdited(): boolean;
  /** Puts the text into the notebook and closes. False if it is not valid, and the editor then stays. */
  finish(): boolean;
}

const MOST_OFFERED = 40;

const HELP = "Markdown. {{ path }} quotes a result, and $…$ or $$…$$ holds TeX. Ctrl+Enter is Done.";

/** Some lines of the body as text, over a preview that follows each keystroke. */
export function textEditor(
  lines: Lines,
  starter: string,
  first: Report,
  editor: Editor,
  onClose: () => void,
): TextEditor {
  const { body } = editor.current();
  const original = textAt(body, lines);
  let report = first;
  const input = element("textarea", { class: "source", "aria-label": "Text", rows: 4 });
  input.value = original || starter;
  const problem = element("p", { class: "problem", role: "alert" });
  const preview = element("div", { class: "preview", role: "group", "aria-label": "Preview" });
  const search = element("input", {
    type: "search",
    "aria-label": "Find a result, table or figure",
    placeholder: "Insert a result, table or figure…",
  });
  const offers = element("div", { class: "offers" });

  const drafted = () => withBody(editor.current(), withText(body, lines, input.value));

  function showPreview(): boolean {
    try {
      const draft = drafted().body;
      preview.replaceChildren(markdownElement(markdown.parse(input.value, {})));
      fillQuotations(preview, report, draft);
      problem.textContent = "";
      return true;
    } catch (error) {
      problem.textContent = messageOf(error);
      return false;
    }
  }

  function offer(): void {
    const words = search.value.toLowerCase().split(/\s+/);
    const found = listInsertions(report).filter(({ content, preview: reading }) =>
      words.every((word) => `${content} ${reading}`.toLowerCase().includes(word)),
    );
    const buttons = found.slice(0, MOST_OFFERED).map(({ content, preview: reading }) => {
      const insert = button("", () => {
        input.focus();
        input.setRangeText(`{{ ${content} }}`, input.selectionStart, input.selectionEnd, "end");
        offers.replaceChildren();
        showPreview();
      });
      insert.append(element("code", {}, content), " ", reading);
      return insert;
    });
    const rest =
      found.length === 0 ? "Nothing has those words." : found.length > MOST_OFFERED && "Type a word to see others.";
    offers.replaceChildren(...buttons, rest ? element("p", { class: "help" }, rest) : "");
  }

  const isEdited = (): boolean => input.value.trimEnd() !== original;
  function finish(): boolean {
    if (!showPreview()) {
      input.focus();
      return false;
    }
    if (isEdited()) void editor.adopt(drafted());
    onClose();
    return true;
  }

  input.addEventListener("input", showPreview);
  input.addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && finish());
  for (const type of ["input", "focus"]) search.addEventListener(type, offer);
  return {
    element: element(
      "div",
      { class: "text-editor prose" },
      input,
      element("p", { class: "help" }, HELP),
      element(
        "p",
        { class: "inputs" },
        search,
        button("Done", finish, { class: "primary" }),
        button("Cancel", onClose),
      ),
      offers,
      problem,
      preview,
    ),
    update(next) {
      report = next;
      showPreview();
    },
    isEdited,
    finish,
  };
}
