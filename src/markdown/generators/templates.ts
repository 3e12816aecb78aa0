// Rewrites the lines that other generators run as templates: Liquid's tags, MDX, and Vue's and Nuxt's components.
// What only a generator could produce is taken out and reported.
import { attributesMark } from "./attributes.ts";
import { attributeIn } from "./blocks.ts";
import { isBlank, type Line, outsideCode, replaced } from "./lines.ts";

type OnLoss = (component: string, line: Line) => void;

/** Each page has its outline beside it. */
const CONTENTS = /^(\[\[toc\]\]|\[\[_TOC_\]\]|\[TOC\]|<TOCInline\b.*\/>)$/i;
const MODULE_LINE = /^import .* from ["'][^"']+["'];?$/;
const BLOCK_ATTRIBUTES = /^\{:(?![:/])[^{}>]*\}$/;
/** VitePress's `<<< @/Sample.cs#region{2} [Label]`, and VuePress's `@[code{3-9} cs](./Sample.cs)`. */
const VITEPRESS_SAMPLE = /^<<< +([^\s#{[]+)(?:#([\w-]+))? ?(?:\{([\d,-]*) ?([^\s}]*)[^}]*\})? *(\[.*\])?$/;
const VUEPRESS_SAMPLE = /^@\[code(?:\{([\d-]+)\})? ?([^\]]*)\]\((\S+)\)$/;
const NUXT_COMPONENT = /^:([a-z][\w-]*)(\{.*\})$/;

const TAB_TAG = /(<\/?(?:Tabs|TabItem|CodeGroup|CodeGroupItem|code-group|code-block)\b(?:"[^"]*"|[^">])*>)/;
const COMPONENT = /<([A-Z][a-z][\w.]*)(\s(?:"[^"]*"|[^"<>])*)?\/>/g;
/** A capital letter makes none of these a component. */
const VOID_ELEMENTS = /^(br|hr|img|input|source)$/i;

const LIQUID: [RegExp, string][] = [
  [/\{%-? *(end)?raw *-?%\}/g, ""],
  [/\{\{ *site\.(baseurl|url) *\}\}/g, ""],
  [/\{\{ *["']\/?([^"']*)["'] *\| *(?:relative_url|absolute_url|prepend: *site\.baseurl) *\}\}/g, "/$1"],
  [/\/?\{% *link +\/?(\S+) *%\}/g, "/$1"],
  [/\/?\{% *post_url +\/?(\S+) *%\}/g, "/_posts/$1.md"],
];
const MDX_COMMENT = /\{\/\*(.*?)\*\/\}/g;
/** Material for MkDocs' icons. */
const ICON = /:(material|fontawesome|octicons|simple)-[\w-]+:(\{[^{}]*\})? ?/g;
const MOST_TAG_LINES = 30;

export function rewriteTemplates(lines: Line[], onLoss: OnLoss): Line[] {
  return withTagsJoined(lines).flatMap((line) => {
    if (line.isVerbatim || isBlank(line)) return line;
    const whole = rewriteWhole(line, onLoss);
    if (whole) return whole;
    const text = outsideCode(line.text, (part) => rewriteInline(part, line, onLoss));
    const isTabs = text.trimStart().startsWith("<") || text.trimEnd().endsWith(">");
    return isTabs && TAB_TAG.test(text) ? splitAtTabs({ ...line, text }) : { ...line, text };
  });
}

/** A component's tag may run over several lines. */
function withTagsJoined(lines: Line[]): Line[] {
  let next = 0;
  return lines.flatMap((line, index) => {
    if (index < next) return [];
    if (line.isVerbatim || !/^\s*<[A-Z][a-z]\w*(\s[^>]*)?$/.test(line.text)) return line;
    const following = lines.slice(index + 1, index + MOST_TAG_LINES);
    const last = following.findIndex((each) => isBlank(each) || each.text.trimEnd().endsWith(">"));
    if (last < 0 || isBlank(following[last] ?? line)) return line;
    next = index + last + 2;
    return { ...line, text: [line.text, ...following.slice(0, last + 1).map((each) => each.text.trim())].join(" ") };
  });
}

/** Undefined for a line that is not one directive. */
function rewriteWhole(line: Line, onLoss: OnLoss): Line[] | undefined {
  const text = line.text.trim();
  if (CONTENTS.test(text) || MODULE_LINE.test(line.text)) return replaced(line, [""]);
  if (BLOCK_ATTRIBUTES.test(text)) return replaced(line, [attributesMark(text)]);
  const info = sampleInfo(text);
  if (info) return replaced(line, [`~~~${info}`, "~~~"], true);
  const [, name, attributes = ""] = NUXT_COMPONENT.exec(text) ?? [];
  return name ? replaced(line, [component(name, attributes, line, onLoss)]) : undefined;
}

/** The first line of csdoc's own code block for a sample. */
function sampleInfo(text: string): string | undefined {
  const options = (values: Record<string, string | undefined>) =>
    Object.entries(values).flatMap(([name, value]) => (value ? `${name}="${value.replace(/^@\/?/, "/")}"` : []));
  const [, file, region, highlight, language = "", label = ""] = VITEPRESS_SAMPLE.exec(text) ?? [];
  if (file) return [language, ...options({ source: file, region, highlight }), label].join(" ");
  const [, lines, info = "", source] = VUEPRESS_SAMPLE.exec(text) ?? [];
  return source && [info, ...options({ source, lines: lines?.replace(/^-/, "1-") })].join(" ");
}

function rewriteInline(text: string, line: Line, onLoss: OnLoss): string {
  if (!/[{:<@]/.test(text)) return text;
  return LIQUID.reduce((result, [pattern, replacement]) => result.replace(pattern, replacement), text)
    .replace(/\{%-? *include +([^\s%]+)[^%]*%\}/g, (_, name: string) => component(name, "", line, onLoss))
    .replace(MDX_COMMENT, (_, words: string) => (/^\s*#\S+\s*$/.test(words) ? `{${words.trim()}}` : ""))
    .replace(ICON, "")
    .replaceAll("](@site/", "](/")
    .replace(COMPONENT, (tag, name: string, attributes = "") =>
      VOID_ELEMENTS.test(name) ? tag : component(name, attributes, line, onLoss),
    );
}

/** What can stand for a component: a badge's text, or a link to what it shows or leads to. */
function component(name: string, attributes: string, line: Line, onLoss: OnLoss): string {
  const badge = name === "Badge" ? attributeIn(attributes, "text") : undefined;
  if (badge) return `<mark>${badge}</mark>`;
  const url = attributeIn(attributes, "src") ?? attributeIn(attributes, "to");
  if (url && /^(https?:|\/)[^\s<>[\]]*$/.test(url)) return `[${url}](<${url}>)`;
  onLoss(name, line);
  return "";
}

/** Writes the components for tabs as containers, each on a line of its own. */
function splitAtTabs(line: Line): Line[] {
  const parts = line.text.split(TAB_TAG).filter((part) => part.trim() !== "");
  const texts = parts.map((part) => {
    if (!TAB_TAG.test(part)) return part.trim();
    if (part.startsWith("</")) return ":::";
    if (/^<(Tabs|CodeGroup|code-group)[\s>]/.test(part)) return "::: tabs";
    return `::: tab ${attributeIn(part, "label") ?? attributeIn(part, "title") ?? attributeIn(part, "value") ?? ""}`;
  });
  return replaced(line, texts);
}
