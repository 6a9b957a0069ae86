import MarkdownIt, { type Token } from "markdown-it";

export type { Token };

/** Markdown without raw HTML or images, so that a notebook's text runs nothing and fetches nothing. */
export const markdown = new MarkdownIt({ html: false, linkify: false }).disable("image");

/** The type of the token for `{{ PATH }}`, whose content is what stands between the braces. */
export const LIVE_TOKEN = "live";

/** The type of the token for `::: CELL`, whose content is the cell's name. */
export const SECTION_TOKEN = "section";

markdown.inline.ruler.before("escape", LIVE_TOKEN, (state, isLookingAhead) => {
  if (!state.src.startsWith("{{", state.pos)) return false;
  const end = state.src.indexOf("}}", state.pos);
  if (end < 0 || end >= state.posMax) return false;
  if (!isLookingAhead) state.push(LIVE_TOKEN, "", 0).content = state.src.slice(state.pos + 2, end).trim();
  state.pos = end + 2;
  return true;
});

markdown.block.ruler.before(
  "table",
  SECTION_TOKEN,
  (state, line, _end, isLookingAhead) => {
    const content = state.getLines(line, line + 1, 0, false).trim();
    if (!content.startsWith(":::") || (state.sCount[line] ?? 0) - state.blkIndent > 3) return false;
    if (isLookingAhead) return true;
    Object.assign(state.push(SECTION_TOKEN, "", 0), { content: content.slice(3).trim(), map: [line, line + 1] });
    state.line = line + 1;
    return true;
  },
  { alt: ["paragraph", "blockquote", "list"] },
);
