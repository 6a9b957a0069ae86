/** Redraws part of the page, and briefly highlights each watched number that now reads differently. */
export function highlightChanges(root: HTMLElement, redraw: () => void): void {
  const watched = (): HTMLElement[] => [...root.querySelectorAll<HTMLElement>("[data-watch]")];
  const before = new Map(watched().map((number) => [number.dataset.watch, number.textContent]));
  redraw();
  for (const number of watched()) {
    const previous = before.get(number.dataset.watch);
    if (!previous || previous === number.textContent) continue;
    number.classList.add("changed");
    number.addEventListener("animationend", () => number.classList.remove("changed"), { once: true });
  }
}

/** Removes the highlights. Each is an animation, which costs time on every frame even when it is out of view. */
export function clearHighlights(root: HTMLElement): void {
  for (const number of root.querySelectorAll(".changed")) number.classList.remove("changed");
}
