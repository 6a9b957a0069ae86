import { handOverTips } from "./chart-tips.js";

/**
 * Makes `shown` read as `fresh` does, keeping every node that it can, so that the browser lays out little again.
 * A node with listeners of its own is taken from `fresh` whole.
 */
function morph(shown: ChildNode, fresh: ChildNode): void {
  if (shown === fresh) return;
  if (shown.nodeName !== fresh.nodeName || (fresh instanceof Element && fresh.matches("button, [data-listens]")))
    shown.replaceWith(fresh);
  else if (shown instanceof Element && fresh instanceof Element) {
    for (const name of shown.getAttributeNames())
      if (name !== "open" && !fresh.hasAttribute(name)) shown.removeAttribute(name);
    for (const { name, value } of fresh.attributes)
      if (shown.getAttribute(name) !== value) shown.setAttribute(name, value);
    if (fresh.localName === "svg") handOverTips(fresh, shown);
    morphChildren(shown, [...fresh.childNodes]);
  } else if (shown.nodeValue !== fresh.nodeValue) shown.nodeValue = fresh.nodeValue;
}

export function morphChildren(parent: Element, fresh: readonly ChildNode[]): void {
  const shown = [...parent.childNodes];
  for (const [index, child] of shown.entries()) {
    const next = fresh[index];
    if (next) morph(child, next);
    else child.remove();
  }
  if (fresh.length > shown.length) parent.append(...fresh.slice(shown.length));
}
