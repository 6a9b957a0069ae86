/** The codes that a header such as "Sex (1=M, 2=F)" gives. They count only if it gives one for each sex. */
export function readSexLegend(
  header: string,
  parseSex: (word: string) => string | null | undefined,
): Map<string, string> {
  const entries = [...header.matchAll(/\b(\d) ?= ?(\p{L}+)|(\p{L}+) ?= ?(\d)\b/gu)].flatMap((match) => {
    const sex = parseSex(match[2] ?? match[3] ?? "");
    return sex ? [[match[1] ?? match[4] ?? "", sex] as const] : [];
  });
  const legend = new Map(entries);
  return new Set(legend.values()).size === 2 ? legend : new Map();
}
