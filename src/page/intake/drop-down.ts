import { element } from "../../report/html/dom.js";

/** A drop-down list. Its label also finds it again after a redraw. */
export function dropDown(
  label: string,
  options: readonly (readonly [value: string, text: string])[],
  chosen: string,
  change: (value: string) => void,
): HTMLSelectElement {
  const list = element(
    "select",
    { "aria-label": label },
    ...options.map(([value, text]) => element("option", { value, selected: value === chosen }, text)),
  );
  list.addEventListener("change", () => change(list.value));
  return list;
}
