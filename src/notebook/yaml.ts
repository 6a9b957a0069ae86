import { type Document, isAlias, isMap, isNode, isScalar, LineCounter, parseDocument, stringify, visit } from "yaml";
import { InputError } from "../common/errors.js";
import { formatCount } from "../common/numbers.js";
import { DEEPEST_NESTING, MOST_VALUES } from "./limits.js";
import { isSettings, type Setting, toSetting } from "./settings.js";

interface ParsedYaml {
  readonly value: Setting;
  /** The line of the key at a path, or of the nearest key above it that is written. */
  lineOf(path: readonly string[]): number | undefined;
}

const SCHEMA = { schema: "failsafe", customTags: ["null" as const] };

export function readDocument(text: string, lineCounter = new LineCounter()): Document {
  // The parser's own check for a repeated key takes time in the square of their number.
  return parseDocument(text, { ...SCHEMA, stringKeys: true, uniqueKeys: false, lineCounter, prettyErrors: false });
}

const TOO_DEEP = `the YAML is nested more than ${DEEPEST_NESTING} deep, which is the limit. Check its brackets and indentation.`;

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
    return { value: toSetting(value, placeOf(1)), lineOf };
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
  if (/\p{Cc}/u.test(value) || value === "") return JSON.stringify(value);
  return stringify([value], { ...SCHEMA, collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0 })
    .trim()
    .slice(1, -1);
}
