import { memoise } from "../../common/memoise.js";
import { valueAt } from "../../common/paths.js";
import type { Snapshot } from "../../graph/node.js";
import type { FieldControl } from "../../report/controls.js";
import type { Part } from "../../report/forms.js";
import type { Assumption } from "../assumption.js";
import { fieldPart } from "../fields.js";
import type { Notebook } from "../notebook.js";

/** Lists the assumptions as the parts of one form. */
export const assumptionParts = memoise((assumptions: readonly Assumption[]): readonly Part[] =>
  assumptions.map(({ key, field }) => fieldPart(key, field)),
);

/** Lets a control's form offer the study's own columns, values and assumptions. */
export function withContext(
  control: FieldControl,
  { notebook, snapshot }: { readonly notebook: Notebook; readonly snapshot: Snapshot },
): FieldControl {
  return {
    ...control,
    context: {
      assumptions: () => assumptionParts(notebook.assumptions),
      offer: (topic) => notebook.catalogue.offer?.(topic, snapshot) ?? [],
      dividedBy() {
        const by = valueAt(notebook.settings, control.path.replace(/[^.]+$/, "by"));
        const columns = [by].flat().filter((column) => typeof column === "string");
        return columns.find((column) => column !== "length") ?? columns[0];
      },
    },
  };
}
