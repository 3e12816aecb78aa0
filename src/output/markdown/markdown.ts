// The reference as Markdown files, and the llms.txt that lists them.
import { posix } from "node:path";
import type { Link, ListItem, Root, RootContent } from "mdast";
import remarkGfm from "remark-gfm";
import remarkStringify from "remark-stringify";
import { unified } from "unified";
import { visit } from "unist-util-visit";
import { createProseTrees } from "../../markdown/prose/prose.ts";
import { plainText } from "../../model/doc/text.ts";
import { fullLabelOf } from "../../model/names.ts";
import type { NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";
import { encodePath } from "../../site/links/page-names.ts";
import { siteTitleOf } from "../../site/pages/frame.ts";
import { namespaceView, referenceView } from "../../site/pages/namespace-page.ts";
import { typeView } from "../../site/pages/type-page.ts";
import type { Site } from "../../site/site.ts";
import type { OutputFile } from "../output-file.ts";
import { heading, link, list, paragraph, text } from "./nodes.ts";
import { namespacePage, referencePage, typePage } from "./pages.ts";

// One serializer writes every character, so that users' text is escaped in one place.
const serializer = unified().use(remarkGfm, { tablePipeAlign: false }).use(remarkStringify, { bullet: "-" });

/** Each file stands beside its HTML page, with the same anchors. */
export function markdownFiles(site: Site): OutputFile[] {
  const { urls } = site;
  const pageUrls = new Set([urls.referencePath, ...urls.paths.values()].map(encodePath));
  const prose = createProseTrees(site.settings);
  const contextOf = (path: string) => ({ ...site, prose, path, links: urls.linksFrom(path) });

  function page(path: string, body: () => RootContent[]): OutputFile {
    function content(): string {
      const root: Root = { type: "root", children: body() };
      visit(root, "link", (node) => retarget(node, path, pageUrls));
      return serializer.stringify(root);
    }
    return { path: markdownPath(path), content };
  }

  return [
    { path: "llms.txt", content: () => serializer.stringify({ type: "root", children: llmsText(site) }) },
    page(urls.referencePath, () => referencePage(referenceView(contextOf(urls.referencePath)))),
    ...[...urls.paths].map(([symbol, path]) =>
      page(path, () =>
        symbol.kind === "namespace"
          ? namespacePage(namespaceView(symbol, contextOf(path)))
          : typePage(typeView(symbol, contextOf(path))),
      ),
    ),
  ];
}

function markdownPath(path: string): string {
  return path.replace(/\.html$/, ".md");
}

/** Sends a link to a page of the reference to that page's Markdown. */
function retarget(node: Link, from: string, pageUrls: ReadonlySet<string>): void {
  const [page = "", anchor] = node.url.split("#");
  if (!pageUrls.has(posix.join(posix.dirname(encodePath(from)), page))) return;
  node.url = anchor === undefined ? markdownPath(page) : `${markdownPath(page)}#${anchor}`;
}

/** A title, a quoted summary, and a section of links for each namespace, as llmstxt.org lays it out. */
function llmsText(site: Site): RootContent[] {
  const { api, urls } = site;
  const title = siteTitleOf(site);
  const itemsByNamespace = new Map<string, ListItem["children"][]>();

  function add(symbol: NamespaceSymbol | TypeSymbol, path: string): void {
    const summary = plainText(api.docOf(symbol)?.summary ?? []);
    const url = urls.publishedUrl(markdownPath(path)) ?? encodePath(markdownPath(path));
    const item = [paragraph(link(url, text(fullLabelOf(symbol))), text(summary && `: ${summary}`))];
    const namespace = symbol.kind === "namespace" ? symbol.name : symbol.namespace;
    const items = itemsByNamespace.get(namespace) ?? [];
    itemsByNamespace.set(namespace, items);
    if (symbol.kind === "namespace") items.unshift(item);
    else items.push(item);
  }

  for (const [symbol, path] of urls.paths) add(symbol, path);
  return [
    heading(1, title),
    { type: "blockquote", children: [paragraph(text(`The C# API reference of ${title}, a file to each type.`))] },
    ...[...itemsByNamespace].flatMap(([name, items]) => [heading(2, name || "Global namespace"), list(items)]),
  ];
}
