import * as z from "zod";

/** What tells a row of a list from the others: the fields that name it or, if it has none, the length of the list. */
const row = z.union([
  z.object({ fields: z.record(z.string(), z.unknown()) }),
  z.object({ position: z.number(), among: z.number() }),
]);

const pin = z.discriminatedUnion("kind", [
  // The name is the one that it had when it was pinned, by which it is still known if it is gone.
  z.object({ kind: z.literal("number"), steps: z.array(z.union([z.string(), row])), name: z.string() }),
  z.object({ kind: z.literal("figure"), cell: z.string(), caption: z.string() }),
]);

export type Pin = z.infer<typeof pin>;
export type NumberPin = Extract<Pin, { kind: "number" }>;
export type FigurePin = Extract<Pin, { kind: "figure" }>;

/** Reads pins as they were stored. Another release may have written them, so any that are not understood are let go. */
export function parsePins(stored: unknown): Pin[] {
  return z.array(pin).safeParse(stored).data ?? [];
}
