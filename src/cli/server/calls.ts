import * as z from "zod";
import { InputError } from "../../common/errors.js";
import { embeddedFiles } from "../../notebook/embedded.js";
import { proseNotes } from "../../notebook/quote.js";
import { filesSchema } from "../../publish/schemas.js";
import type { ServerCalls } from "../../publish/server-calls.js";
import { loadTrust, parseStudy } from "../load.js";
import type { Site } from "./site.js";

const text = z.string();

const studyToPublish = z.strictObject({
  name: text,
  source: text,
  files: filesSchema,
  allRows: z.boolean().optional(),
});

function parseRequest<Request>(schema: z.ZodType<Request>, request: unknown): Request {
  const { data } = schema.safeParse(request);
  if (data === undefined) throw new InputError("The request is not one that the page makes.");
  return data;
}

/**
 * The calls that the page can make. No request reads a file or replaces one, but for the notebook. A new table can
 * only be written beside it.
 */
export const CALLS: {
  readonly [Route in keyof ServerCalls]: (request: unknown, site: Site) => Promise<ServerCalls[Route]["reply"]>;
} = {
  async "/save"(request, { file }) {
    if (!file) throw new InputError("This page has no notebook on disk.");
    return file.save(
      parseRequest(
        z.strictObject({
          base: text.nullable(),
          source: text,
          keepsBase: z.boolean().optional(),
          tables: filesSchema.optional(),
        }),
        request,
      ),
    );
  },
  async "/disclose"(request) {
    const { name, source, files, allRows = false } = parseRequest(studyToPublish, request);
    const study = parseStudy(name, source, [], () => embeddedFiles({ files }));
    return (await import("../render.js")).disclose(study, allRows);
  },
  async "/publish"(request, { isTrusted }) {
    const { format, name, source, files, allRows } = parseRequest(
      studyToPublish.extend({ format: z.enum(["html", "docx", "xlsx"]) }),
      request,
    );
    const study = parseStudy(name, source, [], () => embeddedFiles({ files }), await loadTrust({ trust: isTrusted }));
    const { content, report, remarks } = await (await import("../render.js")).render(study, format, { allRows });
    const isIncomplete = report.sections.some(({ isAtFault }) => isAtFault) || proseNotes(report).length > 0;
    const cautions = [
      isIncomplete && "It has errors in place of some results.",
      !isTrusted &&
        study.notebook.definitions.length > 0 &&
        "Its own cells were not run. To have their results in the file, start open with --trust.",
    ];
    return {
      base64: Buffer.from(content).toString("base64"),
      remarks: [...cautions.filter((caution) => caution !== false), ...(format === "html" ? [] : remarks)],
    };
  },
};
