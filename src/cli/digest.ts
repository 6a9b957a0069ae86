import { createHash } from "node:crypto";

// Each output ends with a digest of the rest of itself, so that any machine can tell on any day that Escapement wrote it
// and that nobody has changed it. A Word or Excel file is a zip archive, and holds the digest as the archive's comment.

const LABEL = "escapement-sha256:";
const COMMENT_LENGTH = LABEL.length + 64;

const digestOf = (content: string | Uint8Array): string => LABEL + createHash("sha256").update(content).digest("hex");

/** Adds a digest to a zip archive that has no comment. The archive's last two bytes give the length of its comment. */
export function archiveWithDigest(archive: Uint8Array): Uint8Array {
  const body = Buffer.from(archive);
  body.writeUInt16LE(COMMENT_LENGTH, body.length - 2);
  return Buffer.concat([body, Buffer.from(digestOf(body))]);
}

export function isIntactArchive(bytes: Buffer): boolean {
  const comment = bytes.subarray(-COMMENT_LENGTH).toString("latin1");
  return comment.startsWith(LABEL) && comment === digestOf(bytes.subarray(0, -COMMENT_LENGTH));
}

/** Adds a digest to a page that is no report, and so has no seal. */
export function pageWithDigest(html: string): string {
  return `${html}<!-- ${digestOf(html.replaceAll("\r\n", "\n"))} -->\n`;
}

/** Line endings are ignored, as a report's seal ignores them, since mail and git may change them. */
export function isIntactPage(html: string): boolean {
  const text = html.replaceAll("\r\n", "\n");
  return text === pageWithDigest(text.slice(0, text.lastIndexOf("<!-- ")));
}
