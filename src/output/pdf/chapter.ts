// Makes a page's HTML fit into a book that is one document: its ids become unique, its links lead within the book, and
// its pictures are put inline. It starts from HTML, so that a site's own templates shape its book too.
import type { Element, Root } from "hast";
import { lookup } from "mrmime";
import rehypeRaw from "rehype-raw";
import rehypeStringify from "rehype-stringify";
import { unified } from "unified";
import { SKIP, visit } from "unist-util-visit";
import { attributeOf } from "../../markdown/elements.ts";
import { decodeUrl } from "../../markdown/links/target.ts";
import { encodePath } from "../../site/links/page-names.ts";

/** Any origin would do: it only lets `URL` resolve relative links. */
const SITE = "https://site.invalid";

const UNPRINTED = new Set("audio base embed iframe link meta object script source video".split(" "));

export interface Book {
  /** The id of each chapter, by its page's path. */
  ids: ReadonlyMap<string, string>;
  /** A file of the site. */
  bytesAt(path: string): Uint8Array | undefined;
  /** Where what is not in the book can be found, if the site is published. */
  publishedUrl(path: string): string | undefined;
}

const processor = unified().use(rehypeRaw).use(rehypeStringify).freeze();

/** `depth` is how far under the top of the bookmarks its title goes. */
export function chapterHtml(html: string, path: string, depth: number, book: Book): string {
  const tree = processor.runSync({ type: "root", children: [{ type: "raw", value: html }] }) as Root;
  const base = `${SITE}/${encodePath(path)}`;
  const prefix = `${book.ids.get(path)}-`;

  visit(tree, "element", (node, index, parent) => {
    if (UNPRINTED.has(node.tagName) && parent && index !== undefined) {
      parent.children.splice(index, 1);
      return index;
    }
    if (node.tagName === "svg") {
      // A drawing's ids are used by its own attributes, and no link leads to them.
      visit(node, { tagName: "a" }, (link: Element) => relink(link, base, book));
      return SKIP;
    }
    if (node.properties.id) node.properties.id = prefix + node.properties.id;
    if (node.tagName === "input" && node.properties.name) node.properties.name = prefix + node.properties.name;
    if (node.tagName === "a") relink(node, base, book);
    if (node.tagName === "img") embed(node, base, book);
    if (node.tagName === "details") node.properties.open = true;
    if (/^h[1-6]$/.test(node.tagName)) node.properties.ariaLevel = Number(node.tagName.slice(1)) + depth;
    return undefined;
  });
  return processor.stringify(tree);
}

function relink(link: Element, base: string, book: Book): void {
  const url = URL.parse(attributeOf(link, "href") ?? "", base);
  if (!link.properties.href || url?.origin !== SITE) return;
  const path = decodeUrl(url.pathname.slice(1));
  const id = book.ids.get(path);
  const published = book.publishedUrl(path);
  link.properties.href = id ? `#${id}${url.hash.replace("#", "-")}` : published && published + url.hash;
}

/** A picture on another host cannot be fetched, so its description stands for it. */
function embed(image: Element, base: string, book: Book): void {
  const url = URL.parse(attributeOf(image, "src") ?? "", base);
  if (url?.protocol === "data:") return;
  const path = url?.origin === SITE ? decodeUrl(url.pathname.slice(1)) : "";
  const bytes = book.bytesAt(path);
  if (bytes) {
    const src = `data:${lookup(path) ?? ""};base64,${Buffer.from(bytes).toString("base64")}`;
    image.properties = { ...image.properties, src, srcSet: undefined, loading: undefined };
  } else {
    const description = attributeOf(image, "alt") ?? "";
    Object.assign(image, { tagName: "span", properties: {}, children: [{ type: "text", value: description }] });
  }
}
