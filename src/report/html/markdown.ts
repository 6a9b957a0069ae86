import { at } from "../../common/lists.js";
import {
  EQUATION_TOKEN,
  escapeHtml,
  LIVE_TOKEN,
  MATHS_TOKEN,
  markdown,
  SECTION_TOKEN,
  type Token,
} from "../markdown.js";
import { element } from "./dom.js";
import { equationHtml, mathsHtml } from "./maths.js";

const addRenderRule = (type: string, html: (content: string) => string): void => {
  markdown.renderer.rules[type] = (tokens, index) => html(tokens[index]?.content ?? "");
};

addRenderRule(LIVE_TOKEN, (content) => `<span data-quote="${escapeHtml(content)}"></span>`);
addRenderRule(SECTION_TOKEN, (content) => `<p class="hint">::: ${escapeHtml(content)}</p>`);
addRenderRule(MATHS_TOKEN, (tex) => mathsHtml(tex, false));
addRenderRule(EQUATION_TOKEN, equationHtml);
markdown.renderer.rules.heading_open = (tokens, index) => {
  const heading = at(tokens, index);
  return `<${heading.tag} id="${headingId(heading)}">`;
};

/** Two headings may have the same words, so each is known by its line. */
export function headingId({ map }: Token): string {
  return `heading-${map?.[0] ?? 0}`;
}

/** Renders the author's Markdown, with an empty `[data-quote]` for each live result. The parser escapes any HTML. */
export function markdownElement(tokens: Token[], tag: "div" | "span" = "div"): HTMLElement {
  const root = element(tag, { class: "prose" });
  root.innerHTML = markdown.renderer.render(tokens, markdown.options, {});
  // A link to another notebook leads to its page.
  for (const link of root.querySelectorAll("a")) {
    const address = link.getAttribute("href") ?? "";
    if (!address.includes(":")) link.setAttribute("href", address.replace(/\.md(?=#|$)/, ".html"));
  }
  return root;
}
