// Fills in the URLs of links, pictures and videos for one page of the site. The tree is left as it was.
import type { Element, ElementContent } from "hast";
import type { Settings } from "../../config/settings.ts";
import { isVideo } from "../copies/media.ts";
import { attributeOf, element, text } from "../elements.ts";
import type { Links } from "../guides/guide.ts";
import type { WrittenLink } from "./link.ts";
import { type Target, urlOf } from "./target.ts";

export interface Rendering {
  targetOf(link: WrittenLink, node: Element): Target;
  links: Links;
  settings: Pick<Settings, "trustHtml" | "remoteImages">;
}

/** The other host learns nothing of the page, and is asked only when the picture comes into view. */
export const REMOTE_PICTURE = { loading: "lazy", referrerPolicy: "no-referrer" };

const URL_ATTRIBUTES = new Map([
  ["a", ["href"]],
  ["audio", ["src"]],
  ["img", ["src"]],
  ["source", ["src", "srcSet"]],
  ["track", ["src"]],
  ["video", ["src", "poster"]],
]);

export function linksIn(node: Element): WrittenLink[] {
  return (URL_ATTRIBUTES.get(node.tagName) ?? []).flatMap((name) => linkAt(node, name) ?? []);
}

export function withLinks(nodes: readonly ElementContent[], rendering: Rendering, isInLink = false): ElementContent[] {
  return nodes.flatMap((node) => {
    if (node.type !== "element") return [node];
    if (node.tagName === "a") return renderLink(node, rendering, isInLink);
    if (node.tagName === "img") return renderPicture(node, rendering, isInLink);
    if (node.tagName === "video" || node.tagName === "audio") return renderPlayer(node, rendering, isInLink);
    if (node.tagName === "source" || node.tagName === "track") return renderSource(node, rendering);
    return [{ ...node, children: withLinks(node.children, rendering, isInLink) }];
  });
}

function linkAt(node: Element, name: string): WrittenLink | undefined {
  const value = attributeOf(node, name);
  // Of a list of candidates, the first is kept.
  const written = name === "srcSet" ? value?.trim().split(/\s|,(?=\s|$)/)[0] : value;
  return written === undefined ? undefined : { written, isEmbedded: node.tagName !== "a" };
}

function targetAt(node: Element, name: string, rendering: Rendering): Target | undefined {
  const link = linkAt(node, name);
  return link && rendering.targetOf(link, node);
}

/** The URL that a page may load for an attribute. Only an `img` can ask another host lazily and with no referrer. */
function loadedUrl(node: Element, name: string, rendering: Rendering): string | undefined {
  const target = targetAt(node, name, rendering);
  if (target?.kind === "path") return urlOf(target, rendering.links);
  if (target?.kind !== "url") return undefined;
  const { trustHtml, remoteImages } = rendering.settings;
  const isPicture = node.tagName === "img" || name === "srcSet";
  return target.url.startsWith("data:") || (remoteImages && (isPicture || trustHtml)) ? target.url : undefined;
}

function renderLink(node: Element, rendering: Rendering, isInLink: boolean): ElementContent[] {
  const target = targetAt(node, "href", rendering);
  const href = target && urlOf(target, rendering.links);
  const content = target?.label !== undefined && lacksText(node) ? [labelOf(target)] : node.children;
  const children = withLinks(content, rendering, isInLink || href !== undefined);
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

function renderPicture(node: Element, rendering: Rendering, isInLink: boolean): ElementContent[] {
  const { alt, ...properties } = node.properties;
  const written = attributeOf(node, "src") ?? "";
  if (isVideo(written)) return renderPlayer(element("video", { ...properties, ariaLabel: alt }), rendering, isInLink);
  const src = loadedUrl(node, "src", rendering);
  if (src === undefined) return standIn(node, attributeOf(node, "alt")?.trim(), rendering, isInLink);

  const scheme = /#(?:gh-(dark|light)-mode-only|only-(dark|light))$/.exec(written);
  const only = scheme ? { className: [`only-${scheme[1] ?? scheme[2]}`] } : {};
  const remote = /^https?:/i.test(src) ? REMOTE_PICTURE : {};
  return [element("img", { alt: alt ?? "", ...properties, src, ...only, ...remote })];
}

function renderPlayer(node: Element, rendering: Rendering, isInLink: boolean): ElementContent[] {
  const sources = node.children.filter((child): child is Element => "tagName" in child && child.tagName === "source");
  const candidates = [node, ...sources].filter((each) => linkAt(each, "src"));
  if (!candidates.some((each) => loadedUrl(each, "src", rendering) !== undefined)) {
    return standIn(candidates[0] ?? node, attributeOf(node, "ariaLabel") || node.tagName, rendering, isInLink);
  }
  const urls = { src: loadedUrl(node, "src", rendering), poster: loadedUrl(node, "poster", rendering) };
  const properties = { controls: true, preload: "metadata", ...node.properties, ...urls };
  return [element(node.tagName, properties, withLinks(node.children, rendering, isInLink))];
}

function renderSource(node: Element, rendering: Rendering): ElementContent[] {
  const urls = { src: loadedUrl(node, "src", rendering), srcSet: loadedUrl(node, "srcSet", rendering) };
  return (urls.src ?? urls.srcSet) ? [element(node.tagName, { ...node.properties, ...urls })] : [];
}

/** What a page may not load is a link to it, and what does not exist is its description. */
function standIn(node: Element, label: string | undefined, rendering: Rendering, isInLink: boolean): ElementContent[] {
  const target = targetAt(node, "src", rendering);
  const href = target && urlOf(target, rendering.links);
  if (href === undefined && !isInLink) return label ? [text(label)] : [];
  const className = ["remote-image"];
  return [element(isInLink ? "span" : "a", isInLink ? { className } : { className, href }, [text(label || "image")])];
}
