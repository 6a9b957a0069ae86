import { EQUATION_TOKEN, LIVE_TOKEN, MATHS_TOKEN, markdown, SECTION_TOKEN, type Token } from "../markdown.js";
import { element } from "./dom.js";
import { equationHtml, mathsHtml } from "./maths.js";

const addRenderRule = (type: string, html: (content: string) => string): void => {
  markdown.renderer.rules[type] = (tokens, index) => html(tokens[index]?.content ?? "");
};

addRenderRule(LIVE_TOKEN, (content) => `<span data-quote="${markdown.utils.escapeHtml(content)}"></span>`);
addRenderRule(SECTION_TOKEN, (content) => `<p class="hint">::: ${markdown.utils.escapeHtml(content)}</p>`);
addRenderRule(MATHS_TOKEN, (tex) => mathsHtml(tex, false));
addRenderRule(EQUATION_TOKEN, equationHtml);

/** The author's Markdown, with an empty `[data-quote]` for each live result. The parser escapes any HTML in it. */
export function markdownElement(tokens: Token[], tag: "div" | "span" = "div"): HTMLElement {
  const made = element(tag, { class: "prose" });
  made.innerHTML = markdown.renderer.render(tokens, markdown.options, {});
  // A link to another notebook leads to its page.
  for (const link of made.querySelectorAll("a")) {
    const address = link.getAttribute("href") ?? "";
    if (!address.includes(":")) link.setAttribute("href", address.replace(/\.md(?=#|$)/, ".html"));
  }
  return made;
}
