// The study is simulated. The expected numbers are the textbook's formulas, applied here to its fish.
import { pathToFileURL } from "node:url";
import { mean, sum } from "d3";
import { expect, test } from "vitest";
import { click, drop, expectText, get, withBrowser } from "../support/browser.js";
import { escapement, scratch, serve } from "../support/command.js";
import { trialStudy } from "../support/trial-study.js";

const { visit } = withBrowser();
const { run, files, females, fecundityFile } = trialStudy();

const ANSWER = '[data-pane="answer"]';
const OPEN_STEP = ".analysis-step:not([hidden])";
const SURVEYS = "Season\tSeen\tEstimate\tSE\n2021\t500\t2100\t200\n2022\t640\t2900\t260\n2023\t600\t\t\n";

function chapman(fish) {
  const count = (isCounted) => fish.filter(isCounted).length + 1;
  return (count((f) => f.isMarked) * count((f) => f.isExamined)) / count((f) => f.isMarked && f.isExamined) - 1;
}

function leastSquaresSlope(points) {
  const [x, y] = [mean(points, (point) => point[0]), mean(points, (point) => point[1])];
  return sum(points, ([a, b]) => (a - x) * (b - y)) / sum(points, ([a]) => (a - x) ** 2);
}

const whole = (value) => Math.round(value).toLocaleString("en");

test("a biologist goes from an empty page to a published report, with the pointer and no YAML", async () => {
  const page = await visit(await serve(), { viewport: { width: 1440, height: 900 } });
  const step = (id) => page.locator(`[data-pane="steps"] [data-step-id="${id}"]`).click();
  const here = page.locator(OPEN_STEP);
  const dialog = page.locator("dialog[open]");
  const expectValue = (path) => expect.poll(() => get(page, `${path}.value`));
  const expectLead = () => expectText(page, `${ANSWER} [data-value]`);

  // An estimate.
  await drop(page, files);
  await click(page, "Read the report");
  await expectLead().toContain(whole(chapman(run)));

  // Strata by date: a click belongs to the event that was clicked.
  await step("strata");
  const chart = await here.locator(".backdrop").first().boundingBox();
  await page.mouse.click(chart.x + 0.33 * chart.width, chart.y + 60);
  await expect.poll(() => get(page, "matrix.released")).toHaveLength(2);
  await page.mouse.click(chart.x + 0.7 * chart.width, chart.y + 160);
  await expectText(page, '.step-row[data-step-id="strata"]').toContain("2 × 2");
  await here.getByRole("button", { name: "None" }).click();

  // Two sizes, each with an estimate of its own.
  await step("groups");
  await here.getByRole("button", { name: "By length", exact: true }).click();
  const cut = Number(await here.locator('[data-assumption="groups.breaks.0"]').getAttribute("aria-valuenow"));
  const bySize = chapman(run.filter(({ length }) => length < cut)) + chapman(run.filter(({ length }) => length >= cut));
  await expectValue("abundance.total").toBeCloseTo(bySize, 6);
  await click(page, "Undo");

  // Jacks are left out by length, and then by age. Here the two agree, since no jack is as long as an adult.
  const adults = chapman(run.filter(({ age }) => age !== "1.0"));
  await step("included");
  await here.getByLabel("Least length (mm)").fill("460");
  await expectValue("abundance.total").toBeCloseTo(adults, 6);
  await expectText(page, `${ANSWER} .answer-lead`).toContain("460 mm and longer");
  await click(page, "Undo");
  await here.getByLabel("Leave out some fish").selectOption("age");
  await here.getByLabel("Choose").selectOption("1.0");
  await expectText(page, `${ANSWER} .answer-lead`).toContain("other than age 1.0");
  await expectValue("abundance.total").toBeCloseTo(adults, 6);

  // A title, authors and a goal.
  await step("study");
  await here.getByLabel("Title", { exact: true }).fill("Simulated coho of Trial Creek");
  await here.getByRole("textbox", { name: "Authors" }).fill("The field crew");
  await here.getByLabel("Authors: add", { exact: true }).click();
  await click(page, "Add: Goal");
  await dialog.getByLabel("Least spawners").fill("1500");
  await dialog.getByLabel("Greatest").fill("4000");
  await click(page, "Add");

  // A fecundity line is typed, and then fitted in its place.
  await click(page, "Add: Eggs");
  await dialog.getByLabel("Intercept").fill("-2000");
  await dialog.getByLabel("Slope").fill("8");
  await click(page, "Add");
  await expectValue("eggs.line.slope").toBe(8);
  await drop(page, { "fecundity.csv": fecundityFile });
  await expectText(page, "dialog .offer-actions").toContain("Eggs:");
  await dialog.locator("button.primary").click();
  await expectValue("eggs.line.slope").toBeCloseTo(leastSquaresSlope(females), 9);

  // The harvest makes the spawners lead.
  await click(page, "Add: Harvest");
  await dialog.getByLabel("Fish harvested").fill("200");
  await click(page, "Add");
  await expectLead().toContain(whole(adults - 200));
  expect(await page.locator(`${ANSWER} [data-value]`).first().getAttribute("data-value")).toBe("spawners.total");

  // Aerial counts, whose columns must be mapped.
  await click(page, "Add: Aerial expansion");
  await dialog.getByLabel("Paste a table").fill(SURVEYS);
  await dialog.getByLabel('Read "Season"').selectOption("Year");
  await dialog.getByLabel('Read "Seen"').selectOption("Peak count");
  await click(page, "Add");
  await expectValue("aerial.factor").toBeCloseTo((adults - 200) / 600, 6);

  // On a phone, the published report's first screen has the answer, its interval, the goal and a figure.
  await click(page, "Publish");
  const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Web page")]);
  const published = scratch()("report.html");
  await download.saveAs(published);
  expect(escapement("verify", published).status).toBe(0);
  const phone = await visit(pathToFileURL(published).href, { viewport: { width: 390, height: 844 } });
  await expectText(phone, ".document").toMatch(
    new RegExp(`^Simulated coho of Trial Creek\\s+The field crew.*${whole(adults - 200)}.*goal of 1,500 to 4,000`, "s"),
  );
  const figure = await phone.locator(".document svg").first().boundingBox();
  expect(figure.y + figure.height).toBeLessThan(844);
});
