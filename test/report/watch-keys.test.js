import { parseHTML } from "linkedom";
import { expect, test } from "vitest";
import { diffDisplayedNumbers } from "../../src/publish/discrepancies.js";
import { shortenWatchKeys } from "../../src/publish/watch-keys.js";

const pageShowing = (number) =>
  parseHTML(
    `<html><body><main><table><tr><td data-watch="Fish in 2 strata. 1 2 0 1">${number}</td></tr></table></main></body></html>`,
  ).document.documentElement;

test("a table's numbers are compared whether or not each page has shortened its keys", () => {
  const shortened = shortenWatchKeys(pageShowing("12"));
  expect(shortened.querySelector("td").getAttribute("data-watch")).toBe("0 1");
  expect(diffDisplayedNumbers(pageShowing("12"), shortened)).toEqual([]);
  expect(diffDisplayedNumbers(pageShowing("13"), shortened)).toMatchObject([{ inFile: "13", recomputed: "12" }]);
});
