// The quick test of the same name, on many more studies.
import fc from "fast-check";
import { expect, test } from "vitest";
import { listDisagreements } from "../support/chain-checks.js";
import { chainDesigns } from "../support/chain-study.js";

const agreesWithItself = async (design) => void expect(await listDisagreements(design)).toEqual([]);

test("parts sum to their totals, and each estimate has one interval, in 150 more studies", async () => {
  await fc.assert(fc.asyncProperty(chainDesigns, agreesWithItself), { seed: 4, numRuns: 150, endOnFailure: true });
}, 300_000);
