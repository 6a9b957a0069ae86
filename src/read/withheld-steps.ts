import * as z from "zod";
import type { Condition } from "../tally/condition.js";
import { tidyCell } from "./sheet.js";

/** The steps that leave rows out: totals and remarks, `where`, rows that hold no fish, and codes of `drop`. */
export type StepKind = "layout" | "where" | "fish" | "drop";

/** Names a step as a published table does. Stored reports hold these names, so they must not change. */
export function writeStep(kind: StepKind, basis: string): string {
  return tidyCell(`${kind} ${basis}`);
}

const limit = z.string().optional();

const conditionSchema = z.union([
  z.array(z.string()),
  z.object({ not: z.array(z.string()) }),
  z.object({ min: limit, max: limit, below: limit }),
]);

/** Reads the name of a step of `where`, or gives undefined for any other. */
export function readWhereStep(step: string): { values: string; condition: Condition } | undefined {
  const [, values, written] = /^where (.*?\}) is ([[{].*)$/.exec(step) ?? [];
  if (values === undefined || written === undefined) return undefined;
  try {
    return { values, condition: conditionSchema.parse(JSON.parse(written)) };
  } catch {
    // A step that is damaged settles no row, and the reading stops for want of them.
    return undefined;
  }
}
