import type { Edit } from "../../report/controls.js";
import type { Assumption } from "../assumption.js";
import { toSetting } from "../settings.js";
import { assumptionAt } from "./fit.js";
import { assumptionParts } from "./parts.js";
import { settingWords } from "./words.js";

/** Puts edits in the words of the forms, as "Significance level = 0.1". */
export function editsInWords(edits: readonly Edit[], assumptions: readonly Assumption[]): string {
  const parts = assumptionParts(assumptions);
  const phrases = edits.map(({ path, value }) => {
    const { label, form } = assumptionAt(parts, path);
    return `${label} = ${settingWords(form, toSetting(value, path), parts)}`;
  });
  return phrases.join("; ");
}
