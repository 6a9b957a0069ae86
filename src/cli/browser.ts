import { once } from "node:events";
import openInBrowser from "open";
import { log } from "./terminal.js";

/** Shows an address in the default browser, and says so if the system's launcher is missing or fails. */
export async function launchBrowser(address: string): Promise<void> {
  if (!(await isLaunched(address))) log("No browser could be started. Open the address above in one.");
}

async function isLaunched(address: string): Promise<boolean> {
  try {
    const launcher = await openInBrowser(address);
    // On Windows the launcher has ended by now. Elsewhere it has only started.
    if (launcher.exitCode === null && launcher.signalCode === null) await once(launcher, "exit");
    return launcher.exitCode === 0;
  } catch {
    return false;
  }
}
