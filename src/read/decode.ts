import { InputError } from "../common/errors.js";

export interface Decoded {
  readonly text: string;
  /** Whether the file was not Unicode, and was taken to be in the Western Windows code page. */
  readonly guessedCodePage: boolean;
}

/** The text of a file as editors and spreadsheets save it, with any byte-order mark removed. */
export function decode(bytes: Uint8Array, file: string): Decoded {
  const decoded = decodeUnicode(bytes) ?? {
    // Without `stream`, some releases of Node read this code page as Latin-1.
    text: new TextDecoder("windows-1252").decode(bytes, { stream: true }),
    guessedCodePage: true,
  };
  if (decoded.text.includes("\0"))
    throw new InputError(`${file} is not a text file. Save it as UTF-8 text, or check that it is the file you meant.`);
  return {
    ...decoded,
    text: decoded.text
      .replace(/^\uFEFF+/, "")
      .replace(/\r+\n?/g, "\n")
      .replaceAll("\u001A", ""),
  };
}

function decodeUnicode(bytes: Uint8Array): Decoded | undefined {
  const [first, second] = bytes;
  const littleEndian = (first === 0xff && second === 0xfe) || (first !== 0 && second === 0);
  const bigEndian = (first === 0xfe && second === 0xff) || (first === 0 && second !== 0);
  const encoding = littleEndian ? "utf-16le" : bigEndian ? "utf-16be" : "utf-8";
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), guessedCodePage: false };
  } catch {
    return undefined;
  }
}
