import { isPlainObject } from "../common/equal.js";
import { InputError } from "../common/errors.js";
import type { Edit } from "../report/controls.js";
import { checkNotebookSize } from "./limits.js";
import { findFixedKey } from "./scenarios.js";
import type { Difference } from "./settings.js";
import { checkDepthAndSize } from "./yaml.js";

const PREFIX = "#set=";

/** Encodes changed assumptions as the fragment of a URL, which no server is sent. */
export function encodeFragment(changes: readonly Difference[]): string {
  const carried = changes
    .filter(({ path, after }) => !findFixedKey({ path, value: after }))
    .map(({ path, after }) => [path, after]);
  // Mail and chat programs end a link at a bracket or a quotation mark.
  const escaped = encodeURIComponent(JSON.stringify(Object.fromEntries(carried))).replace(
    /[()'*!]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return carried.length > 0 ? PREFIX + escaped : "";
}

/** Decodes the edits in the fragment of a URL. They have still to pass the notebook's own checks. */
export function decodeFragment(fragment: string): Edit[] {
  if (!fragment.startsWith(PREFIX)) return [];
  checkNotebookSize(fragment.length, "It");
  const carried = parseEscapedJson(fragment.slice(PREFIX.length));
  if (!isPlainObject(carried)) throw new InputError("It is damaged or cut short. Ask for it again.");
  const edits = Object.entries(carried).map(([path, value]) => ({ path, value }));
  checkDepthAndSize(carried, "It");
  const fixed = edits.map((edit) => findFixedKey(edit)).find(Boolean);
  if (fixed) throw new InputError(`A link cannot change ${fixed}, only assumptions.`);
  return edits;
}

function parseEscapedJson(escaped: string): unknown {
  try {
    return JSON.parse(decodeURIComponent(escaped));
  } catch {
    return undefined;
  }
}
