// Draws the diagrams that need a graph layout, with beautiful-mermaid, and lets only shapes and text through.
import { parseXml, XmlElement, XmlText } from "@rgrove/parse-xml";
import { renderMermaidSVG } from "beautiful-mermaid";
import type { Element, ElementContent } from "hast";
import { element, text } from "../elements.ts";
import { ACCENT, BACKGROUND, FOREGROUND, tint } from "./colours.ts";
import type { Drawing, Statement } from "./drawing.ts";

const TAGS = new Set("svg g defs marker path line polyline polygon rect circle ellipse text tspan".split(" "));
const ATTRIBUTE =
  /^(id|d|points|transform|viewBox|orient|opacity|width|height|[cdr]?[xy][12]?|r|ref[XY]|marker[\w-]+|(fill|stroke|font|text)[\w-]*)$/;
/** Numbers, words and colours. A diagram's own `style` lines could otherwise name a file on another host. */
const VALUE = /^(?:(?:var|rgba?|hsla?|translate|rotate|scale)\(|url\(#|[\w\s#%.,)-])*$/;

/** The variables that the library's shapes read. Its own style sheet would load fonts and restyle the whole page. */
const PALETTE = Object.entries({
  bg: BACKGROUND,
  fg: FOREGROUND,
  _text: FOREGROUND,
  "_text-sec": tint(FOREGROUND, 85),
  "_text-muted": tint(FOREGROUND, 75),
  "_text-faint": tint(FOREGROUND, 60),
  _line: tint(FOREGROUND, 60),
  _arrow: tint(FOREGROUND, 75),
  "_node-fill": tint(ACCENT, 10),
  "_node-stroke": tint(ACCENT, 60),
  "_group-fill": BACKGROUND,
  "_group-hdr": tint(FOREGROUND, 6),
  "_inner-stroke": tint(FOREGROUND, 15),
  "_key-badge": tint(FOREGROUND, 10),
})
  .map(([name, colour]) => `--${name}:${colour};`)
  .join("");

/** What the library would leave out, or draw as something else, without a word. */
const UNDRAWN = /^note\s+(left|right|for|")|^--$|^\w+@\{/;
/** A label, which stays as written, or else a link between two nodes or the end of a statement. */
const FLOW_TOKEN =
  /("[^"]*"|\[[^\]]*\]|\([^)]*\)|\{[^}]*\}|\|[^|]*\|)|\s*(<?(?:-{2,}>|-{3,}|-\.+->?|={2,}>|={3,}|--|==))|;/g;

export function drawGraph(kind: string, statements: Statement[], idPrefix: string): Drawing {
  const undrawn = statements.find((statement) => UNDRAWN.test(statement.text));
  if (undrawn) return { problem: `csdoc cannot draw '${undrawn.text}'`, line: undrawn.line };
  const lines = statements.map((statement) => statement.text);
  try {
    const source = kind === "flowchart" || kind === "graph" ? flowchartSource(lines) : otherSource(lines);
    const { root } = parseXml(renderMermaidSVG(source, { padding: 8 }));
    const [svg] = root ? convert(root, idPrefix) : [];
    if (svg?.type !== "element" || !(Number(svg.properties.width) > 16)) return { problem: "it is empty" };
    svg.properties.style = PALETTE;
    return { svg };
  } catch (error) {
    return { problem: `it could not be laid out (${error instanceof Error ? error.message.split("\n")[0] : error})` };
  }
}

/** The library wants a direction, one statement to a line, links of the shortest length, and space around them. */
function flowchartSource(lines: string[]): string {
  const spelled = lines.filter((line) => !line.startsWith("click ")).map(respellFlow);
  return spelled
    .join("\n")
    .replace(/([>=-]) +\|/g, "$1|")
    .replace(/^(flowchart|graph) *$/m, "$1 TD");
}

function respellFlow(line: string): string {
  const isStyle = /^(classDef|style|linkStyle) /.test(line);
  return line.replace(FLOW_TOKEN, (_, label: string | undefined, link: string | undefined) => {
    if (label !== undefined) return label;
    if (isStyle) return link ?? "";
    return link ? ` ${shortestLink(link)} ` : "\n";
  });
}

function shortestLink(link: string): string {
  return link
    .replace(/([-=])\1+>/, "$1$1>")
    .replace(/([-=])\1{3,}/, "$1$1$1")
    .replace(/\.+/, ".");
}

/** The library takes a state's first mention for its label, and has no shapes for choices, forks and joins. */
function otherSource([header = "", ...lines]: string[]): string {
  const spelled = lines.map((line) =>
    line
      .replace(/^state (\S+) <<choice>>$/, 'state "◆" as $1')
      .replace(/^state (\S+) <<(fork|join)>>$/, 'state "$2" as $1'),
  );
  const isFlat = header.startsWith("stateDiagram") && !lines.includes("}");
  const isLabel = (line: string) => isFlat && /^[\p{L}\w]+\s*:/u.test(line);
  return [header, ...spelled.filter(isLabel), ...spelled.filter((line) => !isLabel(line))].join("\n");
}

function convert(node: XmlElement["children"][number], idPrefix: string): ElementContent[] {
  if (node instanceof XmlText) return /^\s*\n\s*$/.test(node.text) ? [] : [text(node.text)];
  if (!(node instanceof XmlElement) || !TAGS.has(node.name)) return [];
  const properties: Element["properties"] = {};
  for (const [name, value] of Object.entries(node.attributes)) {
    if (name === "class" && value.includes("mono")) properties.fontFamily = "ui-monospace, monospace";
    if (!ATTRIBUTE.test(name) || !VALUE.test(value)) continue;
    const rounded = name === "id" || value.includes("#") ? value : value.replace(/(\.\d\d)\d+/g, "$1");
    properties[name] = name === "id" ? idPrefix + value : rounded.replaceAll("url(#", `url(#${idPrefix}`);
  }
  const children = node.children.flatMap((child) => convert(child, idPrefix));
  return [element(node.name, properties, children)];
}
