import { parseHTML } from "linkedom";

const blank = parseHTML("<!doctype html><html><head></head><body></body></html>");

Object.defineProperty(blank.document, "compatMode", { value: "CSS1Compat" });

// Importing this module gives Node a document to draw in, which runs no script and loads nothing. The import must come
// before Plot's, because Plot looks for a window as it loads and offsets its lines accordingly.
Object.assign(globalThis, {
  document: blank.document,
  Node: blank.Node,
  Element: blank.Element,
  window: { document: blank.document },
});

export function parsePage(html: string): Document {
  return parseHTML(html).document;
}
