import { readFileSync, statSync } from "node:fs";
import { expect, test } from "vitest";
import { escapement, scratch, setFlags } from "../support/command.js";
import { CHENA, FEW_DRAWS, KENAI } from "../support/notebooks.js";

test.each(["html", "docx", "xlsx"])("two builds of Chena as %s are the same, and under 2 MB", (ending) => {
  const path = scratch();
  for (const name of ["a", "b"])
    expect(escapement("build", CHENA, "-o", path(`${name}.${ending}`), ...setFlags(FEW_DRAWS)).status).toBe(0);
  expect(readFileSync(path(`a.${ending}`)).equals(readFileSync(path(`b.${ending}`)))).toBe(true);
  expect(statSync(path(`a.${ending}`)).size).toBeLessThan(2_000_000);
});

test("build writes the same bytes twice, with no path of this machine", () => {
  const path = scratch();
  const fewerDraws = setFlags(["uncertainty={draws: 20}", "strata.breaks=[1987-07-01]"]);
  const [first, second] = ["a.html", "new/b.html"].map((name) => {
    expect(escapement("build", KENAI, "-o", path(name), ...fewerDraws).status).toBe(0);
    return readFileSync(path(name), "utf8");
  });
  expect([first === second, first.includes(process.cwd())]).toEqual([true, false]);
});
