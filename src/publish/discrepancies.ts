import { isPlainObject } from "../common/equal.js";
import { STUDY_ELEMENT } from "../notebook/embedded.js";
import { watchKeyOf } from "./watch-keys.js";

export interface Discrepancy {
  readonly place: string;
  readonly inFile: string;
  readonly recomputed: string;
  /** The path of the result that differs. For an entry of a table, it is only the name of the section's cell. */
  readonly result?: readonly string[] | undefined;
  readonly isDisplayed?: boolean;
}

// Engines differ in the last digits of a logarithm, and an iterated fit carries that a little further.
const TOLERANCE = 1e-7;

const areClose = (stored: number, recomputed: number): boolean =>
  Math.abs(stored - recomputed) <= TOLERANCE * Math.max(1e-3, Math.abs(recomputed));

const describeValue = (value: unknown): string =>
  value === undefined ? "nothing" : JSON.stringify(value).slice(0, 80);

/** Another release may have more or fewer passages in Methods, and more or fewer warnings. */
const isWording = (path: readonly string[]): boolean => path[0] === "methods" || path.at(-1) === "warnings";

/**
 * Lists where stored results differ from recomputed ones. If another release stored them, a new result is no
 * difference.
 */
export function diffResults(
  stored: unknown,
  recomputed: unknown,
  isOtherRelease: boolean,
  path: readonly string[] = [],
): Discrepancy[] {
  if (isOtherRelease && isWording(path)) return [];
  if (typeof stored === "number" && typeof recomputed === "number" && areClose(stored, recomputed)) return [];
  if ((isPlainObject(stored) && isPlainObject(recomputed)) || (Array.isArray(stored) && Array.isArray(recomputed))) {
    const [recomputedEntries, storedEntries] = [new Map(Object.entries(recomputed)), new Map(Object.entries(stored))];
    const keys = new Set([
      ...storedEntries.keys(),
      ...(isOtherRelease && !Array.isArray(recomputed) ? [] : recomputedEntries.keys()),
    ]);
    return [...keys].flatMap((key) =>
      diffResults(storedEntries.get(key), recomputedEntries.get(key), isOtherRelease, [...path, key]),
    );
  }
  // A null stands for a result that did not exist, and that a later release may give.
  if (isOtherRelease && stored === null) return [];
  // Another release may word a reason differently.
  const isRewording =
    isOtherRelease && [stored, recomputed].every((text) => typeof text === "string" && text.includes(" "));
  return stored === recomputed || isRewording
    ? []
    : [
        {
          place: `the stored ${path.join(".")}`,
          inFile: describeValue(stored),
          recomputed: describeValue(recomputed),
          result: path,
        },
      ];
}

const collapseSpaces = (text: string | null): string => (text ?? "").replace(/\s+/g, " ").trim();

function describePlace(node: Element): string {
  const path = node.closest("[data-value]")?.getAttribute("data-value");
  const label = node.closest(".table, figure")?.querySelector("[data-numbered]")?.textContent?.replace(/\.$/, "");
  const cell = node.closest("[data-cell]")?.getAttribute("data-cell");
  return path ? `the displayed ${path}` : (label ?? (cell ? `the section ${cell}` : `the page's <${node.localName}>`));
}

function resultShownIn(node: Element): string[] | undefined {
  const path = node.closest("[data-value]")?.getAttribute("data-value");
  return (path ?? node.closest("[data-cell]")?.getAttribute("data-cell"))?.split(".");
}

const NUMBER = /-?\d+(?:\.\d+)?(?:e-\d+)?/g;

/** Writes an element's attributes in a standard form, without the details on which DOM implementations differ. */
function normaliseAttributes(node: Element): string {
  const all = [...node.attributes].map(({ name, value }) => `${name.toLowerCase()}=${value.replace(/[\s;]/g, "")}`);
  return all
    .filter((attribute) => !/^(xmlns.*|(class|style)=)$/.test(attribute))
    .sort()
    .join(" ");
}

function areDrawnAlike(a: string, b: string): boolean {
  const numbers = b.match(NUMBER) ?? [];
  return (
    a.replace(NUMBER, "") === b.replace(NUMBER, "") &&
    (a.match(NUMBER) ?? []).every((number, index) => Math.abs(Number(number) - Number(numbers[index])) < 0.01)
  );
}

/** Lists where two pages of one release differ, in any element, attribute or word. */
export function diffPages(file: Element, rebuilt: Element, isSkipped: (node: Element) => boolean): Discrepancy[] {
  const diffText = (inFile: string, recomputed: string): Discrepancy[] => {
    const from = Math.max(0, [...inFile].findIndex((letter, index) => letter !== recomputed[index]) - 30);
    return inFile === recomputed
      ? []
      : [
          {
            place: describePlace(rebuilt),
            inFile: describeValue(inFile.slice(from)),
            recomputed: describeValue(recomputed.slice(from)),
          },
        ];
  };
  const childTags = (node: Element): string =>
    [...node.children].map(({ localName }) => `<${localName.toLowerCase()}>`).join("");
  const directText = (node: Element): string =>
    [...node.childNodes].map((child) => (child.nodeType === child.TEXT_NODE ? child.textContent : "<>")).join("");
  if (isSkipped(rebuilt) || rebuilt.getAttribute("name") === "escapement-seal") return [];
  if (childTags(file) !== childTags(rebuilt)) return diffText(childTags(file), childTags(rebuilt));
  const fileAttributes = normaliseAttributes(file);
  const rebuiltAttributes = normaliseAttributes(rebuilt);
  const isSameDrawing = rebuilt.closest("svg") && areDrawnAlike(fileAttributes, rebuiltAttributes);
  return [
    ...(isSameDrawing ? [] : diffText(fileAttributes, rebuiltAttributes)),
    ...(rebuilt.id === STUDY_ELEMENT
      ? []
      : diffText(collapseSpaces(directText(file)), collapseSpaces(directText(rebuilt)))),
    ...[...rebuilt.children].flatMap((child, index) => diffPages(file.children[index] ?? child, child, isSkipped)),
  ];
}

/**
 * Lists where the numbers on two pages differ, whatever their wording. It compares the numbers in the prose, and those
 * in tables that have the same caption.
 */
export function diffDisplayedNumbers(file: Element, rebuilt: Element): Discrepancy[] {
  const displayedNumbers = (page: Element): Map<string, { node: Element; text: string }[]> => {
    const shown = new Map<string, { node: Element; text: string }[]>();
    for (const node of page.querySelectorAll("main [data-watch]")) {
      const key = `${node.closest("[data-cell]")?.getAttribute("data-cell")} ${watchKeyOf(node)}`;
      shown.set(key, [
        ...(shown.get(key) ?? []),
        { node, text: node.textContent?.match(/−?\d[\d,.]*\d|−?\d/g)?.join(" ") ?? "" },
      ]);
    }
    return shown;
  };
  const rebuiltNumbers = displayedNumbers(rebuilt);
  return [...displayedNumbers(file)].flatMap(([key, shown]) =>
    shown.flatMap(({ node, text }) => {
      const candidates = rebuiltNumbers.get(key);
      // An empty entry, like a stored null, stands for a result that a later release may give.
      return !candidates || text === "" || candidates.some((candidate) => candidate.text === text)
        ? []
        : [
            {
              place: describePlace(node),
              inFile: text,
              recomputed: candidates[0]?.text ?? "",
              result: resultShownIn(node),
              isDisplayed: true,
            },
          ];
    }),
  );
}
