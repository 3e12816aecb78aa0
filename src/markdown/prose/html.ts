// Prints a comment's markup as HTML.
import { toHtml } from "../processor.ts";
import type { Fragment, Markup, MarkupElement } from "./markup.ts";
import { splitAtSlots } from "./slots.ts";

const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

export function createHtmlPrinter(): (content: Markup) => string {
  const printed = new WeakMap<Fragment["nodes"], string>();

  function print(content: Markup): string {
    let html = "";
    for (const node of content) {
      if (typeof node === "string") html += escapeText(node);
      else if (node.kind === "fragment") html += printFragment(node);
      else html += `${startTag(node)}${print(node.children)}</${node.name}>`;
    }
    return html;
  }

  function printFragment({ nodes, slots }: Fragment): string {
    const html = printed.get(nodes) ?? toHtml({ type: "root", children: [...nodes] });
    printed.set(nodes, html);
    const parts = splitAtSlots(html, slots);
    return parts.map((part) => (typeof part === "string" ? part : print(part))).join("");
  }

  return print;
}

function startTag({ name, attributes }: MarkupElement): string {
  let tag = `<${name}`;
  for (const [key, value] of Object.entries(attributes)) {
    tag += ` ${key}="${escapeText(value).replaceAll('"', "&quot;")}"`;
  }
  return `${tag}>`;
}

function escapeText(text: string): string {
  return /[&<>]/.test(text) ? text.replace(/[&<>]/g, (character) => ESCAPES[character] ?? character) : text;
}
