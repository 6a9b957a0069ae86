import { CST, isNode, isScalar, Lexer, visit } from "yaml";
import { normaliseName } from "../common/words.js";
import { readDocument } from "../notebook/yaml.js";

interface Comment {
  readonly offset: number;
  readonly source: string;
}

const WEB_ADDRESS = /\bhttps?:\/\/\S+/gi;

/** A file after a slash, a drive, a share, or a path from the root, the home folder or the folder above. */
const PATH =
  /[/\\][^/\\]*\.(csv|tsv|txt|dat|inp|xls[xmb]?|ods|docx?|pdf|md|png|jpe?g|svg|accdb|mdb|zip|r|py|js)\b|\b[a-z]:[/\\]|\\\\\w|\w\\[\w .-]+\\|(^|[\s("'])(~|\.\.?|\/[\w.-]+)[/\\]\w/i;

/** The comment in which `new` names a file or a sheet that the study does not use. */
const UNUSED_TABLE = / is not used\./;

/**
 * Empties each paragraph of comments that names a folder or an unused table, once `withNames` has taken the folders
 * from the study's own paths. A whole paragraph goes, since a path with spaces may be wrapped.
 * So does one within a `where`, in which `new` lists the values that are left out. Lines keep their numbers.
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
  const text = withNames(yaml);
  const conditions = spansOfWhere(text);
  const isInWhere = ({ offset }: Comment): boolean => conditions.some(([from, to]) => from < offset && offset < to);
  return withoutComments(
    text,
    (comments) => comments.some(isInWhere) || isPrivate(comments.map(({ source }) => source)),
  );
}

/** Empties each paragraph of comments that has one of the words, or stands above or beside a key that is one. */
export function withoutCommentsOnCodes(yaml: string, words: readonly string[]): string {
  const spaced = (text: string): string => ` ${normaliseName(text.replace(/[^\p{L}\p{N}]+/gu, " "))} `;
  const keys: number[] = [];
  visit(readDocument(yaml), {
    Pair(_, { key }) {
      if (isScalar(key) && key.range && words.includes(key.source ?? "")) keys.push(key.range[0]);
    },
  });
  const adjoinsKey = ({ offset, source }: Comment): boolean =>
    keys.some((key) =>
      key < offset ? !yaml.slice(key, offset).includes("\n") : yaml.slice(offset + source.length, key).trim() === "",
    );
  return withoutComments(yaml, (comments) => {
    const text = spaced(comments.map(({ source }) => source).join(" "));
    return comments.some(adjoinsKey) || words.some((word) => text.includes(spaced(word)));
  });
}

function withoutComments(yaml: string, isUnwanted: (paragraph: readonly Comment[]) => boolean): string {
  return paragraphsOfComments(yaml)
    .filter(isUnwanted)
    .flat()
    .reduceRight((kept, { offset, source }) => kept.slice(0, offset + 1) + kept.slice(offset + source.length), yaml);
}

/** Gathers the comments that follow one another with no key and no empty line between them. */
function paragraphsOfComments(yaml: string): Comment[][] {
  // The lexer adds marks of its own, which are no part of the text.
  const marks: readonly string[] = [CST.DOCUMENT, CST.FLOW_END, CST.SCALAR];
  const paragraphs: Comment[][] = [[]];
  let [offset, previous] = [0, ""];
  for (const source of new Lexer().lex(yaml)) {
    if (source.startsWith("#") && previous !== CST.SCALAR) paragraphs.at(-1)?.push({ offset, source });
    else if (source.trim() !== "" || (source.endsWith("\n") && previous.endsWith("\n"))) paragraphs.push([]);
    if (!marks.includes(source)) offset += source.length;
    previous = source;
  }
  return paragraphs;
}

function spansOfWhere(yaml: string): [from: number, to: number][] {
  const spans: [number, number][] = [];
  visit(readDocument(yaml), {
    Pair(_, { key, value }) {
      if (isScalar(key) && key.value === "where" && key.range && isNode(value) && value.range)
        spans.push([key.range[0], value.range[1]]);
    },
  });
  return spans;
}
