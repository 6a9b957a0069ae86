import MarkdownIt, { type Token } from "markdown-it";

export type { Token };

/** This parser allows no raw HTML or images, so that a notebook's text runs nothing and fetches nothing. */
export const markdown = new MarkdownIt({ html: false, linkify: false }).disable("image");

export const { escapeHtml } = markdown.utils;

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

/** The types of the tokens for `$…$` and `$$…$$`, whose content is TeX. */
export const [MATHS_TOKEN, EQUATION_TOKEN] = ["maths", "equation"];

// Inline maths has no space inside either sign and no digit after the second, so that "$5 and $10" stays money.
const INLINE_MATHS = /\$\$((?:\\.|[^$\\])+)\$\$|\$(?![\s$])((?:\\.|[^$\\`])+)(?<!\s)\$(?!\d)/sy;

markdown.inline.ruler.before("escape", MATHS_TOKEN, (state, isLookingAhead) => {
  INLINE_MATHS.lastIndex = state.pos;
  const [whole, displayed, inline] = INLINE_MATHS.exec(state.src) ?? [];
  if (!whole || state.pos + whole.length > state.posMax) return false;
  if (!isLookingAhead) state.push(MATHS_TOKEN, "", 0).content = displayed ?? inline ?? "";
  state.pos += whole.length;
  return true;
});

markdown.block.ruler.before(
  "table",
  EQUATION_TOKEN,
  (state, first, end, isLookingAhead) => {
    const textTo = (last: number): string => state.getLines(first, last + 1, state.blkIndent, false).trim();
    if (!textTo(first).startsWith("$$")) return false;
    let last = first;
    while (last + 1 < end && !state.isEmpty(last + 1) && !textTo(last).includes("$$", 2)) last++;
    const [, content] = /^\$\$((?:(?!\$\$).)+)\$\$$/s.exec(textTo(last)) ?? [];
    if (content === undefined) return false;
    if (isLookingAhead) return true;
    Object.assign(state.push(EQUATION_TOKEN, "", 0), { content: content.trim(), map: [first, last + 1] });
    state.line = last + 1;
    return true;
  },
  { alt: ["paragraph", "blockquote", "list"] },
);
