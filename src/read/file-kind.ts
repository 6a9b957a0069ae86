const SIGNATURES: readonly [start: string, kind: string][] = [
  ["PK\x03\x04", "archive"],
  ["\xD0\xCF\x11\xE0", "compound"],
  ["%PDF-", "a PDF document"],
  ["\x89PNG", "a picture"],
  ["\xFF\xD8\xFF", "a picture"],
  ["GIF8", "a picture"],
  ["\x1F\x8B", "a compressed file"],
  ["{\\rtf", "a word processor's document"],
  ["SQLite format", "a database"],
];

/**
 * The kind of file that the first bytes show: one of the two containers of workbooks, or a description of another
 * format. Text has no signature.
 */
export function detectFileKind(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

export function isContainer(signature: string | undefined): signature is "archive" | "compound" {
  return signature === "archive" || signature === "compound";
}
