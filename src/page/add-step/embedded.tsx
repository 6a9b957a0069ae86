import { useLayoutEffect, useRef } from "preact/hooks";
import type { Notice } from "../../common/notes.js";
import { noteElement } from "../../report/html/blocks.js";
import { preserveFocus } from "../intake/preserve-focus.js";

/** Shows the intake's own elements, and keeps the focus as they are made again. */
export function Embedded({ elements }: { readonly elements: readonly HTMLElement[] }) {
  const root = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const { current } = root;
    if (current) preserveFocus(current, () => current.replaceChildren(...elements));
  }, [elements]);
  return <div ref={root} />;
}

export function Notices({ notices }: { readonly notices: readonly Notice[] }) {
  return (
    <div class="notices" aria-live="polite">
      <Embedded elements={notices.map(noteElement)} />
    </div>
  );
}
