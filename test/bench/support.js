import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { median } from "d3";
import { parseIsoDay } from "../../src/common/days.js";
import { simulateStudy } from "../../src/simulation/two-events.js";
import { captureTable } from "../support/simulated-tables.js";

export const folder = mkdtempSync(join(tmpdir(), "escapement-bench-"));
process.on("exit", () => rmSync(folder, { recursive: true, force: true }));

export async function medianOf(times, measure) {
  const values = [];
  for (let time = 0; time < times; time++) values.push(await measure());
  return median(values);
}

export function millisecondsOf(work) {
  const start = performance.now();
  work();
  return performance.now() - start;
}

export function node(args, options = {}) {
  return spawnSync(process.execPath, args, { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit", () => console.error("kB", process.resourceUsage().maxRSS))';

/** Runs the command of the checkout at `root`, and gives its time in milliseconds and its peak memory in megabytes. */
export function costOfCommand(root, ...args) {
  // Each checkout runs its own copy of a bundled notebook, since a later copy may have keys that it does not know.
  const ownArgs = args.map((arg) => (arg.startsWith("notebooks/") ? join(root, arg) : arg));
  let reply;
  const time = millisecondsOf(() => {
    reply = node(["--import", REPORT_MEMORY, join(root, "dist/cli.js"), ...ownArgs]);
  });
  if (reply.status !== 0) throw new Error(reply.stderr);
  const kilobytes = [...reply.stderr.matchAll(/kB (\d+)/g)].map(([, number]) => Number(number));
  return { time, megabytes: Math.max(...kilobytes) / 1000 };
}

export const setting = (...edits) => edits.flatMap((edit) => ["--set", edit]);

export const WITHOUT_SLOW_CELLS = setting("bootstrap=false", "uncertainty=false", "sensitivity=false", "scenarios=");

/** A notebook of simulated fish, one to a row with a date, a tag, a length, a sex and an age, in four strata. */
export function studyOf(rows) {
  const gear = { effort: [{ from: -100, chance: 0.08 }], aged: 0.8, lengthError: 5 };
  const design = JSON.parse(readFileSync("data/simulated-river/design.json", "utf8"));
  const { marks, examined } = simulateStudy({
    ...design,
    fish: rows / 0.16,
    timing: { peak: 30, sd: 12 },
    travel: { mean: 3, sd: 1 },
    marking: gear,
    recovery: gear,
    tagLoss: 0,
  });
  for (const [name, fish] of Object.entries({ marks, examined }))
    writeFileSync(join(folder, `${name}-${rows}.csv`), captureTable(fish, parseIsoDay("2024-06-01"), name));
  const path = join(folder, `fish-${rows}.md`);
  writeFileSync(
    path,
    `---
data: {marks: marks-${rows}.csv, examined: examined-${rows}.csv}
strata: {by: date, breaks: [2024-06-20, 2024-07-01, 2024-07-12]}
abundance: {estimator: darroch}
---
`,
  );
  return path;
}
