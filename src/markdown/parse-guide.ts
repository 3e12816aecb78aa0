// Turns one Markdown file into a tree whose links are still as written. It depends on no other page and not on the API.
import type { Root } from "hast";
import type { Settings } from "../config/settings.ts";
import { decorate } from "./decorate.ts";
import type { Guide } from "./guide.ts";
import { addAnchors, descriptionOf, sectionsOf } from "./outline.ts";
import { markdownParser, parseRawHtml, sanitize, toHast } from "./processor.ts";

export interface ParsedGuide extends Pick<Guide, "file" | "description" | "sections"> {
  tree: Root;
  /** Its first `h1`. */
  heading: string | undefined;
  anchors: ReadonlySet<string>;
}

export async function parseGuide(file: string, text: string, settings: Settings): Promise<ParsedGuide> {
  const tree = sanitize(await parseRawHtml(toHast(markdownParser.parse(text))), settings);
  const anchors = addAnchors(tree);
  const sections = sectionsOf(tree);
  const description = descriptionOf(tree);
  decorate(tree);
  return { file, tree, anchors, sections, description, heading: sections.find(({ depth }) => depth === 1)?.title };
}
