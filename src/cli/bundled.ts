import { readdirSync, readFileSync } from "node:fs";
import { splitFrontMatter } from "../notebook/front-matter.js";
import { pageHtml } from "../publish/page-html.js";
import { serialiseHtml } from "../publish/serialise-html.js";
import { markdownElement } from "../report/html/markdown.js";
import { escapeHtml, markdown } from "../report/markdown.js";
import { packagedPath, readAssets } from "./assets.js";
import "./document.js";

interface BundledNotebook {
  readonly path: string;
  /** The path of the notebook's page, from the top of a site or folder. */
  readonly page: string;
  readonly title: string;
}

export const INSTRUCTOR = {
  path: packagedPath("../notebooks/lessons/instructor.md"),
  page: "lessons/instructor.html",
  title: "For the instructor",
};

function listNotebooks(folder: string): BundledNotebook[] {
  return readdirSync(packagedPath(`../notebooks/${folder}`))
    .filter((name) => name.endsWith(".md") && name !== "instructor.md")
    .sort()
    .map((name) => {
      const path = packagedPath(`../notebooks/${folder}${name}`);
      return {
        path,
        page: folder + name.replace(/\.md$/, ".html"),
        title: String(splitFrontMatter(readFileSync(path, "utf8").replaceAll("\r", ""), name).settings.title),
      };
    });
}

export const bundledStudies = (): BundledNotebook[] => listNotebooks("");

export const bundledLessons = (): BundledNotebook[] => listNotebooks("lessons/");

export function linksHtml(pages: readonly BundledNotebook[], query = ""): string {
  const items = pages.map(
    ({ page, title }) => `<li><a href="${escapeHtml(page + query)}">${escapeHtml(title)}</a></li>`,
  );
  return `<ul class="studies">${items.join("")}</ul>`;
}

export function instructorHtml(query = ""): Promise<string> {
  const prose = markdownElement(markdown.parse(readFileSync(INSTRUCTOR.path, "utf8"), {}));
  for (const link of prose.querySelectorAll("a")) link.setAttribute("href", link.getAttribute("href") + query);
  return pageHtml({ ...readAssets(), title: INSTRUCTOR.title, body: `<main>${serialiseHtml(prose)}</main>` });
}
