import { greatest } from "d3";
import { formatCount, formatFixed } from "../../../src/common/numbers.js";
import { capitalize } from "../../../src/common/words.js";
import { gilbertRich } from "../../../src/methods/composition/ages.js";
import { type Block, type Inline, phrase, prose } from "../../../src/report/blocks.js";
import { live } from "../../../src/report/format.js";
import { FISH_NOUNS } from "../../../src/tally/fish-set.js";
import type { CompositionSettings } from "../../common/composition-settings.js";
import { SEX_NAMES } from "../../common/names.js";
import type { Basis } from "./basis.js";
import { ageFigure, lengthFigure, sexFigure } from "./figures.js";
import type { Composition } from "./result.js";
import { ageTable, broodTable, groupTable, lengthAtAgeTable, lengthTable, sexTable } from "./tables.js";

function inGilbertRich(result: Composition): Composition {
  const relabel = <Row extends { readonly age: string | null }>(rows: readonly Row[]): Row[] =>
    rows.map((row) => ({ ...row, age: row.age && gilbertRich(row.age) }));
  return {
    ...result,
    byAge: relabel(result.byAge),
    bySexAge: relabel(result.bySexAge),
    lengthAtAge: relabel(result.lengthAtAge),
  };
}

export function compositionSection(
  computed: Composition,

  settings: CompositionSettings,
): Block[] {
  const result = settings.ages === "gilbert-rich" ? inGilbertRich(computed) : computed;
  const { byGroup } = result;
  const describeSample = (basis: Basis): string =>
    describeOrigin(basis) +
    (basis.effective < basis.n - 0.5
      ? `, whose weights for selectivity leave an effective sample size of ${formatFixed(basis.effective, 0)}`
      : "");
  const describeOrigin = ({ n, from }: Basis): string =>
    result.internal.weightedBy.includes("group")
      ? `${formatCount(n)} fish, from the event or events that suit each group`
      : from.length > 1
        ? `${formatCount(n)} fish from both events, each recapture counted ${settings.recaptures}`
        : `${formatCount(n)} ${from.map((name) => FISH_NOUNS[name]).join()}`;
  const { sex, age, sexAge, length, sexLength } = result.basis;
  const blocks: Block[] = [];

  const { weightedBy } = result.internal;
  if (weightedBy.length > 0) {
    blocks.push(
      prose`The sample of each ${weightedBy.join(" and ")} is weighted by its abundance, except where a warning says otherwise.`,
    );
  }
  if (sex) blocks.push(prose`Sex is known for ${describeSample(sex)}. ${sexSentences(result)}`, sexTable(result));
  if (age && result.byAge.length + result.bySexAge.length > 0) {
    blocks.push(
      prose`Age is known for ${describeSample(age)}. ${sexAge ? commonestAges(result) : []}`,
      ageTable(result),
      ageFigure(result),
    );
    if (result.byTotalAge.length > 0) blocks.push(broodTable(result));
    if (byGroup.some(({ bySexAge }) => bySexAge.length > 0))
      blocks.push(groupTable(byGroup, settings.ages === "gilbert-rich" ? gilbertRich : String));
  }
  const measured = result.byLength.length + result.bySexLength.length > 0 && (length ?? sexLength);
  if (measured)
    blocks.push(
      prose`Length is known for ${describeSample(measured)}. ${meanLengthSentences(result)}`,
      lengthFigure(result),
      lengthTable(result),
    );
  if (result.lengthAtAge.length > 0) blocks.push(lengthAtAgeTable(result));
  if (sex && !age && !measured) blocks.push(sexFigure(result));
  return blocks.length > 0 ? blocks : [prose`The fish that the report uses give no composition by sex, age or length.`];
}

// Where summaries are reported, the lengths are those of classes, and their mean would be a worse one.
function meanLengthSentences({ lengthBySex, lengthAtAge }: Composition): Inline[] {
  if (lengthAtAge.some(({ reported }) => reported)) return [];
  return lengthBySex.flatMap(({ sex, mean }, index) =>
    sex === null
      ? phrase`The mean of all is ${live("composition.meanLength", mean)} mm. `
      : phrase`${capitalize(SEX_NAMES[sex] ?? sex)} average ${live(`composition.lengthBySex.${index}.mean`, mean)} mm. `,
  );
}

function sexSentences({ bySex }: Composition): Inline[] {
  return bySex.flatMap(({ sex, proportion, abundance }, index) => {
    const path = `composition.bySex.${index}`;
    const number = abundance ? phrase`, or ${live(`${path}.abundance`, abundance)} fish` : "";
    return phrase`${capitalize(SEX_NAMES[sex] ?? sex)} make up ${live(`${path}.proportion`, proportion, "percent")} of the run${number}. `;
  });
}

function commonestAges({ bySexAge }: Composition): Inline[] {
  return Object.entries(SEX_NAMES).flatMap(([sex, name]) => {
    const rows = bySexAge.filter((row) => row.sex === sex);
    const top = greatest(rows, ({ proportion }) => proportion.value);
    if (!top) return [];
    const isTied = rows.some((row) => row !== top && row.proportion.value === top.proportion.value);
    const share = live(`composition.bySexAge.${bySexAge.indexOf(top)}.proportion`, top.proportion, "percent");
    const brood = top.broodYear === null ? "" : `, from the ${top.broodYear} brood`;
    return phrase`Among ${name} ${isTied ? "one of the commonest ages" : "the commonest age"} is ${top.age}${brood}, at ${share} of the run. `;
  });
}
