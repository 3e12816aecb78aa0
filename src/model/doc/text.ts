// What a doc comment says, without its markup.

import { isMember, isType } from "../kinds.ts";
import { fullLabelOf, labelWithType, nameOf } from "../names.ts";
import { keywordOf } from "../predefined.ts";
import type { ApiSymbol } from "../symbols.ts";
import type { DocElement, DocNode } from "./comment.ts";
import { tagOf } from "./tags.ts";

/** On one line, for search, descriptions and tooltips. It is text, not HTML. */
export function plainText(nodes: readonly DocNode[] | undefined): string {
  return wordsOf(nodes ?? [])
    .replace(/\s{2,}|[^\S ]/g, " ")
    .trim();
}

/** Cut after a whole word, if it is longer than `length`. */
export function shortened(text: string, length: number): string {
  return text.length <= length ? text : `${text.slice(0, length).replace(/\s\S*$/, "")}…`;
}

/** What to call the thing that a tag such as `see` or `paramref` points at, where the tag gives no text. */
export function targetName(element: DocElement): string {
  const { cref, attributes } = element;
  const overload = cref?.kind === "ambiguous" && namesOverloads(element) ? cref.candidates[0] : undefined;
  if (overload && isMember(overload)) return `${nameOf(overload.container)}.${nameOf(overload)}`;
  if (cref?.kind === "symbol") {
    const isQualified = isSet(element, "qualifyhint") && isType(cref.symbol);
    return isQualified ? fullLabelOf(cref.symbol) : symbolName(cref.symbol);
  }
  if (namesReference(element)) return "API reference";
  if (cref?.kind === "typeParameter") return cref.name;
  if (attributes.cref !== undefined) return writtenName(attributes.cref);
  return attributes.langword ?? attributes.name ?? attributes.href ?? attributes.target ?? "";
}

/** Whether an attribute that is `true` or `false` is the former. */
export function isSet({ attributes }: DocElement, name: string): boolean {
  return attributes[name]?.toLowerCase() === "true";
}

/** Sandcastle's `R:Project_Name` means the list of namespaces. */
export function namesReference({ attributes }: Pick<DocElement, "attributes">): boolean {
  return attributes.cref?.startsWith("R:") === true;
}

/** `O:Store.Box.Put` means all of a method's overloads. */
export function namesOverloads({ attributes }: DocElement): boolean {
  return /^(O|Overload):/.test(attributes.cref ?? "");
}

function wordsOf(nodes: readonly DocNode[]): string {
  let words = "";
  for (const node of nodes) words += node.kind === "text" ? withoutMarkdown(node.text) : wordsOfElement(node);
  return words;
}

function wordsOfElement(element: DocElement): string {
  const { name, children } = element;
  const tag = tagOf(name);
  const isVerbatim = tag.inline === "code";
  const parts = children.map((child) => (isVerbatim && child.kind === "text" ? child.text : wordsOf([child])));
  const words = parts.join("");
  if (tag.isPointer && words.trim() === "") return targetName(element);
  const isInline = tag.role !== "block" || (tag.inline !== undefined && !words.includes("\n"));
  return isInline && name !== "br" ? words : ` ${words} `;
}

/** Only the marks that cannot be anything but Markdown. */
function withoutMarkdown(text: string): string {
  if (!/[`*[]/.test(text)) return text;
  return text
    .replace(/(?<!\w)(`|\*\*)(?=\S)([^`*]{1,200})\1(?!\w)/g, "$2")
    .replace(/\[([^[\]]{1,200})\]\(https?:[^\s()]{1,500}\)/g, "$1");
}

function symbolName(symbol: ApiSymbol): string {
  return (isType(symbol) && keywordOf(symbol)) || labelWithType(symbol);
}

/** `T:Store.Box{T}` reads as `Store.Box<T>`. */
function writtenName(cref: string): string {
  return cref
    .trim()
    .replace(/^(?:[A-Z!]|Overload):(?!:)|^global::/, "")
    .replaceAll("{", "<")
    .replaceAll("}", ">");
}
