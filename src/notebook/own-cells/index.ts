import { AnalysisError } from "../../common/errors.js";
import { joinWords, suggest } from "../../common/words.js";
import { type Inputs, optional } from "../../graph/node.js";
import { type Cell, defineCell, describeAbsence } from "../cell.js";
import { analyseCode, LIBRARY_NAMES, type OwnCellDefinition } from "./definition.js";
import { ownCellSection, toResult, withoutDrawing } from "./value.js";

/**
 * How far a notebook's own code is trusted. The code runs only if it is given its libraries. Otherwise each cell takes
 * its stored result, if there is one.
 */
export interface Trust {
  readonly libraries?: Readonly<Record<(typeof LIBRARY_NAMES)[number], unknown>>;
  readonly stored?: Readonly<Record<string, unknown>>;
}

const NOT_RUN =
  "This cell's code has not been run. If you trust the notebook, add --trust, or choose Run its code in the page.";

/** A cell for each definition, which reads whatever cells its code names. */
export function createOwnCells(
  definitions: readonly OwnCellDefinition[],
  builtIn: readonly Cell[],
  trust: Trust,
): Cell[] {
  const analyses = new Map(definitions.map(({ name, code }) => [name, analyseCode(code)]));
  const usedBy = (name: string): readonly string[] => {
    const analysis = analyses.get(name);
    return analysis && "uses" in analysis ? analysis.uses : [];
  };
  const cellsByName = new Map(builtIn.map((cell) => [cell.id, cell]));

  function cellFor(definition: OwnCellDefinition): Cell {
    const { name, code } = definition;
    const existing = cellsByName.get(name);
    if (existing) return existing;
    const cycle = findCycle(name, usedBy);
    const upstream = (cycle ? [] : usedBy(name)).flatMap((used) => {
      const usedDefinition = definitions.find((other) => other.name === used);
      return usedDefinition ? cellFor(usedDefinition) : (cellsByName.get(used) ?? []);
    });
    const inputs: Inputs = trust.libraries ? Object.fromEntries(upstream.map((cell) => [cell.id, optional(cell)])) : {};
    const cell = defineCell({
      name,
      title: name,
      needs: "",
      inputs,
      compute(values, notes) {
        const analysis = analyses.get(name) ?? analyseCode(code);
        if (trust.stored) return trust.stored[name] ?? null;
        if (!trust.libraries) {
          notes.warn("code-not-run", NOT_RUN);
          return null;
        }
        if ("fault" in analysis)
          throw new AnalysisError(`The code of ${name} cannot be read: ${analysis.fault}. Correct it.`);
        if (cycle)
          throw new AnalysisError(`${cycle.join(" uses ")}, so none of them can be computed. Break the cycle.`);
        const absent = upstream.find(({ id }) => !Object.hasOwn(values, id));
        if (absent) throw new AnalysisError(`${name} uses ${absent.id}. ${describeAbsence(absent)}`);
        // The results are copied, so that the code cannot alter what other cells read.
        const results = upstream.map(({ id, publish }) => [id, structuredClone(publish(values[id]))]);
        return toResult(
          runCode(name, analysis.body, { ...trust.libraries, ...Object.fromEntries(results) }, [...cellsByName.keys()]),
          name,
        );
      },
      section: (result) => ownCellSection(result, definition),
    });
    const ownCell = { ...cell, code, publish: withoutDrawing };
    cellsByName.set(name, ownCell);
    return ownCell;
  }
  return definitions.map(cellFor);
}

function runCode(
  name: string,
  body: string,
  scope: Readonly<Record<string, unknown>>,
  cellNames: readonly string[],
): unknown {
  try {
    return new Function(...Object.keys(scope), `"use strict"; {${body}\n}`)(...Object.values(scope));
  } catch (error) {
    const message = error instanceof Error ? error.message : String(error);
    const [, undefinedName] = /^(\w+) is not defined/.exec(message) ?? [];
    const nearest = undefinedName ? suggest(undefinedName, cellNames) : "";
    const remedy = !undefinedName
      ? "Correct the code."
      : nearest.endsWith("?")
        ? nearest
        : `It can use any cell by name, and ${joinWords(LIBRARY_NAMES)}.`;
    throw new AnalysisError(`The code of ${name} failed: ${message.replace(/\.$/, "")}. ${remedy}`);
  }
}

/** The names along a cycle from a cell back to itself, or undefined if the cell is in none. */
function findCycle(name: string, usedBy: (name: string) => readonly string[]): string[] | undefined {
  const paths = new Map([[name, [name]]]);
  for (const [last, path] of paths) {
    for (const used of usedBy(last)) {
      if (used === name) return [...path, name];
      if (!paths.has(used)) paths.set(used, [...path, used]);
    }
  }
  return undefined;
}
