import { type Document, isAlias, isMap, isNode, isScalar, LineCounter, parseDocument, stringify, visit } from "yaml";
import { InputError } from "../common/errors.js";
import { formatCount } from "../common/numbers.js";
import { isTypedPath, keepBackslashes } from "./backslashes.js";
import { type CutText, findCutTexts } from "./cut-text.js";
import { DEEPEST_NESTING, MOST_VALUES } from "./limits.js";
import { isSettings, type Setting, toSetting } from "./settings.js";

interface ParsedYaml {
  readonly value: Setting;
  readonly cutTexts: readonly CutText[];
  /** The line of the key at a path, or of the nearest key above it that is written. */
  lineOf(path: readonly string[]): number | undefined;
}

const SCHEMA = { schema: "failsafe", customTags: ["null" as const] };

export function readDocument(text: string, lineCounter = new LineCounter()): Document {
  // The parser's own check for a repeated key takes time in the square of their number.
  const options = { ...SCHEMA, stringKeys: true, uniqueKeys: false, lineCounter, prettyErrors: false };
  const document = parseDocument(text, options);
  if (text.includes("\\")) keepBackslashes(document, text);
  return document;
}

export const LIST_EACH_FILE = "A notebook takes no * or ?. List each file, as in file: [june.csv, july.csv].";

const TOO_DEEP = `the YAML is nested more than ${DEEPEST_NESTING} deep, which is the limit. Check its brackets and indentation.`;

/**
 * Slips of typing that the parser reports in words that do not help, and often on a later line. Very long lines are
 * passed over, since the search takes the square of their length.
 */
const SLIPS = [
  {
    pattern: /^(?=.{0,1000}$)[^"#\n]*"[^"\n]*[^"\\\n]\\"[\]}, ]*$/m,
    advice: "a backslash hides the closing quotation mark. End the path with the file's name, or use single quotes.",
  },
  {
    pattern: /^(?=.{0,1000}$)[^"'#\n]*[[{][^"'#\n\]}]* #[^\s#][^\n\]}]*[\]}]/m,
    advice:
      "a # after a space starts a comment, which hides the closing bracket. Put quotation marks around that text.",
  },
];

/** Reads YAML with every scalar but null as text. `placeOf` names a line for messages. */
export function parseYaml(text: string, placeOf: (line: number) => string): ParsedYaml {
  const lineCounter = new LineCounter();
  const document = readDocument(text, lineCounter);
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const refuse = (node: unknown, message: string): never => {
    throw new InputError(`${placeOf(lineAt((isNode(node) && node.range?.[0]) || 0))}: ${message}`);
  };
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const slip = SLIPS.map(({ pattern, advice }) => ({ at: text.search(pattern), advice })).find(
      ({ at }) => at >= 0 && at <= fault.pos[1],
    );
    if (slip) throw new InputError(`${placeOf(lineAt(slip.at))}: this is not valid YAML, since ${slip.advice}`);
    const message =
      fault.code === "RESOURCE_EXHAUSTION"
        ? TOO_DEEP
        : `this is not valid YAML (${fault.message}). Check the indentation and brackets, and put quotation marks around text that holds a colon.`;
    throw new InputError(`${placeOf(lineAt(fault.pos[0]))}: ${message}`);
  }
  const anchors = new Map<string, unknown>();
  visit(document, (_, node, ancestors) => {
    if (ancestors.length > 2 * DEEPEST_NESTING + 2) refuse(node, TOO_DEEP);
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (!target && /\.\w+$/.test(node.source)) refuse(node, `*${node.source} is a pattern. ${LIST_EACH_FILE}`);
      if (!target || ancestors.some((ancestor) => ancestor === target))
        refuse(node, `*${node.source} refers to no finished anchor above it. Write the value out, or quote it.`);
    } else if (isNode(node) && node.anchor) anchors.set(node.anchor, node);
    const keys = new Set<unknown>();
    for (const { key } of isMap(node) ? node.items : [])
      if (isScalar(key) && keys.size === keys.add(key.value).size)
        refuse(key, `this is not valid YAML (the key ${key.value} is given twice). Keep one of the two.`);
  });

  const lineOf = (path: readonly string[]): number | undefined => {
    if (path.length === 0) return undefined;
    const parent = document.getIn(path.slice(0, -1), true);
    const node = isMap(parent)
      ? parent.items.find(({ key }) => isScalar(key) && key.value === path.at(-1))?.key
      : document.getIn(path, true);
    return isNode(node) && node.range ? lineAt(node.range[0]) : lineOf(path.slice(0, -1));
  };
  try {
    const value: unknown = document.toJS();
    checkDepthAndSize(value, placeOf(1));
    return { value: toSetting(value, placeOf(1)), lineOf, cutTexts: findCutTexts(document, text) };
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw new InputError(`${placeOf(1)}: the YAML repeats its aliases too many times. Write the values out.`);
  }
}

/** Refuses a value that is too deep or too large once every alias is written out. */
export function checkDepthAndSize(root: unknown, place: string): void {
  let values = 0;
  const count = (value: unknown, depth: number): void => {
    if (depth > DEEPEST_NESTING) throw new InputError(`${place}: ${TOO_DEEP}`);
    if (++values > MOST_VALUES)
      throw new InputError(
        `${place}: the YAML has more than ${formatCount(MOST_VALUES)} values, which is the limit. Move its tables to files.`,
      );
    if (typeof value === "object") for (const item of Object.values(value ?? {})) count(item, depth + 1);
  };
  count(root, 0);
}

/** Writes a setting on one line, as it could be typed in a notebook or after --set. Cleared keys are left out. */
export function writeYaml(value: Setting): string {
  if (value === null) return "";
  if (isSettings(value)) {
    const pairs = Object.entries(value).filter(([, item]) => item !== null);
    return `{${pairs.map(([key, item]) => `${writeYaml(key)}: ${writeYaml(item)}`).join(", ")}}`;
  }
  if (typeof value !== "string") return `[${value.map((item) => writeYaml(item) || "null").join(", ")}]`;
  if (/\p{Cc}/u.test(value) || value === "") return doubleQuoted(value);
  return stringify([value], { ...SCHEMA, collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 })
    .trim()
    .slice(1, -1);
}

/** A text that ends like a file's name has its control characters written as numbers, or `\t` would be read as typed. */
function doubleQuoted(text: string): string {
  const json = JSON.stringify(text);
  if (!isTypedPath(json.slice(1, -1))) return json;
  const numbered = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `"${text.replace(/[\p{Cc}"\\]/gu, numbered)}"`;
}
