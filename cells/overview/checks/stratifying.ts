import type { Snapshot } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import type { Report } from "../../../src/notebook/report.js";
import { parseYaml } from "../../../src/notebook/yaml.js";
import type { Action } from "../../../src/report/blocks.js";
import { darrochSettings } from "../../sources/two-events/darroch/assumption.js";
import { darroch } from "../../sources/two-events/darroch/index.js";
import { poolingEdits, sharingEdits } from "../../sources/two-events/darroch/poolings-section.js";
import { groups } from "../../sources/two-events/groups/index.js";
import { matrix } from "../../sources/two-events/matrix/index.js";
import { doubtOfPooling } from "../../sources/two-events/pooling/doubt.js";
import { samplingBias } from "../../sources/two-events/sampling-bias/index.js";
import { listScopes, type Scope, strataColumns } from "./scopes.js";

/** Any reason was given for the estimator that this replaces, and goes with it. */
const DARROCH = { path: "abundance", value: { estimator: "darroch" } };

/** Moves an action's edits to the keys of the scope's group. A group whose name cannot stand in a path gets none. */
function within({ group }: Scope, action: Action): Action[] {
  if (!group) return [action];
  return group.path
    ? [{ ...action, edits: action.edits.map((edit) => ({ ...edit, path: `${group.path}.${edit.path}` })) }]
    : [];
}

function replaceStrata({ snapshot }: Scope, strata: unknown): Action["edits"] {
  return poolingEdits(strata, Boolean(valueIn(snapshot, darrochSettings)?.share?.length));
}

export function stratify(scope: Scope): Action[] {
  const proposed = valueIn(scope.snapshot, doubtOfPooling)?.()?.remedy;
  if (!proposed) return [];
  const count = proposed.table.released.length;
  return within(scope, {
    label: `Use ${count} strata`,
    description: `With ${count} strata by ${proposed.evidence.release.by} and Darroch's estimator`,
    edits: [...replaceStrata(scope, proposed.choice), DARROCH],
  });
}

/** Offers a study without strata those that its Strata step would suggest, or else the first others that work. */
export function stratifyToTest({ sections, snapshot }: Report): Action[] {
  if (listScopes(snapshot).some((scope) => strataColumns(scope).length > 0)) return [];
  const controls = sections.find(({ cell }) => cell === matrix)?.controls() ?? [];
  // The first preset is to have no strata, and the last is the suggestion.
  const [, ...presets] = controls.find((control) => control.kind === "presets")?.presets ?? [];
  for (const preset of [...presets.slice(-1), ...presets.slice(0, -1)]) {
    const offer = preset.offer();
    const strata =
      preset === presets.at(-1)
        ? "suggested strata"
        : preset.label
            .toLowerCase()
            .replace(/^by .*/, "strata /** Offers the best")
            .replace("weekly", "weekly strata");
    if ("edits" in offer) return [{ label: `Test with ${strata}`, description: `With ${strata}`, edits: offer.edits }];
  }
  return [];
}

/** Offers the best of the poolings, or else of the shared probabilities, that the stratified fit found. */
export function poolStrata(scope: Scope): Action[] {
  const { poolings, sharings } = valueIn(scope.snapshot, darroch) ?? {};
  const [pooling, sharing] = [poolings?.[0], sharings?.[0]];
  if (pooling)
    return within(scope, {
      label: "Apply the best pooling",
      description: `With ${pooling.pools} pooled`,
      edits: replaceStrata(scope, pooling.strata),
    });
  return sharing
    ? within(scope, {
        label: "Share a probability",
        description: `With one marking probability for ${sharing.shares}`,
        edits: sharingEdits(sharing),
      })
    : [];
}

export function useStratifiedEstimate(scope: Scope): Action[] {
  const adoption = within(scope, {
    label: "Use the stratified estimate",
    description: "With Darroch's estimator",
    edits: [DARROCH],
  });
  const pooled = poolStrata(scope).map(({ description, edits }) => ({
    label: "Pool strata and use it",
    description: `${description} and Darroch's estimator`,
    edits: [...edits, ...adoption.flatMap((action) => action.edits)],
  }));
  return [...adoption, ...pooled];
}

/** Uneven effort can pass for selectivity, so strata that would explain the finding come before any groups. */
function strataFirst(scope: Scope, trait: "length" | "sex"): Action[] {
  const explaining = valueIn(scope.snapshot, samplingBias)?.internal.doubts[trait]?.explainingStrata;
  if (!explaining) return strataColumns(scope).length === 0 ? stratify(scope) : [];
  return within(scope, {
    label: "Test within strata",
    description: "With strata within which the finding vanishes",
    edits: replaceStrata(scope, parseYaml(explaining, () => "strata").value),
  });
}

export function splitBySize(scope: Scope, whole: Snapshot): Action[] {
  const { proposedBreak: length, each = [] } = valueIn(whole, groups) ?? {};
  // The proposed break is for all the fish together, and would undo the groups that are there.
  if (!length || each.length > 0) return strataFirst(scope, "length");
  const label = `Split at ${length} mm`;
  return [
    ...strataFirst(scope, "length"),
    {
      label,
      description: label,
      edits: [
        { path: "groups.by", value: "length" },
        { path: "groups.breaks", value: [length] },
      ],
    },
  ];
}

export function splitBySex(scope: Scope, whole: Snapshot): Action[] {
  if (!valueIn(whole, samplingBias)?.sex?.changes?.misjudged) {
    const edits = [scope.group ? { path: "groups", value: { by: "sex" } } : { path: "groups.by", value: "sex" }];
    return [
      ...strataFirst(scope, "sex"),
      ...within(scope, { label: "Split by sex", description: "Split by sex", edits }),
    ];
  }
  // Groups would each hold marks of the other sex, whereas strata let a fish change from one to the other.
  const grouped = valueIn(whole, groups)?.internal[0]?.group.criteria.map(({ column }) => column) ?? [];
  const ungroup = grouped.join() === "sex" ? [{ path: "groups", value: null }] : [];
  const edits = [...ungroup, ...replaceStrata(scope, { by: "sex" }), DARROCH];
  return within(scope, { label: "Stratify by sex", description: "With strata by sex and Darroch's estimator", edits });
}
