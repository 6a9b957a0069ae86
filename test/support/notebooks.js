import { readdirSync } from "node:fs";

export const CHENA = "notebooks/chena-1991.md";
export const CHICKAMIN = "notebooks/chickamin-2005.md";
export const CHUM = "notebooks/yukon-chum-1997.md";
export const WHEELS = "notebooks/simulated-fish-wheels.md";
export const BORDER = "notebooks/yukon-border-2018.md";
export const GEARS = "notebooks/simulated-gears.md";
export const NETS = "notebooks/simulated-drift-nets.md";
export const KENAI = "notebooks/kenai-1987.md";
export const RIVER = "notebooks/simulated-river.md";

/** Kenai's strata without the rest of its report, which the page computes and draws in half the time. */
export const KENAI_STRATA = "test/support/kenai-strata.md";

const listNotebooks = (folder, pattern) =>
  readdirSync(folder)
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => `${folder}/${name}`);

export const STUDIES = listNotebooks("notebooks", /\.md$/);
export const LESSONS = listNotebooks("notebooks/lessons", /^\d.*\.md$/);

const QUICK = ["bootstrap=false", "uncertainty=false", "sensitivity=false", "repeats=false", "scenarios="];

/** The `--set`s that switch off a notebook's slow cells. The bounds of a corrected series get the fewest draws allowed. */
export const quickSets = (path) => ([BORDER, GEARS].includes(path) ? [...QUICK, "series.draws=100"] : QUICK);

/** The `--set`s that keep every section of Chena's report, with few draws. */
export const FEW_DRAWS = ["bootstrap={draws: 300}", "uncertainty={draws: 40}"];
