// The one place that decides where pages are, and makes URLs to them.

import { posix } from "node:path";
import { memoize } from "../../caching/memoize.ts";
import { compareOrdinal } from "../../collections/compare.ts";
import type { Settings } from "../../config/settings.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import type { Guides, Links } from "../../markdown/guides/guide.ts";
import { HOME_PATH, PACKAGES_FOLDER } from "../../markdown/guides/plan.ts";
import type { XrefMaps } from "../../markdown/xref-maps/xref-maps.ts";
import type { Api } from "../../model/api.ts";
import { uidOf } from "../../model/ids.ts";
import { isMember } from "../../model/kinds.ts";
import { compareTypes } from "../../model/order.ts";
import type { ApiSymbol, MemberSymbol, NamespaceSymbol, TypeSymbol } from "../../model/symbols.ts";
import { learnUrl } from "../../platform/learn.ts";
import { portableStem } from "../../workspace/files/portable-names.ts";
import { type Anchors, assignAnchors } from "./anchors.ts";
import { fileNameOf } from "./file-names.ts";
import { createPathClaims, encodePath, pageName } from "./page-names.ts";
import { referenceFolders } from "./reference-folders.ts";
import { createSourceLinks } from "./source-links.ts";

export { HOME_PATH };

const NOT_FOUND_PATH = "404.html";

/** A path is from the site's root and not URL-encoded. A URL is encoded. */
export interface Urls {
  /** Every namespace and type that has a page, with its path. */
  paths: ReadonlyMap<NamespaceSymbol | TypeSymbol, string>;
  /** The list of namespaces. It is the home page where no guide is. */
  referencePath: string;
  /** That of each reference by its folder, the first one's included. */
  referencePaths: ReadonlyMap<string, string>;
  /** The folder of the reference that a page belongs to, or else of the first. */
  referenceFolderOf(path: string): string;
  hierarchyPath: string;
  /** The page of each package, by its ID. */
  packagePaths: ReadonlyMap<string, string>;
  /** A page only where the site has changes to list. */
  changesPath: string;
  /** The page of each source file that the site publishes. */
  sourcePaths: ReadonlyMap<string, string>;
  /** The list of those. It is a page only where there are any. */
  sourceIndexPath: string;
  /** A file on its git host, whether or not it has a page. */
  hostUrlOf(file: string, line?: number): string | undefined;
  /** Where hosts look for the page that answers a wrong address. A guide may be there. */
  notFoundPath: string;
  /** Absent where no page shows the member. */
  anchorsOf(member: MemberSymbol): Anchors | undefined;
  /** A symbol's page or anchor on this site, from the site's root. */
  urlOf(symbol: ApiSymbol): string | undefined;
  /** The URL of the site's root from the page at `path`. It ends with a slash. */
  rootFrom(path: string): string;
  /** The absolute URL of a file, if the settings say where the site is published. */
  publishedUrl(path: string): string | undefined;
  /** Where things are as seen from the page at `path`. */
  linksFrom(path: string): Links;
}

interface UrlSources {
  api: Api;
  guides: Guides;
  xrefs: XrefMaps;
  source?: { files: readonly string[] };
  settings: Settings;
  report: Report;
}

