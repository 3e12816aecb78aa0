// Prints a guide for one page of the site, with its links filled in. The parsed tree is left as it was.
import type { Element, ElementContent, Root } from "hast";
import type { Settings } from "../../config/settings.ts";
import { attributeOf, element, text } from "../elements.ts";
import { type Target, urlOf } from "../links/target.ts";
import { toHtml } from "../processor.ts";
import type { Links } from "./guide.ts";

interface Rendering {
  targets: ReadonlyMap<Element, Target>;
  links: Links;
  settings: Pick<Settings, "trustHtml">;
}

export function renderGuide(tree: Root, rendering: Rendering): string {
  const content = tree.children.filter((node) => node.type !== "doctype");
  return toHtml({ type: "root", children: content.flatMap((node) => render(node, rendering, false)) });
}

function render(node: ElementContent, rendering: Rendering, isInLink: boolean): ElementContent[] {
  if (node.type !== "element") return [node];
  const target = rendering.targets.get(node);
  if (target && node.tagName !== "a") return renderImage(node, target, rendering, isInLink);

  const href = target && urlOf(target, rendering.links);
  const content = target?.label !== undefined && lacksText(node) ? [labelOf(target)] : node.children;
  const children = content.flatMap((child) => render(child, rendering, isInLink || href !== undefined));
  if (!target) return [{ ...node, children }];
  const isAnchor = "id" in node.properties || "name" in node.properties;
  return href === undefined && !isAnchor ? children : [element("a", { ...node.properties, href }, children)];
}

/** The text of `<xref:uid>` is only its URL over again. */
function lacksText(link: Element): boolean {
  const [first] = link.children;
  return !first || (first.type === "text" && first.value.startsWith("xref:"));
}

function labelOf({ kind, label = "" }: Target): ElementContent {
  return kind === "symbol" ? element("code", {}, [text(label)]) : text(label);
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
