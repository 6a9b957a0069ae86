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
};

test.each(readdirSync("test/compatibility").filter((name) => name.endsWith(".html.gz")))(
  "%s still verifies, and opens live",
  async (name) => {
    const [assumption, value, selector, text] = REPORTS[name];
    const path = scratch({ "report.html": gunzipSync(readFileSync(`test/compatibility/${name}`)) })("report.html");
    expect(escapement("verify", path)).toMatchObject({ status: 0, stderr: "" });
    const page = await visit(pathToFileURL(path).href);
    await set(page, assumption, value);
    await expectText(page, selector).toBe(text);
  },
);
