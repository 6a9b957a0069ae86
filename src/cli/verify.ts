import "./document.js";
import { seed } from "../../cells/common/assumptions.js";
import { catalogue } from "../../cells/index.js";
import { InputError } from "../common/errors.js";
import { joinWords } from "../common/words.js";
import { embeddedFiles, STUDY_ELEMENT } from "../notebook/embedded.js";
import { parseNotebook } from "../notebook/notebook.js";
import type { Trust } from "../notebook/own-cells/index.js";
import { collectResults } from "../notebook/results.js";
import { type ExplainedDiscrepancy, explainDifferences } from "../publish/corrections/explain.js";
import { type Discrepancy, diffDisplayedNumbers, diffPages, diffResults } from "../publish/discrepancies.js";
import { sha256 } from "../publish/page-html.js";
import { type Published, publishedHtml, readSeals } from "../publish/published-html.js";
import { RELEASE } from "../publish/release.js";
import { publishedSchema } from "../publish/schemas.js";
import { readAssets } from "./assets.js";
import { listByCorrection, listDifferences } from "./differences.js";
import { parsePage } from "./document.js";
import { computeReport, type LoadOptions, loadTrust, readBytes } from "./load.js";
import { EXIT, type ExitStatus, log, print } from "./terminal.js";

/** Recomputes a published report from what it embeds. None of its scripts is run. */
export async function verify(path: string, options: Pick<LoadOptions, "trust">): Promise<ExitStatus> {
  const bytes = readBytes(path, "Check the path.");
  if (!(bytes instanceof Uint8Array)) throw new InputError(bytes.problem);
  const html = new TextDecoder().decode(bytes).replaceAll("\r\n", "\n");
  const page = parsePage(html);
  const { storedSeal, computedSeal } = await readSeals(html);
  const embedded = readEmbeddedStudy(page, path, storedSeal !== undefined);
  if (!html.includes("</html>"))
    return fail(`${path} has been altered since it was published: it is cut short. Ask for it again.`, []);
  if (!embedded) return fail(`${path} has been altered since it was published: what it embeds is damaged.`, []);

  const { record } = embedded;
  const isSameRelease = record.version === RELEASE.version && record.build === RELEASE.build;
  const { differences, unrun } = await recompute(embedded, page, isSameRelease, options).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    return {
      differences: [{ place: "the report", inFile: "results", recomputed: `none. ${error.message}`, corrections: [] }],
      unrun: [],
    };
  });
  const publisher = `Escapement ${record.version} (build ${record.build})`;
  if (storedSeal !== computedSeal) {
    const reassurance = differences.length > 0 ? "" : " No result was found to differ.";
    return fail(
      `${path} has been altered since it was published: its seal does not match its content.${reassurance}`,
      listDifferences(differences),
    );
  }
  if (differences.length > 0 && isSameRelease)
    return fail(
      `${path} has been altered and sealed again: this same release made it, and gets other results.`,
      listDifferences(differences),
    );
  if (differences.length > 0)
    return fail(
      `${path} is intact by its seal, but was computed differently by another version, ${publisher}. This is ${RELEASE.version} (build ${RELEASE.build}). Verify it with that version, or build it again with this.`,
      listByCorrection(differences),
    );

  print(
    `Verified: the results that ${path} stores and displays follow from its notebook and data.\nSeal: ${computedSeal}`,
  );
  for (const table of record.tables) print(`${table.embeddedSha256}  ${table.path}, as embedded`);
  if (!isSameRelease)
    print(`It was made by ${publisher}, so its numbers were compared, and not its wording, figures or scripts.`);
  if (record.changedFrom) {
    const { changes, seal } = record.changedFrom;
    const changedPaths = joinWords(changes.map((change) => change.path));
    print(`It is a reader's copy, changed in ${changedPaths} from the original with the seal ${seal}.`);
  }
  if (unrun.length > 0) {
    const advice = record.ranCode
      ? "If you trust its code, add --trust."
      : "The file was made without running its code, and holds no result of it.";
    print(`Not verified: the notebook's own ${unrun.length > 1 ? "cells" : "cell"} ${joinWords(unrun)}. ${advice}`);
  }
  return EXIT.ok;
}

function fail(verdict: string, details: readonly string[]): ExitStatus {
  for (const line of [`error: ${verdict}`, ...details]) log(line);
  return EXIT.noResult;
}

/** Reads the study that a published page embeds, or returns undefined if that is damaged. */
function readEmbeddedStudy(page: Document, path: string, isSealed: boolean): Published | undefined {
  const json = page.getElementById(STUDY_ELEMENT)?.textContent;
  if (!json && !isSealed)
    throw new InputError(`${path} is not a published report. Give the .html file that escapement build wrote.`);
  try {
    const content = JSON.parse(json ?? "");
    if (content?.format > 1)
      throw new InputError(
        `${path} is in format ${content.format}, and this release reads up to 1. Update Escapement.`,
      );
    if (!content?.record && !isSealed)
      throw new InputError(
        `${path} stores no results, and computes them each time it is opened. To have a file to verify, build it again.`,
      );
    return publishedSchema.safeParse(content).data;
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

async function recompute(
  embedded: Published,
  page: Document,
  isSameRelease: boolean,
  options: LoadOptions,
): Promise<{ differences: ExplainedDiscrepancy[]; unrun: string[] }> {
  const { name, source, edits, record } = embedded;
  const files = embeddedFiles(embedded);
  // A file that was built without running its code holds no results of that code to verify.
  const trust: Trust = !record.ranCode ? {} : options.trust ? await loadTrust(options) : { stored: record.results };
  const notebook = parseNotebook(source, name, catalogue, edits, trust);
  const unrun = !trust.libraries ? notebook.definitions.map((definition) => definition.name) : [];
  const report = await computeReport({ path: name, source, edits, notebook, files });

  const hashDifferences = await Promise.all(
    record.tables.map(async ({ path, embeddedSha256 }): Promise<Discrepancy[]> => {
      const bytes = files.get(path);
      const hash = bytes instanceof Uint8Array ? await sha256(bytes) : "no table";
      return hash === embeddedSha256
        ? []
        : [{ place: `the hash of ${path}`, inFile: embeddedSha256, recomputed: hash }];
    }),
  );
  const rebuilt = { ...embedded, record: { ...record, seed: notebook.assumed(seed) } };
  const publishedPage = page.documentElement;
  const rebuiltPage = parsePage(await publishedHtml(rebuilt, report, readAssets("page.js"))).documentElement;
  const isUnrun = (node: Element): boolean => trust.stored !== undefined && node.hasAttribute("data-own");
  const resultDifferences = diffResults(
    record.results,
    JSON.parse(JSON.stringify(collectResults(report))),
    !isSameRelease,
  );
  const differences = [
    ...hashDifferences.flat(),
    ...resultDifferences,
    ...(isSameRelease
      ? diffPages(publishedPage, rebuiltPage, isUnrun)
      : diffDisplayedNumbers(publishedPage, rebuiltPage)),
  ];
  return { unrun, differences: explainDifferences(differences, record, report) };
}
