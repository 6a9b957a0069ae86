import { expect, test } from "vitest";
import { click, control, drawAll, expectText, get, set, unfolded, withBrowser } from "../support/browser.js";
import { escapement, setFlags } from "../support/command.js";
import { CHENA, FEW_DRAWS } from "../support/notebooks.js";

const { openBuilt } = withBrowser();

const openChena = async (options) => unfolded(await openBuilt(CHENA, options));

const FEMALES = '[data-cell="composition"] [data-value="composition.bySex.0.abundance"]';
const SELECTIVITY = '[name="selectivity.relative.0.value"]';

const reran = (page) =>
  page.locator('[data-node][data-reran="true"]').evaluateAll((nodes) => nodes.map((node) => node.dataset.node));

test("changing Chena's selectivity reruns composition and eggs, and not the abundance cells", async () => {
  const page = await openChena();
  await click(page, "Analysis");
  const figureOf = (cell) => page.locator(`[data-cell="${cell}"] svg.plot`).first();
  const [kept, eggsBefore] = [await figureOf("abundance").elementHandle(), await figureOf("eggs").innerHTML()];
  await click(page, "Graph");
  await (await control(page, SELECTIVITY)).fill("2");
  // 3,025.2 × (195 + 60) / (195 + 60 + 684)
  await expectText(page, FEMALES).toMatch(/^822 /);
  expect(await reran(page)).toEqual(["selectivity", "composition", "eggs", "methods"]);
  // This has the figures that are out of view drawn.
  await get(page, "eggs");
  expect(await kept.evaluate((figure) => figure.isConnected)).toBe(true);
  expect(await figureOf("eggs").innerHTML()).not.toBe(eggsBefore);
});

test("a number that an edit changed is marked, and one that it left is not", async () => {
  const page = await openChena();
  await page.locator('[data-cell="eggs"] [data-value="eggs.total"]').first().hover();
  const marked = await page.evaluate(async () => {
    await window.escapement.set("eggs.slope", 21);
    return [...document.querySelectorAll("[data-value].changed")].map((number) => number.dataset.value);
  });
  expect(new Set(marked)).toEqual(new Set(["eggs.total", "eggs.total.ci", "eggs.meanFecundity"]));
});

test("the slider moves the number beside it, and reset restores both", async () => {
  const page = await openChena();
  await page.locator('[type="range"]').press("End");
  expect(await get(page, "selectivity.classes.0.selectivity.value")).toBe(4);
  await click(page, "Changes (1)");
  await expectText(page, ".panel").toContain("Sex: Female, Among: The examined fish, Selectivity: 4");
  await click(page, "Reset");
  await expectText(page, FEMALES).toBe("954 (SE 99)");
  expect([await page.locator(SELECTIVITY).inputValue(), await page.locator('[type="range"]').inputValue()]).toEqual([
    "1",
    "0",
  ]);
});

test("the page and the terminal give the same results", async () => {
  const page = await openChena({ sets: FEW_DRAWS });
  await page.locator('[name="abundance.estimator"]').selectOption("auto");
  const { results } = JSON.parse(
    escapement("run", CHENA, "--json", ...setFlags([...FEW_DRAWS, "abundance.estimator=auto"])).stdout,
  );
  // Two engines may differ in the last bit of a logarithm.
  const digits = (result) =>
    JSON.stringify(result, (_, value) => (typeof value === "number" ? value.toPrecision(8) : value));
  for (const [cell, result] of Object.entries(results)) expect(digits(await get(page, cell))).toBe(digits(result));
});

test("set rejects an invalid value and changes nothing", async () => {
  const page = await openChena();
  await expect(set(page, "alpha", 2)).rejects.toThrow(/give a probability/);
  await expect(set(page, "alpah", 0.1)).rejects.toThrow(/Did you mean "alpha"/);
  await expect(set(page, "strata.breaks", [5, 3])).rejects.toThrow(/out of order/);
  expect(await page.getByRole("button", { name: "Undo" }).isDisabled()).toBe(true);
  expect(await get(page, "no.such.path")).toBeNull();
});

test("an invalid value in a control is marked as not applied", async () => {
  const page = await openChena();
  await page.locator(SELECTIVITY).fill("-1");
  await page.keyboard.press("Tab");
  await expectText(page, '[data-cell="selectivity"]').toContain("Not applied");
  expect(await page.locator(FEMALES).innerText()).toBe("954 (SE 99)");
});

test("a failed cell keeps its controls, the others carry on, and undo and redo retrace the edit", async () => {
  const page = await openChena();
  await drawAll(page);
  const before = await page.locator("main").innerText();
  await page.locator('[name="eggs.slope"]').fill("2");
  await expectText(page, '[data-cell="eggs"]').toMatch(/Slope.*No result\. The fecundity line gives −/s);
  expect(await page.locator(FEMALES).innerText()).toBe("954 (SE 99)");
  await click(page, "Undo");
  await expectText(page, "main").toBe(before);
  await page.keyboard.press("Control+Shift+Z");
  expect(await get(page, "eggs")).toBeNull();
});

test("the valid start of a refused value does not stay in force", async () => {
  const page = await openChena();
  await page.locator(SELECTIVITY).selectText();
  await page.keyboard.type("5000\t", { delay: 40 });
  await expectText(page, '[data-cell="selectivity"]').toContain("Not applied");
  expect([
    await get(page, "selectivity.classes.0.selectivity.value"),
    await page.locator(SELECTIVITY).inputValue(),
  ]).toEqual([1, "5000"]);
});
