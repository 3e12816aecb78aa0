// Makes alerts, details and tabs of the quotes that `containers.ts` has marked.
import type { Blockquote, Code, Paragraph, Parents, RootContent } from "mdast";
import { block, textOf } from "../mdast-nodes.ts";
import { attributeIn, DIVIDER, readMark } from "./blocks.ts";

export function makeBlocks(parent: Parents): void {
  const children = parent.children.flatMap((child: RootContent): RootContent[] => {
    if (child.type === "html" && child.value.trim() === DIVIDER) return [];
    if ("children" in child) makeBlocks(child);
    return child.type === "blockquote" ? blockOf(child) : [child];
  });
  Object.assign(parent, { children: withTabsGrouped(children) });
}

/** `makeAlerts` gives it its classes, once the page is sanitized. */
export function alert(tone: string, title: Paragraph | undefined, content: RootContent[]): Blockquote {
  const heading = title ? [{ ...title, data: { hProperties: { dataAlertTitle: "" } } }] : [];
  return block("div", [...heading, ...content], { dataAlert: tone });
}

export function paragraphOf(value: string): Paragraph {
  return { type: "paragraph", children: [{ type: "text", value }] };
}

function blockOf(quote: Blockquote): RootContent[] {
  const [first, second] = quote.children;
  const mark = first?.type === "html" ? readMark(first.value) : undefined;
  if (!mark) return [quote];
  const title = mark.isTitled && second?.type === "paragraph" ? second : undefined;
  const content = quote.children.slice(title ? 2 : 1);
  switch (mark.kind) {
    case "alert":
      return [alert(mark.tone ?? "note", title, content)];
    case "details":
    case "open-details": {
      const summary = block("summary", []);
      const heading = title ? { ...title, data: summary.data } : summary;
      return [block("details", [heading, ...content], { open: mark.kind === "open-details" })];
    }
    case "tab":
      return [tab(title ? textOf(title) : "", content)];
    case "code-group":
      return withTabsGrouped(content.map((node) => (node.type === "code" ? tab(labelOf(node), [node]) : node)));
    case "group":
      return title ? [{ ...title, children: [{ type: "strong", children: title.children }] }, ...content] : content;
  }
}

function tab(label: string, content: RootContent[]): Blockquote {
  return block("div", content, { dataTab: label.trim() });
}

/** As in ```` ```cs [Program.cs] ````. */
function labelOf({ lang, meta }: Code): string {
  return /\[(.+)\]/.exec(meta ?? "")?.[1] ?? attributeIn(meta ?? "", "title") ?? lang ?? "";
}

/** Tabs that follow each other are one set. */
function withTabsGrouped(nodes: RootContent[]): RootContent[] {
  const grouped: RootContent[] = [];
  let set: RootContent[] | undefined;
  for (const node of nodes) {
    const isTab = node.data?.hProperties?.dataTab !== undefined;
    if (isTab && !set) {
      set = [];
      grouped.push(block("div", set));
    }
    if (!isTab) set = undefined;
    (set ?? grouped).push(node);
  }
  return grouped;
}
