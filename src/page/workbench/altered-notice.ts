import { countOf } from "../../common/words.js";
import { button, element, setText } from "../../report/html/dom.js";
import type { Workbench } from "./workbench.js";

/** Says, for as long as it is so, that a reader's edits have made the numbers other than the published ones. */
export function mountAlteredNotice({ editor, bar, addPane }: Workbench): void {
  const words = element("span");
  const restore = button("Put them back", () => void editor.reset());
  const notice = element("p", { class: "altered screen-only", hidden: true }, words, restore);
  const root = bar.element.appendChild(element("div", { role: "status" }, notice));
  function draw(): void {
    const count = editor.changes().length;
    notice.hidden = count === 0;
    setText(words, `You have changed ${countOf(count, "assumption")}, so these are not the published numbers.`);
  }
  addPane({ element: root, cells: () => [], draw });
}
