// Turns the Markdown of an overwrite file into the nodes of a doc comment.

import { posix } from "node:path";
import type { Element, RootContent } from "hast";
import { toString as textOf } from "hast-util-to-string";
import { attributeOf, codeIn } from "../../markdown/elements.ts";
import { toTree } from "../../markdown/guides/parse-guide.ts";
import type { GuidePlan } from "../../markdown/guides/plan.ts";
import { createSources, type GuideSources } from "../../markdown/guides/sources.ts";
import { decodeUrl } from "../../markdown/links/target.ts";
import { markdownRules } from "../../markdown/rules.ts";
import type { DocNode } from "../../model/doc/comment.ts";
import { element, textNode } from "../../model/doc/nodes.ts";
import { encodePath } from "../../site/links/page-names.ts";
import type { Context } from "../../workspace/context.ts";
import type { XrefLinker } from "../comment-xrefs.ts";

export interface ProseContext extends Context {
  plan: Pick<GuidePlan, "pages" | "resources" | "linkRoot" | "dialect">;
  linkXref: XrefLinker;
}

export async function proseOf(markdown: string, file: string, context: ProseContext): Promise<DocNode[]> {
  const { plan, settings, reader, report } = context;
  const sources = createSources(file, plan, reader, report);
  try {
    const tree = await toTree(sources.parse(file, markdown), sources, plan, settings);
    return tree.children.flatMap((node) => convert(node, sources, context));
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = "This text nests too deeply, so it was passed over.";
    report({ rule: markdownRules.unreadableGuide, message, remedy: "Flatten it.", place: { file } });
    return [];
  }
}

function convert(node: RootContent, sources: GuideSources, context: ProseContext): DocNode[] {
  if (node.type === "text") return [textNode(node.value)];
  if (node.type !== "element") return [];
  const block = codeIn(node);
  if (block) {
    return [element("code", [textNode(`\n${textOf(node)}`)], { lang: block.language ?? "text" })];
  }

  const alert = /\balert-(\w+)/.exec(attributeOf(node, "className") ?? "")?.[1];
  if (alert === "title") return [];
  const children = node.children.flatMap((child) => convert(child, sources, context));
  const tab = attributeOf(node, "dataTab");
  if (alert) return [element("note", children, { type: alert })];
  if (tab) return [element("h4", [textNode(tab)]), ...children];
  if (node.tagName === "a" || node.tagName === "img") return convertLink(node, children, sources, context);
  return [element(node.tagName === "code" ? "c" : node.tagName, children)];
}

function convertLink(node: Element, children: DocNode[], sources: GuideSources, context: ProseContext): DocNode[] {
  const isImage = node.tagName === "img";
  const written = attributeOf(node, isImage ? "src" : "href") ?? "";
  const place = sources.placeOf(node);
  if (written.startsWith("xref:")) {
    return context.linkXref(written, textOf(node).startsWith("xref:") ? [] : children, place);
  }
  const url = URL.canParse(written) || /^#|^$/.test(written) ? written : urlInSite(written, node, sources, context);
  if (url === undefined) {
    const message = `The link to '${decodeUrl(written)}' leads to no page or resource of the site.`;
    context.report({ rule: markdownRules.brokenLink, message, remedy: "Correct the path, or use an xref.", place });
    return children;
  }
  return [element(node.tagName, children, isImage ? { src: url, alt: attributeOf(node, "alt") ?? "" } : { href: url })];
}

/** From the API's folder, which is where a relative link in a comment starts. */
function urlInSite(
  written: string,
  node: Element,
  sources: GuideSources,
  { plan, settings }: ProseContext,
): string | undefined {
  const [, path = "", rest = ""] = /^([^?#]*)(.*)$/s.exec(written) ?? [];
  const file = sources.locate(decodeUrl(path), node);
  const target = [...plan.pages, ...plan.resources].find((each) => each.file === file);
  return target && encodePath(posix.relative(`/${settings.apiPath}`, `/${target.path}`)) + rest;
}
