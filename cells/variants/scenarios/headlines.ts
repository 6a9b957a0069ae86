import { valueAt } from "../../../src/common/paths.js";
import type { Cell } from "../../../src/notebook/cell.js";
import type { Estimate } from "../../../src/stats/estimate.js";
import { composition } from "../../composition/whole-run/index.js";
import { aerial } from "../../escapement/aerial/index.js";
import { eggs } from "../../escapement/eggs/index.js";
import { spawners } from "../../escapement/spawners/index.js";
import { abundance } from "../../run/abundance/index.js";
import { periods } from "../../run/periods/index.js";

/** The numbers that a reader comes for, which scenarios and edits are judged by. */
export const HEADLINES = [
  { key: "abundance", label: "Abundance", cell: abundance, path: "total", decimals: 0 },
  { key: "season", label: "Whole season", cell: periods, path: "total", decimals: 0 },
  { key: "spawners", label: "Spawners", cell: spawners, path: "total", decimals: 0 },
  { key: "femaleShare", label: "Share of females", cell: composition, path: "bySex.0.proportion", decimals: 3 },
  { key: "females", label: "Females", cell: composition, path: "bySex.0.abundance", decimals: 0 },
  { key: "eggs", label: "Eggs", cell: eggs, path: "total", decimals: 0 },
  { key: "meanFactor", label: "Mean expansion factor", cell: aerial, path: "meanFactor", decimals: 2 },
] as const;

export type Headlines = Readonly<Record<(typeof HEADLINES)[number]["key"], Estimate | null>>;

export function readHeadlines(readResult: (cell: Cell) => unknown): Headlines {
  return Object.fromEntries(
    HEADLINES.map(({ key, cell, path }) => [key, valueAt(readResult(cell), path) ?? null]),
  ) as Headlines;
}
