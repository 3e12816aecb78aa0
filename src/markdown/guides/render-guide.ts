// Checks a guide's links once, and prints it for a page of the site with them filled in.
import type { Element, ElementContent } from "hast";
import { visitElements } from "../elements.ts";
import type { Destinations, GuidePage } from "../links/destinations.ts";
import { linksIn, type Rendering, withLinks } from "../links/render-links.ts";
import { resolveLink } from "../links/resolve-link.ts";
import { NOWHERE, type Target } from "../links/target.ts";
import { toHtml } from "../processor.ts";
import type { Guide } from "./guide.ts";

/** `heading` goes before the guide's own content. */
export function rendererOf(
  page: GuidePage,
  heading: Element[],
  destinations: Destinations,
): Pick<Guide, "content" | "render"> {
  const { tree, sources } = page.parsed;
  const { settings } = destinations;
  const targets = new Map<string, Target>();
  // An included file's paths start from its own folder.
  const keyOf = (...[link, node]: Parameters<Rendering["targetOf"]>) =>
    [sources.placeOf(node).file, link.isEmbedded, link.written].join("\n");
  visitElements(tree, (node) => {
    for (const link of linksIn(node)) {
      targets.set(keyOf(link, node), resolveLink({ ...link, page, place: sources.placeOf(node) }, destinations));
    }
  });
  const targetOf: Rendering["targetOf"] = (link, node) => targets.get(keyOf(link, node)) ?? NOWHERE;
  const nodes: ElementContent[] = [...heading, ...tree.children.filter((node) => node.type !== "doctype")];
  const content: Guide["content"] = (links) => withLinks(nodes, { targetOf, links, settings });
  return { content, render: (links) => toHtml({ type: "root", children: content(links) }) };
}
