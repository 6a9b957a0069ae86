import { SHAPE_PARAMETERS } from "../../../src/methods/selectivity/pearson-curve.js";
import type { FieldControl } from "../../../src/report/controls.js";
import { shapeSlider } from "../../selectivity/fit/controls.js";
import { type GillnetSettings, gillnetSettings } from "./assumption.js";

export function gillnetControls({ nets }: GillnetSettings): FieldControl[] {
  const netControls = nets.flatMap(({ mesh }, index): FieldControl[] => {
    const common = { kind: "field", help: "", fallback: "" } as const;
    const path = `gillnet.nets.${index}`;
    return [
      {
        ...common,
        path: `${path}.mesh`,
        label: `Net ${index + 1}: mesh (mm)`,
        required: true,
        shown: String(mesh),
        form: { kind: "slider", min: 60, max: 260 },
      },
      {
        ...common,
        path: `${path}.effort`,
        label: `Net ${index + 1}: effort`,
        fallback: "1",
        form: { kind: "slider", min: 0, max: 20 },
      },
    ];
  });
  return [
    ...netControls,
    ...SHAPE_PARAMETERS.map((name) => ({ ...shapeSlider("gillnet.curve", name), advanced: name !== "omega" })),
    ...gillnetSettings.controls
      .filter(({ path }) => path !== "gillnet.curve")
      .map((control) => ({ ...control, advanced: true })),
  ];
}
