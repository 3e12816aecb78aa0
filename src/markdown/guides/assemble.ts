// Carries out a plan: parses its pages, then resolves the links among them and lays out their menus.

import { join } from "node:path";
import { once } from "../../caching/memoize.ts";
import type { Api } from "../../model/api.ts";
import { labelWithType } from "../../model/names.ts";
import type { Context } from "../../workspace/context.ts";
import { readCheckout } from "../../workspace/files/git.ts";
import { copyOf } from "../copies/copies.ts";
import { element, text } from "../elements.ts";
import type { Destinations, GuidePage } from "../links/destinations.ts";
import { createSymbolFinder } from "../links/find-symbol.ts";
import type { PlacedLink } from "../links/link.ts";
import { resolveLink } from "../links/resolve-link.ts";
import type { XrefMaps } from "../xref-maps/xref-maps.ts";
import type { Guide, Guides, Redirect } from "./guide.ts";
import { folderNavigation, plannedNavigation } from "./navigation.ts";
import type { GuideCache } from "./parse-guide.ts";
import { type GuidePlan, HOME_PATH, type PlannedFile } from "./plan.ts";
import { pagesByRoute, readPages, withoutContested } from "./read-pages.ts";
import { readReadmes } from "./readmes.ts";
import { guideRedirects } from "./redirects.ts";
import { rendererOf } from "./render-guide.ts";

interface Inputs extends Context {
  api: Api;
  xrefs: XrefMaps | undefined;
  cache: GuideCache;
  commentLinks: Iterable<PlacedLink>;
}

export async function assembleGuides(plan: GuidePlan, inputs: Inputs): Promise<Guides> {
  const { api, settings, reader, report, xrefs } = inputs;
  const pages = await readPages(plan, inputs, inputs.cache);
  const destinations: Destinations = {
    settings,
    reader,
    report,
    xrefs,
    linkRoot: plan.linkRoot,
    apiFolders: settings.api ? [settings.apiPath, ...(plan.references ?? []).map(({ folder }) => folder)] : [],
    keepsMissingLinks: plan.keepsMissingLinks,
    siteRoots: plan.siteRoots ?? [],
    hasFolderUrls: plan.hasFolderUrls ?? false,
    guideFolders: plan.folders?.map(({ file }) => file) ?? settings.guides ?? [join(settings.root, "docs")],
    remote: once(() => URL.parse(readCheckout(settings.repository).remote ?? "") ?? undefined),
    pagesByFile: new Map(pages.map((page) => [page.parsed.file, page])),
    pagesByPath: new Map(pages.map((page) => [page.path, page])),
    pagesByRoute: pagesByRoute(pages, plan),
    pagesByUid: new Map(pages.map((page) => [page.parsed.frontMatter.uid, page])),
    symbols: createSymbolFinder(api),
    resources: new Map(plan.resources.map(({ file, path }) => [file, path])),
  };

  const shown = pages.filter((page) => page.parsed.frontMatter.redirectUrl === undefined);
  const guides = shown.map((page) => guideOf(page, destinations));
  const readmes = await readReadmes(plan, guides, destinations, inputs.cache);
  const sections = plannedNavigation(plan.sections, destinations);
  const navigation = plan.navigation
    ? plannedNavigation(plan.navigation, destinations)
    : folderNavigation(shown, plan.labels);
  const redirects = [...guideRedirects(pages, plan, destinations), ...plan.redirects.map(redirectToSymbol)];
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
    readmes,
    references: plan.references,
    targetOf: finderOfTargets(resources, destinations),
  };
}

/** By the time that comments are rendered, their links have been reported and the site's files are settled. */
function finderOfTargets(resources: PlannedFile[], destinations: Destinations): Guides["targetOf"] {
  const copied = new Map(resources.map(({ file, path }) => [file, path]));
  const settled: Destinations = { ...destinations, report: () => {}, resources: copied, isSettled: true };
  return (link) => resolveLink({ ...link, isInComment: true }, settled);
}

function guideOf(page: GuidePage, destinations: Destinations): Guide {
  const { path, title, parsed } = page;
  const { file, description, sections, classes, frontMatter } = parsed;
  // A README looks as it does on the git host, so a heading that it lacks is only for screen readers.
  const look = path === HOME_PATH && !parsed.frontMatter.title ? { className: ["sr-only"] } : {};
  const heading = parsed.heading === undefined ? [element("h1", look, [text(title)])] : [];
  const renderer = rendererOf(page, heading, destinations);
  return {
    file,
    path,
    title,
    description,
    lang: frontMatter.lang,
    uid: frontMatter.uid,
    frontMatter: frontMatter.values,
    classes,
    sections,
    ...renderer,
  };
}

function redirectToSymbol({ path, symbol }: GuidePlan["redirects"][number]): Redirect {
  return { path, title: labelWithType(symbol), url: (links) => links.toSymbol(symbol) };
}
