// The pieces that Markdown pages are made of, as mdast.
import type { Code, Heading, List, ListItem, Paragraph, PhrasingContent, Table } from "mdast";
import { textOf } from "../../model/tokens.ts";
import type { Code as CodeView } from "../../site/view.ts";

export function text(value: string): PhrasingContent {
  return { type: "text", value };
}

export function inlineCode(value: string): PhrasingContent {
  return { type: "inlineCode", value: value.replace(/\s*\n\s*/g, " ") };
}

export function label(value: string): PhrasingContent {
  return { type: "strong", children: [text(value)] };
}

/** Just the content, where there is no URL. */
export function link(url: string | undefined, content: PhrasingContent): PhrasingContent {
  return url ? { type: "link", url, children: [content] } : content;
}

/** `id` is one of the site's anchors, which hold only word characters. */
export function anchor(id: string): PhrasingContent {
  return { type: "html", value: `<a id="${id}"></a>` };
}

export function paragraph(...children: PhrasingContent[]): Paragraph {
  return { type: "paragraph", children };
}

export function heading(depth: Heading["depth"], value: string): Heading {
  return { type: "heading", depth, children: [text(value)] };
}

export function codeBlock(code: CodeView): Code {
  return { type: "code", lang: "csharp", value: textOf(code) };
}

export function list(items: ListItem["children"][]): List {
  return { type: "list", spread: false, children: items.map((children) => ({ type: "listItem", children })) };
}

export function table(titles: string[], rows: PhrasingContent[][][]): Table {
  const allRows = [titles.map((title) => [text(title)]), ...rows];
  return {
    type: "table",
    children: allRows.map((cells) => ({
      type: "tableRow",
      children: cells.map((children) => ({ type: "tableCell", children })),
    })),
  };
}

export function separated(items: PhrasingContent[]): PhrasingContent[] {
  return items.flatMap((item, index) => (index === 0 ? [item] : [text(", "), item]));
}
