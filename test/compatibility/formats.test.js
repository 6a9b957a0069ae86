import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { expectText, PROSE, set, withBrowser } from "../support/browser.js";
import { escapement, scratch } from "../support/command.js";
import { callProgram } from "../support/program.js";

const { visit } = withBrowser();

test.each(readdirSync("test/compatibility").filter((name) => name.endsWith(".md")))(
  "%s still opens and gives its figures",
  async (name) => {
    expect(escapement("run", `test/compatibility/${name}`)).toMatchObject({ status: 0, stderr: "" });
    expect(await callProgram("check", `test/compatibility/${name}`)).toMatchObject({ status: 0, stderr: "" });
  },
);

// Each report was published by release 0.1.0. Beside it are an edit, a live value and the text that the edit gives it.
const REPORTS = {
  // Evenson (1992).
  "format-1-report.html.gz": ["abundance.estimator", "darroch", PROSE, "3,172 (SE 575)"],
  // Simulated fish, with groups, periods, a fitted selectivity, a harvest and uncertainty. The text is the release's.
  "format-1-simulated-season.html.gz": [
    "harvest.0.value",
    1400,
    "main .prose [data-value='spawners.total']",
    "9,535 (SE 597)",
  ],
  // Made-up counts, with surveys, a harvest, draws and scenarios. The page keeps its factor of 4,935 / 800.
  "format-1-before-corrections.html.gz": [
    "harvest.value",
    900,
    "main .prose [data-value='aerial.factor']",
    "6.17 (SE 0.70)",
  ],
};

// The corrections that change a report's results. Any other report verifies.
const CORRECTED = {
  "format-1-simulated-season.html.gz": [
    "series-trends-with-selectivity-error",
    "untraced-recaptures-in-length-tests",
    "selectivity-tested-within-strata",
    "one-sex-ratio",
    "periods-by-the-even-event",
    "periods-sum-to-the-whole-run",
    "composition-with-selectivity-error",
    "eggs-by-length-errors",
  ],
  "format-1-before-corrections.html.gz": ["surveys-count-spawners", "limits-of-log-normal-draws"],
};

test.each(readdirSync("test/compatibility").filter((name) => name.endsWith(".html.gz")))(
  "%s still verifies or has every difference explained, and opens live",
  async (name) => {
    const [assumption, value, selector, text] = REPORTS[name];
    const path = scratch({ "report.html": gunzipSync(readFileSync(`test/compatibility/${name}`)) })("report.html");
    const { status, stderr } = escapement("verify", path);
    if (name in CORRECTED) {
      expect([status, stderr]).toEqual([1, expect.stringContaining("Every difference is in a result that has been")]);
      expect(
        stderr
          .split("What was corrected")[1]
          .match(/(?<=^ {2})[\w-]+/gm)
          .sort(),
      ).toEqual(CORRECTED[name].toSorted());
    } else expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    const page = await visit(pathToFileURL(path).href);
    await set(page, assumption, value);
    await expectText(page, selector).toBe(text);
  },
);
