import type { ZodType } from "zod";
import { InputError } from "../common/errors.js";
import { cacheByOwner } from "../common/memoise.js";
import { defineSource, type GraphNode, type SourceNode } from "../graph/node.js";
import type { Replacement } from "../graph/variant.js";
import type { FieldControl } from "../report/controls.js";
import { type Field, fieldControls, fieldForm } from "./fields.js";
import { dispatch, mapping } from "./schemas.js";
import type { Settings } from "./settings.js";
import { labelled, shaped } from "./shapes.js";

/** A top-level key of the notebook. Each is a node of its own, so an edit reruns only what reads it. */
export interface Assumption<Value = unknown> extends SourceNode<Value> {
  readonly key: string;
  readonly field: Field<Value>;
  readonly controls: readonly FieldControl[];
}

export function defineAssumption<Value>(key: string, declared: Field<Value>): Assumption<Value> {
  const isOptional = declared.schema.safeParse(undefined).success;
  const field = declared.fields && !isOptional ? { ...declared, schema: declared.schema.prefault({}) } : declared;
  return { ...defineSource<Value>(`assumption ${key}`), key, field, controls: fieldControls(key, field) };
}

export function isAssumption(node: GraphNode): node is Assumption {
  return "field" in node;
}

/**
 * The schema of a value that overrides the assumption in part of a report. Left out, it stays undefined and does not
 * take the default.
 */
export function overrideSchema<Value>({ field }: Assumption<Value>) {
  const schema = shaped(
    dispatch(() => field.schema),
    () => fieldForm(field),
  );
  return labelled(field.label, schema).optional();
}

/** The checked value of each assumption, with its default where the notebook is silent. */
export type AssumptionValues = <Value>(assumption: Assumption<Value>) => Value;

const MOST_FAULTS_LISTED = 10;

// A schema is compiled when it is first used, and a drag checks the same key on every frame.
const schemas = cacheByOwner<ZodType<Record<string, unknown>>>();

/**
 * Checks the settings, and throws every fault at once. `placeOf` says where a key was written, if anywhere.
 * A key that is as it was in `earlier` keeps its value from there.
 */
export function validateAssumptions(
  settings: Settings,
  assumptions: readonly Assumption[],
  placeOf: (path: readonly string[]) => string | undefined = () => undefined,
  earlier?: { readonly settings: Settings; readonly assumed: AssumptionValues },
): AssumptionValues {
  const isUnchanged = ({ key }: Assumption): boolean =>
    earlier !== undefined && earlier.settings[key] === settings[key];
  // An unknown key is checked against all the rest, so that its error can suggest the nearest.
  const keys = new Set(assumptions.map(({ key }) => key));
  const hasUnknownKey = Object.keys(settings).some((key) => !keys.has(key));
  const checked = hasUnknownKey ? assumptions : assumptions.filter((assumption) => !isUnchanged(assumption));
  const shape = Object.fromEntries(checked.map(({ key, field }) => [key, field.schema]));
  const given = Object.entries(settings).filter(([key]) => hasUnknownKey || key in shape);
  const schema = schemas(assumptions, Object.keys(shape).join(), () => mapping(shape));
  const result = schema.safeParse(Object.fromEntries(given));
  if (result.success) {
    const values = new Map(
      assumptions.map((assumption) => [
        assumption.key,
        isUnchanged(assumption) ? earlier?.assumed(assumption) : result.data[assumption.key],
      ]),
    );
    return <Value>({ key }: Assumption<Value>) => values.get(key) as Value;
  }
  const faults = result.error.issues.slice(0, MOST_FAULTS_LISTED).map(({ path, message }) => {
    const steps = path.map(String);
    return [placeOf(steps), steps.join("."), message].filter(Boolean).join(": ");
  });
  throw new InputError(faults.join("\n"));
}

/** Replaces each of the assumptions for which `values` has a value under its key. */
export function replaceAssumptions(
  assumptions: Readonly<Record<string, Assumption>>,
  values: Readonly<Record<string, unknown>>,
): Replacement[] {
  return Object.entries(assumptions).flatMap(([key, node]) =>
    (values[key] ?? null) === null ? [] : [[node, values[key]]],
  );
}
