import type { ConsistencyTestName } from "../../../../src/methods/two-events/consistency.js";
import type { Test } from "../../../../src/stats/estimate.js";

/** Seber's three tests. A test is null if the strata are too few to make it. */
export type Consistency = Readonly<Record<ConsistencyTestName, Test | null>>;
