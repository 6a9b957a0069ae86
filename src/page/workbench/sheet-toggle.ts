import { button, setAttributes } from "../../report/html/dom.js";

/** Creates a button that shows, on a narrow screen, a part of the page for which there is no room. */
export function sheetToggle(label: string, className: string): HTMLButtonElement {
  const toggle = button(label, () => {
    toggle.ariaExpanded = String(toggle.ariaExpanded !== "true");
  });
  setAttributes(toggle, { class: className, "aria-expanded": "false" });
  return toggle;
}
