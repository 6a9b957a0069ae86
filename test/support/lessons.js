import { expect } from "vitest";
import { get, seriousFaults } from "./browser.js";

const fill = (values) => async (exercise) => {
  for (const [path, value] of Object.entries(values)) await exercise.locator(`[name="${path}"]`).fill(String(value));
};

const typeBoundary = (exercise, value) => exercise.locator("input:not([name])").first().fill(value);

// The solutions are those of the instructor's page.
const SOLUTIONS = [
  fill({ "simulation.marking.chance": 0.16, "simulation.recovery.chance": 0.16 }),
  async (exercise) => {
    await exercise.locator("select").selectOption("true");
    await fill({ "allowances.handlingDeaths.value": 0.15 })(exercise);
  },
  async (exercise) => {
    await typeBoundary(exercise, "660");
    await exercise.page().keyboard.press("Enter");
  },
  async (exercise) => {
    for (let left = 5; left > 1; left--) {
      await exercise.locator('[data-assumption="strata.breaks.0"]').press("Delete");
      await expect.poll(() => exercise.getByRole("slider").count()).toBe(left - 1);
    }
    for (let day = 6; day > 1; day--) await exercise.getByRole("slider").press("ArrowLeft");
  },
  fill({ "selectivity.relative.0.value": 0.33 }),
  fill({ "simulation.survey.years": 8, "simulation.survey.variation": 0.1 }),
  fill({ "planning.marked": 600, "planning.examined": 2100 }),
];

/** Takes the open lesson as a learner would: predicts, reads the explanation and solves the exercise. */
export async function takeLesson(page, number) {
  const step = (name) => page.locator(`[data-step="${name}"]`).first();
  await step("reveal").getByRole("button").click();
  expect(await step("reveal").innerText()).toContain("Make your prediction");
  await step("predict").getByRole("radio").last().check();
  await step("reveal").getByRole("button").click();
  expect(await step("reveal").innerText()).toMatch(/predicted.{100}/s);
  expect(await step("move").locator("input").count()).toBeGreaterThan(0);

  const exercise = step("exercise");
  await exercise.getByRole("button", { name: "Set up" }).click();
  await get(page, "repeats");
  await expect.poll(() => exercise.innerText()).toContain("Not yet");
  await SOLUTIONS[number - 1](exercise);
  await expect.poll(() => exercise.innerText(), { timeout: 90_000 }).toContain("Solved.");
  expect(await page.locator(".note.error, .missing").allInnerTexts()).toEqual([]);
  // What a quick stream of edits leaves out of date is dimmed, until it catches up.
  await expect.poll(() => page.locator(".stale").count(), { timeout: 90_000 }).toBe(0);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    expect(await seriousFaults(page)).toEqual([]);
  }
}
