// Works out where a guide's links and images lead, and says which lead nowhere.

import { join, posix } from "node:path";
import type { Element } from "hast";
import type { Place } from "../../diagnostics/diagnostic.ts";
import { anchorOf, uidOf } from "../../model/ids.ts";
import { isType } from "../../model/kinds.ts";
import { labelOf } from "../../model/names.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { hasExtension, relativeWithSlashes } from "../../workspace/files/paths.ts";
import { attributeOf, visitElements } from "../elements.ts";
import { servedPath } from "../guides/plan.ts";
import { locateFrom } from "../guides/sources.ts";
import { markdownRules } from "../rules.ts";
import { checkAnchor } from "./check-anchor.ts";
import type { Destinations, GuidePage } from "./destinations.ts";
import { resolveXref } from "./resolve-xref.ts";
import { decodeUrl, type Target } from "./target.ts";

const NOWHERE: Target = { kind: "nowhere" };
/** Searching for what exists of a path takes time in the square of its length. */
const MAX_PATH_LENGTH = 4096;
const IMAGES = [".apng", ".avif", ".bmp", ".gif", ".ico", ".jpeg", ".jpg", ".png", ".svg", ".webp"];
/** A browser would run what these hold, with the site's own rights. */
const DOCUMENTS = [".htm", ".html", ".shtml", ".xht", ".xhtml", ".xml"];

export interface Link {
  written: string;
  place: Place;
  isImage?: boolean;
  /** The page that shows it. */
  page?: GuidePage;
}

export function findTargets(page: GuidePage, destinations: Destinations): Map<Element, Target> {
  const targets = new Map<Element, Target>();
  visitElements(page.parsed.tree, (node) => {
    const written = writtenUrl(node);
    if (written === undefined) return;
    const link = { written, page, place: page.parsed.sources.placeOf(node), isImage: node.tagName !== "a" };
    targets.set(node, resolveLink(link, destinations));
  });
  return targets;
}

export function resolveLink(link: Link, destinations: Destinations): Target {
  const { written, place, isImage } = link;
  if (written.startsWith("xref:")) return resolveXref(written.slice("xref:".length), place, destinations);
  // Menus and redirects do not pass through the sanitizer, so any other scheme is taken for a missing file.
  const isUrl = destinations.settings.trustHtml ? /^([a-z][a-z\d+.-]*:|\/\/)/i : /^(https?:|mailto:|\/\/)/i;
  if (isUrl.test(written)) return { kind: "url", url: written.replace(/^\/\//, "https://") };

  const [, path = "", anchor = ""] = (/^([^?#]*)[^#]*#?(.*)$/s.exec(written) ?? []).map(decodeUrl);
  if (path === "") {
    const found = link.page && !isImage ? checkAnchor(anchor, link.page, place, destinations.report) : undefined;
    return found === undefined ? NOWHERE : { kind: "url", url: `#${encodeURIComponent(found)}` };
  }

  if (path.length > MAX_PATH_LENGTH) {
    const message = `This link's path is longer than ${MAX_PATH_LENGTH} characters.`;
    destinations.report({ rule: markdownRules.brokenLink, message, remedy: "Correct the path.", place });
    return NOWHERE;
  }

  const file = locateFrom(place.file, path, destinations.linkRoot, destinations.reader);
  const sitePath = sitePathOf(path, link.page);
  const page = isImage ? undefined : findPage(file, sitePath, destinations);
  if (page) {
    const found = checkAnchor(anchor, page, place, destinations.report);
    return { kind: "path", path: page.path, anchor: found, label: page.title };
  }
  const target = findInReference(sitePath, anchor, destinations) ?? findFile(file, anchor, link, destinations);
  if (!target) reportMissing(path, file, place, destinations);
  return target ?? NOWHERE;
}

function writtenUrl(node: Element): string | undefined {
  if (node.tagName === "a") return attributeOf(node, "href");
  if (node.tagName === "img") return attributeOf(node, "src") ?? "";
  // Of a list of candidates, the first is kept.
  return node.tagName === "source" ? attributeOf(node, "srcSet")?.trim().split(/[\s,]/)[0] : undefined;
}

/** What a path would mean to a browser on the built page, for links that are written to the site and not to files. */
function sitePathOf(path: string, page: GuidePage | undefined): string {
  const folder = page && !/^~?\//.test(path) ? posix.dirname(page.path) : ".";
  return posix.join(folder, path.replace(/^~/, "")).replace(/\/$/, "");
}

function findPage(file: string, sitePath: string, { pagesByFile, pagesByPath }: Destinations): GuidePage | undefined {
  const files = [file, join(file, "index.md"), join(file, "README.md"), `${file.replace(/\.html$/, "")}.md`];
  return files.map((each) => pagesByFile.get(each)).find(Boolean) ?? pagesByPath.get(sitePath);
}

/** A link such as `../api/Ns.List-1.html#Ns_List_1_Count`. */
function findInReference(sitePath: string, anchor: string, { settings, symbols }: Destinations): Target | undefined {
  const folder = settings.apiPath || ".";
  if (sitePath === folder || sitePath === posix.join(folder, "index.html")) return { kind: "reference" };
  const name = posix.dirname(sitePath) === folder ? /([^/]+)\.(html|yml)$/.exec(sitePath)?.[1] : undefined;
  const page =
    name === undefined ? undefined : symbols.byUid(name.replace(/-(?=\d)/g, "`").replace(/\.-/, ".#"))?.symbol;
  if (!page) return undefined;
  const members = anchor !== "" && isType(page) ? page.members : [];
  const anchors = members.map((member) => anchorOf(uidOf(member)));
  const index = anchors.includes(anchor)
    ? anchors.indexOf(anchor)
    : anchors.findIndex((each) => `${each}_`.startsWith(anchor));
  const member = members[index];
  const symbol = (member && symbols.byUid(member.id)?.symbol) ?? page;
  return { kind: "symbol", symbol, label: labelOf(symbol) };
}

function findFile(file: string, anchor: string, link: Link, destinations: Destinations): Target | undefined {
  const { settings, reader, resources } = destinations;
  if (!reader.isReadable(file) || !reader.exists(file)) return undefined;
  if (!resources.has(file) && reader.isFile(file) && isCopied(file, link, destinations)) {
    const base = [settings.root, settings.repository].find((folder) => isInside(file, folder)) ?? join(file, "../..");
    resources.set(file, servedPath(relativeWithSlashes(base, file)));
  }
  const path = resources.get(file);
  if (path !== undefined) return { kind: "path", path };
  return { kind: "source", file, line: Number(/^L(\d+)/.exec(anchor)?.[1]) || undefined };
}

/** Images come from anywhere. Other files come from the guides' folders only: the rest belong on the git host. */
function isCopied(file: string, { isImage }: Link, { settings }: Destinations): boolean {
  if (hasExtension(file, ...IMAGES)) return true;
  if (isImage || hasExtension(file, ".md", ".cs", ...(settings.trustHtml ? [] : DOCUMENTS))) return false;
  const folder = settings.guides.find((each) => isInside(file, each));
  return folder !== undefined && !/(^|\/)\./.test(relativeWithSlashes(folder, file));
}

function reportMissing(path: string, file: string, place: Place, { reader, report }: Destinations): void {
  const isOutside = !reader.isReadable(file);
  const suggestion = isOutside ? undefined : reader.closestName(file);
  report({
    rule: markdownRules.brokenLink,
    message: `The link to '${path}' leads ${isOutside ? "out of the repository" : "to no file"}.`,
    remedy: suggestion ? `Did you mean '${suggestion}'?` : "Correct the path, or give a whole URL.",
    place,
  });
}
