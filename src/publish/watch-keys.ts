// The key of each number in a table begins with the table's caption. Repeated, that would be a tenth of a published file.
const SHARED = "data-watch-table";

/** Moves to each table the part of the key that all its numbers share. */
export function shortenWatchKeys(page: HTMLElement): HTMLElement {
  for (const entry of page.querySelectorAll("td[data-watch]")) {
    const [, shared, own] = /^(.*) (\d+ \d+)$/s.exec(entry.getAttribute("data-watch") ?? "") ?? [];
    if (shared === undefined || own === undefined) continue;
    entry.closest("table")?.setAttribute(SHARED, shared);
    entry.setAttribute("data-watch", own);
  }
  return page;
}

/** Gives a number's whole key, whether or not its file has shortened it. */
export function watchKeyOf(number: Element): string {
  const shared = number.localName === "td" ? number.closest("table")?.getAttribute(SHARED) : null;
  return [shared, number.getAttribute("data-watch")].filter(Boolean).join(" ");
}
