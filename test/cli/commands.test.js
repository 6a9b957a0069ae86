import { existsSync, readFileSync } from "node:fs";
import { get } from "node:http";
import { describe, expect, test } from "vitest";
import { escapement, scratch, serve, setFlags } from "../support/command.js";
import { CHENA, FEW_DRAWS, KENAI } from "../support/notebooks.js";

const INADMISSIBLE = setFlags(["strata.breaks.3=1987-07-16", "sensitivity={draws: 100}"]);

describe("run", () => {
  test("prints the report as text", () => {
    const { status, stdout, stderr } = escapement("run", CHENA, ...setFlags(FEW_DRAWS));
    expect([status, stderr]).toEqual([0, ""]);
    expect(stdout).toContain("An estimated 3,025 (SE 282) Chinook salmon");
    expect(stdout).not.toMatch(/NaN|undefined|\[no result\]|bySex/);
  });

  test("--get prints one result, after each --set", () => {
    const { stdout } = escapement(
      "run",
      KENAI,
      "--set",
      "strata.breaks.0=1987-06-01",
      "--set",
      "interval=normal",
      "--get",
      "abundance.total.ci.0",
    );
    // Conrad (1988), Table 6: 72,652 (19,679).
    expect(JSON.parse(stdout)).toBeCloseTo(72652 - 1.959964 * 19679, 0);
  });

  test("--get does not read a table that its result does not need", () => {
    expect(escapement("run", CHENA, "--set", "data.surveys=missing.csv", "--get", "tallies.marked")).toMatchObject({
      status: 0,
      stdout: "612\n",
    });
  });

  test("a result that fails is null, with an error note and status 1", () => {
    const { status, stdout, stderr } = escapement("run", KENAI, "--json", ...INADMISSIBLE);
    const { results, notes } = JSON.parse(stdout);
    expect([status, results.abundance, results.tallies.marked]).toEqual([1, null, 3193]);
    expect(notes).toContainEqual({
      level: "error",
      cell: "abundance",
      code: "no-result",
      message: expect.stringContaining("−0.07"),
    });
    expect(stderr).toContain("−0.07");
    expect(escapement("run", KENAI, "--get", "abundance.total.value", ...INADMISSIBLE)).toMatchObject({
      status: 1,
      stdout: "null\n",
    });
  });

  test("a live value that names no result is an error", () => {
    const path = scratch({ "a.md": "---\ndata: {samples: a.csv}\n---\n{{ composition.bysex }}", "a.csv": "sex\nF\n" });
    expect(escapement("run", path("a.md"))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/a.md, line 4.*Did you mean "bySex"/),
    });
  });

  test("control characters in a table do not reach the terminal", () => {
    const path = scratch({ "a.md": "---\ndata: {samples: a.csv}\n---\n", "a.csv": "sex,\u001b[2Jnote\nF,x\n" });
    const { stdout } = escapement("run", path("a.md"));
    expect([stdout.includes("2jnote"), stdout.includes("\u001b")]).toEqual([true, false]);
  });
});

test.each([
  [["run", "nowhere.md"], /nowhere.md does not exist/],
  [["check", "data/chena-1991/marks-by-sex.csv"], /is not a notebook/],
  [
    ["run", CHENA, "--set", "data.samples=../data/chena-1991/female-length.csv"],
    /does not exist.*Did you mean "female-lengths.csv"/,
  ],
  [["run", CHENA, "--set", "alpah=0.1"], /--set: alpah: .*Did you mean "alpha"/],
  [["run", CHENA, "--set", "alpha"], /give a path and a value/],
  [["run", CHENA, "--get", "chapman.totl"], /Did you mean "total"/],
  [["run", KENAI, "--get", "eggs.total"], /does not apply to this notebook/],
  [["run", CHENA, "--jsn"], /unknown option/],
  [["build", CHENA], /--output/],
  [["build", CHENA, "-o", "report.pdf"], /end its name with .html/],
  [["open", CHENA, "--port", "http"], /give a whole number/],
  [["fish"], /unknown command/],
])("%j ends with status 2 and a message, and no stack trace", (args, message) => {
  const { status, stdout, stderr } = escapement(...args);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

describe("check", () => {
  test.each([
    [CHENA, "chena-1991"],
    [KENAI, "kenai-1987"],
    ["notebooks/chickamin-2005.md", "chickamin-2005"],
    ["notebooks/yukon-chum-1997.md", "yukon-chum-1997"],
    ["notebooks/goodpaster-1991.md", "goodpaster-1991"],
    ["notebooks/chatanika-1991.md", "chatanika-1991"],
  ])("every figure of %s agrees or is explained, in the numbers that the manual gives", (path, name) => {
    const { status, stdout, stderr } = escapement("check", path, "--json");
    const figures = JSON.parse(stdout);
    const differing = figures.filter(({ agrees }) => !agrees);
    expect([status, stderr]).toEqual([0, ""]);
    expect(Object.keys(figures[0])).toEqual(["path", "source", "published", "recomputed", "agrees", "note"]);
    expect(differing.filter(({ note }) => !note)).toEqual([]);
    const row = new RegExp(
      `${name}.*\\| ${figures.length} \\| ${figures.length - differing.length} \\| ${differing.length} \\|`,
    );
    expect(readFileSync("docs/validation.md", "utf8")).toMatch(row);
  });

  test("fails when an assumption moves a figure, even one that has a note", () => {
    const { status, stderr } = escapement("check", CHENA, "--set", "eggs.slope=21");
    expect([status, stderr]).toEqual([
      1,
      expect.stringContaining("eggs.total.value, published as 8532194: Ours is not the 8462426"),
    ]);
  });
});

describe("build", () => {
  test("writes nothing when a table cannot be read", () => {
    const path = scratch();
    expect(
      escapement("build", CHENA, "--set", "data.surveys=missing.csv", ...setFlags(FEW_DRAWS), "-o", path("a.html"))
        .status,
    ).toBe(2);
    expect(existsSync(path("a.html"))).toBe(false);
  });
});

describe("open", () => {
  const statusOf = (url, headers) =>
    new Promise((resolve) => get(url, { headers }, (response) => resolve(response.resume().statusCode)));

  test("serves the page at 127.0.0.1, and no file, and to no other site's name", async () => {
    const address = await serve(KENAI);
    expect(address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/\?token=[\w-]{32}$/);
    expect([
      await statusOf(address),
      await statusOf(address.replace("?", "package.json?")),
      await statusOf(address, { Host: "example.org" }),
    ]).toEqual([200, 404, 403]);
  });

  test("a port that is taken is a bad call", async () => {
    const { port } = new URL(await serve(KENAI));
    expect(escapement("open", KENAI, "--no-browser", "--port", port)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("cannot be used"),
    });
  });
});
