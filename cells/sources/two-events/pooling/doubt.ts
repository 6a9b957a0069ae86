import { formatFixed } from "../../../../src/common/numbers.js";
import { capitalize } from "../../../../src/common/words.js";
import { defineNode } from "../../../../src/graph/node.js";
import { SIDES, type Side } from "../../../../src/methods/two-events/counts.js";
import { toSetting } from "../../../../src/notebook/settings.js";
import { writeYaml } from "../../../../src/notebook/yaml.js";
import type { Events } from "../../../../src/tally/fish-set.js";
import { profileAlong } from "../../../../src/tally/profile.js";
import { events } from "../../../data/tables/index.js";
import { describeUnevenness, pairTests, testOccasions, type Unevenness } from "./evidence.js";
import { OCCASIONS, occasionAxis } from "./occasions.js";
import { keepsOrder, type ProposedStrata, proposeStrata } from "./propose-strata.js";

/** Signs in the dates or sites that an unstratified estimate is biased. */
export interface Doubt {
  readonly tests: Partial<Record<Side, Unevenness>>;
  readonly remedy: ProposedStrata | undefined;
}

/** Both events must be uneven at this level, so no more than this share of sound studies is warned. */
const LEVEL = 0.03;

/** Where only one event can be tested, the other may be even, and the sign must be plainer. */
const LONE_LEVEL = 0.001;

/** Looks for signs against pooling, whatever the notebook's strata. The work is done on demand, and once. */
export const doubtOfPooling = defineNode({
  name: "doubt of pooling",
  inputs: { events },
  compute: ({ events }): (() => Doubt | undefined) => {
    let found: { doubt: Doubt | undefined } | undefined;
    return () => {
      found ??= { doubt: findDoubt(events) };
      return found.doubt;
    };
  },
});

function findDoubt(events: Events): Doubt | undefined {
  const tests = testOccasions([events]);
  const pairs = pairTests(tests);
  const unsafe = pairs.filter((pair) => SIDES.every((side) => pair[side].p < LEVEL) && keepsOrder(events, pair));
  const [remedy] = unsafe.flatMap((pair) => proposeStrata(events, pair));
  if (unsafe[0]) return { tests: remedy?.evidence ?? unsafe[0], remedy };
  const lone = tests.release.length === 0 && tests.recovery.find(({ p }) => p < LONE_LEVEL);
  return lone && hasUntracedOccasions(events) ? { tests: { recovery: lone }, remedy: undefined } : undefined;
}

/** Words the doubt, and then any advice on strata. */
export function describeDoubt({ tests, remedy }: Doubt, isGroup: boolean): [finding: string, advice?: string] {
  const finding = `${capitalize(describeUnevenness(tests))}, so the unstratified estimate adopted here may be biased.`;
  if (!tests.release)
    return [
      `${finding} It is sound only if every marked fish was as likely to be recovered, which takes numbered tags to test.`,
    ];
  if (!remedy)
    return [
      `${finding} No strata were found that would mend it: each needs enough recaptures, and a known date or site for every fish.`,
    ];
  return [
    finding,
    `Set ${describeRemedy(remedy)}${isGroup ? " for this group, under groups.each" : ""}, which give about ${formatFixed(remedy.total, 0)} fish.`,
  ];
}

export function describeRemedy({ choice }: ProposedStrata): string {
  return `strata: ${writeYaml(toSetting(choice, "strata"))} and abundance: {estimator: darroch}`;
}

/** Whether the marks were released on several days or at several sites, which the recaptures then cannot tell apart. */
function hasUntracedOccasions(events: Events): boolean {
  return OCCASIONS.some((by) => profileAlong(events, "release", occasionAxis(events, "release", by)).length > 1);
}
