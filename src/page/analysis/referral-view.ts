import type { Referral } from "../../../cells/overview/by-group.js";
import { isEqual } from "../../common/equal.js";
import type { ApplyEdits } from "../../report/controls.js";
import { button, element } from "../../report/html/dom.js";

/** Shows the words and buttons that lead from a step to another. `heading` takes the focus from a button that goes. */
export function referralView(edit: ApplyEdits, open: (id: string) => void, heading: HTMLElement) {
  const root = element("p", { class: "neighbours referral", hidden: true });
  let shown: Referral | undefined;
  function update(referral: Referral | undefined): void {
    if (isEqual(referral, shown)) return;
    shown = referral;
    root.hidden = referral === undefined;
    if (!referral) return;
    const { message, step, label, action } = referral;
    root.replaceChildren(
      message,
      " ",
      button(label, () => open(step), { class: "link" }),
    );
    if (!action) return;
    const act = (): void => {
      heading.focus();
      void edit(action.edits);
    };
    root.append(" · ", button(action.label, act, { class: "link" }));
  }
  return { element: root, update };
}
