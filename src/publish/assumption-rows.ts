import { valueAt } from "../common/paths.js";
import type { Notebook } from "../notebook/notebook.js";
import type { Setting } from "../notebook/settings.js";
import { writeYaml } from "../notebook/yaml.js";

interface AssumptionRow {
  readonly path: string;
  readonly label: string;
  readonly value: string;
  readonly isDefault: boolean;
}

/** Lists every assumption in force: those that the notebook gives, and the defaults of the rest. */
export function assumptionRows({ assumptions, settings, assumed }: Notebook): AssumptionRow[] {
  return assumptions
    .filter((assumption) => assumption.key !== "published")
    .flatMap((assumption): readonly { path: string; label: string; fallback: string }[] => {
      const { key, field } = assumption;
      const isSingleRow = typeof settings[key] === "string" || !assumed(assumption);
      return isSingleRow ? [{ path: key, label: field.label, fallback: field.fallback ?? "" }] : assumption.controls;
    })
    .flatMap(({ path, label, fallback }) => {
      const setting = (valueAt(settings, path) ?? null) as Setting;
      const value = typeof setting === "string" ? setting : writeYaml(setting) || fallback;
      return value ? [{ path, label, value, isDefault: setting === null }] : [];
    });
}
