import { formatNumber } from "../../../../src/common/numbers.js";
import { valueAt } from "../../../../src/common/paths.js";
import { capitalize, countOf } from "../../../../src/common/words.js";
import { availableInputs } from "../../../../src/graph/evaluate.js";
import { upstreamOf } from "../../../../src/graph/node.js";
import { COMPARISONS, type TriedBreak } from "../../../../src/methods/two-events/length-bias.js";
import type { Cell } from "../../../../src/notebook/cell.js";
import {
  type Block,
  COLOURS,
  type Figure,
  figure,
  type PoolButton,
  prose,
  type Table,
  table,
} from "../../../../src/report/blocks.js";
import type { Edit } from "../../../../src/report/controls.js";
import { count, live, NO_NUMBER, withSe } from "../../../../src/report/format.js";
import { writeWhole } from "../../../../src/report/tips.js";
import { consistency } from "../consistency/index.js";
import { darroch } from "../darroch/index.js";
import { estimateSection } from "../estimate/section.js";
import { matrix } from "../matrix/index.js";
import { samplingBias } from "../sampling-bias/index.js";
import type { Groups } from "./result.js";
import type { GroupRun } from "./runs.js";

export function groupsSection(
  { internal: runs, scan, proposedBreak }: Groups,
  alpha: number,
  confidence: number,
): Block[] {
  const passing = scan.filter(({ passes }) => passes).length;
  const scanned =
    scan.length === 0
      ? []
      : [
          proposedBreak === null
            ? prose`None of the ${countOf(scan.length, "break")} tried leaves both of two size groups out of Case IV at α = ${String(alpha)}.`
            : prose`Of ${countOf(scan.length, "break")} tried, ${passing === scan.length ? "all" : String(passing)} would leave neither of two size groups in Case IV at
              α = ${String(alpha)}. Among those, the chance of capture changes most at ${live("groups.proposedBreak", proposedBreak)} mm.`,
          scanFigure(scan),
        ];
  if (runs.length === 0)
    return [
      prose`The fish are estimated together. Groups are needed only when both events were selective (Case IV).`,
      ...scanned,
    ];
  return [
    prose`The fish are divided into ${countOf(runs.length, "group")}, each tested and estimated on its own.`,
    summaryTable(runs),
    ...scanned,
    ...runs.flatMap((run, index) =>
      groupBlocks(run, confidence).map((block) => placeInGroup(block, `groups.each.${index}`, run)),
    ),
  ];
}

function summaryTable(runs: readonly GroupRun[]): Table {
  return table({
    caption: "The groups, the case that the tests give in each, and its estimate.",
    columns: [
      { label: "Group" },
      { label: "Holds", words: true },
      ...["Marked", "Examined", "Recaptured"].map((label) => ({ label })),
      ...["Length", "Sex"].map((label) => ({ label, group: "Case" })),
      { label: "Fish" },
      { label: "SE" },
    ],
    rows: runs.map(({ group, counts, bias, estimate }) => [
      group.name,
      group.label,
      ...(["marked", "examined", "recaptured"] as const).map((name) => count(counts?.[name] ?? null)),
      bias?.length?.case ?? NO_NUMBER,
      bias?.sex?.case ?? NO_NUMBER,
      ...withSe(estimate?.total),
    ]),
  });
}

function scanFigure(scan: readonly TriedBreak[]): Figure {
  const caption =
    "The sum of two size groups' Chapman estimates, by where they are divided. At a filled point the tests pass.";
  return figure(caption, (Plot, width) => ({
    height: 200,
    marginTop: 28,
    marginLeft: 56,
    marginBottom: 42,
    x: { label: "Break (mm)", labelAnchor: "center", labelArrow: false, ticks: width / 90, inset: 8 },
    y: { label: "Fish", labelArrow: false, grid: true, nice: true, ticks: 4 },
    tips: () =>
      scan.flatMap(({ length, total, passes }) =>
        total === null
          ? []
          : {
              x: length,
              y: total,
              lines: [
                `Divided at ${formatNumber(length)} mm`,
                `${writeWhole(total)} fish`,
                passes ? "The tests pass" : "The tests do not pass",
              ],
            },
      ),
    marks: [
      Plot.dot(scan, {
        x: "length",
        y: "total",
        stroke: COLOURS.passed,
        fill: ({ passes }) => (passes ? COLOURS.passed : COLOURS.paper),
      }),
    ],
  }));
}

function groupBlocks({ group, snapshot, estimate, bias, problem }: GroupRun, confidence: number): Block[] {
  const cellBlocks = (cell: Cell): Block[] => {
    const outcome = snapshot(cell);
    return outcome.status === "done"
      ? cell.section(outcome.value, availableInputs(cell, upstreamOf(cell).map(snapshot)))
      : [];
  };
  const strata = snapshot(matrix);
  const isTested = COMPARISONS.some((name) => bias?.length?.[name] ?? bias?.sex?.[name]);
  const isStratified = strata.status === "done" && strata.value.recaptures.flat().length > 1;
  return [
    {
      kind: "heading",
      text: capitalize(group.label.endsWith(` ${group.name}`) ? group.name : `${group.name}: ${group.label}`),
    },
    ...[...(isTested ? [samplingBias] : []), ...(isStratified ? [matrix, consistency, darroch] : [])].flatMap(
      cellBlocks,
    ),
    ...(estimate ? estimateSection(estimate, confidence) : [prose`${problem ?? ""}`]),
  ];
}

/** Rewrites a cell's block for a group, so that its numbers, its caption and its edits are the group's. */
function placeInGroup(block: Block, resultPath: string, { group, isShared }: GroupRun): Block {
  if (block.kind === "prose") {
    return {
      ...block,
      content: block.content.map((part) =>
        typeof part === "string" ? part : { ...part, path: `${resultPath}.${part.path}` },
      ),
    };
  }
  if (block.kind !== "table" && block.kind !== "figure") return block;
  const caption = `${capitalize(group.name)}. ${block.caption}`;
  if (block.kind === "figure") return { ...block, caption };
  // An edit to part of a key goes where the group gets that key; one that replaces it whole is the group's alone.
  const belongsToGroup = ({ path }: Edit): boolean =>
    !path.includes(".") || valueAt(group.assumptions, path.split(".")[0] ?? "") !== undefined;
  const moveButton = <Button extends { readonly edits: readonly Edit[] }>(button: Button): Button | undefined => {
    if (group.path === undefined && button.edits.some(belongsToGroup)) return undefined;
    const edits = button.edits.map((edit) =>
      belongsToGroup(edit) ? { ...edit, path: `${group.path}.${edit.path}` } : edit,
    );
    return { ...button, edits };
  };
  const { poolButtons, actions } = block;
  const moveButtons = (list: readonly PoolButton[]): PoolButton[] => list.flatMap((button) => moveButton(button) ?? []);
  return {
    ...block,
    caption,
    rows: block.rows.map((row) =>
      row.map((entry) =>
        typeof entry !== "string" && entry.path ? { ...entry, path: `${resultPath}.${entry.path}` } : entry,
      ),
    ),
    ...(actions &&
      isShared &&
      block.footnote && {
        footnote: `${block.footnote} New strata share the unmeasured fish anew, so a figure may move a little when it is applied.`,
      }),
    ...(poolButtons && {
      poolButtons: { rows: moveButtons(poolButtons.rows), columns: moveButtons(poolButtons.columns) },
    }),
    ...(actions && { actions: actions.map((action) => action && moveButton(action)) }),
  };
}
