import { test } from "vitest";
import { withBrowser } from "../support/browser.js";
import { STUDIES } from "../support/notebooks.js";
import { expectPresentable, PRESENTABLE } from "../support/presentation.js";

const { openBuilt } = withBrowser();

test.each(STUDIES)(`%s ${PRESENTABLE}`, async (notebook) => expectPresentable(await openBuilt(notebook, { sets: [] })));
