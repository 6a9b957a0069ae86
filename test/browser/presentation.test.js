import { test } from "vitest";
import { withBrowser } from "../support/browser.js";
import { expectPresentable, PRESENTABLE } from "../support/presentation.js";

const { openBuilt } = withBrowser();

// The slow tests do this for every bundled study.
test(`Chatanika ${PRESENTABLE}`, async () => expectPresentable(await openBuilt("notebooks/chatanika-1991.md")));
