import { launch } from "puppeteer-core";
import { onTestFinished } from "vitest";
import { installedFirefox } from "./find-browser.js";

/** With no proxy and no look-up of names, whatever else Firefox would call home about goes nowhere. */
const OFFLINE = {
  "network.proxy.type": 0,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "app.normandy.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.remote.enabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
};

/**
 * Starts the installed Firefox for the length of a test. Playwright drives only its own build, so this is Puppeteer,
 * over WebDriver BiDi. Without Firefox the test is skipped, or fails if REQUIRE_FIREFOX is set.
 */
export async function startFirefox(skip, downloadFolder) {
  const executablePath = installedFirefox();
  const lack = "Firefox is not installed, so the page was not tried in it. Install it, or set FIREFOX_PATH.";
  if (!executablePath && process.env.REQUIRE_FIREFOX) throw new Error(lack);
  skip(!executablePath, lack);
  const browser = await launch({
    browser: "firefox",
    executablePath,
    timeout: 120_000,
    defaultViewport: { width: 1280, height: 900 },
    extraPrefsFirefox: {
      ...OFFLINE,
      "browser.download.folderList": 2,
      "browser.download.dir": downloadFolder,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  onTestFinished(() => browser.close());
  return browser;
}