export function createUrls({ api, guides, xrefs, source, settings, report }: UrlSources): Urls {
  const guidePaths = guides.pages.map((guide) => guide.path);
  const claim = createPathClaims([NOT_FOUND_PATH, ...guidePaths, ...guides.resources.map((resource) => resource.path)]);
  const types = api.types.filter(api.shows);
  const folders = referenceFolders(types, guides, settings);
  const paths = claimSymbolPaths(types, api, (symbol, name) => claim(posix.join(folders.of(symbol), name)));
  const claimList = (folder: string) =>
    claim(posix.join(folder, guidePaths.includes(posix.join(folder, HOME_PATH)) ? "namespaces" : "index"));
  const hasHome = [...guides.pages, ...guides.redirects].some(({ path }) => path === HOME_PATH);
  const ownList = hasHome ? claimList(settings.apiPath) : claim("index");
  const referencePath = settings.api ? ownList : HOME_PATH;
  const referencePaths = new Map(
    folders.all.map((each, index) => [each, index === 0 ? referencePath : claimList(each)]),
  );
  const packages = settings.api ? api.assemblies.flatMap((assembly) => assembly.packages ?? []) : [];
  const packageIds = [...new Set(packages.map(({ id }) => id))].sort(compareOrdinal);
  // By ID, as a cref may name a namespace through another assembly's symbol for it.
  const namespaces = new Map(api.namespaces.map((namespace) => [namespace.id, namespace]));
  const pageUrls = new Map([...paths].map(([symbol, path]) => [symbol, encodePath(path)]));
  const anchorsOn = memoize((type: TypeSymbol) => assignAnchors(type.members.filter(api.shows)));
  const foreignUrl = memoize((symbol: ApiSymbol) => learnUrl(symbol) ?? xrefs.urlOf(symbol));
  const hostUrlOf = createSourceLinks(settings, report);
  const sourceIndexPath = claim("source/index");
  const sourcePaths = new Map(source?.files.map((file) => [file, claim(sourceStemOf(file, settings))]));
  const siteUrl = siteUrlOf(settings);

  function anchorsOf(member: MemberSymbol): Anchors | undefined {
    return paths.has(member.container) ? anchorsOn(member.container).get(member) : undefined;
  }

  function urlOf(symbol: ApiSymbol): string | undefined {
    if (symbol.kind === "namespace") return pageUrls.get(namespaces.get(symbol.id) ?? symbol);
    if (!isMember(symbol)) return pageUrls.get(symbol);
    const anchors = anchorsOf(symbol);
    return anchors && `${pageUrls.get(symbol.container)}#${anchors.own}`;
  }

  function rootFrom(path: string): string {
    // A host shows this page at whatever address was wrong, so nothing relative would work from it.
    if (path === NOT_FOUND_PATH && siteUrl) return siteUrl.pathname;
    return "../".repeat(path.split("/").length - 1) || "./";
  }

  function linksFrom(path: string): Links {
    const relative = relativeTo(path, rootFrom(path));
    return {
      toSymbol(symbol) {
        const url = urlOf(symbol);
        return url ? relative(url) : foreignUrl(symbol);
      },
      isPageOf: (type) => paths.get(type) === path,
      toPath: (target) => relative(encodePath(target)),
      toReference: (folder = settings.apiPath) => relative(encodePath(referencePaths.get(folder) ?? referencePath)),
      toSource(file, line) {
        const page = sourcePaths.get(file);
        if (page === undefined) return hostUrlOf(file, line);
        return relative(encodePath(page) + (line === undefined ? "" : `#L${line}`));
      },
    };
  }

  return {
    paths,
    referencePath,
    referencePaths,
    referenceFolderOf: (path) => folders.all.find((each) => (each || ".") === posix.dirname(path)) ?? settings.apiPath,
    hierarchyPath: claim("hierarchy"),
    changesPath: claim("changes"),
    packagePaths: new Map(packageIds.map((id) => [id, claim(posix.join(PACKAGES_FOLDER, pageName(id)))])),
    sourcePaths,
    sourceIndexPath,
    hostUrlOf,
    notFoundPath: NOT_FOUND_PATH,
    anchorsOf,
    urlOf,
    rootFrom,
    publishedUrl: (path) => siteUrl && siteUrl.href + encodePath(path === HOME_PATH ? "" : path),
    linksFrom,
  };
}

function sourceStemOf(file: string, { repository }: Settings): string {
  return posix.join("source", ...fileNameOf(file, repository).split("/").map(portableStem));
}

function siteUrlOf({ baseUrl, siteVersion }: Settings): URL | undefined {
  return (baseUrl && URL.parse(siteVersion ? `${baseUrl}${siteVersion}/` : baseUrl)) || undefined;
}

/** Of two symbols that want one file name, the first gets it. They are sorted by name, so that URLs are stable. */
function claimSymbolPaths(
  shown: TypeSymbol[],
  api: Api,
  claim: (symbol: NamespaceSymbol | TypeSymbol, name: string) => string,
): Map<NamespaceSymbol | TypeSymbol, string> {
  const types = shown.toSorted((a, b) => compareOrdinal(a.id, b.id) || compareTypes(a, b));
  const inhabited = new Set(types.map((type) => type.namespace));
  const namespaces = api.namespaces.filter((namespace) => inhabited.has(namespace.name));

  const paths = new Map<NamespaceSymbol | TypeSymbol, string>();
  for (const symbol of [...types, ...namespaces]) {
    paths.set(symbol, claim(symbol, pageName(uidOf(symbol) || "global-namespace")));
  }
  return paths;
}

/** Turns URLs from the site's root into URLs from the page at `path`. */
function relativeTo(path: string, root: string): (url: string) => string {
  if (root.startsWith("/")) return (url) => root + url;
  const page = encodePath(path);
  const ownAnchors = `${page}#`;
  const folder = page.slice(0, page.lastIndexOf("/") + 1);
  return (url) => {
    if (url.startsWith(ownAnchors)) return url.slice(page.length);
    return url.startsWith(folder) ? url.slice(folder.length) : root + url;
  };
}
