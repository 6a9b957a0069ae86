import { formatFixed } from "../../../../src/common/numbers.js";
import { countOf } from "../../../../src/common/words.js";
import type { ScanResult } from "../../../../src/methods/two-events/darroch/stratifications.js";
import type { Pooling } from "../../../../src/methods/two-events/stratified-recaptures.js";
import { type Action, type Block, COLOURS, type Figure, figure, prose, table } from "../../../../src/report/blocks.js";
import { fixed, live } from "../../../../src/report/format.js";
import { writeWhole } from "../../../../src/report/tips.js";
import type { StrataChoice } from "../../../../src/tally/strata-rule.js";
import type { Group } from "../groups/make-groups.js";
import { describeStrataChoice } from "../matrix/describe.js";
import type { Landmark, Sensitivity } from "./result.js";

/** What is needed to write a stratification into the notebook. */
interface Adoption {
  readonly group: Group | undefined;
  readonly hasShare: boolean;
  strataFor(pooling: Pooling): StrataChoice;
}

const LANDMARK_NAMES: Record<Landmark["name"], string> = {
  lowest: "Lowest",
  median: "Middle",
  highest: "Highest",
  mostPrecise: "Least SE",
};

export function sensitivitySection(result: Sensitivity, points: ScanResult["points"], adoption: Adoption): Block[] {
  const { possible, sampled, tried, admissible, median, middle, range, current, landmarks } = result;
  const forGroup = adoption.group ? ` for the group ${adoption.group.name}` : "";
  if (possible === 1)
    return [
      prose`There is no other way to make this many strata${forGroup}. Pool some, or set breaks, to have others to try.`,
    ];
  const possibleText = possible < 1e12 ? formatFixed(possible, 0) : `more than 10^${Math.floor(Math.log10(possible))}`;
  const scope = sampled
    ? prose`There are ${possibleText} ways to make this many strata${forGroup}. Of a seeded sample of ${live("sensitivity.tried", tried)},
        ${live("sensitivity.admissible", admissible)} give an admissible Darroch estimate.`
    : prose`Of the ${live("sensitivity.tried", tried)} ways to make this many strata${forGroup},
        ${live("sensitivity.admissible", admissible)} give an admissible Darroch estimate.`;
  if (median === null || !middle || !range) return [scope];
  const liveCount = (path: string, value: number) => live(`sensitivity.${path}`, value, "whole");
  const { path } = adoption.group ?? { path: "" };
  const adoptAction = (strata: StrataChoice, value: number, se: number): Omit<Action, "label"> => ({
    description: `Adopt ${describeStrataChoice(strata)}: ${formatFixed(value, 0)} (SE ${formatFixed(se, 0)})`,
    edits: [
      { path: path ? `${path}.strata` : "strata", value: strata },
      ...(adoption.hasShare
        ? [{ path: `${adoption.group?.assumptions.darroch ? `${path}.` : ""}darroch.share`, value: null }]
        : []),
    ],
  });
  const choices = {
    hint: "Click a point to adopt its strata.",
    points: points.map(({ value, se, pooling }) => ({
      x: value,
      y: Math.max(1, se),
      action: () => adoptAction(adoption.strataFor(pooling), value, se),
    })),
  };
  const canAdopt = path !== undefined;
  return [
    scope,
    prose`Their median is ${liveCount("median", median)}. The middle 95% lie from ${liveCount("middle.0", middle[0])} to
      ${liveCount("middle.1", middle[1])}, and all from ${liveCount("range.0", range[0])} to ${liveCount("range.1", range[1])}.
      ${current ? [`The present strata give ${formatFixed(current.value, 0)}, which is above `, live("sensitivity.current.above", current.above, "percent"), " of them."] : "The present strata are not admissible."}`,
    ...(range[1] - range[0] >= 1 ? [{ ...cloudFigure(points, current), ...(canAdopt && { choices }) }] : []),
    table({
      caption: "Some of the admissible stratifications.",
      columns: [{ label: "Estimate" }, { label: "Strata", words: true }, { label: "Fish" }, { label: "SE" }],
      rows: landmarks.map(({ name, strata, value, se }) => [
        LANDMARK_NAMES[name],
        describeStrataChoice(strata),
        fixed(value),
        fixed(se),
      ]),
      ...(canAdopt && {
        actions: landmarks.map(({ strata, value, se }) => ({ label: "Adopt", ...adoptAction(strata, value, se) })),
      }),
      footnote:
        "All come from the same fish, so their spread is no confidence interval. Choose strata for how the gear and the run behaved: an SE does not allow for having picked among many.",
    }),
  ];
}

function cloudFigure(points: ScanResult["points"], current: Sensitivity["current"]): Figure {
  const dots = points.map(({ value, se, count }) => ({ value, se: Math.max(1, se), count }));
  const currentDot = current ? [{ value: current.value, se: Math.max(1, current.se) }] : [];
  const caption = `The admissible estimates and their SEs, stronger in colour where many lie together.${current ? " The large point is the present choice." : ""}`;
  const scaleFor = (numbers: readonly number[], ticks: number) =>
    Math.max(...numbers) > 5 * Math.min(...numbers)
      ? ({ type: "log", ticks: Math.min(6, ticks), tickFormat: "~s" } as const)
      : { ticks };
  return figure(caption, (Plot, width) => ({
    height: 330,
    marginTop: 28,
    marginLeft: 56,
    marginRight: 24,
    marginBottom: 42,
    inset: 10,
    grid: true,
    x: {
      label: "Fish",
      labelAnchor: "center",
      labelArrow: false,
      ...scaleFor(
        dots.map(({ value }) => value),
        width / 110,
      ),
    },
    y: {
      label: "SE",
      labelArrow: false,
      ...scaleFor(
        dots.map(({ se }) => se),
        6,
      ),
    },
    opacity: { type: "sqrt", range: [dots.length > 50 ? 0.25 : 0.7, 1] },
    tips: () =>
      [
        ...currentDot.map((dot) => ({ ...dot, name: "The present strata" })),
        ...dots.map((dot) => ({ ...dot, name: countOf(dot.count, "stratification") })),
      ].map(({ name, value, se }) => ({
        x: value,
        y: se,
        lines: [name, `${writeWhole(value)} fish (SE ${writeWhole(se)})`],
      })),
    marks: [
      Plot.dot(dots, { x: "value", y: "se", r: 3, fill: COLOURS.estimate, fillOpacity: "count" }),
      Plot.dot(currentDot, {
        x: "value",
        y: "se",
        r: 6.5,
        fill: "currentColor",
        stroke: COLOURS.paper,
        strokeWidth: 2,
      }),
    ],
  }));
}
