import { at, unique } from "../common/lists.js";
import { quoteForYaml } from "../read/question-wording.js";
import { wrap } from "../report/text/layout.js";

/** One key of the notebook. Its value is undefined for a question that is still open. */
export interface YamlEntry {
  readonly key: readonly string[];
  readonly value: string | readonly string[] | undefined;
  readonly comment?: string | undefined;
  /** True for a key that is only offered, behind a #. */
  readonly isOffered?: boolean;
}

/** Writes the entries as YAML, with those that share a key gathered under it. */
export function nestedYaml(entries: readonly YamlEntry[], depth = 0): string[] {
  return unique(entries.map(({ key }) => at(key, depth))).flatMap((step) => {
    const under = entries.filter(({ key }) => key[depth] === step);
    const { key, value, comment, isOffered } = at(under, under.length - 1);
    if (key.length > depth + 1) return [`${quoteForYaml(step)}:`, ...indent(nestedYaml(under, depth + 1))];
    const values = [value ?? []].flat().map(quoteForYaml);
    const text = values.length > 1 ? ` [${values.join(", ")}]` : values.map((item) => ` ${item}`).join("");
    return [...(comment ? commentLines(comment) : []), `${isOffered ? "# " : ""}${quoteForYaml(step)}:${text}`];
  });
}

export function commentLines(text: string): string[] {
  return wrap(text.replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, " "), " ".repeat(10))
    .split("\n")
    .map((line) => `# ${line.trim()}`);
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

export function listItems(blocks: readonly (readonly string[])[]): string[] {
  return blocks.flatMap((lines) => lines.map((line, index) => `${index === 0 ? "- " : "  "}${line}`));
}
