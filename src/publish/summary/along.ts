/** Writes a share of a chart's width as an SVG length. */
export function along(share: number): string {
  return `${(100 * Math.max(0, Math.min(1, share))).toFixed(2)}%`;
}
