import { element } from "../../report/html/dom.js";

/** Builds a drop-down list. `preserveFocus` finds it again by its label after a redraw. */
export function dropDown(
  label: string,
  options: readonly (readonly [value: string, text: string])[],
  chosen: string,
  onChange: (value: string) => void,
): HTMLSelectElement {
  const list = element(
    "select",
    { "aria-label": label },
    ...options.map(([value, text]) => element("option", { value, selected: value === chosen }, text)),
  );
  list.addEventListener("change", () => onChange(list.value));
  return list;
}
