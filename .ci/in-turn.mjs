// Runs the named npm scripts in turn, and stops at the first that fails. Whatever follows `--` goes to the last.
// It stands in for `&&`, which Windows PowerShell lacks.
import { spawnSync } from "node:child_process";

const words = process.argv.slice(2);
const end = words.includes("--") ? words.indexOf("--") : words.length;

for (const [index, script] of words.slice(0, end).entries()) {
  // On Windows `npm` is a batch file, which Node starts only through a shell. npm's own script needs none.
  const command = [process.env.npm_execpath, "run", script, ...(index === end - 1 ? words.slice(end) : [])];
  const { status } = spawnSync(process.execPath, command, { stdio: "inherit" });
  if (status !== 0) process.exit(status ?? 1);
}
