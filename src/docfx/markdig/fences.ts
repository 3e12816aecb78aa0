// Lines that open and close a block: DocFX's `:::` directives, and Markdig's containers, figures and footers.
import type { Html, Image, PhrasingContent, RootContent } from "mdast";
import { block, inline, text, withoutParagraph } from "../../markdown/mdast-nodes.ts";
import { colonSnippet } from "../snippets.ts";
import { readAttributes, setAttributes } from "./attribute-list.ts";
import { isIndented } from "./lists.ts";
import { isMark } from "./marks.ts";
import { dedent, type Source } from "./source.ts";
import { videoFrame } from "./videos.ts";

const DIRECTIVE = /^::: ?(code|column|image|moniker|no-loc|row|video|zone)(-end)?\b(.*?)(?::::)?$/is;

interface Open {
  /** A directive's name, or the character of a fence. */
  kind: string;
  content: RootContent[];
}

/** What is never closed ends with the block that holds it. */
export function nestFences(nodes: RootContent[], source: Source, isTrusted: boolean): RootContent[] {
  const top: RootContent[] = [];
  const open: Open[] = [];
  const add = (...added: RootContent[]) => (open.at(-1)?.content ?? top).push(...added);
  const words = (written: string, at: Html) => withoutParagraph(source.parse([written], at));

  function start(kind: string, node: RootContent & { children: RootContent[] }): void {
    add(node);
    open.push({ kind, content: node.children });
  }

  function close(kind: string): void {
    const index = open.findLastIndex((each) => each.kind === kind);
    if (index >= 0) open.length = index;
  }

  function directive(mark: Html, name: string, attributes: Map<string, string>): void {
    const span = Number.parseInt(attributes.get("span") ?? "", 10);
    if (name === "code") add(colonSnippet(attributes, mark));
    else if (name === "row") start(name, block("div", [], { className: ["csdoc-row"] }));
    else if (name === "column") start(name, block("div", [], { style: span > 1 ? `--span: ${span}` : undefined }));
    else if (name === "zone" || name === "moniker") start(name, block("div", []));
    else add({ type: "paragraph", children: [inlineDirective(mark, isTrusted) ?? text(mark.value)] });
    // What follows a complex image describes it for those who cannot see it.
    if (name === "image" && attributes.get("type") === "complex")
      start(name, block("div", [], { className: ["sr-only"] }));
  }

  function figure(mark: Html, caption: string): void {
    const isOpen = open.at(-1)?.kind === "^";
    if (!isOpen) start("^", block("figure", []));
    if (caption) add(inline("figcaption", words(caption, mark)));
    if (isOpen) close("^");
  }

  function container(info: string): void {
    if (info === "" && open.at(-1)?.kind === ":") {
      close(":");
      return;
    }
    const division = block("div", []);
    const name = /^[^\s{]+/.exec(info)?.[0];
    setAttributes(division, readAttributes(`${name ? `.${name}` : ""} ${/\{.*\}/.exec(info)?.[0] ?? ""}`));
    start(":", division);
  }

  for (const node of nodes) {
    if (!isMark(node)) {
      // Authors indent columns and what is in them, which Markdown takes for code.
      const isInRow = /^(row|column)$/.test(open.at(-1)?.kind ?? "") && isIndented(node, source);
      add(...(isInRow ? source.parse(dedent(node.value.split("\n")), node) : [node]));
      continue;
    }
    const written = node.value.trim();
    const [, name, end, attributes = ""] = DIRECTIVE.exec(written) ?? [];
    const rest = written.replace(/^[:^]+\s*/, "");
    if (name && end) close(name.toLowerCase());
    else if (name) directive(node, name.toLowerCase(), readAttributes(attributes));
    else if (written.startsWith(":")) container(rest);
    else if (written.startsWith("^^^")) figure(node, rest);
    else if (written.startsWith("^^")) add(inline("footer", words(rest, node)));
    else add(node);
  }
  return top;
}

/** `:::image source="a.png" alt-text="…":::`, `:::video source="…":::` and `:::no-loc text="…":::` */
export function inlineDirective({ value, position }: Html, isTrusted: boolean): PhrasingContent | undefined {
  const [, name = "", , written = ""] = DIRECTIVE.exec(value.trim()) ?? [];
  const attributes = readAttributes(written);
  const url = attributes.get("source");
  if (name.toLowerCase() === "no-loc") return text(attributes.get("text") ?? "");
  if (url === undefined) return undefined;
  if (name.toLowerCase() === "video") return videoFrame(url, attributes.get("title"), isTrusted);
  const image: Image = { type: "image", url, alt: attributes.get("alt-text") ?? "", position };
  const link = attributes.get("link") ?? attributes.get("lightbox");
  return link ? { type: "link", url: link, children: [image], position } : image;
}
