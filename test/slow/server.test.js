import { readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { WebSocket } from "ws";
import { click, expectText, PROSE, set, typeProse, withBrowser } from "../support/browser.js";
import { scratch, startServer } from "../support/command.js";

const { newWindow } = withBrowser();

// By hand, Chapman's estimate is 80 × 60 / (R + 1) − 1: 399 with 11 recaptures, and 199 with 23.
const NOTEBOOK = `---
data: {marks: ../drive/m.csv, examined: ../drive/c.csv, recaptures: ../drive/r.csv}
---
There were {{ abundance.total }} fish.

::: chapman
`;

async function serveStudy(more = {}, flags = []) {
  const tables = { "drive/m.csv": "count\n79\n", "drive/c.csv": "count\n59\n", "drive/r.csv": "count\n11\n" };
  const path = scratch({ "desk/a.md": NOTEBOOK, ...tables, ...more });
  const started = await startServer([path("desk/a.md"), ...flags], ["-r", resolve("test/support/failing-folder.cjs")]);
  return { ...started, path, onDisk: (name = "a.md") => readFileSync(path(`desk/${name}`), "utf8") };
}

function post(url, route, body) {
  const { origin, search } = new URL(url);
  return fetch(origin + route + search, { method: "POST", headers: { origin }, body: JSON.stringify(body) });
}

test("the page says when the tables' folder fails or is silent, still saves, and follows the folder's return", async () => {
  const { url, path, onDisk } = await serveStudy();
  const page = await (await newWindow())(url);
  renameSync(path("drive"), path("away"));
  await expectText(page, "header").toContain("m.csv cannot be reached, because its folder is not there");
  renameSync(path("away"), path("drive"));
  await expectText(page, "header").not.toContain("cannot be reached");
  const causes = { EACCES: "the system refuses access", EIO: "the drive reports", ESTALE: "the drive has stopped" };
  for (const [code, cause] of Object.entries(causes)) {
    writeFileSync(path("drive.fault"), code);
    await expectText(page, "header").toContain(`.csv cannot be reached, because ${cause}`);
  }
  writeFileSync(path("drive.fault"), "hang");
  await expectText(page, "header").toContain("its folder does not answer");
  await expectText(page, PROSE).toMatch(/^399 /);
  expect(await (await fetch(url)).text()).toContain('cannot be reached, because its folder does not answer.","path"');
  await set(page, "alpha", 0.2);
  await click(page, "Save");
  await expect.poll(onDisk).toContain("alpha: 0.2");
  writeFileSync(path("drive/r.csv"), "count\n23\n");
  rmSync(path("drive.fault"));
  await expectText(page, PROSE).toMatch(/^199 /);
});

test("a save fails in words while the notebook's folder is away, and succeeds when it is back", async () => {
  const { url, path, onDisk } = await serveStudy();
  const openTab = await newWindow();
  const page = await openTab(url);
  await set(page, "alpha", 0.2);
  writeFileSync(path("desk.fault"), "EIO");
  await click(page, "Save");
  await expectText(page, "header").toContain("Not saved. a.md cannot be reached, because the drive reports a fault");
  const late = await openTab(url);
  await expectText(late, "h1").toBe("a.md cannot be read");
  rmSync(path("desk.fault"));
  await expectText(late, PROSE).toMatch(/^399 /);
  await click(page, "Save");
  await expect.poll(onDisk).toContain("alpha: 0.2");
  // The other tab follows the save. A window that is closed while one of its tabs reloads can hang.
  await expect.poll(() => late.locator('[name="alpha"]').inputValue()).toBe("0.2");
});

test("eight tabs load and save, though a browser allows six connections, and each is told when the server stops", async () => {
  const { url, server, onDisk } = await serveStudy();
  const openTab = await newWindow();
  const tabs = [];
  while (tabs.length < 8) tabs.push(await openTab(url));
  // The first tab's text stops it from reloading, so its save meets the last tab's.
  const [first, last] = [tabs[0], tabs.at(-1)];
  await typeProse(first, "Mine. ");
  await set(last, "alpha", 0.2);
  await click(last, "Save");
  await expect.poll(onDisk).toContain("alpha: 0.2");
  await click(first, "Save");
  await expectText(first, "header").toContain("Which should a.md be?");
  expect(onDisk()).not.toContain("Mine.");

  await first.getByRole("button", { name: "Edit: this text" }).first().click();
  await first.getByLabel("Text", { exact: true }).fill("Still open.");
  server.kill();
  for (const tab of [first, last]) await expectText(tab, "header").toContain("has stopped");
  const [download] = await Promise.all([first.waitForEvent("download"), click(first, "Download the notebook")]);
  expect(readFileSync(await download.path(), "utf8")).toContain("Still open.");
});

test("of twelve saves at once from one version, one is written and the others are kept beside it", async () => {
  const { url, onDisk } = await serveStudy();
  const sources = Array.from({ length: 12 }, (_, tab) => `${NOTEBOOK}\nTab ${tab}.\n`);
  const replies = await Promise.all(
    sources.map(async (source) => (await post(url, "/save", { base: NOTEBOOK, source })).json()),
  );
  expect(replies.filter(({ conflict }) => !conflict)).toHaveLength(1);
  expect(replies.map(({ copy }) => onDisk(copy))).toEqual(sources);
});

test("the changes still come as an event stream, and a socket needs the token and the page's origin", async () => {
  const { url } = await serveStudy();
  const { origin, search } = new URL(url);
  const stream = (await fetch(`${origin}/changes${search}`)).body.getReader();
  expect(
    JSON.parse(
      Buffer.from((await stream.read()).value)
        .toString()
        .slice("data: ".length),
    ).source,
  ).toBe(NOTEBOOK);
  await stream.cancel();
  const outcome = (query, from) =>
    new Promise((resolve) => {
      const socket = new WebSocket(`${origin}/changes${query}`, { origin: from });
      socket.on("error", ({ message }) => resolve(message)).on("message", () => resolve("sent"));
    });
  expect(await Promise.all([outcome(search, origin), outcome("", origin), outcome(search, "null")])).toEqual([
    "sent",
    ...Array(2).fill("Unexpected server response: 403"),
  ]);
});

test("a fault in a timer of the notebook's own code is logged, and the server carries on", async () => {
  const { url, server } = await serveStudy({}, ["--trust"]);
  const source = `${NOTEBOOK}\n~~~js cell late\nd3.timeout(() => { throw new Error("too late"); }); 1\n~~~\n`;
  const files = ["m", "c", "r"].map((name) => ({ path: `../drive/${name}.csv`, base64: btoa("count\n9\n") }));
  let logged = "";
  server.stderr.on("data", (text) => {
    logged += text;
  });
  expect(await (await post(url, "/publish", { format: "html", name: "a.md", source, files })).text()).toContain(
    "base64",
  );
  await expect.poll(() => logged).toContain("too late");
  expect((await fetch(url)).status).toBe(200);
});
