import { capitalize } from "../../../../src/common/words.js";
import { valueIn } from "../../../../src/graph/snapshot.js";
import type { BoundaryControl, Edit, GroupsControl, PresetsControl, Trials } from "../../../../src/report/controls.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import { strata as strataAssumption } from "../../../common/strata.js";
import { events as eventsNode } from "../../../data/tables/index.js";
import { boundaryControls } from "../matrix/charts.js";
import { division as divisionNode } from "../matrix/division.js";
import { strataPresets } from "../matrix/presets.js";
import type { Scope } from "../matrix/scope.js";
import type { GroupRun } from "./runs.js";

/** Gives each group the presets and the chart that the whole study has. */
export function strataOfGroups(runs: readonly GroupRun[], trials: Trials): GroupsControl[] {
  const each = runs.flatMap((run) => {
    const { name, path } = run.group;
    return path === undefined ? [] : [{ name: capitalize(name), controls: () => controlsOf(run, path, trials) }];
  });
  return each.length > 0 ? [{ kind: "groups", path: "groups.each", each }] : [];
}

function controlsOf({ group, snapshot }: GroupRun, path: string, trials: Trials): (PresetsControl | BoundaryControl)[] {
  const [events, division] = [valueIn(snapshot, eventsNode), valueIn(snapshot, divisionNode)];
  const strata = valueIn(snapshot, strataAssumption) ?? {};
  if (!events) return [];
  const scope: Scope = {
    prefix: `${path}.`,
    place: (edits) => placeEdits(edits, strata, path),
    trials: {
      ...trials,
      under(edits) {
        const trial = trials.under(edits);
        return { ...trial, ...trial.groups?.get(group.name) };
      },
    },
  };
  const charts = division ? boundaryControls({ events, strata, division }, scope) : [];
  return [
    strataPresets({ events, strata, division }, scope),
    ...charts.map((chart) => ({ ...chart, caption: `${capitalize(group.name)}. ${chart.caption}` })),
  ];
}

/** A group's own `strata` replaces the notebook's whole, so what is in force is written out before it is edited. */
function placeEdits(edits: readonly Edit[], inForce: StrataChoice, path: string): Edit[] {
  return [{ path: "strata", value: inForce }, ...edits].map((edit) => ({ ...edit, path: `${path}.${edit.path}` }));
}
