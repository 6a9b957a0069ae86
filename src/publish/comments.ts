import { CST, Lexer } from "yaml";

const WEB_ADDRESS = /\bhttps?:\/\/\S+/gi;

/** A file after a slash, a drive, a share, or a path from the root, the home folder or the folder above. */
const PATH =
  /[/\\][^/\\]*\.(csv|tsv|txt|dat|inp|xls[xmb]?|ods|docx?|pdf|md|png|jpe?g|svg|accdb|mdb|zip|r|py|js)\b|\b[a-z]:[/\\]|\\\\\w|\w\\[\w .-]+\\|(^|[\s("'])(~|\.\.?|\/[\w.-]+)[/\\]\w/i;

/** The comment in which `new` names a file or a sheet that the study does not use. */
const UNUSED_TABLE = / is not used\./;

/**
 * Empties each paragraph of comments that names a folder or an unused table, once `withNames` has taken the folders
 * from the study's own paths. A whole paragraph goes, since a path with spaces may be wrapped. Lines keep their numbers.
 */
export function withoutPrivateComments(
  yaml: string,
  folders: readonly string[],
  withNames: (text: string) => string,
): string {
  const isPrivate = (comments: readonly string[]): boolean => {
    const text = comments.map((comment) => comment.replace(/^#+ ?/, "").trim()).join(" ");
    const local = text.replace(WEB_ADDRESS, "");
    return (
      UNUSED_TABLE.test(text) ||
      PATH.test(local) ||
      folders.some((folder) => local.includes(`${folder}/`) || local.includes(`${folder}\\`))
    );
  };
  // The lexer adds marks of its own, which are no part of the text.
  const marks: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  const tokens = [...new Lexer().lex(withNames(yaml))];
  const paragraphs: number[][] = [[]];
  for (const [index, token] of tokens.entries()) {
    if (token.startsWith("#") && tokens[index - 1] !== CST.SCALAR) paragraphs.at(-1)?.push(index);
    else if (token.trim() !== "" || (token.endsWith("\n") && tokens[index - 1]?.endsWith("\n"))) paragraphs.push([]);
  }
  const emptied = new Set(paragraphs.filter((indices) => isPrivate(indices.map((at) => tokens[at] ?? ""))).flat());
  return tokens.map((token, index) => (emptied.has(index) ? "#" : marks.includes(token) ? "" : token)).join("");
}
