// Parses the pages of a plan, and gives each its title.

import { basename, posix } from "node:path";
import type { Settings } from "../../config/settings.ts";
import type { Report } from "../../diagnostics/diagnostic.ts";
import { wordsOf } from "../../wording/words.ts";
import type { Context } from "../../workspace/context.ts";
import { foldPath } from "../../workspace/files/portable-names.ts";
import { routesOf } from "../generators/routes.ts";
import type { GuidePage } from "../links/destinations.ts";
import { markdownRules } from "../rules.ts";
import { isIndex, titleFromName } from "./navigation.ts";
import type { GuideCache } from "./parse-guide.ts";
import { type GuidePlan, HOME_PATH, type PlannedFile } from "./plan.ts";

export async function readPages(plan: GuidePlan, context: Context, cache: GuideCache): Promise<GuidePage[]> {
  const { settings } = context;
  const report = withComponentsOnce(context.report);
  const pages: GuidePage[] = [];
  for (const { file, path } of withoutContested(plan.pages, [], report)) {
    const { readGuide } = await import("./parse-guide.ts");
    const parsed = await readGuide(file, plan, { ...context, report }, cache);
    // An empty README would hide the list of namespaces behind a blank page.
    const hidesList = settings.api && path === HOME_PATH;
    if (!parsed || (hidesList && parsed.tree.children.length === 0 && !parsed.frontMatter.redirectUrl)) {
      continue;
    }
    const title = parsed.frontMatter.title ?? parsed.heading ?? plan.titleOf?.(file) ?? titleOfPath(path, settings);
    pages.push({ path, parsed, title });
  }
  const planned = new Set([...plan.pages.map(({ file }) => file), ...(plan.readmes ?? [])]);
  for (const file of cache.keys()) if (!planned.has(file)) cache.delete(file);
  return pages;
}

/** Of two pages with one route, a page wins over a redirect, and then the first. */
export function pagesByRoute(pages: GuidePage[], { siteRoots = [] }: GuidePlan): Map<string, GuidePage> {
  const byRoute = new Map<string, GuidePage>();
  for (const page of pages) {
    const { file, frontMatter } = page.parsed;
    if (!siteRoots.some((root) => file.startsWith(root))) continue;
    for (const route of routesOf(file, [...(frontMatter.urls ?? []), ...(frontMatter.formerUrls ?? [])], siteRoots)) {
      const other = byRoute.get(route);
      if (!other || other.parsed.frontMatter.redirectUrl !== undefined) byRoute.set(route, page);
    }
  }
  return byRoute;
}

/** The first file keeps a path, in any letter case, and a folder keeps its name from any file. */
export function withoutContested<File extends PlannedFile>(
  files: File[],
  taken: { path: string }[],
  report: Report,
): File[] {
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

function titleOfPath(path: string, settings: Settings): string {
  if (path === HOME_PATH) return settings.title ?? wordsOf(settings).say("page.home");
  return titleFromName(isIndex(posix.basename(path)) ? posix.dirname(path) : path);
}

/** A site may use one component on every page. */
function withComponentsOnce(report: Report): Report {
  const reported = new Set<string>();
  return (diagnostic) => {
    if (reported.has(diagnostic.message)) return;
    if (diagnostic.rule === markdownRules.unshownContent) reported.add(diagnostic.message);
    report(diagnostic);
  };
}
