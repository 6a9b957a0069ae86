import { defineAssumption } from "../../../src/notebook/assumption.js";
import { choiceField, groupField } from "../../../src/notebook/fields.js";

export const recaptureLength = defineAssumption(
  "recaptureLength",
  choiceField(
    {
      label: "A recapture's length",
      help: "With its own, it may fall on one side of a cut at release and the other at recovery.",
    },
    { release: "As at release, throughout", own: "Each event's own" },
  ),
);

export const growthSettings = defineAssumption(
  "growth",
  groupField(
    { label: "Growth", help: "The change in length between the events." },
    {
      correction: choiceField(
        { label: "Second-event lengths", help: "The regression puts them on the scale of the first event." },
        { none: "As measured", regression: "Corrected by regression" },
      ),
    },
  ),
);
