import { existsSync } from "node:fs";
import { delimiter, dirname, join, resolve } from "node:path";

const COMMANDS = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge"];

/** The path of the browser that CHROME_PATH names or that is installed, if there is one. */
export function installedBrowser() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  const { PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": programs32 } = process.env;
  const onPath = PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command)));
  const onMac = ["Google Chrome", "Chromium", "Microsoft Edge"].map(
    (app) => `/Applications/${app}.app/Contents/MacOS/${app}`,
  );
  const onWindows = [PROGRAMFILES, programs32, LOCALAPPDATA]
    .filter(Boolean)
    .flatMap((root) =>
      ["Google/Chrome/Application/chrome.exe", "Microsoft/Edge/Application/msedge.exe"].map((exe) => join(root, exe)),
    );
  return [...onPath, ...onMac, ...onWindows].find((path) => existsSync(path));
}

/** The path of the Firefox that FIREFOX_PATH names or that is installed, if there is one. */
export function installedFirefox() {
  const { FIREFOX_PATH, PATH = "", PROGRAMFILES } = process.env;
  if (FIREFOX_PATH) return FIREFOX_PATH;
  return [
    ...PATH.split(delimiter).flatMap((folder) => ["firefox-esr", "firefox"].map((command) => join(folder, command))),
    "/Applications/Firefox.app/Contents/MacOS/firefox",
    ...(PROGRAMFILES ? [join(PROGRAMFILES, "Mozilla Firefox/firefox.exe")] : []),
  ].find((path) => existsSync(path));
}

/** The last resort: the Chromium that npm's @sparticuz/chromium repackages. */
async function unpackedBrowser() {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("The tests need Chrome, Chromium or Edge. Install one, or set CHROME_PATH to it.");
  }
  const { default: chromium } = await import("@sparticuz/chromium");
  const home = resolve("node_modules/@sparticuz/chromium");
  // The package unpacks these libraries only on AWS, but a bare machine lacks them too.
  const { inflate } = await import(join(home, "build/esm/lambdafs.js"));
  const libraries = await inflate(join(home, "bin/al2023.tar.br"));
  const env = { LD_LIBRARY_PATH: join(libraries, "lib"), FONTCONFIG_PATH: join(dirname(libraries), "fonts") };
  return { executablePath: await chromium.executablePath(), env };
}

export async function findBrowser() {
  const executablePath = installedBrowser();
  return executablePath ? { executablePath, env: {} } : unpackedBrowser();
}
