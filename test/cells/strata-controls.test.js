// The counts are worked by hand from the design of `evenStudy`.
import { expect, test } from "vitest";
import { quote } from "../../src/notebook/quote.js";
import { rewriteNotebook } from "../../src/notebook/rewrite.js";
import { runNotebook } from "../support/study.js";
import { day, evenStudy, notebookText, offerOf, openStudy } from "../support/timing-controls.js";

// Chapman: 253 × 337 / 85 − 1.
const CHAPMAN = 1002.0706;
const [APART, TOGETHER] = [evenStudy(18), evenStudy(2)];

async function clickOn(study, series, date, chart = study.control("matrix", "boundaries")) {
  const offer = chart.tracks.find((track) => track.series.includes(series)).offerFirst(day(date), series);
  await study.edit(offer.edits ?? []);
  return offer;
}

const pathsOf = ({ tracks }) => tracks.map(({ path }) => path);
const inForce = ({ presets }) => presets.filter(({ isInForce }) => isInForce).map(({ label }) => label);

test("where the events barely overlap, a click divides only its own, and a click on the other gives 2 × 2", async () => {
  const study = await openStudy(APART);
  await clickOn(study, 1, "2024-07-29");
  expect(study.results.matrix).toMatchObject({ released: [252], examined: [160, 176] });
  expect(study.results.abundance.total.value).toBeCloseTo(CHAPMAN, 3);
  await clickOn(study, 0, "2024-07-08");
  expect(study.results.matrix.recaptures).toEqual([
    [28, 0],
    [12, 44],
  ]);
  expect(pathsOf(study.control("matrix", "boundaries"))).toEqual(["strata.release.breaks", "strata.recovery.breaks"]);
});

test("where they overlap, one boundary cuts both, unless only the clicked event has fish there", async () => {
  const both = await openStudy(TOGETHER);
  await clickOn(both, 1, "2024-07-11");
  expect(both.results.matrix).toMatchObject({ released: [120, 132], examined: [128, 208] });
  expect(pathsOf(both.control("matrix", "boundaries"))).toEqual(["strata.breaks"]);

  const one = await openStudy(TOGETHER);
  expect((await clickOn(one, 0, "2024-07-02")).remark).toContain("Only this event is divided");
  expect(one.results.matrix).toMatchObject({ released: [12, 240], examined: [336] });
});

test("a first click that no day can satisfy changes nothing, and says why", async () => {
  const study = await openStudy(evenStudy(18, [",,F,500,Upper,Old"]));
  expect((await clickOn(study, 1, "2024-07-29")).refusal).toMatch(/examined\.csv, row 2.*date/);
});

test("a stray date is counted but not drawn, and makes no weeks", async () => {
  const study = await openStudy(evenStudy(18, [",2052-07-20,F,500,Upper,Old"]));
  const [, examined] = study.control("matrix", "boundaries").series;
  expect([examined.last, examined.note]).toEqual([day("2024-08-08"), expect.stringContaining("1 fish dated far")]);
  await study.edit(offerOf(study.control("matrix", "presets"), "Weekly").edits);
  expect(study.results.matrix).toMatchObject({ released: [84, 84, 84], examined: [112, 112, 113] });
});

test("the presets name places but not conditions, and one event's column leaves the other's strata", async () => {
  const study = await openStudy(APART, "strata: {release: {by: date, breaks: [2024-07-08]}}");
  const control = () => study.control("matrix", "presets");
  expect(control().presets.map(({ label }) => label)).toEqual([
    "None",
    "Weekly",
    expect.stringMatching(/^By (reach|site)$/),
    "Suggest",
  ]);
  expect(inForce(control())).toEqual([]);
  await study.edit(control().presets[2].offer().edits);
  expect(study.results.matrix).toMatchObject({ released: [84, 168], examined: [112, 224] });
  expect(inForce(control())).toEqual([control().presets[2].label]);
});

test("a thin week joins its neighbour, and None hands the estimator back to the tests", async () => {
  const study = await openStudy(evenStudy(18, [",2024-08-12,F,500,Upper,Old"]), "abundance: {estimator: darroch}");
  const weekly = offerOf(study.control("matrix", "presets"), "Weekly");
  await study.edit(weekly.edits);
  expect([study.results.matrix.examined, weekly.remark]).toEqual([[112, 112, 113], expect.stringContaining("joined")]);
  await study.edit(offerOf(study.control("matrix", "presets"), "None").edits);
  expect([study.results.matrix.examined, study.results.abundance.estimator]).toEqual([[337], "chapman"]);
});

test("a group's boundary starts from the study's, moves alone, and can be taken away and saved", async () => {
  const strata = "strata: {by: date, breaks: [2024-07-11]}";
  const study = await openStudy(TOGETHER, strata);
  await study.edit(offerOf(study.control("groups", "presets"), "By sex").edits);
  const ofMales = () => study.control("groups", "groups").each[1].controls();
  const released = () => study.results.groups.each.map(({ matrix }) => matrix.released.join());
  const [track] = ofMales()[1].tracks;
  expect(track.path).toBe("groups.each.M.strata.breaks");
  await study.edit(track.editsFor([day("2024-07-08")]));
  expect(released()).toEqual(["60,66", "42,84"]);
  await study.edit(offerOf(ofMales()[0], "None").edits);
  expect(released()).toEqual(["60,66", "126"]);

  const saved = rewriteNotebook(notebookText(strata), study.report.notebook.settings);
  const { results } = await runNotebook(saved, TOGETHER, ["groups"]);
  expect(results.groups.each.map(({ matrix }) => matrix.released)).toEqual([[60, 66], [126]]);
});

test("a reference to either event's chart of boundaries names the one chart", async () => {
  const content = "figure: matrix | boundaries of the recovery strata";
  const strata = "strata: {by: date, release: {breaks: [2024-07-08]}, recovery: {breaks: [2024-07-29]}}";
  const { report } = await openStudy(APART, strata, `{{ ${content} }}\n\n::: matrix\n`);
  expect(quote(report, [...report.notebook.body.quotations.keys()][0]).text).toBe("Figure 1");
});
