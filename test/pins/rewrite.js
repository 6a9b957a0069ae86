// Rewrites the pinned results: `npm run pin`, or `npm run pin -- PATH/dist/cli.js` to take them from another build.
import { writeFileSync } from "node:fs";
import { LESSONS, STUDIES } from "../support/notebooks.js";
import { commandResults, formatPin, pinPath } from "./pins.js";

const command = process.argv[2] ?? "dist/cli.js";

for (const notebook of [...STUDIES, ...LESSONS]) {
  writeFileSync(pinPath(notebook), formatPin(commandResults(command, notebook)));
  console.log(`Wrote ${pinPath(notebook)}.`);
}
