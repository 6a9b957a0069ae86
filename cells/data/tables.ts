import { defineNode } from "../../src/graph/node.js";
import { files } from "../../src/notebook/report.js";
import { readRole } from "../../src/read/fish-role.js";
import { eventsOfMatrix, MATRIX_COLUMN } from "../../src/read/inline-matrix.js";
import { type Fish, ROLE_NAMES } from "../../src/tally/role.js";
import { sources } from "./sources.js";

/** Every fish of the study as read, before `include` leaves any out. */
export const tables = defineNode({
  name: "tables",
  inputs: { sources, files },
  applies: ({ sources }) => Boolean(sources?.marks ?? sources?.matrix ?? sources?.samples),
  compute: ({ sources, files }, notes): Fish => {
    const [marks, examined, recaptures, samples] = ROLE_NAMES.map((name) => {
      const margins = sources[name];
      return margins && readRole(name, margins, files, notes);
    });
    if (sources.matrix) return { events: eventsOfMatrix(sources.matrix), samples, matrixColumn: MATRIX_COLUMN };
    const events = marks && examined && recaptures ? { marks, examined, recaptures } : undefined;
    return { events, samples, matrixColumn: undefined };
  },
});
