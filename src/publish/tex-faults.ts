import type { Notebook } from "../notebook/notebook.js";
import { readTex } from "../report/html/maths.js";
import { EQUATION_TOKEN, MATHS_TOKEN, markdown } from "../report/markdown.js";

/** Gives a warning for each piece of the author's TeX that cannot be read. */
export function texFaults({ body, placeAt }: Notebook): string[] {
  return markdown.parse(body.source, {}).flatMap((block) =>
    [block, ...(block.children ?? [])].flatMap(({ type, content }) => {
      const parsed = (type === MATHS_TOKEN || type === EQUATION_TOKEN) && readTex(content, type === EQUATION_TOKEN);
      const place = placeAt((block.map?.[0] ?? 0) + 1);
      return parsed && "fault" in parsed
        ? `warning: ${place}: the TeX ${content} cannot be read (${parsed.fault}). Correct it, or write \\$ for a dollar sign.`
        : [];
    }),
  );
}
