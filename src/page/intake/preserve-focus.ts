/** Redraws a part of the page, and puts the focus and each scroll back as they were. */
export function preserveFocus(root: HTMLElement, redraw: () => void): void {
  const nameOf = (control: Element | null): string =>
    JSON.stringify(
      ["aria-label", "name", "value"].map((name) =>
        name === "value" && control?.matches("[type=date]") ? "" : control?.getAttribute(name),
      ),
    );
  const focused = root.contains(document.activeElement) ? nameOf(document.activeElement) : undefined;
  const sideways = [...root.querySelectorAll(".scroller")].map(({ scrollLeft }) => scrollLeft);
  const { scrollTop } = root;
  redraw();
  root.scrollTop = scrollTop;
  for (const [index, scroller] of root.querySelectorAll(".scroller").entries())
    scroller.scrollLeft = sideways[index] ?? 0;
  [...root.querySelectorAll<HTMLElement>("select, input")]
    .find((control) => nameOf(control) === focused)
    ?.focus({ preventScroll: true });
}
