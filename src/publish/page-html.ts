import { encodeBase64 } from "../common/base64.js";
import { escapeHtml } from "../report/markdown.js";

export interface Assets {
  readonly css: string;
  readonly script?: string | undefined;
}

interface Page extends Assets {
  readonly title: string;
  readonly body: string;
  /** Further elements for the head. */
  readonly head?: string;
  /** A served page may call its server. */
  readonly isServed?: boolean;
}

async function digest(content: string | Uint8Array): Promise<Uint8Array> {
  const bytes = typeof content === "string" ? new TextEncoder().encode(content) : new Uint8Array(content);
  return new Uint8Array(await crypto.subtle.digest("SHA-256", bytes));
}

export async function sha256(content: string | Uint8Array): Promise<string> {
  return [...(await digest(content))].map((byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Builds one file that holds all it needs. Its security policy bars the network, and any script but ours. */
export async function pageHtml({ title, body, css, script, head = "", isServed }: Page): Promise<string> {
  // `<!--` and `</script` are escaped, because either would end the script element early or keep it from ending.
  const code = script?.replace(/<(?=!--|\/script)/gi, "\\x3C");
  const policy = [
    "default-src 'none'",
    // The policy allows eval because arquero compiles its expressions.
    ...(code ? [`script-src 'unsafe-eval' 'sha256-${encodeBase64(await digest(code))}'`, "worker-src blob:"] : []),
    "style-src 'unsafe-inline'",
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    ...(isServed ? ["connect-src 'self'"] : []),
  ];
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="referrer" content="same-origin">${head}
<title>${escapeHtml(title)}</title>
<link rel="icon" href="data:,">
<style>${css}</style>
</head>
<body>
${body}
${code ? `<script>${code}</script>` : ""}
</body>
</html>
`;
}

export function jsonScriptHtml(id: string, content: unknown): string {
  return `<script type="application/json" id="${id}">${JSON.stringify(content).replaceAll("<", "\\u003c")}</script>`;
}
