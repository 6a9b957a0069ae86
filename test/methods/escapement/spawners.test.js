import { expect, test } from "vitest";
import { subtractHarvest } from "../../../src/methods/escapement/spawners.js";

test("the harvest comes out of each class, and a class that it exceeds takes nothing from the others", () => {
  expect(subtractHarvest([500, 40, 100, 0], [120, 55, 0, 0])).toEqual([380, 0, 100, 0]);
});
