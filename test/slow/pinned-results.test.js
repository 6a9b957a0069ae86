// The pins were written by the command of release 0.1.0 (commit 516b202). `npm run pin` rewrites them after a correction.
import { expect, test } from "vitest";
import { commandResults, differencesFromPin, readPin } from "../pins/pins.js";
import { LESSONS, STUDIES } from "../support/notebooks.js";

test.each([...STUDIES, ...LESSONS])("%s gives its pinned results, with every draw", (notebook) => {
  expect(differencesFromPin(commandResults("dist/cli.js", notebook), readPin(notebook))).toEqual([]);
});
