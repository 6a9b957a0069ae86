import { messageOf } from "../common/errors.js";
import { STUDY_ELEMENT } from "../notebook/embedded.js";
import { lookUp } from "../notebook/results.js";
import { noteElement } from "../report/html/blocks.js";
import { element } from "../report/html/dom.js";
import { start } from "./start.js";

declare global {
  interface Window {
    escapement: {
      /** Resolves once the report is redrawn. Rejects an invalid value, and then changes nothing. */
      set(path: string, value: unknown): Promise<void>;
      /** Resolves to a result, or to null if there is none. */
      get(path: string): Promise<unknown>;
    };
  }
}

const holder = document.getElementById(STUDY_ELEMENT);
const page = start(JSON.parse(holder?.textContent ?? ""), holder?.dataset.served !== undefined);

page.catch((error: unknown) =>
  document.body.append(element("main", {}, noteElement({ level: "error", message: messageOf(error) }))),
);

window.escapement = {
  set: async (path, value) => (await page).editor.edit([{ path, value }]),
  async get(path) {
    const { editor, report } = await page;
    await editor.settled();
    const found = lookUp(report(), path);
    // A copy, so that a script cannot alter the results that later cells read.
    return "value" in found ? structuredClone(found.value) : null;
  },
};
