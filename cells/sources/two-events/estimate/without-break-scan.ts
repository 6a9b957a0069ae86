import { replace } from "../../../../src/graph/variant.js";
import { breakScan } from "../sampling-bias/length.js";

/** Variants skip the search for a break between size groups, which is slow and only gives advice. */
export const WITHOUT_BREAK_SCAN = replace(breakScan, []);
