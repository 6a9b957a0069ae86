import { scratch } from "./command.js";

const rows = (count, writeRow) => Array.from({ length: count }, (_, index) => writeRow(index)).join("\n");

export const NOTEBOOK = `---
# Made-up counts.
title: Example Creek   # working title
data: {marks: marks.csv, examined: carcasses.csv}
confidence: 0.950
---
An estimated {{ abundance.total }} fish entered.

## Estimate

::: chapman

## Counts

::: tallies
`;

/** A made-up study whose files name crews and places. With 99 marked, 99 examined and 9 recaptured, Chapman gives 999. */
export function privateStudy(notebook = NOTEBOOK, more = {}) {
  return scratch({
    "creek.md": notebook,
    "marks.csv": `Marks by crew ZEBRA, 2024\ntag,sex,Crew,Latitude,Comments\n${rows(99, (k) => `${k + 1},${"FM"[k % 2]},ZEBRA,64.83771,${k === 50 ? "died in YAK's hands" : ""}`)}\n`,
    "carcasses.csv": `tag,sex,Crew,Latitude\n${rows(99, (k) => `${k < 9 ? k + 1 : ""},${"FM"[k % 2]},ZEBRA,64.8${k}`)}\n`,
    ...more,
  });
}

export const OWN_CELLS = `${NOTEBOOK}
The marked share is {{ share | percent }}.

\`\`\`js cell share
tallies.recaptured / tallies.examined
\`\`\`

\`\`\`js cell bars Fish handled.
Plot.plot({ marks: [Plot.barX([tallies.marked, tallies.recaptured])] })
\`\`\`
`;

export function embeddedStudy(html) {
  return JSON.parse(/id="escapement-study">(.*?)<\/script>/s.exec(html)[1]);
}
