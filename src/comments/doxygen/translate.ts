// Rewrites Doxygen's commands as XML, line for line. A command that starts a paragraph becomes an empty marker, which
// `paragraphs.ts` fills once the XML is parsed.
import { isKnownTag } from "../../model/doc/tags.ts";
import {
  GROUPING_COMMANDS,
  PARAGRAPH_COMMANDS,
  type ParagraphCommand,
  SILENT_COMMANDS,
  UNREAD_COMMANDS,
  VERBATIM_COMMANDS,
  WORD_COMMANDS,
} from "./commands.ts";
import { LITERAL_SPANS } from "./detect.ts";

export const MARKER = "doxygen-paragraph";

export interface Translation {
  xml: string;
  /** The commands that had no effect. One that groups symbols is left out, and any other stays as typed. */
  unread: { command: string; offset: number; isGrouping: boolean }[];
}

/** The XML for a command, and how much of the text after its name that stands for. */
interface Step {
  xml: string;
  length: number;
}

/** A name such as `Kiln::Oven`, `Oven#Fire(int, bool)` or `Shelf<T>`, without the punctuation of its sentence. */
export const REFERENCE = String.raw`(?:#|::)?\w+(?:<[\w, ]+>)?(?:(?:\.|::|#)\w+)*(?:\([^()\n]*\))?`;

const PIECES = [
  `(?<kept>${LITERAL_SPANS})`,
  String.raw`(?<tag></?(?<tagName>[A-Za-z][\w.-]*)(?:\s+[\w:.-]+\s*=\s*(?:"[^"]*"|'[^']*'))*\s*/?>)`,
  String.raw`(?<banner>(?<!\S)\*{3,}(?!\S))`,
  String.raw`(?<stray><|&(?!(?:lt|gt|amp|quot|apos|#\d+|#x[\da-fA-F]+);))`,
  String.raw`\{@(?<braced>link|code|inheritDoc)\b(?<content>[^{}]*)\}`,
  String.raw`[@\\]f(?<formula>[$[({])`,
  String.raw`[@\\](?<escaped>[\\@&<>#%"]|::)`,
  String.raw`(?<![\w:.\\/])[@\\](?<command>[a-z]+\b|[{}])|\\(?<lineBreak>n)(?=\s|$)`,
].join("|");

const PARAMETER = /^[ \t]*(?:\[[inout, ]+\])?[ \t]*<?([^\s<>]+)>?/;
const TARGET = new RegExp(String.raw`^[ \t]+(${REFERENCE})(?:[ \t]+"([^"\n]*)")?`);
const LINK = new RegExp(String.raw`^\s+(${REFERENCE})(.*?)[@\\]endlink`, "s");
const IMAGE =
  /^(?:\{[^}\n]*\})?[ \t]+(\w+)[ \t]+(?:"([^"\n]+)"|(\S+))(?:[ \t]+"([^"\n]*)")?((?:[ \t]+(?:width|height)=\S+)*)/;

/** By the character that opens a formula: the rest of it, and the delimiters that TeX has for it. */
const FORMULAS: Record<string, [rest: RegExp, start: string, end: string]> = {
  $: [/^(?<tex>.*?)[@\\]f\$/s, "\\(", "\\)"],
  "(": [/^(?<tex>.*?)[@\\]f\)/s, "\\(", "\\)"],
  "[": [/^(?<tex>.*?)[@\\]f\]/s, "\\[", "\\]"],
  "{": [/^(?<environment>[\w*]+)\}\{?(?<tex>.*?)[@\\]f\}/s, "\\[", "\\]"],
};

export function translateDoxygen(text: string): Translation {
  const unread: Translation["unread"] = [];
  const pieces = new RegExp(PIECES, "gs");
  let xml = "";
  let done = 0;
  for (let match = pieces.exec(text); match; match = pieces.exec(text)) {
    const step = stepOf(match, text.slice(pieces.lastIndex), text);
    const command = match.groups?.command ?? "";
    const isGrouping = GROUPING_COMMANDS.has(command);
    if (isGrouping || UNREAD_COMMANDS.has(command)) unread.push({ command: match[0], offset: match.index, isGrouping });
    if (!step) continue;
    xml += text.slice(done, match.index) + step.xml;
    pieces.lastIndex += step.length;
    done = pieces.lastIndex;
  }
  return { xml: xml + text.slice(done), unread };
}

/** Undefined for what stays as it is. */
function stepOf(match: RegExpExecArray, rest: string, text: string): Step | undefined {
  const {
    kept,
    banner,
    tagName,
    stray,
    braced,
    content = "",
    formula,
    escaped,
    command,
    lineBreak,
  } = match.groups ?? {};
  const [typed] = match;
  if (kept) return kept.startsWith("`") ? replacement(escapeXml(kept)) : undefined;
  if (banner) return replacement("");
  if (tagName) return isTag(typed, tagName, text) ? undefined : replacement(escapeXml(typed));
  if (stray || escaped) return replacement(escapeXml(escaped ?? typed));
  if (braced) return replacement(javadocTag(braced, content));
  if (formula) return formulaStep(formula, rest);
  if (lineBreak || command === "n") return replacement("<br/>");
  return commandStep(command ?? "", rest);
}

function replacement(xml: string): Step {
  return { xml, length: 0 };
}

/** Doxygen takes the `<T>` of `List<T>` for text. */
function isTag(typed: string, name: string, text: string): boolean {
  return isKnownTag(name) || typed.endsWith("/>") || text.includes(`</${name}>`);
}

