// Carries out a plan: parses its pages, then resolves the links among them and lays out their menus.

import { basename, posix } from "node:path";
import { once } from "../../caching/memoize.ts";
import type { Settings } from "../../config/settings.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import type { Api } from "../../model/api.ts";
import { labelWithType } from "../../model/names.ts";
import type { Context } from "../../workspace/context.ts";
import { readCheckout } from "../../workspace/files/git.ts";
import { foldPath } from "../../workspace/files/portable-names.ts";
import { copyOf } from "../copies/copies.ts";
import { element, text } from "../elements.ts";
import type { Destinations, GuidePage } from "../links/destinations.ts";
import { createSymbolFinder } from "../links/find-symbol.ts";
import type { PlacedLink } from "../links/link.ts";
import { resolveLink } from "../links/resolve-link.ts";
import { urlOf } from "../links/target.ts";
import { markdownRules } from "../rules.ts";
import type { XrefMaps } from "../xref-maps/xref-maps.ts";
import type { Guide, Guides, Redirect } from "./guide.ts";
import { folderNavigation, plannedNavigation, titleFromName } from "./navigation.ts";
import type { GuideCache, ParsedGuide } from "./parse-guide.ts";
import { type GuidePlan, HOME_PATH, type PlannedFile } from "./plan.ts";
import { rendererOf } from "./render-guide.ts";

interface Inputs extends Context {
  api: Api;
  xrefs: XrefMaps | undefined;
  cache: GuideCache;
  commentLinks: Iterable<PlacedLink>;
}

export async function assembleGuides(plan: GuidePlan, inputs: Inputs): Promise<Guides> {
  const { api, settings, reader, report, xrefs } = inputs;
  const pages = await readPages(plan, inputs);
  const destinations: Destinations = {
    settings,
    reader,
    report,
    xrefs,
    linkRoot: plan.linkRoot,
    remote: once(() => URL.parse(readCheckout(settings.repository).remote ?? "") ?? undefined),
    pagesByFile: new Map(pages.map((page) => [page.parsed.file, page])),
    pagesByPath: new Map(pages.map((page) => [page.path, page])),
    pagesByUid: new Map(pages.map((page) => [page.parsed.frontMatter.uid, page])),
    symbols: createSymbolFinder(api),
    resources: new Map(plan.resources.map(({ file, path }) => [file, path])),
  };

  const shown = pages.filter((page) => page.parsed.frontMatter.redirectUrl === undefined);
  const guides = shown.map((page) => guideOf(page, destinations));
  const sections = plannedNavigation(plan.sections, destinations);
  const navigation = plan.navigation ? plannedNavigation(plan.navigation, destinations) : folderNavigation(shown);
  const redirects = [
    ...pages.flatMap((page) => redirectOf(page, destinations) ?? []),
    ...plan.redirects.map(redirectToSymbol),
  ];
  for (const link of inputs.commentLinks) resolveLink({ ...link, isInComment: true }, destinations);
  const copies = [...destinations.resources].map(([file, path]) => ({ file, path }));
  const resources = withoutContested(copies, pages, report).flatMap(({ file, path }) => {
    const content = copyOf(file, inputs);
    return content ? { file, path, content } : [];
  });
  return {
    pages: guides,
    sections,
    navigation,
    resources,
    redirects,
    targetOf: finderOfTargets(resources, destinations),
  };
}

/** By the time that comments are rendered, their links have been reported and the site's files are settled. */
function finderOfTargets(resources: PlannedFile[], destinations: Destinations): Guides["targetOf"] {
  const copied = new Map(resources.map(({ file, path }) => [file, path]));
  const settled: Destinations = { ...destinations, report: () => {}, resources: copied, isSettled: true };
  return (link) => resolveLink({ ...link, isInComment: true }, settled);
}

async function readPages(plan: GuidePlan, inputs: Inputs): Promise<GuidePage[]> {
  const { settings, report, cache } = inputs;
  const pages: GuidePage[] = [];
  for (const { file, path } of withoutContested(plan.pages, [], report)) {
    const { readGuide } = await import("./parse-guide.ts");
    const parsed = await readGuide(file, plan, inputs, cache);
    // An empty README would hide the list of namespaces behind a blank page.
    if (!parsed || (path === HOME_PATH && parsed.tree.children.length === 0 && !parsed.frontMatter.redirectUrl)) {
      continue;
    }
    pages.push({ path, parsed, title: parsed.frontMatter.title ?? headingOf(parsed) ?? titleOfPath(path, settings) });
  }
  const planned = new Set(plan.pages.map(({ file }) => file));
  for (const file of cache.keys()) if (!planned.has(file)) cache.delete(file);
  return pages;
}

function headingOf(guide: ParsedGuide): string | undefined {
  return guide.sections.find(({ depth, title }) => depth === 1 && title !== "")?.title;
}

function titleOfPath(path: string, settings: Settings): string {
  if (path === HOME_PATH) return settings.title ?? "Home";
  return titleFromName(posix.basename(path) === HOME_PATH ? posix.dirname(path) : path);
}

/** The first file keeps a path, in any letter case, and a folder keeps its name from any file. */
function withoutContested(files: PlannedFile[], taken: { path: string }[], report: Report): PlannedFile[] {
  const claimed = new Set(taken.map(({ path }) => foldPath(path)));
  for (const { path } of [...taken, ...files]) {
    for (const { index } of path.matchAll(/\//g)) claimed.add(foldPath(path.slice(0, index)));
  }
  return files.filter(({ file, path }) => {
    const isFree = !claimed.has(foldPath(path));
    claimed.add(foldPath(path));
    if (isFree) return true;
    const message = `'${basename(file)}' was left out, because another file already becomes '${path}'.`;
    report({ rule: markdownRules.contestedPath, message, remedy: "Rename one of them.", place: { file } });
    return false;
  });
}

function guideOf(page: GuidePage, destinations: Destinations): Guide {
  const { path, title, parsed } = page;
  const { file, description, sections } = parsed;
  const heading = headingOf(parsed) === undefined ? [element("h1", {}, [text(title)])] : [];
  const renderer = rendererOf(page, heading, destinations);
  return { file, path, title, description, uid: parsed.frontMatter.uid, sections, ...renderer };
}

function redirectOf(page: GuidePage, destinations: Destinations): Redirect | undefined {
  const written = page.parsed.frontMatter.redirectUrl;
  if (written === undefined) return undefined;
  const target = resolveLink({ written, page, place: { file: page.parsed.file, line: 1 } }, destinations);
  return { path: page.path, title: page.title, url: (links) => urlOf(target, links) ?? links.toPath(HOME_PATH) };
}

function redirectToSymbol({ path, symbol }: GuidePlan["redirects"][number]): Redirect {
  return { path, title: labelWithType(symbol), url: (links) => links.toSymbol(symbol) };
}
