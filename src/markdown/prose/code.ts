// Code in a comment: verbatim, less the indent that the comment gave it.

import type { Element } from "hast";
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { isProseTag } from "../../model/doc/tags.ts";
import { plainText } from "../../model/doc/text.ts";
import { decorate } from "../decorate.ts";
import { element, text } from "../elements.ts";
import { fragment, type Markup, markup } from "./markup.ts";

export function codeBlock({ name, attributes, children }: DocElement): Markup {
  const { lang, language, title } = attributes;
  const code = dedent(verbatim(children));
  if (code === "") return [];
  const pre = preformatted(code, lang ?? language ?? (name === "pre" ? "text" : undefined));
  decorate({ type: "root", children: [pre] });
  const sample = fragment([pre]);
  return title ? [markup("figure", [markup("figcaption", [title]), sample], { class: "code-sample" })] : [sample];
}

/** Code of no stated language is C#, unless it starts as no C# can. */
export function preformatted(code: string, language = code.startsWith("<") ? "xml" : "csharp"): Element {
  const name = /^(cs|c#)$/i.test(language) ? "csharp" : language.toLowerCase().replace(/[^\w#+-]/g, "");
  return element("pre", {}, [element("code", { className: [`language-${name}`] }, [text(code)])]);
}

/** Doc tags in code give their text. Other tags are part of the code, which may well be XML. */
export function verbatim(nodes: readonly DocNode[]): string {
  return nodes.map((node) => (node.kind === "text" ? node.text : verbatimElement(node))).join("");
}

function verbatimElement(tag: DocElement): string {
  const { name, attributes, children } = tag;
  if (name === "br") return "\n";
  if (isProseTag(name)) return verbatim(children) || plainText([tag]);
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${value}"`)].join(" ");
  return children.length === 0 ? `<${start} />` : `<${start}>${verbatim(children)}</${name}>`;
}

/** Text that starts on its tag's own line has no indent there, so that line does not count. */
export function dedent(code: string): string {
  const [first = "", ...rest] = code.split("\n").map((line) => line.trimEnd());
  const indents = rest.filter((line) => line !== "").map((line) => line.length - line.trimStart().length);
  const common = indents.reduce((a, b) => Math.min(a, b), Number.POSITIVE_INFINITY);
  const lines = [first.trimStart(), ...rest.map((line) => line.slice(common))];
  return lines.join("\n").replace(/^\n+/, "").trimEnd();
}
