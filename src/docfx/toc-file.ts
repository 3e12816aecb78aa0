// Reads one toc.yml or toc.md.

import type { Place, Report } from "../diagnostics/diagnostic.ts";
import { isMarkdown } from "../markdown/guides/plan.ts";
import { nestsTooDeeply } from "../markdown/limits.ts";
import { decodeUrl } from "../markdown/links/target.ts";
import { textOf } from "../markdown/mdast-nodes.ts";
import { markdownParser } from "../markdown/processor.ts";
import type { Reader } from "../workspace/files/reader.ts";
import { docfxRules } from "./rules.ts";
import { PDF } from "./unsupported.ts";
import { entriesOf, listAt, textAt, valueAt } from "./values.ts";
import { linkXrefs } from "./xrefs.ts";
import { lineFinder, readYaml } from "./yaml-file.ts";

export interface TocNode {
  name: string | undefined;
  /** A page, a URL, a folder or another table of contents. */
  href: string | undefined;
  /** The page of a node whose `href` is a folder or a table of contents. */
  topicHref: string | undefined;
  place: Place;
  items: TocNode[];
}

export function isTocFile(file: string): boolean {
  return /(^|[/\\])toc\.(ya?ml|md)$/i.test(file);
}

export function readToc(file: string, reader: Reader, report: Report): TocNode[] {
  if (isMarkdown(file)) return readMarkdownToc(file, reader, report);
  const yaml = readYaml(file, reader, report);
  if (!yaml) return [];
  if (textAt(yaml.value, "pdf") === "true" || valueAt(yaml.value, "pdfFileName")) {
    report({
      rule: docfxRules.unsupportedSetting,
      message: '"pdf" does not carry over.',
      remedy: PDF,
      place: { file },
    });
  }
  const lineOf = lineFinder(yaml.text);
  const nodeOf = (item: unknown): TocNode => {
    const uid = textAt(item, "uid") ?? textAt(item, "topicUid") ?? textAt(item, "homepageUid");
    const { href, page } = hrefsOf(item);
    const topic = textAt(item, "topicHref") ?? textAt(item, "homepage") ?? page;
    return {
      name: textAt(item, "name") ?? nameOfToc(href),
      href,
      topicHref: topic ?? (uid === undefined ? undefined : `xref:${encodeURIComponent(uid)}`),
      place: { file, line: lineOf(href ?? topic ?? uid ?? "") },
      items: listAt(item, "items").filter(isNode).map(nodeOf),
    };
  };
  return (Array.isArray(yaml.value) ? yaml.value : listAt(yaml.value, "items")).filter(isNode).map(nodeOf);
}

function isNode(item: unknown): boolean {
  return entriesOf(item).length > 0;
}

/** A `tocHref` gives a node its items, and then an `href` beside it is only the node's page. */
function hrefsOf(item: unknown): { href: string | undefined; page?: string } {
  const [href, tocHref] = ["href", "tocHref"].map((key) => textAt(item, key)?.replaceAll("\\", "/"));
  if (tocHref === undefined || !isTocFile(tocHref)) return { href: href ?? tocHref };
  return { href: tocHref, page: href && !leadsToToc(href) ? href : undefined };
}

function leadsToToc(href: string): boolean {
  return !URL.canParse(href) && (isTocFile(href) || href.endsWith("/"));
}

/** `user-guide/toc.yml` gives `user guide`. */
function nameOfToc(href: string | undefined): string | undefined {
  if (href === undefined || !leadsToToc(href)) return undefined;
  return decodeUrl(href.replace(/\/?(toc\.\w+)?$/i, "")).replace(/[-_]/g, " ") || undefined;
}

function readMarkdownToc(file: string, reader: Reader, report: Report): TocNode[] {
  const text = reader.text(file, report) ?? "";
  if (!nestsTooDeeply(text)) return markdownNodes(file, text);
  const message = "This table of contents nests too deeply, so it was passed over.";
  report({ rule: docfxRules.invalidFile, message, remedy: "Flatten it.", place: { file } });
  return [];
}

/** Each heading is a node, under the last heading that is less deep. */
function markdownNodes(file: string, text: string): TocNode[] {
  // Unlike Markdown, a table of contents needs no space after its `#`.
  const spaced = text.replace(/^(#+)(?=[^#\s])/gm, "$1 ");
  // Nor need the spaces in a path be escaped.
  const tree = markdownParser.parse(spaced.replace(/\]\(([^"<()\n]* [^"()\n]*)\)/g, "](<$1>)"));
  linkXrefs(tree);
  const top: TocNode[] = [];
  const open: { depth: number; node: TocNode }[] = [];
  for (const heading of tree.children.filter((child) => child.type === "heading")) {
    const href = heading.children.find((child) => child.type === "link")?.url.replace(/^@/, "xref:");
    const words = textOf(heading).trim();
    const name = words === "" || words === href ? undefined : words;
    const node = { name, href, topicHref: undefined, place: { file, line: heading.position?.start.line }, items: [] };
    while ((open.at(-1)?.depth ?? 0) >= heading.depth) open.pop();
    (open.at(-1)?.node.items ?? top).push(node);
    open.push({ depth: heading.depth, node });
  }
  return top;
}
