import * as z from "zod";
import { isPlainObject } from "../common/equal.js";
import { firstRepeatedName } from "../common/words.js";
import { defineSource } from "../graph/node.js";
import type { Edit } from "../report/controls.js";
import type { Form } from "../report/forms.js";
import { defineAssumption } from "./assumption.js";
import { optionalField } from "./fields.js";
import { checked, listOf, text } from "./schemas.js";
import { groupForm, labelled, partOf, reshaped } from "./shapes.js";

const MOST_SCENARIOS = 12;

/** The keys that name files or the notebook itself, which neither a scenario nor a link can change. */
const FIXED_KEYS = ["data", "published", "format", "title"];

export function findFixedKey({ path }: Edit, others: readonly string[] = []): string | undefined {
  return [...FIXED_KEYS, ...others].find((key) => key === path.split(".")[0]);
}

export interface NamedEdits {
  readonly name: string;
  readonly edits: readonly Edit[];
}

const scenario = checked(
  z
    .custom<{ name: string }>(
      (input) => isPlainObject(input) && typeof input.name === "string" && input.name.trim() !== "",
      "give a name and the assumptions that differ, as {name: Stricter, alpha: 0.1}.",
    )
    .transform(
      ({ name, ...rest }): NamedEdits => ({
        name,
        edits: Object.entries(rest).map(([path, value]) => ({ path, value })),
      }),
    ),
  ({ edits }) => {
    const fixed = edits.map((edit) => findFixedKey(edit, ["scenarios"])).find(Boolean);
    return fixed && `a scenario cannot change ${fixed}. Remove it, or write another notebook.`;
  },
);

const SCENARIO_FORM: Form = { ...groupForm(() => [partOf("name", text)]), isSparse: true, takesAssumptions: true };

export const listedScenarios = defineAssumption(
  "scenarios",
  optionalField({
    label: "Scenarios",
    help: "Named sets of assumptions to compare.",
    notation: "Each other key is a path, as after `--set`.",
    schema: checked(
      listOf(
        labelled(
          "a scenario",
          reshaped(scenario, () => SCENARIO_FORM),
        ),
      ),
      (list) => {
        const names = list.map(({ name }) => name);
        // Names are compared exactly, so two scenarios may differ only in letter case.
        const repeated = firstRepeatedName(names, (name) => name);
        if (repeated) return `two scenarios are named "${repeated}". Rename one.`;
        return list.length > MOST_SCENARIOS ? `give at most ${MOST_SCENARIOS} scenarios.` : undefined;
      },
    ),
    example: "[{name: Pooled, abundance.estimator: chapman}]",
  }),
);

/** A scenario with the checked value of every assumption under it, by the id of the assumption's node. */
export interface Scenario extends NamedEdits {
  readonly values: Readonly<Record<string, unknown>>;
  /** Why the scenario does not fit the notebook's other assumptions, or null if it does. */
  readonly problem: string | null;
  /** What it changes, in the words of the forms. */
  readonly words: string;
}

export const scenarioList = defineSource<readonly Scenario[]>("scenarios in force");
