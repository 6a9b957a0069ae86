import { button, element, setText } from "../../report/html/dom.js";

/** Returns the function that draws the panel "View source": the notebook's text as it now stands, to read or copy. */
export function sourcePanel(currentSource: () => string): () => HTMLElement {
  const text = element("pre", { class: "source", tabindex: 0, role: "group", "aria-label": "The notebook's text" });
  const status = element("span", { role: "status" });
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(currentSource());
      setText(status, "Copied.");
    } catch {
      getSelection()?.selectAllChildren(text);
      setText(status, "The text is selected. Copy it with Ctrl+C.");
    }
  };
  const heading = element(
    "p",
    { class: "source-heading" },
    "This is the notebook's text, with your changes.",
    button("Copy", () => void copy()),
    status,
  );
  const panel = element("div", {}, heading, text);
  return () => {
    const source = currentSource();
    if (source !== text.textContent) {
      setText(text, source);
      setText(status, "");
    }
    return panel;
  };
}
