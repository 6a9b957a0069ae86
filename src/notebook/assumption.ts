import * as z from "zod";
import { InputError } from "../common/errors.js";
import { defineSource, type GraphNode, type SourceNode } from "../graph/node.js";
import type { FieldControl } from "../report/controls.js";
import { controlsOf, type Field } from "./fields.js";
import { dispatch, mapping } from "./schemas.js";
import type { Settings } from "./settings.js";

/** A top-level key of the notebook. Each is a node of its own, so an edit reruns only what reads it. */
export interface Assumption<Value = unknown> extends SourceNode<Value> {
  readonly key: string;
  readonly field: Field<Value>;
  readonly controls: readonly FieldControl[];
}

export function defineAssumption<Value>(key: string, given: Field<Value>): Assumption<Value> {
  const isOptional = given.schema.safeParse(undefined).success;
  const field = given.fields && !isOptional ? { ...given, schema: given.schema.prefault({}) } : given;
  return { ...defineSource<Value>(`assumption ${key}`), key, field, controls: controlsOf(key, field) };
}

export function isAssumption(node: GraphNode): node is Assumption {
  return "field" in node;
}

/** For a value that replaces the assumption in part of a report. Left out, it stays undefined and does not take the default. */
export function replacing<Value>({ field }: Assumption<Value>) {
  return dispatch(() => field.schema).optional();
}

/** The checked value of each assumption, with its default where the notebook is silent. */
export type Assumed = <Value>(assumption: Assumption<Value>) => Value;

const MOST_FAULTS_LISTED = 10;

const UNCHECKED = z.unknown().optional();

/**
 * Checks the settings, and throws every fault at once. `placeOf` says where a key was written, if anywhere.
 * A key that is as it was in `earlier` keeps its value from there.
 */
export function validateAssumptions(
  settings: Settings,
  assumptions: readonly Assumption[],
  placeOf: (path: readonly string[]) => string | undefined = () => undefined,
  earlier?: { readonly settings: Settings; readonly assumed: Assumed },
): Assumed {
  const isKept = ({ key }: Assumption): boolean => earlier !== undefined && earlier.settings[key] === settings[key];
  const shape = assumptions.map((one) => [one.key, isKept(one) ? UNCHECKED : one.field.schema]);
  const result = mapping(Object.fromEntries(shape)).safeParse(settings);
  if (result.success) {
    const values = new Map(
      assumptions.map((one) => [one.key, isKept(one) ? earlier?.assumed(one) : result.data[one.key]]),
    );
    return <Value>({ key }: Assumption<Value>) => values.get(key) as Value;
  }
  const faults = result.error.issues.slice(0, MOST_FAULTS_LISTED).map(({ path, message }) => {
    const steps = path.map(String);
    return [placeOf(steps), steps.join("."), message].filter(Boolean).join(": ");
  });
  throw new InputError(faults.join("\n"));
}
