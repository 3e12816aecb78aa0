// Rewrites DocFX's Markdown as csdoc's, and warns of what has no equivalent there.

import type { Nodes, Root } from "mdast";
import { visit } from "unist-util-visit";
import type { DocfxSection } from "../config/docfx-section.ts";
import type { Settings } from "../config/settings.ts";
import type { Dialect, GuideSources } from "../markdown/guides/sources.ts";
import { expandDirectives } from "./directives.ts";
import { extensionsOf } from "./markdig/extensions.ts";
import { addHeadingIds } from "./markdig/heading-ids.ts";
import { applyTextExtensions } from "./markdig/inlines.ts";
import { markSyntax } from "./markdig/marks.ts";
import { parseAsMarkdig } from "./markdig/parse.ts";
import { docfxRules } from "./rules.ts";
import { groupTabs } from "./tabs.ts";
import { uidSyntax } from "./uid-syntax.ts";
import { linkXrefs } from "./xrefs.ts";

const AS_TEXT = "so it shows as it was written";

export function docfxDialect(section: DocfxSection, settings: Pick<Settings, "trustHtml">): Dialect {
  const extensions = extensionsOf(section.markdigExtensions);
  const alerts = new Map(Object.entries(section.alerts ?? {}).map(([name, classes]) => [name.toUpperCase(), classes]));
  return {
    syntax: [uidSyntax, markSyntax(extensions)],
    parse: (text, parse) => parseAsMarkdig(text, parse, { extensions, alerts, isTrusted: settings.trustHtml }),
    transform(tree, sources) {
      // First, so that the others also see what is included.
      expandDirectives(tree, sources);
      warnOfUnsupported(tree, sources, settings);
      linkXrefs(tree);
      // Before the tabs are grouped: their labels are headings, which count when Markdig numbers equal anchors.
      addHeadingIds(tree, extensions);
      groupTabs(tree);
      applyTextExtensions(tree, extensions);
    },
  };
}

/** Once a page for each kind. */
function warnOfUnsupported(tree: Root, sources: GuideSources, settings: Pick<Settings, "trustHtml">): void {
  const seen = new Set<string>();
  visit(tree, (node, _index, parent) => {
    const [message, remedy] = faultOf(node, settings) ?? [];
    if (message === undefined || seen.has(message)) return;
    seen.add(message);
    // Text beside a bare URL has no position of its own.
    const place = sources.placeOf({ position: node.position ?? parent?.position });
    sources.report({ rule: docfxRules.unsupportedContent, message, remedy, place });
  });
}

function faultOf(
  node: Nodes,
  { trustHtml }: Pick<Settings, "trustHtml">,
): [message: string, remedy: string] | undefined {
  if (node.type === "code" && node.lang === "plantuml") {
    return [`csdoc does not draw PlantUML, ${AS_TEXT}.`, "Use Mermaid, or an image."];
  }
  if (node.type === "html" && !trustHtml) {
    const tag = /<(script|style|iframe|object|embed|form|svg)\b/i.exec(node.value.replace(/<!--.*?-->/gs, ""))?.[1];
    return tag
      ? [`<${tag}> was removed from the page.`, 'To keep it, build without --no-trust-html and with "trustHtml".']
      : undefined;
  }
  if (node.type !== "text") return undefined;
  const extension = /^:::\s*\w+/m.exec(node.value)?.[0];
  return extension
    ? [`csdoc does not know '${extension}', ${AS_TEXT}.`, 'Add "customcontainers" to "markdigExtensions", or use HTML.']
    : undefined;
}
