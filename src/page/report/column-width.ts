/** The width to draw for while a column is hidden and has never been measured. */
const FALLBACK_WIDTH = 640;

/** Gives the width of an element without laying out the page for it each time, and calls `onResize` when it changes. */
export function trackWidth(column: HTMLElement, onResize: () => void): () => number {
  let width = 0;
  new ResizeObserver(() => {
    // A column that is hidden has no width, and keeps the one that it had.
    if (column.clientWidth === width || column.clientWidth === 0) return;
    width = column.clientWidth;
    onResize();
  }).observe(column);
  return () => {
    width ||= column.clientWidth;
    return width || FALLBACK_WIDTH;
  };
}
