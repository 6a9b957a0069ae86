import * as z from "zod";
import { toSetting } from "../notebook/settings.js";
import type { Published } from "./published-html.js";

const text = z.string();

const setting = z.json().transform((value) => toSetting(value, "changes"));

const base64 = text.refine((digits) => digits.length % 4 === 0 && !/[^A-Za-z0-9+/=]|=[^=]|===/.test(digits));

export const filesSchema = z.array(
  z.union([z.object({ path: text, base64 }), z.object({ path: text, problem: text })]),
);

export const publishedSchema: z.ZodType<Published> = z.object({
  format: z.literal(1),
  name: text,
  source: text,
  edits: z.array(z.object({ path: text, value: z.unknown() })),
  files: filesSchema,
  record: z.object({
    version: text,
    build: text,
    corrections: z.array(text).optional(),
    seed: z.number(),
    ranCode: z.boolean(),
    tables: z.array(
      z.object({
        path: text,
        sha256: text,
        embeddedSha256: text,
        columns: z.array(text).nullable(),
        withheldRows: z.number().optional(),
      }),
    ),
    caveats: z.array(text),
    fileWarnings: z.array(text).optional(),
    results: z.record(text, z.unknown()),
    changedFrom: z
      .object({ seal: text, changes: z.array(z.object({ path: text, before: setting, after: setting })) })
      .optional(),
  }),
});
