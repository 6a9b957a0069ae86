import { isPlainObject } from "../common/equal.js";
import { STUDY_ELEMENT } from "../notebook/embedded.js";

export interface Discrepancy {
  readonly place: string;
  readonly inFile: string;
  readonly recomputed: string;
}

// Engines differ in the last digits of a logarithm, and an iterated fit carries that a little further.
const TOLERANCE = 1e-7;

const describeValue = (value: unknown): string =>
  value === undefined ? "nothing" : JSON.stringify(value).slice(0, 80);

/** Where stored results differ from recomputed ones. With `mayGrow`, a result that is only recomputed is no difference. */
export function diffResults(
  stored: unknown,
  now: unknown,
  mayGrow: boolean,
  path: readonly string[] = [],
): Discrepancy[] {
  if (
    typeof stored === "number" &&
    typeof now === "number" &&
    Math.abs(stored - now) <= TOLERANCE * Math.max(1e-3, Math.abs(now))
  )
    return [];
  if ((isPlainObject(stored) && isPlainObject(now)) || (Array.isArray(stored) && Array.isArray(now))) {
    const [ours, theirs] = [new Map(Object.entries(now)), new Map(Object.entries(stored))];
    const keys = new Set([...theirs.keys(), ...(mayGrow && !Array.isArray(now) ? [] : ours.keys())]);
    return [...keys].flatMap((key) => diffResults(theirs.get(key), ours.get(key), mayGrow, [...path, key]));
  }
  // Another release may word a reason otherwise.
  const isRewording = mayGrow && [stored, now].every((text) => typeof text === "string" && text.includes(" "));
  return stored === now || isRewording
    ? []
    : [{ place: `the stored ${path.join(".")}`, inFile: describeValue(stored), recomputed: describeValue(now) }];
}

const collapseSpaces = (text: string | null): string => (text ?? "").replace(/\s+/g, " ").trim();

function describePlace(node: Element): string {
  const path = node.closest("[data-value]")?.getAttribute("data-value");
  const label = node.closest(".table, figure")?.querySelector("[data-numbered]")?.textContent?.replace(/\.$/, "");
  const cell = node.closest("[data-cell]")?.getAttribute("data-cell");
  return path ? `the displayed ${path}` : (label ?? (cell ? `the section ${cell}` : `the page's <${node.localName}>`));
}

const NUMBER = /-?\d+(?:\.\d+)?(?:e-\d+)?/g;

/** Without what each engine writes its own way. */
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

/** Where two pages of one release differ, in any element, attribute or word. */
export function diffPages(file: Element, now: Element, isSkipped: (node: Element) => boolean): Discrepancy[] {
  const differ = (inFile: string, recomputed: string): Discrepancy[] => {
    const from = Math.max(0, [...inFile].findIndex((letter, index) => letter !== recomputed[index]) - 30);
    return inFile === recomputed
      ? []
      : [
          {
            place: describePlace(now),
            inFile: describeValue(inFile.slice(from)),
            recomputed: describeValue(recomputed.slice(from)),
          },
        ];
  };
  const shapeOf = (node: Element): string =>
    [...node.children].map(({ localName }) => `<${localName.toLowerCase()}>`).join("");
  const ownText = (node: Element): string =>
    [...node.childNodes].map((child) => (child.nodeType === child.TEXT_NODE ? child.textContent : "<>")).join("");
  if (isSkipped(now) || now.getAttribute("name") === "escapement-seal") return [];
  if (shapeOf(file) !== shapeOf(now)) return differ(shapeOf(file), shapeOf(now));
  return [
    ...(now.closest("svg") && areDrawnAlike(normaliseAttributes(file), normaliseAttributes(now))
      ? []
      : differ(normaliseAttributes(file), normaliseAttributes(now))),
    ...(now.id === STUDY_ELEMENT ? [] : differ(collapseSpaces(ownText(file)), collapseSpaces(ownText(now)))),
    ...[...now.children].flatMap((child, index) => diffPages(file.children[index] ?? child, child, isSkipped)),
  ];
}

/** Where the numbers on two pages differ, whatever their wording: those in the prose, and those of tables with one caption. */
export function diffDisplayedNumbers(file: Element, now: Element): Discrepancy[] {
  const numbersOf = (page: Element): Map<string, { node: Element; text: string }[]> => {
    const shown = new Map<string, { node: Element; text: string }[]>();
    for (const node of page.querySelectorAll("main [data-watch]")) {
      const key = `${node.closest("[data-cell]")?.getAttribute("data-cell")} ${node.getAttribute("data-watch")}`;
      shown.set(key, [
        ...(shown.get(key) ?? []),
        { node, text: node.textContent?.match(/−?\d[\d,.]*\d|−?\d/g)?.join(" ") ?? "" },
      ]);
    }
    return shown;
  };
  const ours = numbersOf(now);
  return [...numbersOf(file)].flatMap(([key, shown]) =>
    shown.flatMap(({ node, text }) => {
      const own = ours.get(key);
      return !own || own.some((one) => one.text === text)
        ? []
        : [{ place: describePlace(node), inFile: text, recomputed: own[0]?.text ?? "" }];
    }),
  );
}
