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

/** What a file's first bytes say that it is: one of the two containers of workbooks, something else, or nothing. */
export function signatureOf(bytes: Uint8Array): string | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  return SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

export function isContainer(signature: string | undefined): signature is "archive" | "compound" {
  return signature === "archive" || signature === "compound";
}
