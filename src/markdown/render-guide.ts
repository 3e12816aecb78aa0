// Prints a guide for one page of the site, with its links filled in. The parsed tree is left as it was.
import type { Element, ElementContent, Root } from "hast";
import type { Settings } from "../config/settings.ts";
import { attributeOf, element, text } from "./elements.ts";
import type { Links } from "./guide.ts";
import { toHtml } from "./processor.ts";
import type { Target } from "./targets.ts";

interface Rendering {
  targets: ReadonlyMap<Element, Target>;
  links: Links;
  settings: Pick<Settings, "trustHtml">;
}

export function renderGuide(tree: Root, rendering: Rendering): string {
  const content = tree.children.filter((node) => node.type !== "doctype");
  return toHtml({ type: "root", children: content.flatMap((node) => render(node, rendering, false)) });
}

function urlOf(target: Target, links: Links): string | undefined {
  switch (target.kind) {
    case "url":
      return target.url;
    case "path":
      return links.toPath(target.path) + (target.anchor ? `#${encodeURIComponent(target.anchor)}` : "");
    case "source":
      return links.toSource(target.file, target.line);
    case "nowhere":
      return undefined;
  }
}

function render(node: ElementContent, rendering: Rendering, isInLink: boolean): ElementContent[] {
  if (node.type !== "element") return [node];
  const target = rendering.targets.get(node);
  if (target && node.tagName !== "a") return renderImage(node, target, rendering, isInLink);

  const href = target && urlOf(target, rendering.links);
  const children = node.children.flatMap((child) => render(child, rendering, isInLink || href !== undefined));
  if (!target) return [{ ...node, children }];
  const isAnchor = "id" in node.properties || "name" in node.properties;
  return href === undefined && !isAnchor ? children : [element("a", { ...node.properties, href }, children)];
}

/** A page asks no other host for anything, so an image that is not the site's own becomes a link to it. */
function renderImage(node: Element, target: Target, rendering: Rendering, isInLink: boolean): ElementContent[] {
  const url = urlOf(target, rendering.links);
  const isShown = target.kind === "path" || (target.kind === "url" && rendering.settings.trustHtml);
  if (node.tagName === "source") return isShown ? [element("source", { ...node.properties, srcSet: url })] : [];
  if (isShown) return [element("img", { alt: "", ...node.properties, src: url })];

  const alt = attributeOf(node, "alt")?.trim();
  if (url === undefined && !isInLink) return alt ? [text(alt)] : [];
  const label = [text(alt || "image")];
  const className = ["remote-image"];
  return [isInLink ? element("span", { className }, label) : element("a", { className, href: url }, label)];
}
