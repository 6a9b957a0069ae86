/** The terminal's advice on what to write in the notebook, and what a reader of the page is told in its place. */
const PLAIN_ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /within groups: \{by: length, breaks: \[([\d.]+)\]\}\. Add that \(.*?\)/,
    "within groups that are split at $1 mm. Split them there",
  ],
  [/, as groups: \{by: length, breaks: \[…\]\}, or raise include\.length\.min/, ", or leave out the smallest fish"],
  [/, with groups: \{by: sex\}/, ", in groups by sex"],
  [/groups: \{by: sex\}/, "groups by sex"],
  [/(?<=vanishes within strata): .*?\}(?=, so)/, " by date or site"],
  [/(?<=first try |, with |, or try )strata: \{.*?(?=\. Failing that|; or name)/, "dividing them into strata"],
  [/name abundance\.estimator(?= to go on)/, "choose an estimator"],
  [/(?<=shared a marking probability), as in .*[\]}]\./, "."],
  [/name abundance\.estimator: chapman/, "choose Chapman's estimator"],
  [/Check the tags or data\.recaptures, and what include leaves out/, "Check the tags, and which fish are left out"],
];

export function inPlainWords(message: string): string {
  return PLAIN_ADVICE.reduce((words, [advice, plain]) => words.replace(advice, plain), message);
}