function commandStep(name: string, rest: string): Step | undefined {
  const paragraph = PARAGRAPH_COMMANDS.get(name);
  if (paragraph) return paragraphStep(paragraph, rest);
  const wordTag = WORD_COMMANDS.get(name);
  if (wordTag) return matched(/^[ \t]+([^\s<]*[^\s<.,;:!?)](?:\(\))?)/, rest, ([, word]) => wrapped(wordTag, word));
  if (VERBATIM_COMMANDS.has(name)) return verbatimStep(name, rest);
  if (SILENT_COMMANDS.has(name) || GROUPING_COMMANDS.has(name)) return matched(/^[^\n<]*/, rest, () => "");
  if (/^(sub)*section$/.test(name)) return matched(/^[ \t]+\S+([^\n<]*)/, rest, ([, title]) => wrapped("h4", title));
  switch (name) {
    case "{":
    case "}":
      return replacement("");
    case "li":
    case "arg":
      return replacement("-");
    case "par":
      return matched(/^[^\n<]*/, rest, ([title]) => `<${MARKER} tag="remarks"/>${wrapped("h4", title)}`);
    case "ref":
      return matched(TARGET, rest, ([, target = "", label]) => see(target, label));
    case "link":
      return matched(LINK, rest, ([, target = "", label]) => see(target, label));
    case "copydoc":
    case "copybrief":
    case "copydetails":
      return matched(TARGET, rest, ([, target = ""]) => copied(name, target));
    case "image":
      return matched(IMAGE, rest, image);
    default:
      return undefined;
  }
}

function matched(pattern: RegExp, rest: string, write: (match: RegExpExecArray) => string): Step | undefined {
  const match = pattern.exec(rest);
  return match ? { xml: write(match), length: match[0].length } : undefined;
}

function paragraphStep({ tag, argument, type }: ParagraphCommand, rest: string): Step | undefined {
  const marker = (attributes: string) => `<${MARKER} tag="${tag}"${attributes}/>`;
  if (!argument) return replacement(marker(type ? ` type="${type}"` : ""));
  return matched(PARAMETER, rest, ([, word = ""]) => {
    const value = argument === "cref" ? crefOf(word) : word.replace(/:$/, "");
    return marker(` ${argument}="${escapeXml(value)}"`);
  });
}

/** Without its end command, it runs to the end of the comment. */
function verbatimStep(name: string, rest: string): Step | undefined {
  const pattern = new RegExp(String.raw`^(?:\{\.?([\w#+]*)\})?(.*?)(?:[@\\]end${name}\b|$)`, "s");
  return matched(pattern, rest, ([, written, code = ""]) => {
    const language = written === "unparsed" ? "text" : (written ?? VERBATIM_COMMANDS.get(name));
    return `<code${language ? ` language="${language}"` : ""}>${escapeXml(code)}</code>`;
  });
}

function formulaStep(open: string, rest: string): Step | undefined {
  const [pattern, start, end] = FORMULAS[open] ?? [];
  if (!pattern) return undefined;
  return matched(pattern, rest, ({ groups: { environment, tex = "" } = {} }) => {
    // Doxygen's manual teaches `eqnarray`, and renderers have only its successor.
    const name = environment?.replace("eqnarray", "align");
    return start + escapeXml(name ? `\\begin{${name}}${tex}\\end{${name}}` : tex) + end;
  });
}

function javadocTag(name: string, content: string): string {
  if (name === "inheritDoc") return "<inheritdoc/>";
  if (name === "code") return wrapped("c", content);
  const [typed = "", target = ""] = new RegExp(String.raw`^\s*(${REFERENCE})`).exec(content) ?? [];
  return target ? see(target, content.slice(typed.length)) : escapeXml(content);
}

function copied(command: string, target: string): string {
  const path = { copybrief: ' path="/summary"', copydetails: ` path="/*[name() != 'summary']"` }[command] ?? "";
  return `<inheritdoc cref="${escapeXml(crefOf(target))}"${path}/>`;
}

/** An image is given once for each of Doxygen's output formats. */
function image([, format, quoted, bare, caption = "", sizes = ""]: RegExpExecArray): string {
  if (format !== "html") return "";
  const size = [...sizes.matchAll(/(\w+)=(\d+)(?:px)?(?!\S)/g)].map(([, side, pixels]) => ` ${side}="${pixels}"`);
  const img = `<img src="${escapeXml(quoted ?? bare ?? "")}" alt="${escapeXml(caption)}"${size.join("")}/>`;
  return `<figure>${img}${wrapped("figcaption", caption)}</figure>`;
}

function see(target: string, label = ""): string {
  return `<see cref="${escapeXml(crefOf(target))}">${escapeXml(label)}</see>`;
}

/** To Doxygen, `()` stands for any overload. */
export function crefOf(reference: string): string {
  const dotted = reference.replace(/^(#|::)|\(\)$/g, "").replace(/::|#/g, ".");
  return dotted.replaceAll("<", "{").replaceAll(">", "}");
}

function wrapped(tag: string, text = ""): string {
  return text.trim() === "" ? "" : `<${tag}>${escapeXml(text.trim())}</${tag}>`;
}

function escapeXml(text: string): string {
  return text
    .replace(/&(?!(?:lt|gt|amp|quot);)/g, "&amp;")
    .replaceAll("<", "&lt;")
    .replaceAll('"', "&quot;");
}
