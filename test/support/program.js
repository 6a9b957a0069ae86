import { vi } from "vitest";
import { runProgram } from "../../src/cli/program.js";
import { lendDocument } from "./document.js";

/**
 * Runs the command from its source and in this process, which spares a test of many calls the start of Node for each.
 * Resolves to what `escapement` returns.
 */
export async function callProgram(...args) {
  const output = { stdout: "", stderr: "" };
  const spies = Object.keys(output).flatMap((stream) => [
    vi.spyOn(process[stream], "write").mockImplementation((text) => {
      output[stream] += text;
      return true;
    }),
    // The program listens for a closed pipe each time that it runs.
    vi.spyOn(process[stream], "on").mockReturnThis(),
  ]);
  const { argv, exitCode } = process;
  process.argv = [process.execPath, "escapement", ...args];
  lendDocument();
  try {
    await runProgram();
    return { status: process.exitCode, ...output };
  } finally {
    Object.assign(process, { argv, exitCode });
    for (const spy of spies) spy.mockRestore();
  }
}
