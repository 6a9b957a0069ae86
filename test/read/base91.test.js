import { randomBytes } from "node:crypto";
import { expect, test } from "vitest";
import { decodeBase91, encodeBase91 } from "../../src/common/base91.js";

test("bytes of any length come back from base 91, in text that a script need not escape", () => {
  for (let length = 0; length < 30; length++)
    for (const bytes of [new Uint8Array(randomBytes(length)), new Uint8Array(length).fill(255)]) {
      const text = encodeBase91(bytes);
      expect(decodeBase91(text, length)).toEqual(bytes);
      expect(text).toMatch(/^[!#-;=-[\]-~]*$/);
      expect(text).toHaveLength(2 * Math.ceil((8 * length) / 13));
    }
});
