import { valueAt } from "../../common/paths.js";
import type { Snapshot } from "../../graph/node.js";
import type { FieldControl } from "../../report/controls.js";
import type { Notebook } from "../notebook.js";
import { assumptionParts } from "./parts.js";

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
