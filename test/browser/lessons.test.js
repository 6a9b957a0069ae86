import { test } from "vitest";
import { withBrowser } from "../support/browser.js";
import { takeLesson } from "../support/lessons.js";
import { LESSONS } from "../support/notebooks.js";

const { openBuilt } = withBrowser();

// The slow tests take every lesson.
test("lesson 7 is predicted, tried, explained and solved", async () => {
  await takeLesson(await openBuilt(LESSONS[6], { sets: [] }), 7);
});
