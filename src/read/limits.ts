import { InputError } from "../common/errors.js";
import { formatCount } from "../common/numbers.js";

export const MOST_ROWS = 2_000_000;
const MOST_BYTES = 200_000_000;

const REMEDY = "Keep only the years and columns that the study needs, or tally the fish with a count column.";

/** Why a file of this many bytes is refused, or undefined if it is within the limit. */
export function sizeFault(bytes: number, file: string, when = "", remedy = REMEDY): string | undefined {
  if (bytes <= MOST_BYTES) return undefined;
  const megabytes = (size: number): string => `${formatCount(Math.ceil(size / 1e6))} MB`;
  return `${file} is ${megabytes(bytes)}${when}, and the limit for a table is ${megabytes(MOST_BYTES)}. ${remedy}`;
}

export function checkSize(bytes: number, file: string): void {
  const fault = sizeFault(bytes, file);
  if (fault) throw new InputError(fault);
}

export function checkUnpackedSize(bytes: number, file: string): void {
  const remedy =
    "If it holds few fish, the likely cause is empty rows that carry formatting: delete the rows below each table, " +
    `or save the sheet as CSV. ${REMEDY.replace("Keep", "Otherwise keep")}`;
  const fault = sizeFault(bytes, file, " when unpacked", remedy);
  if (fault) throw new InputError(fault);
}

export function checkRows(rows: number, file: string): void {
  if (rows <= MOST_ROWS) return;
  throw new InputError(`${file} has more than ${formatCount(MOST_ROWS)} rows, the limit for a table. ${REMEDY}`);
}
