/** Redraws a part of the page, and puts the focus and each scroll back as they were. */
export function preserveFocus(root: HTMLElement, redraw: () => void): void {
  const identify = (control: Element | null): string =>
    JSON.stringify(
      ["aria-label", "name", "value"].map((name) =>
        name === "value" && control?.matches("[type=date]") ? "" : control?.getAttribute(name),
      ),
    );
  const focused = root.contains(document.activeElement) ? identify(document.activeElement) : undefined;
  const scrollLefts = [...root.querySelectorAll(".scroller")].map(({ scrollLeft }) => scrollLeft);
  const { scrollTop } = root;
  redraw();
  root.scrollTop = scrollTop;
  for (const [index, scroller] of root.querySelectorAll(".scroller").entries())
    scroller.scrollLeft = scrollLefts[index] ?? 0;
  [...root.querySelectorAll<HTMLElement>("select, input")]
    .find((control) => identify(control) === focused)
    ?.focus({ preventScroll: true });
}
