// Works out where a guide's links and images lead, and says which lead nowhere.
import { basename, dirname, join } from "node:path";
import type { Element } from "hast";
import { visit } from "unist-util-visit";
import type { Settings } from "../config/settings.ts";
import type { Place, Report } from "../diagnostics/diagnostic.ts";
import { closestMatch } from "../diagnostics/suggest.ts";
import { isInside, isReadable } from "../workspace/containment.ts";
import { hasExtension, namesIn, relativeWithSlashes, resolveWritten, statOf } from "../workspace/paths.ts";
import { attributeOf } from "./elements.ts";
import type { ParsedGuide } from "./parse-guide.ts";
import { markdownRules } from "./rules.ts";

export type Target =
  | { kind: "url"; url: string }
  /** A page or a copied file of this site. */
  | { kind: "path"; path: string; anchor?: string }
  /** A file of the repository, on its git host. */
  | { kind: "source"; file: string; line?: number }
  | { kind: "nowhere" };

export interface Destinations {
  settings: Settings;
  report: Report;
  /** By their files. */
  pages: ReadonlyMap<string, { path: string; parsed: ParsedGuide }>;
  /** The site's path for each file to copy. It grows as links to files are found. */
  resources: Map<string, string>;
}

const NOWHERE: Target = { kind: "nowhere" };
const IMAGES = [".apng", ".avif", ".bmp", ".gif", ".ico", ".jpeg", ".jpg", ".png", ".svg", ".webp"];

export function findTargets(guide: ParsedGuide, destinations: Destinations): Map<Element, Target> {
  const targets = new Map<Element, Target>();
  visit(guide.tree, "element", (node) => {
    const written = writtenUrl(node);
    if (written === undefined) return;
    const place = { file: guide.file, line: node.position?.start.line, column: node.position?.start.column };
    targets.set(node, targetOf(written, node.tagName !== "a", place, destinations));
  });
  return targets;
}

function writtenUrl(node: Element): string | undefined {
  if (node.tagName === "a") return attributeOf(node, "href");
  if (node.tagName === "img") return attributeOf(node, "src") ?? "";
  // Of a list of candidates, the first is kept.
  return node.tagName === "source" ? attributeOf(node, "srcSet")?.trim().split(/[\s,]/)[0] : undefined;
}

function targetOf(written: string, isImage: boolean, place: Place, destinations: Destinations): Target {
  if (/^([a-z][a-z\d+.-]*:|\/\/)/i.test(written)) return { kind: "url", url: written.replace(/^\/\//, "https://") };
  const { settings, pages, report } = destinations;
  const [, path = "", anchor = ""] = (/^([^?#]*)[^#]*#?(.*)$/s.exec(written) ?? []).map(decodeUrl);
  if (isImage && path === "") return NOWHERE;
  const folder = path.startsWith("/") ? settings.repository : dirname(place.file);
  const file = path === "" ? place.file : resolveWritten(folder, `./${path}`);

  const page = isImage ? undefined : pages.get(file);
  if (page) {
    const found = checkAnchor(anchor, page.parsed, place, report);
    if (path === "" && found) return { kind: "url", url: `#${encodeURIComponent(found)}` };
    return { kind: "path", path: page.path, anchor: found };
  }
  if (!isReadable(file, settings) || !statOf(file)) {
    reportMissing(path, file, place, destinations);
    return NOWHERE;
  }
  if (isImage && hasExtension(file, ...IMAGES) && statOf(file)?.isFile()) return copy(file, destinations);
  return { kind: "source", file, line: Number(/^L(\d+)/.exec(anchor)?.[1]) || undefined };
}

function checkAnchor(anchor: string, guide: ParsedGuide, place: Place, report: Report): string | undefined {
  // GitHub takes a heading's anchor in any letter case, and browsers know `top` without being told.
  const found = [anchor, anchor.toLowerCase()].find((each) => guide.anchors.has(each));
  if (found !== undefined || anchor === "" || anchor === "top") return found;
  const suggestion = closestMatch(anchor, guide.anchors);
  report({
    rule: markdownRules.brokenAnchor,
    message: `'${basename(guide.file)}' has no heading or anchor '#${anchor}'.`,
    remedy: suggestion ? `Did you mean '#${suggestion}'?` : "Correct the link, or add the heading.",
    place,
  });
  return undefined;
}

function reportMissing(path: string, file: string, place: Place, { settings, report }: Destinations): void {
  const isOutside = !isReadable(file, settings);
  const suggestion = isOutside ? undefined : closestMatch(basename(file), namesIn(dirname(file)));
  report({
    rule: markdownRules.brokenLink,
    message: `The link to '${path}' leads ${isOutside ? "out of the repository" : "to no file"}.`,
    remedy: suggestion ? `Did you mean '${suggestion}'?` : "Correct the path, or give a whole URL.",
    place,
  });
}

function copy(file: string, { settings, resources }: Destinations): Target {
  const base = [settings.root, settings.repository].find((folder) => isInside(file, folder)) ?? join(file, "../..");
  // Some hosts do not serve folders such as `.github`.
  const path = resources.get(file) ?? relativeWithSlashes(base, file).replace(/(^|\/)\./g, "$1_");
  resources.set(file, path);
  return { kind: "path", path };
}

function decodeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
