import { InputError } from "../common/errors.js";
import { suggest } from "../common/words.js";
import { STYLES, type Style } from "../report/format.js";

/** What stands between double braces: a result, or the number of a section's table or figure. */
export type Quotation = { readonly place: string; readonly path: string } & (
  | { readonly kind: "result"; readonly style: Style | undefined }
  | { readonly kind: "table" | "figure"; readonly words: string }
);

export function parseQuotation(content: string, place: string): Quotation {
  const [path = "", ...options] = content.split("|").map((part) => part.trim());
  const [, kind, cell = ""] = /^(table|figure)\s*:\s*(.*)/.exec(path) ?? [];
  if (kind === "table" || kind === "figure") return { kind, path: cell, words: options.join("|"), place };
  const style = STYLES.find((name) => name === options.join("|"));
  if (options.length === 0 || style) return { kind: "result", path, style, place };
  throw new InputError(`${place}: {{ ${content} }} asks for no known style. ${suggest(options.join("|"), STYLES)}`);
}
