import { execSync } from "node:child_process";
import { existsSync, mkdirSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "d3";
import { PAGE_ROWS, timeToLive } from "./page.js";
import { costOfCommand, setting, studyOf, WITHOUT_SLOW_CELLS } from "./support.js";

/** Nothing may take more than this multiple of the earlier release's time or memory. */
const TOLERATED = 1.1;

/** Gives the folder of an earlier release. `release` is a checkout that is already built, or a commit to build. */
export function buildRelease(release) {
  if (statSync(release, { throwIfNoEntry: false })?.isDirectory()) return release;
  if (!/^[\w.-]+$/.test(release)) throw new Error(`${release} is neither a folder nor the name of a commit.`);
  const root = join(tmpdir(), `escapement-bench-${release}`);
  if (existsSync(join(root, "dist/types"))) return root;
  mkdirSync(root, { recursive: true });
  execSync(`git archive ${release} | tar -x -C "${root}"`);
  execSync("npm ci --ignore-scripts --no-audit && npm run build", { cwd: root, stdio: "ignore" });
  return root;
}

/** Measures the two releases by turns, and gives the median of each figure's ratios. */
async function ratios(earlier, pairs, measure) {
  const all = [];
  for (let pair = 0; pair < pairs; pair++) {
    // Each goes first by turns, so that a drift in the machine's speed favours neither.
    const order = pair % 2 === 0 ? [earlier, "."] : [".", earlier];
    const figures = new Map();
    for (const root of order) figures.set(root, await measure(root));
    all.push(figures.get(".").map((now, index) => now / figures.get(earlier)[index]));
  }
  return all[0].map((_, index) => median(all, (row) => row[index]));
}

const commandRow =
  (pairs, listArguments, mostTime = TOLERATED) =>
  async (earlier) => {
    const args = listArguments();
    const [time, memory] = await ratios(earlier, pairs, (root) => Object.values(costOfCommand(root, "run", ...args)));
    return [
      { value: time, most: mostTime, unit: "of the time" },
      { value: memory, most: TOLERATED, unit: "of the memory" },
    ];
  };

const notebookRow = (pairs, name, ...args) => commandRow(pairs, () => [`notebooks/${name}.md`, ...args]);

const pageRow = (pairs, measure) => async (earlier) => {
  const values = await ratios(earlier, pairs, async (root) => (await measure(root)).map(({ value }) => value));
  return values.map((value) => ({ value, most: TOLERATED, unit: "of the time" }));
};

const RIVER = "notebooks/simulated-river.md";
const DRAWING = setting("uncertainty=true");

/** Each row sets this checkout against the earlier release that it is given. */
export const RELEASE_ROWS = {
  async "`uncertainty` on Simulated River: the time that it adds to `run`"(earlier) {
    const added = (root) => [
      costOfCommand(root, "run", RIVER, ...DRAWING).time - costOfCommand(root, "run", RIVER).time,
    ];
    const [value] = await ratios(earlier, 7, added);
    return [{ value, most: 1 / 3, unit: "of the time" }];
  },
  "`run` on Simulated River, with `uncertainty`": commandRow(5, () => [RIVER, ...DRAWING]),
  "`run` on Simulated River": notebookRow(9, "simulated-river"),
  "`run` on Chena, slow cells aside": notebookRow(15, "chena-1991", ...WITHOUT_SLOW_CELLS),
  "`run` on Chena, with its bootstrap, draws and scenarios": notebookRow(7, "chena-1991"),
  "`run` on Kenai, with its scan, alternatives and draws": notebookRow(5, "kenai-1987"),
  "`run` on Chickamin, with its groups and bootstrap": notebookRow(3, "chickamin-2005"),
  "`run` on the chum, with its bootstrap": notebookRow(7, "yukon-chum-1997"),
  "`run` on the border, with its series bounds": notebookRow(9, "yukon-border-2018"),
  "`run` on Simulated Gears, with draws that refit": notebookRow(
    3,
    "simulated-gears",
    ...setting("uncertainty={draws: 300}"),
  ),
  "`run` on Simulated Fish Wheels, with its alternatives": notebookRow(5, "simulated-fish-wheels"),
  "`run` on the simulated truth, with its repeats": notebookRow(5, "simulated-truth"),
  "`run` on 600,000 fish": commandRow(3, () => [studyOf(600_000)]),
  async "Half the time for published Kenai to be live"(earlier) {
    const [value] = await ratios(earlier, 5, async (root) => [await timeToLive(root, "kenai-1987")]);
    return [{ value, most: 0.5, unit: "of the time" }];
  },
  // A drag is already the median of many edits, and so needs fewer pairs.
  ...Object.fromEntries(
    Object.entries(PAGE_ROWS)
      .filter(([work]) => !work.includes("largest"))
      .map(([work, measure]) => [work, pageRow(work.startsWith("Dragging") ? 3 : 7, measure)]),
  ),
};
