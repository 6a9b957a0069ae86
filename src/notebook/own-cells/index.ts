import { AnalysisError } from "../../common/errors.js";
import { joinWords, suggest } from "../../common/words.js";
import { type Inputs, optional } from "../../graph/node.js";
import { type Cell, defineCell, describeAbsence } from "../cell.js";
import { analyse, LIBRARY_NAMES, type OwnDefinition } from "./definition.js";
import { ownSection, resultOf, withoutDrawing } from "./value.js";

/**
 * What becomes of a notebook's own code. It runs only if it is given its libraries. Otherwise each cell takes its
 * stored result, if there is one.
 */
export interface Trust {
  readonly libraries?: Readonly<Record<(typeof LIBRARY_NAMES)[number], unknown>>;
  readonly stored?: Readonly<Record<string, unknown>>;
}

const NOT_RUN =
  "This cell's code has not been run. If you trust the notebook, add --trust, or choose Run its code in the page.";

/** A cell for each definition, which reads whatever cells its code names. */
export function ownCells(definitions: readonly OwnDefinition[], builtIn: readonly Cell[], trust: Trust): Cell[] {
  const analyses = new Map(definitions.map(({ name, code }) => [name, analyse(code)]));
  const usedBy = (name: string): readonly string[] => {
    const analysis = analyses.get(name);
    return analysis && "uses" in analysis ? analysis.uses : [];
  };
  const made = new Map(builtIn.map((cell) => [cell.id, cell]));

  function cellFor(definition: OwnDefinition): Cell {
    const { name, code } = definition;
    const known = made.get(name);
    if (known) return known;
    const cycle = cycleThrough(name, usedBy);
    const upstream = (cycle ? [] : usedBy(name)).flatMap((used) => {
      const own = definitions.find((other) => other.name === used);
      return own ? cellFor(own) : (made.get(used) ?? []);
    });
    const inputs: Inputs = trust.libraries ? Object.fromEntries(upstream.map((cell) => [cell.id, optional(cell)])) : {};
    const cell = defineCell({
      name,
      title: name,
      needs: "",
      inputs,
      compute(values, notes) {
        const analysis = analyses.get(name) ?? analyse(code);
        if (trust.stored) return trust.stored[name] ?? null;
        if (!trust.libraries) {
          notes.warn(NOT_RUN);
          return null;
        }
        if ("fault" in analysis)
          throw new AnalysisError(`The code of ${name} cannot be read: ${analysis.fault}. Correct it.`);
        if (cycle)
          throw new AnalysisError(`${cycle.join(" uses ")}, so none of them can be computed. Break the cycle.`);
        const absent = upstream.find(({ id }) => !Object.hasOwn(values, id));
        if (absent) throw new AnalysisError(`${name} uses ${absent.id}. ${describeAbsence(absent)}`);
        // Copies, so that the code cannot alter what other cells read.
        const results = upstream.map(({ id, publish }) => [id, structuredClone(publish(values[id]))]);
        return resultOf(
          run(name, analysis.body, { ...trust.libraries, ...Object.fromEntries(results) }, [...made.keys()]),
          name,
        );
      },
      section: (result) => ownSection(result, definition),
    });
    const own = { ...cell, code, publish: withoutDrawing };
    made.set(name, own);
    return own;
  }
  return definitions.map(cellFor);
}

function run(
  name: string,
  body: string,
  scope: Readonly<Record<string, unknown>>,
  cellNames: readonly string[],
): unknown {
  try {
    return new Function(...Object.keys(scope), `"use strict"; {${body}\n}`)(...Object.values(scope));
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const [, unknown] = /^(\w+) is not defined/.exec(message) ?? [];
    const nearest = unknown ? suggest(unknown, cellNames) : "";
    const mend = !unknown
      ? "Correct the code."
      : nearest.endsWith("?")
        ? nearest
        : `It can use any cell by name, and ${joinWords(LIBRARY_NAMES)}.`;
    throw new AnalysisError(`The code of ${name} failed: ${message.replace(/\.$/, "")}. ${mend}`);
  }
}

/** The names from a cell round to itself, if it is part of a cycle. */
function cycleThrough(name: string, usedBy: (name: string) => readonly string[]): string[] | undefined {
  const paths = new Map([[name, [name]]]);
  for (const [last, path] of paths) {
    for (const used of usedBy(last)) {
      if (used === name) return [...path, name];
      if (!paths.has(used)) paths.set(used, [...path, used]);
    }
  }
  return undefined;
}
