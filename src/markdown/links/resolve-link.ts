// Works out where the links and pictures of guides and comments lead, and says which lead nowhere.

import { join, posix } from "node:path";
import type { Place } from "../../diagnostics/diagnostic.ts";
import { anchorOf, uidOf } from "../../model/ids.ts";
import { isType } from "../../model/kinds.ts";
import { labelOf } from "../../model/names.ts";
import { isInside } from "../../workspace/files/containment.ts";
import { hasExtension, relativeWithSlashes } from "../../workspace/files/paths.ts";
import { couldRun } from "../copies/copies.ts";
import { isMedia } from "../copies/media.ts";
import { servedPath } from "../guides/plan.ts";
import { markdownRules } from "../rules.ts";
import { checkAnchor } from "./check-anchor.ts";
import type { Destinations, GuidePage } from "./destinations.ts";
import { filesMeant, findPage } from "./find-page.ts";
import { ownFileAt, projectPageAt, rawUrl } from "./git-host.ts";
import type { PlacedLink } from "./link.ts";
import { resolveXref } from "./resolve-xref.ts";
import { NOWHERE, pathAndAnchorOf, type Target } from "./target.ts";

/** Searching for what exists of a path takes time in the square of its length. */
const MAX_PATH_LENGTH = 4096;

export interface Link extends PlacedLink {
  /** The guide that shows it. */
  page?: GuidePage;
  /** Whether it is shown on the API's pages. A link that is neither there nor in a guide is in a menu. */
  isInComment?: boolean;
}

export function resolveLink(link: Link, destinations: Destinations): Target {
  const { written, place, isEmbedded } = link;
  if (written.startsWith("xref:")) return resolveXref(written.slice("xref:".length), place, destinations);
  // Menus and redirects do not pass through the sanitizer, so any other scheme is taken for a missing file.
  const isUrl = destinations.settings.trustHtml ? /^([a-z][a-z\d+.-]*:|\/\/)/i : /^(https?:|mailto:|\/\/)/i;
  if (isUrl.test(written)) return resolveUrl(written.replace(/^\/\//, "https://"), link, destinations);
  if (isEmbedded && written.startsWith("data:image/")) return { kind: "url", url: written };

  const { path, anchor } = pathAndAnchorOf(written);
  if (path === "") {
    const found = link.page && !isEmbedded ? checkAnchor(anchor, link.page, place, destinations.report) : undefined;
    return found === undefined ? NOWHERE : { kind: "url", url: `#${encodeURIComponent(found)}` };
  }

  if (path.length > MAX_PATH_LENGTH) {
    const message = `This link's path is longer than ${MAX_PATH_LENGTH} characters.`;
    destinations.report({ rule: markdownRules.brokenLink, message, remedy: "Correct the path.", place });
    return NOWHERE;
  }

  const files = filesMeant(path, place.file, destinations);
  const file =
    files.find((each) => destinations.reader.isReadable(each) && destinations.reader.exists(each)) ?? files[0];
  const sitePath = sitePathOf(path, link, destinations);
  const page = isEmbedded ? undefined : pageAmong(files, sitePath, destinations);
  if (page) {
    const found = checkAnchor(anchor, page, place, destinations.report);
    return { kind: "path", path: page.path, anchor: found, label: page.title };
  }
  const target =
    findInReference(sitePath, anchor, destinations) ??
    findFile(file, anchor, link, destinations) ??
    findResource(sitePath, destinations);
  if (target) return target;
  const url = projectPageAt(written, place.file, destinations);
  if (url !== undefined) return { kind: "url", url };
  const isKept = destinations.keepsMissingLinks && !written.includes(":") && !hasExtension(path, ".md");
  // A path from the host's root may well lead out of the site.
  if (!isKept || !path.startsWith("/")) reportMissing(path, file, place, destinations);
  if (!isKept) return NOWHERE;
  return path.startsWith("/") ? { kind: "url", url: written } : { kind: "path", path: sitePath, anchor };
}

/** A file of the repository goes before a page that another generator would have meant. A folder does not. */
function pageAmong(files: string[], sitePath: string, destinations: Destinations): GuidePage | undefined {
  const { pagesByPath, reader } = destinations;
  const existing = files.findIndex((file) => reader.isReadable(file) && reader.isFile(file));
  const pages = files.slice(0, existing < 0 ? undefined : existing + 1).map((file) => findPage(file, destinations));
  return pages.find(Boolean) ?? pagesByPath.get(sitePath.replace(/\.md$/, ".html"));
}

/** A picture that the repository holds is copied, even if it is named by its URL on the git host. */
function resolveUrl(url: string, link: Link, destinations: Destinations): Target {
  if (!link.isEmbedded) return { kind: "url", url };
  const file = ownFileAt(url, destinations);
  return (file && findFile(file, "", link, destinations)) || { kind: "url", url: rawUrl(url) };
}

/** What a path would mean to a browser on the built page, for links that are written to the site and not to files. */
function sitePathOf(path: string, { page, isInComment }: Link, { settings }: Destinations): string {
  const folder = isInComment ? settings.apiPath : posix.dirname(page?.path ?? "");
  return posix.join(/^~?\//.test(path) ? "." : folder, path.replace(/^~/, "")).replace(/\/$/, "");
}

/** A link such as `../images/dome.png` in a comment, which DocFX reads from the API's folder. */
function findResource(sitePath: string, { resources }: Destinations): Target | undefined {
  return [...resources.values()].includes(sitePath) ? { kind: "path", path: sitePath } : undefined;
}

/** A link such as `../api/Ns.List-1.html#Ns_List_1_Count`. */
function findInReference(sitePath: string, anchor: string, { apiFolders, symbols }: Destinations): Target | undefined {
  const folder = apiFolders.find((each) => [each || ".", posix.join(each, "index.html")].includes(sitePath));
  if (folder !== undefined) return { kind: "reference", folder };
  const isInApi = apiFolders.some((each) => posix.dirname(sitePath) === (each || "."));
  const name = isInApi ? /([^/]+)\.(html|yml)$/.exec(sitePath)?.[1] : undefined;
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
  const { settings, reader, resources, isSettled } = destinations;
  if (!reader.isReadable(file) || !reader.exists(file)) return undefined;
  if (!isSettled && !resources.has(file) && reader.isFile(file) && isCopied(file, link, destinations)) {
    const base = [settings.root, settings.repository].find((folder) => isInside(file, folder)) ?? join(file, "../..");
    resources.set(file, servedPath(relativeWithSlashes(base, file)));
  }
  const path = resources.get(file);
  if (path !== undefined) return { kind: "path", path };
  return { kind: "source", file, line: Number(/^L(\d+)/.exec(anchor)?.[1]) || undefined };
}

/** Media come from anywhere. Other files come from the guides' folders only: the rest belong on the git host. */
function isCopied(file: string, { isEmbedded }: Link, { settings, reader, guideFolders }: Destinations): boolean {
  if (isMedia(file)) return true;
  if (isEmbedded || hasExtension(file, ".md", ".mdx", ".cs") || (!settings.trustHtml && couldRun(file, reader)))
    return false;
  const folder = guideFolders.find((each) => isInside(file, each));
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
