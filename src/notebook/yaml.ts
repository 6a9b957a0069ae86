import { isMap, isNode, isScalar, LineCounter, parseDocument, stringify, visit } from "yaml";
import { InputError } from "../common/errors.js";
import { type Setting, toSetting } from "./settings.js";

export interface ParsedYaml {
  readonly value: Setting;
  /** The line of the key at a path, or of the nearest key above it that is written. */
  lineOf(path: readonly string[]): number | undefined;
}

const SCHEMA = { schema: "failsafe", customTags: ["null" as const] };

/** Reads YAML with every scalar but null as text. `placeOf` names a line for messages. */
export function parseYaml(text: string, placeOf: (line: number) => string): ParsedYaml {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { ...SCHEMA, stringKeys: true, lineCounter, prettyErrors: false });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) {
    const mend =
      fault.code === "DUPLICATE_KEY"
        ? "Keep one of the two."
        : "Check the indentation and brackets, and put quotation marks around text that holds a colon.";
    throw new InputError(`${placeOf(lineAt(fault.pos[0]))}: this is not valid YAML (${fault.message}). ${mend}`);
  }
  visit(document, {
    Alias(_, alias, ancestors) {
      const target = alias.resolve(document);
      if (target && !ancestors.includes(target)) return;
      const place = placeOf(lineAt(alias.range?.[0] ?? 0));
      throw new InputError(
        `${place}: *${alias.source} refers to no finished anchor above it. Write the value out, or quote it.`,
      );
    },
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
    return { value: toSetting(document.toJS(), placeOf(1)), lineOf };
  } catch (error) {
    if (!(error instanceof ReferenceError)) throw error;
    throw new InputError(`${placeOf(1)}: the YAML repeats its aliases too many times. Write the values out.`);
  }
}

/** A setting on one line, as it could be typed into a notebook or after --set. */
export function writeYaml(value: Setting): string {
  const oneLine = { collectionStyle: "flow", flowCollectionPadding: false, lineWidth: 0, blockQuote: false } as const;
  const withoutCleared = (_key: unknown, item: unknown): unknown => item ?? undefined;
  return value === null
    ? ""
    : stringify(value, withoutCleared, { ...SCHEMA, ...oneLine, aliasDuplicateObjects: false }).trim();
}
