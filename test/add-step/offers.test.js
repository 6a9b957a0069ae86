import { expect, test } from "vitest";
import { sources } from "../../cells/data/tables/sources.js";
import { catalogue } from "../../cells/index.js";
import { listSteps } from "../../cells/overview/steps.js";
import { listAssumptions } from "../../src/notebook/notebook.js";
import { OFFERS, rateMatch } from "../../src/page/add-step/offers/index.js";
import { findLack, pathsOf } from "../../src/page/add-step/offers/offer.js";
import { runNotebook } from "../support/study.js";

const paths = OFFERS.flatMap(({ ways = [], settings = [] }) => [...ways.flatMap(pathsOf), ...settings]);
const offer = (id) => OFFERS.find((other) => other.id === id);

test("every cell has an offer, but for the two that are in every report", () => {
  const offered = OFFERS.flatMap(({ cells = [] }) => cells);
  const cells = catalogue.cells.map(({ id }) => id);
  expect(cells.filter((id) => !offered.includes(id))).toEqual(["data", "methods"]);
  expect(offered.filter((id) => !cells.includes(id))).toEqual([]);
});

test("every top-level key has an offer, but for the format", () => {
  const offered = paths.map((path) => path.split(".")[0]);
  const keys = listAssumptions(catalogue).map(({ key }) => key);
  expect(keys.filter((key) => !offered.includes(key))).toEqual(["format"]);
  expect(offered.filter((key) => !keys.includes(key))).toEqual([]);
});

test("every role under data has an offer", () => {
  // The schema lists its keys when it is given something that is no mapping.
  const roles = /\((.*)\)/.exec(sources.field.schema.safeParse("a word").error.issues[0].message)[1].split(", ");
  const offered = paths.filter((path) => path.startsWith("data.")).map((path) => path.slice("data.".length));
  expect(new Set(offered)).toEqual(new Set(roles));
});

test("each step that the outline invites has an offer of its name", () => {
  const invited = listSteps(catalogue.cells).filter(({ isInvited }) => isInvited);
  expect(invited.filter(({ id }) => !offer(id))).toEqual([]);
});

test.each([
  ["fecundity", "eggs"],
  ["Sonar", "weir"],
  ["creel", "harvest"],
  ["helicopter surveys", "aerial"],
  ["jacks", "include"],
  ["author", "study"],
])("a search for %s first finds %s", (search, id) => {
  expect(OFFERS.find((other) => rateMatch(other, search) > 0).id).toBe(id);
});

test("an offer that cannot apply says what it needs, and names no key", async () => {
  const { report } = await runNotebook("---\ndata: {samples: s.csv}\n---\n", { "s.csv": "sex,age / F,1.3 / M,1.2" });
  expect(findLack(offer("harvest"), report)).toMatch(/size of the run/);
  expect(findLack(offer("bootstrap"), report)).toMatch(/mark-recapture study/);
  expect(findLack(offer("weir"), report)).toBeUndefined();
  expect(OFFERS.map((other) => findLack(other, report)).join()).not.toMatch(/[a-z][A-Z]|under data|: true/);
});
