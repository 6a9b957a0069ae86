/** A call, notebook or data file that cannot be read. The message names the place and the remedy. */
export class InputError extends Error {
  override name = "InputError";
}

/** Readable input from which a result cannot be computed. The message names the cause and the remedy. */
export class AnalysisError extends Error {
  override name = "AnalysisError";
}

/** The message to show for anything thrown. A bug in Escapement is told apart from a fault in the input. */
export function describeError(error: unknown): string {
  if (error instanceof InputError || error instanceof AnalysisError) return error.message;
  const detail = error instanceof Error ? error.message : String(error);
  return `Escapement itself went wrong (${detail}). Please report this, with the notebook.`;
}

/** Gives the result of the work, or undefined if the data do not allow it. Any other error is thrown on. */
export function ifComputable<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof AnalysisError) return undefined;
    throw error;
  }
}
