// The list of a site's Markdown files, as llmstxt.org lays it out: a title, a quoted summary, and sections of links.
import type { ListItem, RootContent } from "mdast";
import { inReadingOrder } from "../../markdown/guides/reading-order.ts";
import { plainText } from "../../model/doc/text.ts";
import { fullLabelOf } from "../../model/names.ts";
import { packagesOf } from "../../site/packages/packages.ts";
import { siteTitleOf } from "../../site/pages/frame.ts";
import type { Site } from "../../site/site.ts";
import { markdownPath, urlFromRoot } from "./links.ts";
import { heading, link, list, paragraph, text } from "./nodes.ts";

type Item = ListItem["children"];

export function llmsText(site: Site): RootContent[] {
  const { api, urls, guides, words } = site;
  const title = siteTitleOf(site);

  function item(name: string, path: string, summary = ""): Item {
    return [paragraph(link(urlFromRoot(markdownPath(path), site), text(name)), text(summary && `: ${summary}`))];
  }

  const itemsByNamespace = new Map<string, Item[]>();
  for (const [symbol, path] of urls.paths) {
    const entry = item(fullLabelOf(symbol), path, plainText(api.docOf(symbol)?.summary));
    const namespace = symbol.kind === "namespace" ? symbol.name : symbol.namespace;
    const items = itemsByNamespace.get(namespace) ?? [];
    itemsByNamespace.set(namespace, items);
    if (symbol.kind === "namespace") items.unshift(entry);
    else items.push(entry);
  }
  const guideItems = inReadingOrder(guides).map((guide) => item(guide.title, guide.path, guide.description));
  const packageItems = [...packagesOf(site).values()].map(({ id, path, description }) => item(id, path, description));
  return [
    heading(1, title),
    { type: "blockquote", children: [paragraph(text(words.say("markdown.about", { title })))] },
    ...(guideItems.length > 0 ? [heading(2, words.say("markdown.guides")), list(guideItems)] : []),
    ...(packageItems.length > 0 ? [heading(2, words.say("package.all")), list(packageItems)] : []),
    ...[...itemsByNamespace].flatMap(([name, items]) => [
      heading(2, name || words.say("page.globalNamespace")),
      list(items),
    ]),
  ];
}
