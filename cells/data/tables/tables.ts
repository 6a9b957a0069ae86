import { defineNode, optional } from "../../../src/graph/node.js";
import { files } from "../../../src/notebook/report.js";
import type { ParsedStudy } from "../../../src/read/fish/study.js";
import { simulationSettings } from "../simulation/assumption.js";
import { simulatedRun, toParsedStudy } from "../simulation/simulated-run.js";
import { convertedSources } from "./length-lines.js";
import { readFishOnce } from "./read-once.js";
import { sources } from "./sources.js";

/** Whether the study has two events, known before any table is read. */
export const hasEvents = defineNode({
  name: "has events",
  inputs: { sources, simulation: simulationSettings },
  compute: ({ sources, simulation }) => Boolean(sources.marks ?? sources.captures ?? sources.matrix ?? simulation),
});

/** Every fish of the study as read, before `include` leaves any out. */
export const tables = defineNode({
  name: "tables",
  inputs: { sources, hasEvents, converted: convertedSources, files, simulated: optional(simulatedRun) },
  applies: ({ sources, hasEvents }) => hasEvents === true || sources?.samples !== undefined,
  compute: ({ converted, files, simulated }, notes): ParsedStudy =>
    simulated ? toParsedStudy(simulated) : readFishOnce(converted.sources, files, notes),
});
