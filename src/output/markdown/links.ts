// The URLs in Markdown files, which lead to other Markdown files where the HTML leads to pages.
import { posix } from "node:path";
import type { Root } from "mdast";
import { visit } from "unist-util-visit";
import { encodePath } from "../../site/links/page-names.ts";
import type { Site } from "../../site/site.ts";

/** HTML in a page is csdoc's own printing, in which every `<` starts a tag and every attribute has double quotes. */
const URL_IN_HTML = /(<(?:a|img)(?: [\w-]+="[^"]*")*? (?:href|src)=")([^"]*)/g;

export function markdownPath(path: string): string {
  return path.replace(/\.html$/, ".md");
}

/** Absolute, if the site's URL is known. */
export function urlFromRoot(path: string, { urls }: Site): string {
  return urls.publishedUrl(path) ?? encodePath(path);
}

/** Changes each URL that is relative to the page. `change` gets it without its anchor, so it may be empty. */
export function changeUrls(root: Root, change: (url: string) => string): void {
  function changed(url: string): string {
    if (/^([a-z][a-z\d+.-]*:|\/)/i.test(url)) return url;
    return url.replace(/^[^#]*/, change);
  }
  visit(root, (node) => {
    if (node.type === "link" || node.type === "image") node.url = changed(node.url);
    if (node.type === "html") node.value = node.value.replace(URL_IN_HTML, (_, start, url) => start + changed(url));
  });
}

/** A URL on the page at `from`, as one from the site's root. */
export function resolved(url: string, from: string): string {
  return url === "" ? encodePath(from) : posix.join(posix.dirname(encodePath(from)), url);
}
