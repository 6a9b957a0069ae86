// Nothing here knows the right answer. The test holds only that a report agrees with itself.
import fc from "fast-check";
import { expect, test } from "vitest";
import { listDisagreements } from "../support/chain-checks.js";
import { chainDesigns } from "../support/chain-study.js";

const agreesWithItself = async (design) => void expect(await listDisagreements(design)).toEqual([]);

test("parts sum to their totals, and each estimate has one interval, whatever features meet", async () => {
  await fc.assert(fc.asyncProperty(chainDesigns, agreesWithItself), { seed: 3, numRuns: 25, endOnFailure: true });
}, 60_000);
