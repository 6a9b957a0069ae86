import type { Task } from "../../../../src/graph/node.js";
import {
  type Scan,
  type ScanResult,
  scanStratifications,
} from "../../../../src/methods/two-events/darroch/stratifications.js";

export const stratificationScan: Task<Scan, ScanResult> = { name: "stratification scan", run: scanStratifications };
