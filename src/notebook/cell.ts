import { isPlainObject } from "../common/equal.js";
import { type ComputedNode, defineNode, type Inputs, type NodeDefinition, type ValuesOf } from "../graph/node.js";
import type { Block } from "../report/blocks.js";
import type { Control, Trials } from "../report/controls.js";

type Values = Readonly<Record<string, unknown>>;

/** A section of the report. Its result is public, but for an `internal` field that only other cells see. */
export interface Cell<Result = unknown> extends ComputedNode<Result> {
  readonly title: string;
  /** What a notebook must have for the cell to apply, to complete "It needs …". */
  readonly needs: string;
  /** A notebook that places other sections and not this one gets it at the end. */
  readonly isAlwaysPlaced: boolean;
  /** The JavaScript of a cell that the notebook itself defines. */
  readonly code?: string;
  /** The part of a result that `run --json` prints, and that prose and own cells can name. */
  publish(result: unknown): unknown;
  section(result: unknown, inputs: Values): Block[];
  controls(inputs: Values, trials: Trials): readonly Control[];
}

interface CellDefinition<Given extends Inputs, Result> extends NodeDefinition<Given, Result> {
  readonly title: string;
  readonly needs: string;
  readonly isAlwaysPlaced?: boolean;
  readonly section: (result: NoInfer<Result>, inputs: ValuesOf<Given>) => Block[];
  /** Also asked of a failed cell, with whichever inputs have values, so that the edit at fault can be mended. */
  readonly controls?: (inputs: Partial<ValuesOf<Given>>, trials: Trials) => readonly Control[];
}

export function defineCell<Given extends Inputs, Result>(definition: CellDefinition<Given, Result>): Cell<Result> {
  const { title, needs, isAlwaysPlaced = false, section, controls = () => [] } = definition;
  return {
    ...defineNode(definition),
    title,
    needs,
    isAlwaysPlaced,
    publish: publicPart,
    section,
    controls,
  } as Cell<Result>;
}

export function publicPart(value: unknown): unknown {
  if (!isPlainObject(value)) return value;
  const { internal: _internal, ...result } = value;
  return result;
}

export function describeAbsence({ title, needs }: Cell): string {
  return `"${title}" does not apply to this notebook. It needs ${needs}.`;
}
