import { unique } from "../../common/lists.js";
import type { Notice } from "../../common/notes.js";
import type { Notebook } from "../../notebook/notebook.js";
import type { FieldControl } from "../../report/controls.js";
import { OFFERS } from "./offers/index.js";
import type { Offer } from "./offers/offer.js";

const DOTTED_KEY = /\b[a-z]\w*(?:\.[a-z]\w*)+/g;

const listControls = ({ assumptions }: Notebook): FieldControl[] => assumptions.flatMap(({ controls }) => controls);

/** Lists the controls at or under each of the paths. */
export function controlsAt(paths: readonly string[], notebook: Notebook): FieldControl[] {
  const all = listControls(notebook);
  return unique(paths.flatMap((outer) => all.filter(({ path }) => `${path}.`.startsWith(`${outer}.`))));
}

/** Lists an offer's own settings that the notices ask for, so that its form can take them too. */
export function keysAskedFor({ settings = [] }: Offer, notices: readonly Notice[]): string[] {
  return notices
    .flatMap(({ message }) => message.match(DOTTED_KEY) ?? [])
    .filter((path) => settings.some((key) => path.startsWith(`${key}.`)));
}

/** Puts a field's label, or an offer's title, in the place of each key that a notice names. */
export function withLabels({ level, message }: Notice, notebook: Notebook): Notice {
  const labelOf = (key: string): string | undefined =>
    listControls(notebook).find(({ path }) => path === key)?.label ??
    OFFERS.find(({ ways }) => ways?.some(({ table }) => table?.path === key))?.title;
  const labelled = message.replace(DOTTED_KEY, (key) => (labelOf(key) ? `“${labelOf(key)}”` : key));
  const [, unitAdvice] = /^(.*) Put the unit in the header, as Length \(cm\).*/.exec(labelled) ?? [];
  return { level, message: unitAdvice ? `${unitAdvice} Choose their unit above the table.` : labelled };
}
