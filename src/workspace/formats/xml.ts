// Reads the XML of project files into plain elements that know their places. Only XML's own entities are replaced.

import { parseXml, XmlElement, XmlError } from "@rgrove/parse-xml";
import type { Place, Report } from "../../diagnostics/diagnostic.ts";
import { placeFinder } from "../../diagnostics/places.ts";
import type { Reader } from "../files/reader.ts";
import { workspaceRules } from "../rules.ts";

const MAX_DEPTH = 50;

export interface Element {
  name: string;
  attributes: Record<string, string>;
  children: Element[];
  /** The text of an element that has no children. */
  text: string;
  place: Place;
}

/** A file's root element, or undefined after one warning. */
export function readXml(file: string, reader: Reader, report: Report, place?: Place): Element | undefined {
  const text = reader.text(file, report, place);
  if (text === undefined) return undefined;
  try {
    return parseElement(text, file);
  } catch (error) {
    if (!(error instanceof XmlError || error instanceof RangeError)) throw error;
    const cause = error instanceof XmlError ? error.message.split(" (line ")[0] : "Its elements nest too deeply";
    report({
      rule: workspaceRules.invalidProject,
      message: `This file cannot be read as XML. ${cause}.`,
      remedy: "Correct it; until then its settings do not apply.",
      place: error instanceof XmlError ? { file, line: error.line, column: error.column } : { file },
    });
    return undefined;
  }
}

/** Throws if the text is not XML. */
export function parseElement(text: string, file: string): Element {
  const { root } = parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true });
  return toElement(root ?? new XmlElement(""), placeFinder(text, { file }), 0);
}

export function descendantsOf(element: Element): Element[] {
  return element.children.flatMap((child) => [child, ...descendantsOf(child)]);
}

function toElement(node: XmlElement, placeAt: (offset: number) => Place, depth: number): Element {
  if (depth > MAX_DEPTH) throw new RangeError("Too deep.");
  const place = placeAt(node.start);
  const children = node.children
    .filter((child) => child instanceof XmlElement)
    .map((child) => toElement(child, placeAt, depth + 1));
  return { name: node.name, attributes: node.attributes, children, text: children.length > 0 ? "" : node.text, place };
}
