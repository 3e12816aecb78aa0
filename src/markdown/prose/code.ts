// Code in a comment: verbatim, less the indent that the comment gave it.

import type { Element } from "hast";
import type { DocElement, DocNode } from "../../model/doc/comment.ts";
import { isProseTag } from "../../model/doc/tags.ts";
import { isSet, plainText } from "../../model/doc/text.ts";
import { decorateCode } from "../decorate.ts";
import { element, text } from "../elements.ts";
import { fragment, type Markup, markup } from "./markup.ts";
import { slot, withoutMarks } from "./slots.ts";

/** Sandcastle's names for languages, where the highlighter has another. */
const LANGUAGES = new Map(
  Object.entries({
    csharp: ["cs", "c#"],
    cpp: ["cpp#", "cplusplus"],
    fsharp: ["fscript"],
    javascript: ["ecmascript", "jscript", "jscript#", "jscriptnet"],
    vbnet: ["vb#", "vbs", "vbscript"],
    xml: ["htm", "xsl"],
    sql: ["sqlserver"],
    powershell: ["pshell"],
  }).flatMap(([language, names]) => names.map((name) => [name, language])),
);

const WIDEST_TAB = 16;

/** `linkOf` renders a `see`, for code that asks to keep those. */
export function codeBlock(tag: DocElement, linkOf: (see: DocElement) => Markup): Markup {
  const { lang, language, title = "", tabsize } = tag.attributes;
  const links: Markup[] = [];
  const pieces = tag.children.map((node) => {
    const isLink = node.kind === "element" && node.name === "see" && isSet(tag, "keepseetags");
    return isLink ? slot(links.push(linkOf(node)) - 1) : withoutMarks(verbatim([node]));
  });
  const code = withTabSize(dedent(pieces.join("")), Number(tabsize));
  if (code === "") return [];
  const pre = preformatted(code, lang ?? language ?? (tag.name === "pre" ? "text" : undefined));
  pre.data = { sample: { origin: tag.origin, isUnchecked: tag.attributes.check?.toLowerCase() === "false" } };
  // The theme prints these beside the code, so that they are not copied with it.
  if (isSet(tag, "numberlines")) pre.properties.dataLines = Array.from(code.split("\n"), (_, at) => at + 1).join("\n");
  decorateCode(pre);
  const sample = fragment([pre], links);
  if (title.trim() === "") return [sample];
  return [markup("figure", [markup("figcaption", [title]), sample], { class: "code-sample" })];
}

function withTabSize(code: string, size: number): string {
  return size >= 1 ? code.replaceAll("\t", " ".repeat(Math.min(size, WIDEST_TAB))) : code;
}

/** Code of no stated language is C#, unless it starts as no C# can. */
export function preformatted(code: string, language = code.startsWith("<") ? "xml" : "csharp"): Element {
  const written = language.toLowerCase().replace(/[^\w#+-]/g, "");
  const className = [`language-${LANGUAGES.get(written) ?? written}`];
  return element("pre", {}, [element("code", { className }, [text(code)])]);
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
