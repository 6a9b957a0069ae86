import { describeError } from "../../common/errors.js";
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
  text(): string;
  isEdited(): boolean;
  /** Puts the text into the notebook and closes. If the text is not valid, returns false and stays open. */
  finish(): boolean;
}

const MOST_OFFERED = 40;

const HELP = "Markdown. {{ path }} quotes a result, and $…$ or $$…$$ holds TeX. Ctrl+Enter is Done.";

/** Edits some lines of the body, or `typed` in their place, above a preview that follows each keystroke. */
export function textEditor(
  lines: Lines,
  typed: string | undefined,
  first: Report,
  editor: Editor,
  onClose: () => void,
): TextEditor {
  const { body } = editor.current();
  const original = textAt(body, lines);
  let report = first;
  const input = element("textarea", { class: "source", "aria-label": "Text", rows: 4 });
  input.value = typed ?? original;
  const problem = element("p", { class: "problem", role: "alert" });
  const preview = element("div", { class: "preview", role: "group", "aria-label": "Preview" });
  const search = element("input", {
    type: "search",
    "aria-label": "Find a result, table or figure",
    placeholder: "Insert a result, table or figure…",
  });
  const offers = element("div", { class: "offers" });

  const draftNotebook = () => withBody(editor.current(), withText(body, lines, input.value));

  function showPreview(): boolean {
    try {
      const draft = draftNotebook().body;
      preview.replaceChildren(markdownElement(markdown.parse(input.value, {})));
      fillQuotations(preview, report, draft);
      problem.textContent = "";
      return true;
    } catch (error) {
      problem.textContent = describeError(error);
      return false;
    }
  }

  function showInsertions(): void {
    const words = search.value.toLowerCase().split(/\s+/);
    const matches = listInsertions(report).filter((insertion) =>
      words.every((word) => `${insertion.content} ${insertion.preview}`.toLowerCase().includes(word)),
    );
    const buttons = matches.slice(0, MOST_OFFERED).map((insertion) => {
      const insert = button("", () => {
        input.focus();
        input.setRangeText(`{{ ${insertion.content} }}`, input.selectionStart, input.selectionEnd, "end");
        offers.replaceChildren();
        showPreview();
      });
      insert.append(element("code", {}, insertion.content), " ", insertion.preview);
      return insert;
    });
    const hint =
      matches.length === 0 ? "Nothing has those words." : matches.length > MOST_OFFERED && "Type a word to see others.";
    offers.replaceChildren(...buttons, hint ? element("p", { class: "help" }, hint) : "");
  }

  const isEdited = (): boolean => input.value.trimEnd() !== original;
  function finish(): boolean {
    if (!showPreview()) {
      input.focus();
      return false;
    }
    if (isEdited()) void editor.adopt(draftNotebook());
    onClose();
    return true;
  }

  input.addEventListener("input", showPreview);
  input.addEventListener("keydown", (event) => event.key === "Enter" && (event.ctrlKey || event.metaKey) && finish());
  for (const type of ["input", "focus"]) search.addEventListener(type, showInsertions);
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
    text: () => input.value,
    isEdited,
    finish,
  };
}
