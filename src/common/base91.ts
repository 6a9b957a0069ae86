// Two characters hold 13 bits, where in base64 they hold 12. They are printable ASCII, less the space and the three that
// a string in a script element would have to escape.
const ALPHABET = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index))
  .join("")
  .replace(/["<\\]/g, "");

/** The text does not say how many bytes it holds, so that number must be kept beside it. */
export function encodeBase91(bytes: Uint8Array): string {
  const pairs: string[] = [];
  for (let bit = 0; bit < 8 * bytes.length; bit += 13) {
    const [first = 0, second = 0, third = 0] = bytes.subarray(bit >> 3, (bit >> 3) + 3);
    const value = ((first | (second << 8) | (third << 16)) >> (bit & 7)) & 8191;
    pairs.push(ALPHABET.charAt(value % 91) + ALPHABET.charAt(Math.floor(value / 91)));
  }
  return pairs.join("");
}

export function decodeBase91(text: string, length: number): Uint8Array<ArrayBuffer> {
  const digits = new Uint8Array(128);
  for (let digit = 0; digit < ALPHABET.length; digit++) digits[ALPHABET.charCodeAt(digit)] = digit;
  const codes = new TextEncoder().encode(text);
  const bytes = new Uint8Array(length);
  let [held, bits, written] = [0, 0, 0];
  for (let index = 0; index < codes.length; index += 2) {
    held |= ((digits[codes[index] as number] as number) + 91 * (digits[codes[index + 1] as number] as number)) << bits;
    for (bits += 13; bits >= 8 && written < length; bits -= 8) {
      bytes[written++] = held;
      held >>= 8;
    }
  }
  return bytes;
}
