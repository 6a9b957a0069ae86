import { defineAssumption } from "../../../../src/notebook/assumption.js";
import { choiceField, groupField, optionalField } from "../../../../src/notebook/fields.js";
import { decimal, listOf, mapping, positive, text } from "../../../../src/notebook/schemas.js";
import { labelled } from "../../../../src/notebook/shapes.js";

export const travelSettings = defineAssumption(
  "travel",
  groupField(
    { label: "Travel", help: "How far the marked fish went, and where else they are bound." },
    {
      unit: choiceField(
        { label: "Distances in", help: "For every distance, position and speed." },
        { km: "Kilometres", miles: "Miles" },
      ),
      distance: optionalField({
        label: "Between the events",
        help: "Without it, the distance between each recapture's two positions.",
        schema: positive,
        form: { kind: "number", step: 1 },
      }),
      speed: optionalField({
        label: "Reported speed",
        help: "It predicts the arrivals in place of the recaptures' own.",
        schema: mapping({
          value: labelled("Distance a day", positive),
          se: labelled(
            "SE",
            decimal("zero or more", (se) => se >= 0),
          ).optional(),
        }),
        example: "{value: 36, se: 0.5}",
      }),
      places: {
        label: "Places upstream",
        help: "Each has a name and its distance from the first event.",
        schema: listOf(labelled("a place", mapping({ name: text, distance: positive }))).default([]),
        example: "[{name: Border, distance: 795}]",
      },
    },
  ),
);

export type TravelSettings = NonNullable<typeof travelSettings.valueType>;
