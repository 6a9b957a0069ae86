import { LIVE_TOKEN, markdown, type Token } from "../markdown.js";
import { element } from "./dom.js";

markdown.renderer.rules[LIVE_TOKEN] = (tokens, index) =>
  `<span data-quote="${markdown.utils.escapeHtml(tokens[index]?.content ?? "")}"></span>`;

/** The author's Markdown, with an empty `[data-quote]` for each live result. The parser escapes any HTML in it. */
export function markdownElement(tokens: Token[]): HTMLElement {
  const made = element("div", { class: "prose" });
  made.innerHTML = markdown.renderer.render(tokens, markdown.options, {});
  return made;
}
