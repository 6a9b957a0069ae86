import { readdirSync, readFileSync } from "node:fs";
import { markdown } from "../../src/report/markdown.js";

export const PAGES = [
  "README.md",
  ...readdirSync("docs")
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const readFences = (page, language) =>
  markdown
    .parse(readFileSync(page, "utf8"), {})
    .filter(({ type, info }) => type === "fence" && (!language || info === language));
