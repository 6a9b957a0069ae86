import { collectNotes } from "../../../src/common/notes.js";
import { defineNode } from "../../../src/graph/node.js";
import { includeFish, withoutColumns } from "../../../src/tally/include.js";
import { include } from "../../data/tables/include.js";
import { measured } from "../../data/tables/measured.js";

/** The fish that `include` leaves, but of every date, since the season may run on after the days of the estimate. */
export const fishOfAllDates = defineNode({
  name: "fish of all days",
  inputs: { measured, include },
  // The Data section has said what these conditions leave out.
  compute: ({ measured, include }) => includeFish(measured, withoutColumns(include, ["date"]), collectNotes()),
});
