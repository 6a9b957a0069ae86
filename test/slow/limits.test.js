import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratch } from "../support/command.js";
import { PAST_LIMITS } from "../support/past-limits.js";

test.each(Object.keys(PAST_LIMITS))(
  "just past the limit on %s, the refusal is clear and takes under 256 MB of heap",
  (name) => {
    const [source, message, writeTable] = PAST_LIMITS[name];
    const path = scratch({ "a.md": source });
    writeTable?.(path("a.csv"));
    const { status, stderr } = spawnSync(
      process.execPath,
      ["--max-old-space-size=256", "dist/cli.js", "run", path("a.md")],
      { encoding: "utf8" },
    );
    expect([status, stderr.slice(0, 500)]).toEqual([2, expect.stringMatching(message)]);
  },
);
