import { describeError } from "../../common/errors.js";
import { isWithin } from "../../common/paths.js";
import { capitalize } from "../../common/words.js";
import { assumptionAt, labelledAlong } from "../../notebook/forms/fit.js";
import type { FieldControl } from "../../report/controls.js";
import type { Form, Part } from "../../report/forms.js";

/** Why a value cannot be used, in plain words. */
export interface Problem {
  /** The path of the value at fault, which is the control's own or lies within it. */
  readonly path: string;
  readonly message: string;
  /** The id of the draft at fault, if the form itself found the fault. */
  readonly draft?: number;
}

/** Puts the error of a refused edit in plain words, with labels in place of keys and no advice on how to write YAML. */
export function describeRefusal(error: unknown, control: FieldControl): Problem {
  const faults = describeError(error)
    .split("\n")
    .map((line) => {
      const [, path = "", message = line] = /^(\w+(?:\.[^:]+)?): (.*)/.exec(line) ?? [];
      return { path, message };
    });
  const { path = "", message = "" } = faults.find(({ path }) => isWithin(path, control.path)) ?? faults[0] ?? {};
  const assumptions = control.context?.assumptions() ?? [];
  const isOwn = isWithin(path, control.path);
  const steps = path
    .slice(control.path.length + 1)
    .split(".")
    .filter(Boolean);
  const form = isOwn
    ? (labelledAlong(control.form, steps).at(-1) ?? control).form
    : assumptionAt(assumptions, path).form;
  const words = capitalize(withLabels(withoutSyntax(message, path), partsOf(form), assumptions));
  if (isOwn) return { path, message: words };
  const isElsewhere = path !== "" && !isWithin(control.path, path);
  return { path: control.path, message: isElsewhere ? `${assumptionAt(assumptions, path).label}: ${words}` : words };
}

function partsOf(form: Form): readonly Part[] {
  if (form.kind === "either") return form.ways.flatMap((way) => partsOf(way.form));
  if (form.kind === "list") return partsOf(form.item);
  return form.kind === "group" ? form.parts() : [];
}

function withoutSyntax(message: string, path: string): string {
  // A limit or a break may be a date, but not if it is a length.
  const isLength = /\blength\b|^groups\.(breaks|start)/.test(path);
  return (isLength ? message.replace(/, or a calendar date written as [\d-]+/, "") : message)
    .replace(/,? or a list (in square brackets|such as \[).*?(?=, not |\.$)/, "")
    .replace(/,? (such )?as (\w+: )?[[{].*[\]}]/, "")
    .replace(
      /Add (\w+): (\w+)(?: or \1: (\w+))?/,
      (_, key, value, other) => `Set ${key}: to ${value}${other ? ` or ${other}` : ""}`,
    )
    .replace(" in square brackets", "")
    .replace(
      /^give a range of dates written as .*|^"[^"]*" is no date\. .*/,
      "give a first day, and no last day before it.",
    )
    .replace(/ written as 2024-07-01/, ", as 2024-07-01");
}

/** Keys that are also small words of English are taken for keys only at the start or the end of a clause. */
const SMALL_WORDS = ["by", "to", "from", "at", "of", "each", "a", "b"];

function withLabels(message: string, parts: readonly Part[], assumptions: readonly Part[]): string {
  const replace = (found: string, word: string, colon: string | undefined, offset: number): string => {
    if (word === undefined) return found;
    const isPath = word.includes(".") || / with $/.test(message.slice(0, offset));
    if (isPath && assumptions.some(({ key }) => key === word.split(".")[0]))
      return `“${assumptionAt(assumptions, word).label}”`;
    const part = parts.find(({ key }) => key === word);
    const [before, after] = [message.slice(0, offset), message.slice(offset + word.length)];
    const isNoun = /\b(the|these|an?|its|no|each|every|same|one|have|are|is|Give|\d+) $/.test(before);
    const isKey = SMALL_WORDS.includes(word) ? offset === 0 || /^[.:]/.test(after) : !isNoun;
    return part && isKey ? `“${part.label}”${colon ? " " : ""}` : found;
  };
  // What the user typed stands in double quotes, and is passed over.
  return message.replace(/"[^"]*"|\b([a-z]\w*(?:\.[a-z]\w*)*)(: )?/g, replace);
}
