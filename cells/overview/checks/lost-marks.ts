import { formatCount, formatPercent } from "../../../src/common/numbers.js";
import type { Snapshot } from "../../../src/graph/node.js";
import { valueIn } from "../../../src/graph/snapshot.js";
import { outside } from "../../checks/movement/outside-recoveries/index.js";
import { tagLoss } from "../../checks/tags/loss/index.js";
import { tagRetention } from "../../checks/tags/retention/index.js";
import { abundance } from "../../run/abundance/index.js";
import { allowances } from "../../sources/two-events/estimate/allowances.js";
import { ALLOWED_FOR, FEWEST_FOR_A_TEST, PASSED, UNTESTED, type Verdict, WEAK } from "./verdict.js";

/** Losing a smaller share of the marks moves an estimate by far less than its usual SE. */
const HARMLESS_LOSS = 0.02;

function allowedShare(snapshot: Snapshot, name: string): number | undefined {
  return valueIn(snapshot, allowances)?.each.find((allowance) => allowance.name === name)?.value;
}

export function judgeTags(snapshot: Snapshot): Verdict {
  const allowed = allowedShare(snapshot, "tagLoss");
  if (allowed)
    return {
      ...ALLOWED_FOR,
      cell: abundance,
      evidence: `The estimate allows for ${formatPercent(allowed)} of the marked fish having lost their tags unseen.`,
    };
  const seen = valueIn(snapshot, tagLoss);
  if (seen?.lost) {
    const evidence = `Of ${formatCount(seen.checked)} recaptures, ${formatCount(seen.lost)} had lost their tags. They were still known as marked, and count as recaptures.`;
    return { ...ALLOWED_FOR, cell: tagLoss, evidence };
  }
  if (seen?.checked)
    return judgeSample(tagLoss, seen.checked, `None of ${formatCount(seen.checked)} recaptures had lost its tag.`);
  const checked = valueIn(snapshot, tagRetention);
  const share = checked?.proportion?.value;
  if (checked && share !== undefined) {
    const found = `Of ${formatCount(checked.marked)} marked fish that were checked, ${formatCount(checked.lost)} had lost their tags (${formatPercent(share)}).`;
    if (share < HARMLESS_LOSS) return judgeSample(tagRetention, checked.marked, found);
    const message = `${found} If such fish passed as unmarked in the second event, the estimate is too high.`;
    return {
      ...UNTESTED,
      cell: tagRetention,
      evidence: "",
      against: [{ code: "tag-loss-not-allowed-for", cell: tagRetention, message }],
    };
  }
  return {
    ...UNTESTED,
    evidence:
      "The data record no check for lost tags. A fish that lost its tag and passed as unmarked makes the estimate too high.",
    control: { label: "Allow for tag loss", path: "allowances.tagLoss.value" },
  };
}

function judgeSample(cell: NonNullable<Verdict["cell"]>, checked: number, found: string): Verdict {
  return checked < FEWEST_FOR_A_TEST
    ? { ...WEAK, cell, evidence: `${found} So few could hide a real loss.` }
    : { ...PASSED, cell, evidence: found };
}

export function judgeClosure(snapshot: Snapshot): Verdict {
  const [left, died] = [allowedShare(snapshot, "leftRiver"), allowedShare(snapshot, "handlingDeaths")];
  const deaths = died ? ` It allows for ${formatPercent(died)} having died of their handling.` : "";
  if (left)
    return {
      ...ALLOWED_FOR,
      cell: abundance,
      evidence: `The estimate allows for ${formatPercent(left)} of the marked fish having left the river.${deaths}`,
    };
  const control = { label: "Allow for fish that left", path: "allowances.leftRiver.value" };
  const recoveries = valueIn(snapshot, outside);
  if (!recoveries) {
    const evidence = `Nothing in the data shows whether marked fish left the river, or fish entered it unseen. The estimate is of the fish that passed the marking site.${deaths}`;
    return { ...UNTESTED, evidence, control };
  }
  const found = `Of the marks, ${formatCount(recoveries.recovered)} (${formatPercent(recoveries.proportion.value)}) were recovered outside the river.`;
  // Only the tags that were found and reported are known, so a small share proves nothing.
  if (recoveries.proportion.value < HARMLESS_LOSS)
    return {
      status: "untested",
      word: "few seen to leave",
      cell: outside,
      control,
      evidence: `${found} More may have left unseen.`,
    };
  const message = `${found} The estimate counts such fish, and so exceeds the number that stayed.`;
  return { ...UNTESTED, cell: outside, evidence: "", against: [{ code: "marks-left-river", cell: outside, message }] };
}
