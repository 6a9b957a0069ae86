export function decodeBase64(base64: string): Uint8Array<ArrayBuffer> {
  // Newer browsers have Uint8Array.fromBase64, which is many times faster.
  if ("fromBase64" in Uint8Array && typeof Uint8Array.fromBase64 === "function") return Uint8Array.fromBase64(base64);
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

const BYTES_AT_A_TIME = 30_000;

export function encodeBase64(bytes: Uint8Array): string {
  const pieces = Array.from({ length: Math.ceil(bytes.length / BYTES_AT_A_TIME) }, (_, piece) =>
    btoa(String.fromCharCode(...bytes.subarray(piece * BYTES_AT_A_TIME, (piece + 1) * BYTES_AT_A_TIME))),
  );
  return pieces.join("");
}
