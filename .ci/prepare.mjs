// The package's `prepare` script. It builds, and first mends what `npm install --global <git URL>` gets wrong:
// npm passes --global on to the install that it runs in its temporary clone.
import { execSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { join } from "node:path";

const { npm_config_global, npm_package_name, _PACOTE_NO_PREPARE_: preparingClone } = process.env;

/** Left in place, the link would take the installed files with it when npm deletes the clone. */
function replaceLinkToClone() {
  const installed = join(execSync("npm root --global", { encoding: "utf8" }).trim(), npm_package_name);
  if (!existsSync(installed) || !lstatSync(installed).isSymbolicLink()) return;
  if (realpathSync(installed) !== realpathSync(".")) return;
  unlinkSync(installed);
  mkdirSync(installed);
}

if (preparingClone && npm_config_global === "true") replaceLinkToClone();
const script = existsSync("node_modules/esbuild") ? "build" : "setup";
// Standard output is left to `npm pack`, which prints the tarball's name there.
execSync(`npm run ${script} --global=false`, { stdio: ["ignore", process.stderr, process.stderr] });
