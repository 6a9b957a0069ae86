import { setAttributes } from "../../report/html/dom.js";
import { chartWithin } from "./tooltips.js";

/** A live number has its path in `data-value`, and a table's cell in `data-result`. */
const NUMBERS = "[data-value], [data-result]";

/** A number within one of these belongs to that control, or to the file as it was published. */
const NOT_OURS = "a, button, label, summary, [data-still]";

export function numberAt(target: EventTarget | null): HTMLElement | undefined {
  const number = target instanceof Element ? target.closest<HTMLElement>(NUMBERS) : null;
  return number && !number.closest(NOT_OURS) ? number : undefined;
}

export function pathOf({ dataset }: HTMLElement): string {
  return dataset.value ?? dataset.result ?? "";
}

/** Gives a function that finds a number again, after a redraw may have replaced its element. */
export function trackNumber(number: HTMLElement): () => HTMLElement | undefined {
  const holder = number.closest(".block, section, [data-pane]") ?? document.body;
  const path = pathOf(number);
  const listLike = (): HTMLElement[] =>
    [...holder.querySelectorAll<HTMLElement>(NUMBERS)].filter((other) => pathOf(other) === path);
  const position = listLike().indexOf(number);
  return () => (number.isConnected && pathOf(number) === path ? number : listLike()[position]);
}

export function focusNumber(number: HTMLElement | undefined): void {
  if (number && !number.hasAttribute("tabindex")) number.tabIndex = -1;
  number?.focus();
}

/**
 * Lets the keyboard reach the numbers in prose, and the charts. That is done here and not as they are drawn, since the
 * published file's own markup cannot explain itself.
 */
export function offerToKeyboard(): void {
  for (const number of document.querySelectorAll("[data-value]:not([role])"))
    if (numberAt(number)) setAttributes(number, { role: "button", tabindex: 0, "aria-haspopup": "dialog" });
  for (const figure of document.querySelectorAll("[role=img]:not([tabindex])"))
    if (chartWithin(figure)) figure.setAttribute("tabindex", "0");
}

/** A table is one stop for Tab. Enter leads from there to its first estimate, and the arrow keys among the rest. */
export function findNextInTable(target: Element, key: string): HTMLElement | undefined {
  const cells = (): HTMLTableCellElement[] => [
    ...(target.closest(".scroller")?.querySelectorAll<HTMLTableCellElement>("td[data-result]") ?? []),
  ];
  if (target.matches(".scroller")) return key === "Enter" ? cells()[0] : undefined;
  if (!(target instanceof HTMLTableCellElement) || !key.startsWith("Arrow")) return undefined;
  const isVertical = key === "ArrowUp" || key === "ArrowDown";
  const line = cells().filter(({ cellIndex }) => !isVertical || cellIndex === target.cellIndex);
  return line[line.indexOf(target) + (key === "ArrowDown" || key === "ArrowRight" ? 1 : -1)] ?? target;
}
