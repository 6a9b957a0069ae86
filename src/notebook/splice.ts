import { isMap, isNode, isScalar, isSeq, type Node, type Pair, type YAMLMap, type YAMLSeq } from "yaml";
import { differences, isSettings, type Setting, type Settings } from "./settings.js";
import { parseYaml, readDocument, writeYaml } from "./yaml.js";

interface Splice {
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

// An edit to an anchored value reaches its aliases, which a second pass puts back.
const MOST_PASSES = 3;

/** Changes YAML to hold the settings, by splicing its text. Whatever was not edited keeps its comments and spelling. */
export function spliceSettings(yaml: string, wanted: Settings): string {
  let text = yaml;
  for (let pass = 0; pass <= MOST_PASSES; pass++) {
    const { value } = parseYaml(text, () => "the edited notebook");
    if (differences(value, wanted).length === 0) return text;
    const root = readDocument(text).contents;
    const splices = isMap(root)
      ? spliceMap(text, root, isSettings(value) ? value : {}, wanted)
      : [{ from: text.length, to: text.length, text: writeLines(wanted, "") }];
    text = splices
      .toSorted((a, b) => a.from - b.from)
      .reduceRight((edited, { from, to, text: added }) => edited.slice(0, from) + added + edited.slice(to), text);
  }
  throw new Error("the edits could not be written into the notebook's text");
}

const isSame = (a: Setting | undefined, b: Setting | undefined): boolean =>
  differences(a ?? null, b ?? null).length === 0;

function writeLines(settings: Settings, indent: string): string {
  return Object.entries(settings)
    .filter(([, value]) => !isSame(value, null))
    .map(([key, value]) => `${indent}${writeYaml(key)}: ${writeYaml(value)}\n`)
    .join("");
}

function lineStart(text: string, offset: number): number {
  return offset === 0 ? 0 : text.lastIndexOf("\n", offset - 1) + 1;
}

/** Where a node's own text ends, before any comment or line break. */
function nodeEnd(text: string, node: unknown): number {
  const last = (isMap(node) || isSeq(node)) && !node.flow ? node.items.at(-1) : undefined;
  if (last) return nodeEnd(text, isMap(node) ? ((last as Pair).value ?? (last as Pair).key) : last);
  return isNode(node) ? text.slice(0, node.range?.[1]).trimEnd().length : 0;
}

function lineEnd(text: string, node: unknown): number {
  return text.indexOf("\n", nodeEnd(text, node)) + 1 || text.length;
}

const nodeStart = (node: unknown): number => (isNode(node) ? (node.range?.[0] ?? 0) : 0);

/** The splices that edit a node in place, or undefined if it must be written again whole. */
function spliceWithin(text: string, node: unknown, before: Setting, after: Setting): Splice[] | undefined {
  if (isMap(node) && isSettings(before) && isSettings(after)) {
    const keeps = (pair: Pair | undefined): boolean => (after[pairKey(pair)] ?? null) !== null;
    // The first key of a list's item shares its line with the dash.
    const sharesLine = !node.flow && /\S/.test(text.slice(lineStart(text, nodeStart(node)), nodeStart(node)));
    return node.items.some(keeps) && (!sharesLine || keeps(node.items[0]))
      ? spliceMap(text, node, before, after)
      : undefined;
  }
  return isSeq(node) && Array.isArray(before) && Array.isArray(after)
    ? spliceList(text, node, before, after)
    : undefined;
}

function pairKey(pair: Pair | undefined): string {
  return isScalar(pair?.key) ? String(pair.key.value) : "";
}

function replaceNode(text: string, node: unknown, after: Setting): Splice {
  const header =
    isScalar(node) && node.type?.startsWith("BLOCK")
      ? (/^[^\n#]*?(\s+#[^\n]*)/.exec(text.slice(nodeStart(node)))?.[1] ?? "")
      : "";
  return { from: nodeStart(node), to: nodeEnd(text, node), text: writeYaml(after) + header };
}

function spliceMap(text: string, map: YAMLMap, before: Settings, after: Settings): Splice[] {
  const isRemoved = (pair: Pair): boolean =>
    (after[pairKey(pair)] ?? null) === null && !isSame(before[pairKey(pair)], null);
  const lastKept = map.items.findLastIndex((pair) => !isRemoved(pair));
  const changed = map.items.flatMap((pair, index): Splice[] => {
    const [oldValue = null, newValue = null] = [before[pairKey(pair)], after[pairKey(pair)]];
    const last = pair.value ?? pair.key;
    if (isSame(oldValue, newValue)) return [];
    if (isRemoved(pair)) {
      if (!map.flow) return [{ from: lineStart(text, nodeStart(pair.key)), to: lineEnd(text, last), text: "" }];
      return index < lastKept
        ? [{ from: nodeStart(pair.key), to: nodeStart(map.items[index + 1]?.key), text: "" }]
        : [
            {
              from: index > 0 ? nodeEnd(text, map.items[index - 1]?.value) : nodeStart(pair.key),
              to: nodeEnd(text, last),
              text: "",
            },
          ];
    }
    const afterKey = nodeEnd(text, pair.key);
    if (oldValue === null)
      return [{ from: afterKey, to: Math.max(afterKey, nodeEnd(text, last)), text: `: ${writeYaml(newValue)}` }];
    const isBlock = (isMap(pair.value) || isSeq(pair.value)) && !pair.value.flow;
    const indent = " ".repeat(nodeStart(pair.key) - lineStart(text, nodeStart(pair.key)) + 2);
    const whole = isBlock
      ? { from: lineStart(text, nodeStart(pair.value)), to: nodeEnd(text, last), text: indent + writeYaml(newValue) }
      : replaceNode(text, pair.value, newValue);
    return spliceWithin(text, pair.value, oldValue, newValue) ?? [whole];
  });
  const added = Object.fromEntries(
    Object.entries(after).filter(([key, value]) => !Object.hasOwn(before, key) && !isSame(value, null)),
  );
  if (Object.keys(added).length === 0) return changed;
  const last = map.items.at(-1);
  const lastNode = last?.value ?? last?.key;
  const flowEnd = last ? nodeEnd(text, lastNode) : nodeStart(map) + 1;
  const end = map.flow ? flowEnd : lineEnd(text, lastNode);
  const firstKey = nodeStart(map.items[0]?.key);
  const addition = map.flow
    ? `${lastKept < 0 ? "" : ", "}${writeYaml(added).slice(1, -1)}`
    : writeLines(added, " ".repeat(firstKey - lineStart(text, firstKey)));
  return [...changed, { from: end, to: end, text: addition }];
}

function spliceList(
  text: string,
  list: YAMLSeq,
  before: readonly Setting[],
  after: readonly Setting[],
): Splice[] | undefined {
  if (before.length === after.length)
    return list.items.flatMap((item, index) => {
      const [oldValue = null, newValue = null] = [before[index], after[index]];
      return isSame(oldValue, newValue)
        ? []
        : (spliceWithin(text, item, oldValue, newValue) ?? [replaceNode(text, item as Node, newValue)]);
    });
  if (after.length === 0 || before.length === 0) return undefined;
  const shorter = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < shorter && isSame(before[head], after[head])) head++;
  while (head + tail < shorter && isSame(before.at(-1 - tail), after.at(-1 - tail))) tail++;
  const added = after.slice(head, after.length - tail);
  if (list.flow) return spliceFlowList(text, list, [head, before.length - tail], added);
  const linePrefix = text.slice(lineStart(text, nodeStart(list)), nodeStart(list));
  if (/\S/.test(linePrefix)) return undefined;
  const lineAfter = (count: number): number =>
    count === 0 ? lineStart(text, nodeStart(list)) : lineEnd(text, list.items[count - 1]);
  const lines = added.map((item) => `${linePrefix}- ${writeYaml(item)}\n`);
  return [{ from: lineAfter(head), to: lineAfter(before.length - tail), text: lines.join("") }];
}

/** Puts `added` in place of the items from one position up to another. A comment among them stays. */
function spliceFlowList(
  text: string,
  list: YAMLSeq,
  [from, to]: [number, number],
  added: readonly Setting[],
): Splice[] {
  const { items } = list;
  const close = nodeEnd(text, list) - 1;
  const linePrefix = text.slice(lineStart(text, nodeStart(items[0])), nodeStart(items[0]));
  const separator = /\S/.test(linePrefix) ? ", " : `,\n${linePrefix}`;
  const gapAfter = (index: number): string =>
    text.slice(nodeEnd(text, items[index]), index + 1 < items.length ? nodeStart(items[index + 1]) : close);
  const commentsIn = (gap: string): string => (gap.includes("#") ? gap.replace(/^(\s*),/, "$1") : "");
  const comments = items
    .slice(from, to)
    .map((_, k) => commentsIn(gapAfter(from + k)))
    .join("");
  const written = added.map((item) => writeYaml([item]).slice(1, -1));
  if (to < items.length) {
    const text = comments + written.map((item) => item + separator).join("");
    return [{ from: nodeStart(items[from]), to: nodeStart(items[to]), text }];
  }
  if (from === 0) return [{ from: nodeStart(items[0]), to: close, text: written.join(separator) + comments }];
  // The last item that stays keeps the comment on its own line.
  const keptComment = commentsIn(gapAfter(from - 1));
  const rest =
    written.length === 0
      ? keptComment
      : `${keptComment ? `,${keptComment.trimEnd()}\n${linePrefix.replace(/./g, " ")}` : separator}${written.join(separator)}`;
  const ending =
    comments || (keptComment && written.length === 0 ? "" : (/\n *$/.exec(gapAfter(items.length - 1))?.[0] ?? ""));
  return [{ from: nodeEnd(text, items[from - 1]), to: close, text: rest + ending }];
}
