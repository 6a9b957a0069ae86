import { parse } from "acorn";
import findGlobals from "acorn-globals";
import { InputError } from "../../common/errors.js";
import type { Token } from "../../report/markdown.js";

/** A fence that opens with `js cell NAME`. Any words after the name are the caption of its table or figure. */
export interface OwnCellDefinition {
  readonly name: string;
  readonly caption: string;
  readonly code: string;
}

export const LIBRARY_NAMES = ["Plot", "d3", "aq", "op"] as const;

const RESERVED = [...LIBRARY_NAMES, "prose", "end", "predict", "move", "reveal", "exercise"];

export function parseDefinition({ type, info, content }: Token): OwnCellDefinition | undefined {
  const [match, name = "", caption = ""] =
    (type === "fence" && /^(?:js|javascript)\s+cell\b\s*(\S*)\s*(.*)/.exec(info.trim())) || [];
  return match ? { name, caption, code: content.trimEnd() } : undefined;
}

export function collectDefinitions(
  tokens: readonly Token[],
  taken: readonly string[],
  placeOf: (token: Token) => string,
): OwnCellDefinition[] {
  const names = new Set([...taken, ...RESERVED]);
  return tokens.flatMap((token) => {
    const definition = parseDefinition(token);
    if (!definition) return [];
    const { name } = definition;
    if (isUnclosed(token))
      throw new InputError(
        `${placeOf(token)}: the code of ${name} never ends. Close it with a line of ${token.markup}.`,
      );
    const fault =
      token.level > 0
        ? "a cell is inside a list or quotation. Start it at the margin."
        : !/^[A-Za-z]\w*$/.test(name)
          ? "name the cell with letters and digits, as in js cell sexRatio."
          : names.has(name) && `the name ${name} is taken. Give this cell another.`;
    if (fault) throw new InputError(`${placeOf(token)}: ${fault}`);
    names.add(name);
    return [definition];
  });
}

/** Whether a fence is never closed. Markdown lets such a fence take all the rest of the text. */
function isUnclosed({ map, content }: Token): boolean {
  const linesOfCode = content === "" ? 0 : content.replace(/\n$/, "").split("\n").length;
  return map !== null && map[1] - map[0] < linesOfCode + 2;
}

/** A function body, with the names that it takes from outside; or why the code cannot be read. Nothing is run. */
type CodeAnalysis = { readonly body: string; readonly uses: readonly string[] } | { readonly fault: string };

/** Parses a cell's code without running it. The code's value is what it returns, or else its last expression. */
export function analyseCode(code: string): CodeAnalysis {
  const read = (source: string) =>
    parse(source, { ecmaVersion: "latest", allowReturnOutsideFunction: true, preserveParens: true });
  try {
    const source = /^\s*\{/.test(code) && parses(() => read(`(${code}\n)`)) ? `(${code}\n)` : code;
    const last = read(source).body.at(-1);
    const body =
      last?.type === "ExpressionStatement"
        ? `${source.slice(0, last.start)};return ${source.slice(last.start)}`
        : source;
    return { body, uses: findGlobals(source).map(({ name }) => name) };
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { fault: error.message.replace(/ \((\d+):\d+\)$/, ", in its line $1") };
  }
}

function parses(read: () => unknown): boolean {
  try {
    read();
    return true;
  } catch {
    return false;
  }
}
