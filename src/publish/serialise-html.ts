import { escapeHtml } from "../report/markdown.js";

const VOID_TAGS = /^(br|hr|img|input|col|wbr)$/;

/**
 * Serialises a node with every value escaped. The browser and Node both use this, so that they write the same bytes.
 */
export function serialiseHtml(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) {
    const text = node.textContent ?? "";
    return /^style$/i.test(node.parentElement?.localName ?? "") ? text.replaceAll("<", "") : escapeHtml(text);
  }
  if (!(node instanceof Element)) return "";
  const { localName: tag } = node;
  const attributes = [...node.attributes].map(({ name, value }) => ` ${name}="${escapeHtml(value)}"`).sort();
  const opening = `<${tag}${attributes.join("")}>`;
  return VOID_TAGS.test(tag) ? opening : `${opening}${[...node.childNodes].map(serialiseHtml).join("")}</${tag}>`;
}
