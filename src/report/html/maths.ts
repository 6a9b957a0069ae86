import temml from "temml";
import { escapeHtml } from "../markdown.js";

/** Converts TeX to MathML, or says why it cannot. The TeX is untrusted, so it can make no link and fetch nothing. */
export function readTex(
  tex: string,
  displayMode: boolean,
  wrap: "none" | "tex" = "none",
): { html: string } | { fault: string } {
  try {
    return {
      html: temml.renderToString(tex, { displayMode, throwOnError: true, trust: false, maxSize: [50, 500], wrap }),
    };
  } catch (error) {
    const [fault = ""] = (error instanceof Error ? error.message : "").trim().split(/ at (?:position|end)/);
    return { fault };
  }
}

/** Renders TeX as MathML. TeX that cannot be read stays text, with the reason. */
export function mathsHtml(tex: string, isDisplayed: boolean): string {
  const parsed = readTex(tex, isDisplayed);
  if ("html" in parsed) return parsed.html;
  return `<code class="missing">${escapeHtml(`${tex} [This TeX cannot be read: ${parsed.fault}]`)}</code>`;
}

/** Renders our own TeX as MathML in pieces, which a style sheet can wrap after any operator. */
export function breakableMathsHtml(tex: string): string {
  const parsed = readTex(tex, false, "tex");
  return "html" in parsed ? parsed.html : escapeHtml(tex);
}

export function equationHtml(tex: string): string {
  return `<div class="equation" tabindex="0" role="group" aria-label="Equation">${mathsHtml(tex, true)}</div>`;
}
