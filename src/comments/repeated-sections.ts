// Overloads and boilerplate repeat most of a library's sections word for word, so each of those is parsed once.

import { memoizeRecent } from "../caching/recent.ts";
import type { DocElement } from "../model/doc/comment.ts";
import { type KnownSections, NEEDS_PLACE, parseXml } from "./parse-xml.ts";

const SECTION_START = /<(summary|remarks|param|typeparam|returns|value)[ >]/y;

/** A section with one of these is not shared: its meaning depends on its symbol, or it may need a warning. */
const DEPENDS_ON_PLACE =
  /cref|href\s*=\s*["']?(?!["']|https?:)|mermaid|["']math|<inheritdoc|<include|<token|<conceptualLink|(?:source|src)\s*=/i;

/** In a longer comment, seeking the end of each section could take quadratic time. */
const LONGEST_COMMENT = 20_000;

export function createRepeatedSections(): KnownSections {
  const read = memoizeRecent(readAlone);
  return (xml, start) => {
    SECTION_START.lastIndex = start;
    const name = xml.length <= LONGEST_COMMENT && SECTION_START.exec(xml)?.[1];
    const close = name ? xml.indexOf(`</${name}>`, start) : -1;
    if (close < 0) return undefined;
    const end = xml.indexOf(">", close) + 1;
    const section = read(xml.slice(start, end));
    return section ? { section, end } : undefined;
  };
}

/** Parses a section without a place, as many comments share it. False if it is malformed or cannot be shared. */
function readAlone(xml: string): DocElement | false {
  if (DEPENDS_ON_PLACE.test(xml) || NEEDS_PLACE.test(xml)) return false;
  const { nodes, problem } = parseXml(xml);
  const [section] = nodes;
  return !problem && nodes.length === 1 && section?.kind === "element" && section;
}
